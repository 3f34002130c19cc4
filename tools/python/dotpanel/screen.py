# SPDX-License-Identifier: GPL-2.0-only
"""Keeps /dev/lcd in step with a Memory.

Programs clear the display and then write much the same text again, in several calls. To spare
them the flicker, a clear is put off. New text goes out at once, over the old. A moment later one
write clears the display and repeats the new text, which the driver takes as a single change.
"""

import contextlib
import threading
import time
from collections.abc import Iterator

from .memory import Memory, Place
from .node import Node, move_escape
from .sysfs import Directory

# A program has this many seconds to write its text again, besides its waits for the bus.
GRACE = 0.05
# With those waits, the old text stays for at most this long.
LONGEST_GRACE = 0.25

_BLANK = b" "
# A screen stays here until its clear has reached the driver.
_clearing: set["Screen"] = set()


def finish_clearing(panel: Directory, other_than: "Screen | None" = None) -> None:
    """Sends any clear that was put off, or it would come after what the caller writes."""
    for screen in _clearing.copy():
        if screen.panel == panel and screen is not other_than:
            screen.flush()


def _text(cells: dict[Place, bytes]) -> bytes:
    """Every row starts with a move, so the panel's `overflow` never comes into play."""
    parts, following = [], None
    for column, row in sorted(cells, key=lambda place: place[::-1]):
        cell = cells[column, row]
        if (column, row) != following:
            parts.append(move_escape(column, row))
        parts.append(cell)
        # A move also keeps two ROM codes from being read as one character.
        following = (column + 1, row) if cell.isascii() or len(cell) > 1 else None
    # The driver holds back a ROM code that could start a character, until something follows.
    if parts and not following:
        parts.append(move_escape(0, 0))
    return b"".join(parts)


class Screen:
    """The whole grid of one panel. Change it only within `update()`."""

    def __init__(self, panel: Directory) -> None:
        self.panel = panel
        self.memory = self._new_memory()
        # The cell of the memory under the cursor, while a cursor shows.
        self.cursor: Place | None = None
        self._node: Node | None = None
        self._lock = threading.Condition()
        self._escapes = b""
        self._changes: dict[Place, bytes] = {}
        self._owes_clear = False
        self._due = self._latest = 0.0
        self._sweeper: threading.Thread | None = None
        self._cursor_escape = self._cursor_sent = b""

    def _new_memory(self) -> Memory:
        return Memory(self.panel.number("columns"), self.panel.number("rows"))

    @contextlib.contextmanager
    def update(self) -> Iterator[None]:
        """Keeps other threads out, then sends the changes in one write and waits for them."""
        finish_clearing(self.panel, other_than=self)
        with self._lock:
            yield
            self._send()

    def escape(self, escape: bytes) -> None:
        """Sends an escape ahead of the text."""
        self._escapes += escape

    def style_cursor(self, escape: bytes) -> None:
        """Sets the escape that is sent whenever the cursor comes into sight."""
        self._cursor_escape = escape

    def put(self, column: int, row: int, cell: bytes) -> None:
        """Fills a cell of the memory with one encoded character."""
        if place := self.memory.store(column, row, cell):
            self._changes[place] = cell

    def shift(self, columns: int) -> None:
        """Moves the text to the right."""
        self._changes |= dict.fromkeys(self.memory.in_sight(), _BLANK)
        self.memory.shift += columns
        self._changes |= self.memory.in_sight()

    def clear(self) -> None:
        """Empties the memory, at the size that the panel's font now gives."""
        if self.memory.in_sight():
            self._finish_clear()
        if not self._owes_clear:
            now = time.monotonic()
            self._due, self._latest = now + GRACE, now + LONGEST_GRACE
        self.memory = self._new_memory()
        self._owes_clear = True
        _clearing.add(self)
        if not self._ensure_sweeper():
            self._finish_clear()

    def flush(self) -> None:
        """Finishes a clear."""
        with self._lock:
            self._finish_clear()
            self._send()

    def close(self) -> None:
        """Finishes a clear, and closes the device until the next update."""
        with self._lock:
            try:
                self.flush()
            finally:
                node, self._node = self._node, None
                self._lock.notify()
                if node:
                    node.close()

    def _finish_clear(self) -> None:
        if self._owes_clear:
            self._owes_clear = False
            self._escapes += b"\f"
            self._changes = self.memory.in_sight()

    def _ensure_sweeper(self) -> bool:
        """Python waits for the thread before it exits, but not if it is exiting already."""
        if self._sweeper and self._sweeper.is_alive():
            return True
        if not threading.main_thread().is_alive():
            return False
        self._sweeper = threading.Thread(target=self._sweep, name="dotpanel-clear", daemon=False)
        self._sweeper.start()
        return True

    def _sweep(self) -> None:
        with self._lock:
            while self._owes_clear and (left := self._due - time.monotonic()) > 0:
                self._lock.wait(left)
            self._sweeper = None
            # The program's next call meets the same error.
            with contextlib.suppress(OSError):
                self.flush()

    def _cursor(self, has_moved: bool) -> bytes:
        place = self.cursor and self.memory.place(*self.cursor)
        wanted = self._cursor_escape + move_escape(*place) if place else b"\x1b[Lc\x1b[Lb"
        is_news = wanted != self._cursor_sent or bool(place and has_moved)
        self._cursor_sent = wanted
        return wanted if is_news else b""

    def _send(self) -> None:
        escapes, changes = self._escapes, self._changes
        self._escapes, self._changes = b"", {}
        data = escapes + _text(changes) + self._cursor(has_moved=bool(escapes or changes))
        if not data:
            return
        try:
            self._node = self._node or Node(self.panel.node("lcd"))
            self._node.write(data)
        finally:
            if not self._owes_clear:
                _clearing.discard(self)
        start = time.monotonic()
        self._node.wait()
        self._due = min(self._due + time.monotonic() - start, self._latest)
