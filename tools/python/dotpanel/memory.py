# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780's display RAM, as RPLCD's programs use it.

They write a long line past the edge, and shift it into sight. /dev/lcd drops what is past the
edge, so that text is kept here.
"""

# A column and a row.
Place = tuple[int, int]

_RAM_SIZE = 80
_SHORT_LINE = _RAM_SIZE // 2


class Memory:
    """Lines of cells. Each is a ring that the shift turns, and each row shows a part of one."""

    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self.shift = 0
        self._length = _RAM_SIZE if rows == 1 or columns > _SHORT_LINE else _SHORT_LINE
        # Up to 20x4, rows 2 and 3 continue rows 0 and 1.
        self._lines = min(rows, 2) if rows <= 4 and 2 * columns <= _SHORT_LINE else rows
        self._cells: dict[int, bytes] = {}

    def _address(self, column: int, row: int) -> int:
        """Past the end of a line comes the start of the next."""
        half, line = divmod(row, self._lines)
        return (line * self._length + half * self.columns + column) % (self._lines * self._length)

    def _place(self, address: int) -> Place | None:
        line, offset = divmod(address, self._length)
        half, column = divmod((offset + self.shift) % self._length, self.columns)
        row = line + half * self._lines
        return (column, row) if row < self.rows else None

    def place(self, column: int, row: int) -> Place | None:
        """Where a cell is in sight, if it is."""
        return self._place(self._address(column, row))

    def store(self, column: int, row: int, cell: bytes) -> Place | None:
        """Fills a cell, and returns where that is in sight."""
        address = self._address(column, row)
        self._cells[address] = cell
        return self._place(address)

    def in_sight(self) -> dict[Place, bytes]:
        """The cells in sight that have been filled."""
        return {place: cell for address, cell in self._cells.items()
                if (place := self._place(address))}
