# SPDX-License-Identifier: GPL-2.0-only
"""A board's device tree: QEMU's own, the virtual board, then the overlays that we ship."""

import re
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import libfdt

from .board import Board
from .host import BUILD, TOP, RigError, locked, pipe, run
from .kernel import kernel
from .overlay import apply, for_running_kernel
from .qemu import machine

BOARD_SOURCE = TOP / "tests/board/board.dtsi"


def compile_source(source: str) -> bytes:
    source = "#include <dt-bindings/gpio/gpio.h>\n" + source
    expanded = pipe("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
                    f"-I{kernel().includes}", f"-I{TOP}/dts", "-", feed=source.encode())
    return pipe("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", feed=expanded)


def decompile(tree: bytes) -> str:
    source = pipe("dtc", "-q", "-I", "dtb", "-O", "dts", feed=tree).decode()
    # dtc 1.6 writes the list "a", "1" as "a\01", which it then reads as an octal escape.
    return re.sub(r"(?<!\\)\\0", '", "', source)


@cache
def _base(processors: int) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        run(*machine(processors), "-machine", "dumpdtb=qemu.dtb", cwd=Path(scratch))
        source = decompile(Path(scratch, "qemu.dtb").read_bytes())
    return compile_source(source + f'#include "{BOARD_SOURCE}"\n')


@cache
def overlay_blob(name: str) -> bytes:
    if not (TOP / f"dts/{name}-overlay.dts").exists():
        raise RigError(f"there is no dts/{name}-overlay.dts")
    target = f"build/dts/{name}.dtbo"
    with locked(BUILD / "dts"):
        run("make", "-s", target)
    return (TOP / target).read_bytes()


def _apply(tree: bytes, line: str) -> bytes:
    name, *parameters = line.split(",")
    try:
        return apply(tree, overlay_blob(name), parameters)
    except ValueError as error:
        raise RigError(f"dtoverlay={line}: {error}") from error


def live_overlay(line: str) -> bytes:
    """For the board's apply_overlay file."""
    name, *parameters = line.split(",")
    return for_running_kernel(_base(1), overlay_blob(name), parameters)


def _nodes(tree: bytes) -> Iterator[tuple[str, dict[str, bytes]]]:
    """Each node's path and properties."""
    fdt = libfdt.Fdt(tree)
    pending = [("", 0)]
    while pending:
        path, node = pending.pop()
        properties = {}
        offset = fdt.first_property_offset(node, libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            found = fdt.get_property_by_offset(offset)
            properties[found.name] = bytes(found)
            offset = fdt.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
        yield path or "/", properties
        child = fdt.first_subnode(node, libfdt.QUIET_NOTFOUND)
        while child >= 0:
            pending.append((f"{path}/{fdt.get_name(child)}", child))
            child = fdt.next_subnode(child, libfdt.QUIET_NOTFOUND)


def _amend(tree: bytes, board: Board) -> bytes:
    """Adds the board's source to the tree's, so that it can delete things as an overlay cannot."""
    nodes = dict(_nodes(tree))
    parts = [decompile(tree), "/delete-node/ &{/__symbols__};"]
    parts += [f"{label}: &{{{path[:-1].decode()}}} {{}};"
              for label, path in nodes["/__symbols__"].items() if path[:-1].decode() in nodes]
    for panel in board.panels:
        if panel.properties:
            paths = [path for path, properties in nodes.items()
                     if properties.get("label") == panel.name.encode() + b"\0"]
            if len(paths) != 1:
                raise RigError(f'{len(paths)} nodes have label = "{panel.name}"; one must')
            parts.append(f"&{{{paths[0]}}} {{\n{panel.properties}\n}};")
    source = board.source if isinstance(board.source, str) else board.source()
    return compile_source("\n".join([*parts, source, ""]))


def device_tree(board: Board, base: bytes = b"") -> bytes:
    tree = base or _base(board.processors)
    for panel in board.panels:
        if panel.overlay:
            tree = _apply(tree, panel.overlay)
    if board.source or any(panel.properties for panel in board.panels):
        tree = _amend(tree, board)
    return tree
