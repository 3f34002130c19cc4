# SPDX-License-Identifier: GPL-2.0-only
"""RPLCD's CharLCD, for any panel."""

import contextlib
import functools
import operator
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, NoReturn, TypeVar, cast

from . import find
from .cells import one_to_a_cell
from .node import GLYPHS, encoding_for, glyph_escape
from .panel import Panel
from .screen import Screen

_Method = TypeVar("_Method", bound=Callable[..., None])

_GPIO_ARGUMENTS = ("numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
                   "backlight_mode", "backlight_enabled", "cols", "rows", "dotsize", "charmap",
                   "auto_linebreaks", "compat_mode")
_CURSOR_ESCAPES = {"hide": b"", "line": b"\x1b[LC\x1b[Lb", "blink": b"\x1b[Lc\x1b[LB"}
_LINE_BREAK_OR_CELL = re.compile(r"\r\n|\n\r|.", re.DOTALL)
# /dev/lcd takes these two codes for ASCII, but most ROMs have other characters there.
_JAPANESE_CODES = {0x5c: "¥", 0x7e: "→"}
_WESTERN_ROMS = "a02", "russian", "western-2"
_ESC = 0x1b


class Size(NamedTuple):
    """The size of the display, in RPLCD's words."""

    rows: int
    cols: int
    dotsize: int


def _either_order(constructor: _Method) -> _Method:
    """RPLCD's GPIO class takes its arguments in another order, which starts with a number."""
    @functools.wraps(constructor)
    def reordered(self: object, *ordered: Any, **named: Any) -> None:
        if ordered and isinstance(ordered[0], int) and len(ordered) <= len(_GPIO_ARGUMENTS):
            constructor(self, **dict(zip(_GPIO_ARGUMENTS, ordered)), **named)
        else:
            constructor(self, *ordered, **named)

    return cast(_Method, reordered)


def _check_choice(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")


def _check_size(panel: Panel, cols: int | None, rows: int | None) -> None:
    actual = panel.columns, panel.rows
    wanted = (actual[0] if cols is None else cols, actual[1] if rows is None else rows)
    if wanted == actual:
        return
    if panel.sysfs.has("device/of_node/display-width-chars") or not panel.dots:
        remedy = "put columns={},rows={}".format(*wanted)
    else:
        remedy = f"its size follows its font, so put font= and one of {', '.join(panel.fonts)}"
    raise ValueError('the program asks for {}x{}, but the panel "{}" has {}x{}: {} on its '
                     "dtoverlay= line in config.txt and reboot, or leave out cols and rows"
                     .format(*wanted, panel.label, *actual, remedy))


class CharLCD:
    """A panel, with the methods and properties of RPLCD's classes for I2C and GPIO.

    The panel is the one named by `panel`, as for `Panel`; or else the one at the I2C `address`,
    on bus `port`; or else the one whose RS line is `pin_rs`; or else the first. `cols` and `rows`,
    if given, must be that panel's size. The other pins, the expander, `charmap` and `compat_mode`
    have no effect, since the overlay tells the driver all that.

    The display starts blank. Each call returns once the display shows it, or raises OSError.
    Threads may share a CharLCD, and with it one cursor. Beyond RPLCD, the attribute `panel` is
    its `Panel`, and `area` and `popup` are that panel's methods.
    """

    @_either_order
    def __init__(self, i2c_expander: str | None = None, address: int | None = None,
                 expander_params: Mapping[str, str] | None = None, port: int | None = None,
                 cols: int | None = None, rows: int | None = None, dotsize: int = 8,
                 charmap: str = "A02", auto_linebreaks: bool = True,
                 backlight_enabled: bool = True, *, panel: find.Choice | Panel | None = None,
                 numbering_mode: int = find.BOARD, pin_rs: int | None = None,
                 pin_rw: int | None = None, pin_e: int | None = None,
                 pins_data: Sequence[int] | None = None, pin_backlight: int | None = None,
                 backlight_mode: str = "active_low", compat_mode: bool = False) -> None:
        if i2c_expander not in (None, "PCF8574", "MCP23008", "MCP23017"):
            raise ValueError(f"{i2c_expander!r} is not PCF8574, MCP23008 or MCP23017; to choose a "
                             f"panel by its label, pass panel={i2c_expander!r}")
        _check_choice("dotsize", dotsize, 8, 10)
        _check_choice("charmap", charmap, "A00", "A02", "ST0B")
        if panel is None and address is not None:
            panel = find.by_address(address, port).path.name
        elif panel is None and pin_rs is not None:
            panel = find.by_rs_pin(pin_rs, numbering_mode).path.name

        self.panel = Panel(panel)
        _check_size(self.panel, cols, rows)
        self.area, self.popup = self.panel.area, self.panel.popup
        self.auto_linebreaks = auto_linebreaks
        self._dotsize = dotsize
        self._row = self._col = 0
        self._has_just_wrapped = False
        self._text_align_mode, self._write_shift_mode, self._cursor_mode = "left", "cursor", "hide"
        self._display_enabled, self._backlight_enabled = True, bool(backlight_enabled)

        self._screen = Screen(self.panel.sysfs)
        lines = b"\x1b[LN" if self.lcd.rows > 1 else b"\x1b[Ln"
        font = b"\x1b[LF" if dotsize == 10 else b"\x1b[Lf"
        light = b"\x1b[L+" if backlight_enabled else b"\x1b[L-"
        with self._update():
            self._screen.escape(b"\f\x1b[LD" + lines + font + light)

    @contextlib.contextmanager
    def _update(self) -> Iterator[None]:
        with self._screen.update():
            yield
            self._screen.cursor = None if self._cursor_mode == "hide" else (self._col, self._row)

    def _move(self, row: int, col: int) -> None:
        self._row, self._col, self._has_just_wrapped = row, col, False

    def _line_feed(self) -> None:
        self._move((self._row + 1) % self._screen.memory.rows, self._col)

    def _carriage_return(self) -> None:
        self._move(self._row, 0 if self._text_align_mode == "left" else self.lcd.cols - 1)

    def _put(self, cell: bytes) -> None:
        step = 1 if self._text_align_mode == "left" else -1
        self._screen.put(self._col, self._row, cell)
        if self._write_shift_mode == "display":
            self._screen.shift(-step)
        self._move(self._row, self._col + step)
        if self.auto_linebreaks and not 0 <= self._col < self._screen.memory.columns:
            self._line_feed()
            self._carriage_return()
            self._has_just_wrapped = True

    @property
    def lcd(self) -> Size:
        """The size of the display: `rows`, `cols` and `dotsize`."""
        return Size(self._screen.memory.rows, self._screen.memory.columns, self._dotsize)

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The cursor's (row, column). Without automatic line breaks it may be past the edge."""
        return self._row, self._col

    @cursor_pos.setter
    def cursor_pos(self, place: tuple[int, int]) -> None:
        try:
            row, col = place
        except (TypeError, ValueError):
            raise ValueError(f"cursor_pos must be (row, column), not {place!r}") from None
        rows, cols, _ = self.lcd
        if row not in range(rows) or (self.auto_linebreaks and col not in range(cols)):
            raise ValueError(f"row {row}, column {col} is outside the panel's {cols}x{rows}")
        with self._update():
            self._move(int(row), int(col))

    @property
    def text_align_mode(self) -> str:
        """Where writing starts: "left", or "right" to write from right to left."""
        return self._text_align_mode

    @text_align_mode.setter
    def text_align_mode(self, mode: str) -> None:
        _check_choice("text_align_mode", mode, "left", "right")
        self._text_align_mode = mode

    @property
    def write_shift_mode(self) -> str:
        """What each character moves: the "cursor", or the text on the "display" under it."""
        return self._write_shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, mode: str) -> None:
        _check_choice("write_shift_mode", mode, "cursor", "display")
        self._write_shift_mode = mode

    @property
    def cursor_mode(self) -> str:
        """How the cursor looks: "hide", "line" or "blink"."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, mode: str) -> None:
        _check_choice("cursor_mode", mode, *_CURSOR_ESCAPES)
        with self._update():
            self._cursor_mode = mode
            self._screen.style_cursor(_CURSOR_ESCAPES[mode])

    @property
    def display_enabled(self) -> bool:
        """Whether the display is on. It keeps its text while it is off."""
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, on: bool) -> None:
        self._screen.flush()
        with self._update():
            self._display_enabled = bool(on)
            self._screen.escape(b"\x1b[LD" if on else b"\x1b[Ld")

    @property
    def backlight_enabled(self) -> bool:
        """Whether the backlight is on. This has no effect on a module without one."""
        return self._backlight_enabled

    @backlight_enabled.setter
    def backlight_enabled(self, on: bool) -> None:
        with self._update():
            self._backlight_enabled = bool(on)
            self._screen.escape(b"\x1b[L+" if on else b"\x1b[L-")

    def write_string(self, value: str) -> None:
        r"""Writes any Unicode text at the cursor. "\x00" to "\x07" are those of `create_char`.

        "\n" moves down a row, and "\r" to the start of the row. With `auto_linebreaks`, a full
        row goes on in the next, and a "\r\n" or "\n\r" that follows at once is ignored.
        """
        if not isinstance(value, str):
            raise TypeError(f"write_string() takes a str, not {type(value).__name__}")
        text = one_to_a_cell(value)
        encoding = encoding_for(text, self.panel.sysfs)
        with self._update():
            for piece in _LINE_BREAK_OR_CELL.findall(text):
                if piece[0] not in "\r\n":
                    self._put(piece.encode(encoding, "replace"))
                elif len(piece) == 2 and self._has_just_wrapped:
                    self._has_just_wrapped = False
                else:
                    if "\n" in piece:
                        self._line_feed()
                    if "\r" in piece:
                        self._carriage_return()

    def write(self, value: int) -> None:
        """Writes the character that has a code, from 0 to 255, in the module's ROM."""
        if value not in range(256):
            raise ValueError(f"a ROM code must be from 0 to 255, not {value!r}")
        panel = self.panel.sysfs
        if value < 2 * GLYPHS:
            cell = bytes([value % GLYPHS])
        elif value == _ESC:
            cell = b" "
        elif (value in _JAPANESE_CODES and panel.read("rom") not in _WESTERN_ROMS
              and panel.read("encoding") == "utf-8"):
            cell = _JAPANESE_CODES[value].encode()
        else:
            cell = bytes([value])
        with self._update():
            self._put(cell)

    def cr(self) -> None:
        """Moves to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Moves down a row."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Moves to the start of the next row."""
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blanks the display, undoes any shift and goes to the top left.

        The old text stays for 50 ms, so that what is written again in that time does not
        flicker. `flush` blanks it at once.
        """
        with self._update():
            self._screen.clear()
            self._move(0, 0)

    def flush(self) -> None:
        """Finishes a `clear` now. Call it before another program writes to the panel."""
        self._screen.flush()

    def home(self) -> None:
        """Undoes any shift, and goes to the top left."""
        with self._update():
            if self._screen.memory.shift:
                self._screen.shift(-self._screen.memory.shift)
            self._move(0, 0)

    def shift_display(self, amount: int) -> None:
        """Moves the text to the right by `amount` cells, or to the left if that is negative."""
        with self._update():
            self._screen.shift(operator.index(amount))

    def create_char(self, location: int, bitmap: Iterable[int]) -> None:
        """Gives `chr(location)`, from 0 to 7, a shape of eight rows of five bits.

        As in RPLCD, a wrong location or size raises AssertionError.
        """
        try:
            escape = glyph_escape(location, bitmap)
        except ValueError as error:
            raise AssertionError(str(error)) from None
        with self._update():
            self._screen.escape(escape)

    def command(self, value: int) -> NoReturn:
        """Always raises NotImplementedError."""
        raise NotImplementedError(
            "raw commands are refused: the driver sends only what differs from its record of the "
            "module, and a command would make that record wrong. Use CharLCD's other methods")

    def close(self, clear: bool = False) -> None:
        """Closes the device, and leaves the text unless `clear`. A later call opens it again."""
        try:
            if clear:
                self.clear()
        finally:
            self._screen.close()

    def __enter__(self) -> "CharLCD":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Moves the cursor before the block. It stays wherever the block leaves it."""
    lcd.cursor_pos = row, col
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clears the display before the block."""
    lcd.clear()
    yield
