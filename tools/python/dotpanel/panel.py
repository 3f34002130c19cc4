# SPDX-License-Identifier: GPL-2.0-only
"""The panels, and their settings."""

import stat
from collections.abc import Iterator, Mapping

from . import find, sysfs
from .area import Area, Overflow

# These settings are words, even those that look like numbers.
_CHOICES = {"font": "fonts", "rom": "roms"}


class Settings(Mapping[str, int | str]):
    """What can be changed on a panel, by the names in sysfs: `settings["brightness"] = 2`.

    It has only the settings that this module has, and always gives their present values.
    """

    def __init__(self, panel: sysfs.Directory) -> None:
        self._panel = panel

    def __iter__(self) -> Iterator[str]:
        if self._panel.backlight().number("max_brightness"):
            yield "brightness"
        for path in sorted(self._panel.path.iterdir()):
            if path.is_file() and path.stat().st_mode & stat.S_IWUSR and path.name != "uevent":
                yield path.name

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _directory(self, name: str) -> sysfs.Directory:
        if name not in (names := list(self.keys())):
            raise KeyError(f"this panel has no setting {name!r}; it has {', '.join(names)}")
        return self._panel.backlight() if name == "brightness" else self._panel

    def __getitem__(self, name: str) -> int | str:
        value = self._directory(name).read(name)
        return int(value) if value.isdecimal() and name not in _CHOICES else value

    def __setitem__(self, name: str, value: int | str) -> None:
        directory = self._directory(name)
        try:
            directory.write(name, int(value) if isinstance(value, bool) else value)
        except ValueError as error:
            if name in _CHOICES:
                hint = f"choose from {directory.read(_CHOICES[name])}"
            elif name == "brightness":
                hint = f"it is from 0 to {directory.read('max_brightness')}"
            else:
                raise
            raise ValueError(f"{error}; {hint}") from None

    def __repr__(self) -> str:
        return repr(dict(self))


class Panel:
    """One display, chosen by its label, its number or a device node. The default is the first.

    It holds no file open, and its properties give the present values.
    """

    def __init__(self, panel: "find.Choice | Panel | None" = None) -> None:
        self.sysfs: sysfs.Directory = (panel.sysfs if isinstance(panel, Panel)
                                       else find.by_name(panel))
        self.settings = Settings(self.sysfs)

    @property
    def name(self) -> str:
        """The driver's name for it, such as "dotpanel0". This can change from boot to boot."""
        return self.sysfs.path.name

    @property
    def label(self) -> str:
        """The overlay's `label`, or else a name that follows from the wiring."""
        return self.sysfs.read("label")

    @property
    def model(self) -> str:
        """The module or its controller."""
        return self.sysfs.read("model")

    @property
    def columns(self) -> int:
        """The width of the text grid, in the present font."""
        return self.sysfs.number("columns")

    @property
    def rows(self) -> int:
        """The height of the text grid, in the present font."""
        return self.sysfs.number("rows")

    @property
    def dots(self) -> tuple[int, int] | None:
        """The width and height of its pictures, or None if it shows only text."""
        if not self.sysfs.has("fb"):
            return None
        return self.sysfs.number("width"), self.sysfs.number("height")

    @property
    def fonts(self) -> list[str]:
        """The choices for the setting "font"."""
        return self.sysfs.read("fonts").split()

    @property
    def roms(self) -> list[str]:
        """The choices for the setting "rom"."""
        return self.sysfs.read("roms").split()

    @property
    def max_brightness(self) -> int:
        """The top of the setting "brightness", or 0 if the module has no light to control."""
        return self.sysfs.backlight().number("max_brightness")

    @property
    def text(self) -> str:
        """The text in sight, with a line for each row."""
        return self.sysfs.read("text")

    def area(self, column: int = 0, row: int = 0, columns: int = 0, rows: int = 0, *,
             overflow: Overflow | None = None) -> Area:
        """Opens a rectangle of the grid. What is written there stays after it is closed.

        Places count from 0, and a size of 0 reaches the edge. `overflow` says what becomes of a
        long line; the default is the panel's setting.
        """
        return Area(self.sysfs, (column, row, columns, rows), is_popup=False, overflow=overflow)

    def popup(self, text: str = "", column: int = 0, row: int = 0, columns: int = 0, rows: int = 0,
              *, overflow: Overflow | None = None) -> Area:
        """Shows `text` over the display, or over a rectangle as `area` takes it, until closed.

        Whatever is written beneath it goes on unseen. It also goes when the program ends.
        """
        return Area(self.sysfs, (column, row, columns, rows), is_popup=True, overflow=overflow,
                    text=text)

    def __repr__(self) -> str:
        return f"Panel({self.label!r})"


def panels() -> list[Panel]:
    """Every panel, by its number. The list is empty if the driver is not loaded."""
    return [Panel(directory.path.name) for directory in sysfs.directories()]
