# SPDX-License-Identifier: GPL-2.0-only
"""Panels on each kind of bus device, and labels of each kind, under a real udev."""

from rig import udev
from rig.board import Board, Panel
from rig.wiring import Wiring

wiring = Wiring()
BOARDS = [
    Board("udev", [
        wiring.panel("left", "gu128x32", "6800-8"),
        wiring.panel("right", "gu128x32", "spi"),
        wiring.panel("serial", "gu128x32", "uart", parameters="baud=38400", spec="baud=38400"),
        wiring.panel("clock", "hd44780u", lines="backlight"),
        wiring.panel("plate", "rgb-plate", address=0x20),
        wiring.panel("odd", "hd44780u", properties='label = "up/down 2";'),
        Panel("unlabelled", "dotpanel-hd44780u", "hd44780u bus=6800",
              "db4=6 db5=13 db6=19 db7=26 rs=20 e=21"),
        Panel("unlabelled-i2c", "dotpanel-aip31068", "aip31068", "i2c=0x3e"),
    ], programs=["test_udev"], files=udev.files, modules=["pinctrl-mcp23s08_i2c"]),
]
