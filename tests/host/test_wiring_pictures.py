# SPDX-License-Identifier: GPL-2.0-only
"""The wires in the pictures lead where they should."""

import re
import unittest
from pathlib import Path
from xml.etree import ElementTree

from rig.host import TOP

PICTURES = TOP / "Documentation/modules/wiring"


def wires(picture: Path) -> set[tuple[int, str]]:
    """Follows each wire, from the number on its header pin to the name of the module's pin."""
    root = ElementTree.parse(picture).getroot()
    texts = [(int(text.attrib["x"]), int(text.attrib["y"]), text.text or "")
             for text in root.findall("{*}text")]

    def words_from(x: int, y: int) -> list[str]:
        return [words for left, baseline, words in sorted(texts)
                if left >= x and 0 < baseline - y < 8]

    found = set()
    for path in root.findall("{*}path"):
        if ends := re.fullmatch(r"M(\d+) (\d+).*C.* (\d+)H(\d+)", path.attrib["d"]):
            start_x, start_y, end_y, end_x = map(int, ends.groups())
            name = next(words for words in words_from(end_x, end_y) if not words.isdigit())
            found.add((int(words_from(start_x, start_y)[0]), name))
    return found


class WiringPictures(unittest.TestCase):
    def test_a_parallel_module_has_the_pins_of_the_stock_overlay(self) -> None:
        self.assertEqual(wires(PICTURES / "hd44780u.svg"),
                         {(6, "GND"), (2, "VCC"), (38, "RS"), (40, "E"), (31, "DB4"), (33, "DB5"),
                          (35, "DB6"), (37, "DB7")})

    def test_i2c_at_5_volts_has_a_shifter_whose_low_side_has_3(self) -> None:
        for name in "hd44780u-i2c", "aip31068":
            self.assertEqual(wires(PICTURES / f"{name}.svg"),
                             {(6, "GND"), (2, "VCC"), (1, "LV"), (3, "SDA"), (5, "SCL")}, name)
