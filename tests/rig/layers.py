# SPDX-License-Identifier: GPL-2.0-only
"""Checks that includes run one way: a folder includes only itself and the layers below it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .host import TOP

INCLUDE = re.compile(r'\s*#\s*include\s*(?:"(?P<quoted>[^"]+)"|<(?P<angled>[^>]+)>)')
# Stands for the files that lie in a tree's own directory.
ROOT = "."


@dataclass(frozen=True)
class Tree:
    # Highest first. The folders of one layer may not include one another.
    layers: Sequence[Sequence[str]]
    # The directories outside the tree from which any of its files may include.
    borrows: Sequence[str] = ()

    def depth(self, folder: str) -> int | None:
        return next((depth for depth, layer in enumerate(self.layers) if folder in layer), None)


TREES = {
    "drivers": Tree([
        ["driver"],
        ["lcd", "fb", "port"],
        ["core"],
        ["controllers"],
        ["bus"],
        ["base"],
    ]),
    "tools/dotctl": Tree([
        [ROOT],
        ["commands"],
        ["bar"],
        ["text", "image", "bridge", "status", "cards", "setup"],
        ["display", "config", "system"],
        ["overlay"],
        ["panel"],
        ["screen"],
        ["catalogue"],
        ["common"],
    ], borrows=["drivers/lcd/charset", "drivers/lcd/terminal", "drivers/controllers/generated"]),
}


def covers(path: Path) -> bool:
    return path.suffix in (".c", ".h") and any(path.is_relative_to(top) for top in TREES)


def _folder(path: Path) -> str:
    """A sub-folder counts as the folder that it is in."""
    return path.parts[0] if len(path.parts) > 1 else ROOT


def _objection(tree: Tree, directory: Path, source: Path, header: Path, quoted: bool) -> str:
    """What is wrong with an include, or nothing. source is relative to the tree's directory."""
    if ".." in header.parts:
        return "goes through ../"
    if any(header.is_relative_to(borrowed) for borrowed in tree.borrows):
        return ""
    if not (directory / header).is_file():
        return f"is not a path from the top of {directory.name}/" if quoted else ""

    own, other = _folder(source), _folder(header)
    own_depth, other_depth = tree.depth(own), tree.depth(other)
    if own == other or own_depth is None:
        return ""
    if other_depth is None:
        return f"is in {other}/, which is in no layer"
    if other_depth == own_depth:
        return f"is in the same layer as {own}/"
    return f"is in a layer above {own}/" if other_depth < own_depth else ""


def faults(path: Path, text: str, trees: Mapping[str, Tree] = TREES, base: Path = TOP) -> list[str]:
    """A line for each fault in a file. Its path, and those of the trees, are relative to base."""
    top = next(top for top in trees if path.is_relative_to(top))
    source = path.relative_to(top)
    found = []
    if trees[top].depth(_folder(source)) is None:
        found.append(f"{path}: {_folder(source)}/ is in no layer; see tests/rig/layers.py")
    for number, line in enumerate(text.splitlines(), 1):
        if include := INCLUDE.match(line):
            header = include["quoted"] or include["angled"]
            if objection := _objection(trees[top], base / top, source, Path(header),
                                       quoted=bool(include["quoted"])):
                found.append(f"{path}:{number}: {header} {objection}")
    return found
