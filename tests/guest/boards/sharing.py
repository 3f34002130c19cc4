# SPDX-License-Identifier: GPL-2.0-only
"""Several programs on one display. The matrix tries areas and popups on every bus."""

from rig.board import Board
from rig.wiring import Wiring

wiring = Wiring()
BOARDS = [
    Board("sharing", [
        wiring.panel("lcd", "hd44780u"),
        wiring.panel("backpack", "hd44780u", "i2c"),
        wiring.panel("log", "hd44780u", parameters="overflow=scroll,rom=A02,encoding=utf8",
                     spec="rom=a02"),
        wiring.panel("halves", "hd44780u", "6800-8", lines="e2", spec="cols=40 rows=4",
                     parameters="display_width=40,display_height=4"),
        wiring.panel("oled", "ws0010", "6800-8", parameters="width=100,height=16",
                     spec="width=100 height=16"),
        wiring.panel("gu128x32", "gu128x32", "uart"),
        wiring.panel("g16080", "g16080"),
    ], ["test_windows", "test_window_dots"]),
]
