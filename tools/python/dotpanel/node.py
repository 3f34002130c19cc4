# SPDX-License-Identifier: GPL-2.0-only
"""An open device node, and the escapes that more than one module sends to /dev/lcd."""

import os
from collections.abc import Iterable
from pathlib import Path

from .errors import explained
from .sysfs import Directory

GLYPHS = 8
GLYPH_ROWS = 8


class Node:
    """A panel's /dev/lcd or /dev/fbN, whose errors say what to do."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            # The node may have gone, so this must not create a file in its place.
            self.file = open(os.open(path, os.O_WRONLY), "wb", buffering=0)
        except OSError as error:
            raise explained(error, path) from None

    def write(self, data: bytes) -> None:
        """Hands the driver `data` in one piece, and does not wait for the display."""
        try:
            while data:
                data = data[os.write(self.file.fileno(), data):]
        except OSError as error:
            raise explained(error, self.path) from None

    def wait(self) -> None:
        """Returns once the display matches."""
        try:
            os.fsync(self.file)
        except OSError as error:
            raise explained(error, self.path, on_bus=True) from None

    def close(self) -> None:
        """Closes the file, which waits for the display too."""
        try:
            self.file.close()
        except OSError as error:
            raise explained(error, self.path, on_bus=True) from None


def encoding_for(text: str, panel: Directory) -> str:
    """The codec in which the panel takes `text`."""
    encoding = "raw" if text.isascii() else panel.read("encoding")
    return "ascii" if encoding == "raw" else encoding


def move_escape(column: int, row: int) -> bytes:
    """Moves the cursor to a cell."""
    return b"\x1b[Lx%dy%d;" % (column, row)


def glyph_escape(number: int, rows: Iterable[int]) -> bytes:
    """Defines a glyph by its rows of five dots."""
    dots = bytes(row & 0x1f for row in rows)
    if number not in range(GLYPHS):
        raise ValueError(f"a glyph's number must be from 0 to {GLYPHS - 1}, not {number!r}")
    if len(dots) != GLYPH_ROWS:
        raise ValueError(f"a glyph must have {GLYPH_ROWS} rows, not {len(dots)}")
    return b"\x1b[LG%d%s;" % (number, dots.hex().encode())
