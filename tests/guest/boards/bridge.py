# SPDX-License-Identifier: GPL-2.0-only
"""dotctl bridge, on ROMs with and without a full block and on a font with no glyphs."""

from rig import dotctl
from rig.board import Board
from rig.wiring import Wiring

wiring = Wiring()
BOARDS = [
    Board("bridge", [
        wiring.panel("lcd", "hd44780u", lines="backlight"),
        wiring.panel("lcd-a02-raw", "hd44780u", parameters="rom=a02,encoding=raw", spec="rom=a02"),
        wiring.panel("backpack", "hd44780u", "i2c"),
        wiring.panel("vfd", "16t202"),
        wiring.panel("g16080", "g16080"),
        wiring.panel("mini", "gu128x32", "6800-8", parameters="font=mini"),
    ], programs=["test_bridge"], files=lambda: dotctl.files(plugins=())),
]
