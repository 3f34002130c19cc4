# SPDX-License-Identifier: GPL-2.0-only
"""Reads the text files beside this one."""

import re
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
HEIGHT = 8
WIDTH = 5

# Rows from the top, with the leftmost dot in bit 4.
Shape = tuple[int, ...]


class SourceError(Exception):
    """A mistake in one of the text files."""


@dataclass
class Rom:
    name: str
    page: str
    title: str = ""
    source: str = ""
    notes: list[str] = field(default_factory=list)
    traits: list[str] = field(default_factory=list)
    chart: dict[int, str] = field(default_factory=dict)


def _sections(name: str) -> dict[str, list[str]]:
    sections: dict[str, list[str]] = {}
    lines: list[str] = []
    for line in (HERE / name).read_text(encoding="utf-8").splitlines():
        if heading := re.fullmatch(r"\[([\w -]+)\]", line):
            lines = sections[heading[1]] = []
        elif line and not line.startswith("#"):
            lines.append(line)
    return sections


def _words(line: str) -> list[str]:
    return [re.sub(r"U\+([0-9A-F]{4})", lambda code: chr(int(code[1], 16)), word)
            for word in line.split()]


def read_likeness(section: str) -> list[str]:
    return [word for line in _sections("likeness.txt")[section] for word in _words(line)]


def read_shapes(section: str) -> dict[str, Shape]:
    lines = _sections("glyphs.txt")[section]
    shapes = {}
    for top in range(0, len(lines), HEIGHT + 1):
        characters = _words(lines[top])
        rows = [line.split() for line in lines[top + 1:top + 1 + HEIGHT]]
        if [[len(dots) for dots in row] for row in rows] != [[WIDTH] * len(characters)] * HEIGHT:
            raise SourceError(f"glyphs.txt: the strip from {characters[0]} is not 5x8 dots each")
        for character, *dots in zip(characters, *rows):
            shapes[character] = tuple(int(row.replace(".", "0").replace("@", "1"), 2)
                                      for row in dots)
    return shapes


def _set_row(rom: Rom, first: int, characters: str) -> None:
    if len(characters) != 16:
        raise SourceError(f"roms.txt: row {first:02X} of {rom.name} has not 16 characters")
    for code, character in enumerate(characters.replace("␣", " "), first):
        rom.chart[code] = character
        if character == "⬚":
            del rom.chart[code]


def read_roms() -> list[Rom]:
    roms: dict[str, Rom] = {}
    for heading, lines in _sections("roms.txt").items():
        name, page = heading.split()
        rom = roms[name] = Rom(name, page)
        for line in lines:
            match line.split(" ", 1):
                case "title", text:
                    rom.title = text
                case "source", text:
                    rom.source = text
                case "note", text:
                    rom.notes.append(text)
                case "trait", "complete" | "seven_rows" as trait:
                    rom.traits.append(trait)
                case "like", other:
                    rom.chart = dict(roms[other].chart)
                case "only", rows:
                    rom.chart = {code: character for code, character in rom.chart.items()
                                 if f"{code & 0xf0:02X}" in rows.split()}
                case first, characters:
                    _set_row(rom, int(first, 16), characters)
                case _:
                    raise SourceError(f"roms.txt: cannot read '{line}'")
    return list(roms.values())
