# SPDX-License-Identifier: GPL-2.0-only
"""Shutdown sends what is pending and leaves the lines at rest. No guest is left to check that."""

import re
import unittest

from rig.board import Board
from rig.machine import boot
from rig.wiring import Wiring

RW, E, BACKLIGHT = 1 << 9, 1 << 10, 1 << 14


class Shutdown(unittest.TestCase):
    console: str

    @classmethod
    def setUpClass(cls) -> None:
        wiring = Wiring()
        cls.console = boot(Board("shutdown", [
            wiring.panel("read", "hd44780u", lines="rw", parameters="read_back"),
            wiring.panel("backpack", "hd44780u", "i2c"),
            wiring.panel("spi", "ws0010", "spi"),
            wiring.panel("uart", "gu128x32", "uart"),
            wiring.panel("graphic", "g16080"),
        ], ["last_words"])).transcript

    def test_pending_text_and_stores_reach_the_glass(self) -> None:
        self.assertEqual(self.console.count("text |Powering off "), 4, self.console)
        self.assertEqual(self.console.count("row " + ".#" * 80), 40)

    def test_no_strobe_is_left_active_and_no_bus_turned_round(self) -> None:
        reports = re.findall(r"panel driven (\w+) levels (\w+).*?breaches (\d+)", self.console,
                             re.DOTALL)
        parallel = [(int(driven, 16), int(levels, 16), breaches)
                    for driven, levels, breaches in reports if int(driven, 16) & E]
        self.assertEqual(len(parallel), 3)
        for driven, levels, breaches in parallel:
            self.assertEqual((driven & 0xf0, levels & (RW | E), breaches), (0xf0, 0, "0"))

    def test_a_backpacks_light_stays_off(self) -> None:
        pins = re.findall(r"panel driven (\w+) levels (\w+)", self.console)
        self.assertEqual([int(levels, 16) & BACKLIGHT for driven, levels in pins
                          if int(driven, 16) & BACKLIGHT], [0])
