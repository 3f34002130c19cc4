# SPDX-License-Identifier: GPL-2.0-only
"""Checks that each link in a Markdown page leads to a file, and to a heading if it names one.

A link to another site is not followed.
"""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

from .host import TOP

TARGET_ATTRIBUTES = {"link_open": "href", "image": "src"}
HTML_TARGET = re.compile(r'\b(?:href|src)="([^"]*)"')


@cache
def _parse(page: Path) -> list[Token]:
    return MarkdownIt("commonmark").enable("table").parse(page.read_text())


def _anchors(page: Path) -> set[str]:
    """Names the headings as GitHub does, which numbers those that repeat."""
    tokens = _parse(page)
    anchors: set[str] = set()
    for opening, heading in zip(tokens, tokens[1:]):
        if opening.type != "heading_open":
            continue
        words = "".join(part.content for part in heading.children or []
                        if part.type in ("text", "code_inline"))
        name = anchor = re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-")
        repeats = 0
        while anchor in anchors:
            repeats += 1
            anchor = f"{name}-{repeats}"
        anchors.add(anchor)
    return anchors


def _parts(page: Path) -> Iterator[tuple[int, Token]]:
    """Yields each token, with the line on which its paragraph or its table's row starts."""
    line = 1
    for block in _parse(page):
        if block.map:
            line = block.map[0] + 1
        for part in block.children or [block]:
            yield line, part


def _targets(part: Token) -> list[str]:
    if part.type in TARGET_ATTRIBUTES:
        return [str(part.attrs[TARGET_ATTRIBUTES[part.type]])]
    if part.type in ("html_block", "html_inline"):
        return HTML_TARGET.findall(part.content)
    return []


def _objection(page: Path, target: str, top: Path) -> str | None:
    url = urlsplit(target)
    if url.scheme or url.netloc:
        return None
    file = (page.parent / unquote(url.path)).resolve() if url.path else page
    if not file.is_relative_to(top):
        return "is outside the project"
    if not file.exists():
        return "does not exist"
    if url.fragment and (file.suffix != ".md" or unquote(url.fragment) not in _anchors(file)):
        return "names no heading"
    return None


def faults(path: Path, top: Path = TOP) -> list[str]:
    top = top.resolve()
    page = top / path
    found = []
    for line, part in _parts(page):
        # A link that is wrapped within its target is no link, and is left as text.
        if part.type == "text" and "](" in part.content:
            found.append(f"{path}:{line}: a link is malformed")
        for target in _targets(part):
            if objection := _objection(page, target, top):
                found.append(f"{path}:{line}: {unquote(target)} {objection}")
    return found
