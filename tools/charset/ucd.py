# SPDX-License-Identifier: GPL-2.0-only
"""The Unicode Character Database, from Debian's unicode-data."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FOLDER = Path("/usr/share/unicode")
# Later characters are left out, so that the tables do not depend on who makes them.
EDITION = 15.0


@dataclass(frozen=True)
class Entry:
    category: str
    combining_class: int
    tag: str    # of the decomposition; empty if that is canonical
    parts: str
    capital: str
    small: str


def _records(name: str) -> Iterator[list[str]]:
    for line in (FOLDER / name).read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def _codes(field: str) -> range:
    first, _, last = field.partition("..")
    return range(int(first, 16), int(last or first, 16) + 1)


def _characters(words: list[str]) -> str:
    return "".join(chr(int(word, 16)) for word in words)


def having(name: str, value: str) -> set[int]:
    """The codes to which the file @name gives a property."""
    return {code for field, *rest in _records(name) if rest[0] == value for code in _codes(field)}


@cache
def entries() -> dict[str, Entry]:
    late = {code for field, age in _records("DerivedAge.txt") if float(age) > EDITION
            for code in _codes(field)}
    found = {}
    for fields in _records("UnicodeData.txt"):
        code, words = int(fields[0], 16), fields[5].split()
        tag = words.pop(0) if words and words[0].startswith("<") else ""
        if code not in late:
            found[chr(code)] = Entry(fields[2], int(fields[3]), tag, _characters(words),
                                     _characters(fields[12].split()),
                                     _characters(fields[13].split()))
    return found


def entry(character: str) -> Entry:
    """The ideographs and the Hangul syllables are not listed one by one."""
    return entries().get(character, Entry("Lo", 0, "", "", "", ""))


def span(first: int, last: int) -> list[str]:
    """The characters that Unicode has from one code to another."""
    return [chr(code) for code in range(first, last + 1) if chr(code) in entries()]


def letter_and_marks(character: str) -> tuple[str, str]:
    """The full canonical decomposition."""
    found = entry(character)
    if found.tag or not found.parts:
        return character, ""
    letter, marks = letter_and_marks(found.parts[0])
    return letter, marks + found.parts[1:]
