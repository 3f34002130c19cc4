# SPDX-License-Identifier: GPL-2.0-only
"""Areas and popups: rectangles of the grid that each have an open file of their own."""

import errno
from collections.abc import Iterable
from typing import Literal, get_args

from .node import Node, encoding_for, glyph_escape, move_escape
from .screen import finish_clearing
from .sysfs import Directory

Overflow = Literal["cut", "wrap", "scroll"]


def _rectangle(panel: Directory, column: int, row: int, columns: int, rows: int) -> bytes:
    width, height = panel.number("columns"), panel.number("rows")
    if column not in range(width) or row not in range(height):
        raise ValueError(f"column {column}, row {row} is outside the panel's {width}x{height}")
    if columns < 0 or rows < 0:
        raise ValueError(f"a size cannot be negative, as {columns}x{rows} is")
    # The driver clips the size too, but it drops an escape that is too long.
    return b"%d,%d,%d,%d;" % (column, row, min(columns, 999), min(rows, 999))


class Area:
    """A rectangle of a panel, with its own cursor and glyphs, from `Panel.area` or `Panel.popup`.

    It is a context manager, and a file for `print()`. Text is in the language of /dev/lcd. Each
    call returns once the display shows it. Give each thread an area of its own.
    """

    def __init__(self, panel: Directory, rectangle: tuple[int, int, int, int], *, is_popup: bool,
                 overflow: Overflow | None, text: str = "") -> None:
        if overflow not in (None, *get_args(Overflow)):
            raise ValueError(f'overflow must be "cut", "wrap" or "scroll", not {overflow!r}')
        opening = (b"\x1b[LP" if is_popup else b"\x1b[LA") + _rectangle(panel, *rectangle)
        if overflow:
            opening += b"\x1b[LO%s;" % overflow.encode()
        if not panel.has("overflow"):
            raise OSError(errno.ENOTSUP, "the running driver is too old for areas and popups: "
                                         "install the present one, and reboot")

        self._panel, self._is_popup = panel, is_popup
        self._node = Node(panel.node("lcd"))
        try:
            self._send(opening + self._encode(text))
        except BaseException:
            self._node.close()
            raise

    def _encode(self, text: str) -> bytes:
        return text.encode(encoding_for(text, self._panel), "replace")

    def _send(self, data: bytes) -> None:
        if not self._is_popup:
            finish_clearing(self._panel)
        self._node.write(data)
        self._node.wait()

    def show(self, text: str) -> None:
        """Replaces all that is here with `text`, in one step and so without flicker."""
        self.write("\f" + text)

    def clear(self) -> None:
        """Blanks the rectangle, and goes to its top left."""
        self.show("")

    def write(self, text: str) -> int:
        """Writes `text` at the cursor, and returns its length."""
        self._send(self._encode(text))
        return len(text)

    def flush(self) -> None:
        """Returns once the display is up to date."""
        self._node.wait()

    def move_to(self, column: int, row: int) -> None:
        """Moves the cursor. Places count from 0 at the rectangle's top left."""
        if column < 0 or row < 0:
            raise ValueError(f"a place cannot be negative, as column {column}, row {row} is")
        self._send(move_escape(min(column, 999), min(row, 999)))

    def create_char(self, number: int, rows: Iterable[int]) -> None:
        """Gives `chr(number)`, from 0 to 7, a shape of eight rows of five bits."""
        self._send(glyph_escape(number, rows))

    def close(self) -> None:
        """An area's text stays. A popup goes, and what it covered shows again."""
        if self._node.file.closed:
            return
        try:
            if self._is_popup:
                # A forked child may hold the file open for longer.
                self._node.write(b"\x1b[La")
        finally:
            self._node.close()

    def __enter__(self) -> "Area":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
