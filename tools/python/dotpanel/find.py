# SPDX-License-Identifier: GPL-2.0-only
"""Finds a panel by its name, or by how it is wired."""

import errno
import os
import re
import stat
from collections.abc import Callable, Iterable
from pathlib import Path

from . import sysfs
from .sysfs import Directory

Choice = str | int | os.PathLike[str]

# RPi.GPIO's values for the two ways to number pins.
BOARD, BCM = 10, 11
_GPIO_AT_HEADER_PIN = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10, 21: 9,
    22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19, 36: 16,
    37: 26, 38: 20, 40: 21,
}
_HEADER_I2C_BUS = 1
_I2C_CLIENT = re.compile(r"(?:supplier:i2c:)?(\d+)-([0-9a-f]{4})")


def _i2c_places(panel: Directory) -> set[tuple[int, int]]:
    """The bus and address of the panel itself, or of the GPIO expander that it hangs on."""
    device = (panel.path / "device").resolve()
    names = [device.name, *(link.name for link in device.glob("supplier:i2c:*"))]
    return {(int(found[1]), int(found[2], 16)) for found in map(_I2C_CLIENT.fullmatch, names)
            if found}


def _rs_gpio(panel: Directory) -> int | None:
    """A line in a device tree is three cells, and the second is its number."""
    path = panel.path / "device/of_node/rs-gpios"
    if _i2c_places(panel) or not path.exists():
        return None
    return int.from_bytes(path.read_bytes()[4:8], "big")


def _describe(panels: Iterable[Directory]) -> str:
    def place(panel: Directory) -> str:
        for bus, address in _i2c_places(panel):
            return f" at {address:#x} on I2C bus {bus}"
        return "" if (gpio := _rs_gpio(panel)) is None else f" with RS on GPIO {gpio}"

    return ", ".join(f'{panel.path.name} ("{panel.read("label")}"{place(panel)})'
                     for panel in panels)


def _every_panel() -> list[Directory]:
    if panels := sysfs.directories():
        return panels
    if (sysfs.CLASSES / "dotpanel").exists():
        raise OSError(errno.ENODEV, 'the dotpanel driver has no panel: "dmesg" says why, and '
                                    '"sudo dotctl setup" adds one')
    raise OSError(errno.ENODEV, 'the dotpanel driver is not loaded: run "sudo dotctl setup", or '
                                "check the dtoverlay= line in config.txt and reboot")


def _the_one(wanted: str, *tests: Callable[[Directory], bool]) -> Directory:
    """The panel that passes the first test that any panel passes."""
    panels = _every_panel()
    for test in tests:
        found = list(filter(test, panels))
        if len(found) > 1:
            raise OSError(errno.ENODEV, f"there is more than one panel {wanted}: pass panel= with "
                                        f"one of {_describe(found)}")
        if found:
            return found[0]
    raise OSError(errno.ENODEV, f'there is no panel {wanted}: add it with "sudo dotctl setup", or '
                                f"pass panel= with one of {_describe(panels)}")


def _device_number(path: str | Path) -> int | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_rdev if stat.S_ISCHR(status.st_mode) else None


def _has_node(panel: Directory, name: str) -> bool:
    """Compares device numbers, so that udev's links count."""
    nodes = [panel.node(kind) for kind in ("lcd", "fb") if panel.has(kind)]
    number = _device_number(name)
    return any(name == node.name or (number is not None and number == _device_number(node))
               for node in nodes)


def by_name(choice: Choice | None) -> Directory:
    """The panel with a number, a label or a device node. None is the first panel."""
    if choice is None:
        return _every_panel()[0]
    name = str(choice) if isinstance(choice, int) else os.fspath(choice)
    return _the_one(f'called "{name}"',
                    lambda panel: panel.path.name in (name, f"dotpanel{name}"),
                    lambda panel: panel.read("label") == name,
                    lambda panel: _has_node(panel, name))


def by_address(address: int, bus: int | None) -> Directory:
    """The panel at an I2C address. With no bus, the header's comes before the others."""
    if bus is not None:
        return _the_one(f"at {address:#x} on I2C bus {bus}",
                        lambda panel: (bus, address) in _i2c_places(panel))
    return _the_one(f"at I2C address {address:#x}",
                    lambda panel: (_HEADER_I2C_BUS, address) in _i2c_places(panel),
                    lambda panel: any(at == address for _, at in _i2c_places(panel)))


def by_rs_pin(pin: int, numbering: int) -> Directory:
    """The panel whose RS line is on a pin. No two panels can share that line."""
    if numbering not in (BOARD, BCM):
        raise ValueError("numbering_mode must be GPIO.BOARD or GPIO.BCM")
    if numbering == BOARD and pin not in _GPIO_AT_HEADER_PIN:
        raise ValueError(f"pin {pin} of the header is not a GPIO: check pin_rs and numbering_mode")
    gpio = _GPIO_AT_HEADER_PIN[pin] if numbering == BOARD else pin
    return _the_one(f"with RS on GPIO {gpio}", lambda panel: _rs_gpio(panel) == gpio)
