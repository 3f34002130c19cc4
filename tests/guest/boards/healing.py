# SPDX-License-Identifier: GPL-2.0-only
"""Repair, faults and sleep."""

from rig.board import Board, Panel
from rig.wiring import Wiring

# A name, a module and its bus, and any of "read", "dots", "40x4" and the optional lines.
BEHAVIOUR = [
    "hd44780u hd44780u 6800-4 backlight", "lcd-40x4 hd44780u 6800-8 read 40x4",
    "lcd-i2c hd44780u i2c read", "16t202 16t202 8080-4 read res", "ws0010 ws0010 6800-4 read dots",
    "ws0010-spi ws0010 spi", "gu128x32-uart gu128x32 uart", "gu128x32 gu128x32 6800-4 res",
    "gu128x32-i2c gu128x32 i2c", "gu160x64 gu160x64 8080-8 read", "g16080 g16080 6800-8 read res",
]
# Each list fits a board, and has every kind of fault. Together they take over 1000.
FAULTS = [
    ["lcd-4 hd44780u 6800-4", "lcd-read hd44780u 6800-4 read", "lcd-i2c hd44780u i2c",
     "vfd-4 16t202 6800-4", "oled-4 ws0010 6800-4 dots", "oled-spi ws0010 spi dots",
     "small-4 gu128x32 6800-4", "small-uart gu128x32 uart", "graphic g16080 6800-8"],
    ["lcd-8 hd44780u 6800-8", "lcd-40x4 hd44780u 6800-4 40x4", "vfd-8 16t202 8080-8",
     "vfd-i2c 16t202 i2c", "oled-8 ws0010 8080-8 read dots", "oled-i2c ws0010 i2c",
     "small-spi gu128x32 spi busy", "small-read gu128x32 8080-8 read", "large-8 gu160x64 6800-8"],
]


def panel(wiring: Wiring, line: str, repairs: bool) -> Panel:
    name, module, bus, *extras = line.split()
    lines = [word for word in extras if word in ("backlight", "res", "busy")]
    parameters, spec = [], []
    if "read" in extras:
        lines.append("rd" if bus.startswith("8080") else "rw")
        parameters.append("read_back")
    if "dots" in extras:
        parameters.append("width=100,height=16")
        spec.append("width=100 height=16")
    if "40x4" in extras:
        lines.append("e2")
        parameters.append("display_width=40,display_height=4")
        spec.append("cols=40 rows=4")
    return wiring.panel(name, module, bus, lines=" ".join(lines), parameters=",".join(parameters),
                        spec=" ".join(spec), repairs=repairs)


def board(name: str, lines: list[str], programs: list[str], repairs: bool = False) -> Board:
    wiring = Wiring()
    return Board(name, [panel(wiring, line, repairs) for line in lines], programs)


def waiters() -> Board:
    wiring = Wiring()
    lines = ["4-hd44780u hd44780u 6800-4", "4-16t202 16t202 6800-4", "4-ws0010 ws0010 6800-4 dots",
             "4-gu128x32 gu128x32 6800-4", "4-gu160x64 gu160x64 6800-4",
             "uart-gu128x32 gu128x32 uart"]
    asked = wiring.panel("asked", "gu128x32", parameters="repair=1", repairs=True)
    return Board("waiters", [asked, *(panel(wiring, line, True) for line in lines)],
                 ["test_waiters"])


BOARDS = [
    waiters(),
    board("repair", BEHAVIOUR, ["test_repair", "test_sleep"], repairs=True),
    *(board(f"faults-{n}", lines, ["test_faults"]) for n, lines in enumerate(FAULTS)),
]
