# SPDX-License-Identifier: GPL-2.0-only
"""Every character ROM, and every font of the graphic modules."""

from rig.board import Board
from rig.wiring import Wiring


def characters() -> Board:
    wiring = Wiring()
    return Board("characters", [
        wiring.panel("lcd-a00", "hd44780u"),
        wiring.panel("lcd-a02", "hd44780u", parameters="rom=a02", spec="rom=a02"),
        wiring.panel("lcd-russian", "hd44780u", parameters="rom=russian", spec="rom=russian"),
        wiring.panel("vfd", "16t202"),
        wiring.panel("oled", "ws0010", parameters="width=80,height=16"),
        wiring.panel("oled-dots", "ws0010", "6800-8", parameters="width=100,height=16",
                     spec="width=100 height=16"),
        wiring.panel("oled-western-1", "ws0010", "spi", parameters="rom=western-1"),
        wiring.panel("gu128x32-uart", "gu128x32", "uart"),
        wiring.panel("gu160x64", "gu160x64", "6800-8"),
        wiring.panel("g16080", "g16080"),
        wiring.panel("aip31068", "aip31068"),
        wiring.panel("st7032", "st7032"),
    ], ["test_roms", "test_glyphs", "test_fonts", "test_drawn_text"])


def noritake() -> Board:
    """Each module on a parallel and a serial link."""
    wiring = Wiring()
    return Board("fonts-7806a", [
        wiring.panel("gu128x32-styled", "gu128x32", "8080-4",
                     parameters="font=7x15,rom=international,spacing=2,proportional"),
        wiring.panel("gu128x32-uart", "gu128x32", "uart"),
        wiring.panel("gu160x64-parallel", "gu160x64", "6800-8"),
        wiring.panel("gu160x64-spi", "gu160x64", "spi"),
    ], ["test_fonts_7806a"])


BOARDS = [characters(), noritake()]
