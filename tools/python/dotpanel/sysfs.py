# SPDX-License-Identifier: GPL-2.0-only
"""A panel's directory in sysfs."""

import errno
from dataclasses import dataclass
from pathlib import Path

from .errors import explained

CLASSES = Path("/sys/class")
DEVICES = Path("/dev")


@dataclass(frozen=True)
class Directory:
    """The directory of a class device, whose attributes are short texts."""

    path: Path

    def has(self, name: str) -> bool:
        """Whether there is such an attribute."""
        return (self.path / name).exists()

    def read(self, name: str) -> str:
        """An attribute's value, without its last newline."""
        try:
            with open(f"{self.path}/{name}", "rb", buffering=0) as file:
                return file.read().decode(errors="replace").removesuffix("\n")
        except OSError as error:
            raise explained(error, self.path / name) from None

    def number(self, name: str) -> int:
        """An attribute's value, which is in decimal."""
        return int(self.read(name))

    def write(self, name: str, value: object) -> None:
        """Sets an attribute. Raises ValueError if the driver refuses the value."""
        try:
            (self.path / name).write_bytes(f"{value}\n".encode())
        except OSError as error:
            if error.errno in (errno.EINVAL, errno.ERANGE):
                raise ValueError(f"{name} cannot be {value!r}") from None
            raise explained(error, self.path / name) from None

    def node(self, kind: str) -> Path:
        """A panel's "lcd" or "fb" in /dev."""
        return DEVICES / self.read(kind)

    def backlight(self) -> "Directory":
        """A panel's directory in the backlight class."""
        return Directory(CLASSES / "backlight" / self.path.name)


def directories() -> list[Directory]:
    """The directory of each panel, by its number."""
    paths = (CLASSES / "dotpanel").glob("dotpanel*")
    return [Directory(path) for path in sorted(paths, key=lambda path: (len(path.name), path))]
