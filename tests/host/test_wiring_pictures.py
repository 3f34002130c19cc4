# SPDX-License-Identifier: GPL-2.0-only
"""The wiring pictures are what their generator draws, and agree with their pages' tables."""

import re
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from rig.host import BUILD, TOP, locked, run

PAGES = TOP / "Documentation/modules"
PICTURES = PAGES / "wiring"
# "| RS | GPIO 20 | 38 |"
ROW = r"\| (\S+) \| (?:GPIO \d+|ground|[\d.]+ V) \| (\d+) \|"
# The supply of an I2C level shifter.
LOW_SIDE = 1, "LV"


def contents(directory: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in directory.iterdir()}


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
    def test_they_are_current(self) -> None:
        with tempfile.TemporaryDirectory() as scratch, locked(BUILD / "dts"):
            run(sys.executable, "-B", "tools/wiring/generate.py", "--output", scratch)
            fresh = contents(Path(scratch))
        stale = {name for name, _ in fresh.items() ^ contents(PICTURES).items()}
        self.assertFalse(stale, "run tools/wiring/generate.py")

    def test_each_modules_page_opens_with_one_that_its_table_confirms(self) -> None:
        index = (PAGES / "README.md").read_text()
        pages = re.findall(r"^\| \[[^]]+\]\(([\w-]+\.md)\)", index, re.MULTILINE)
        self.assertTrue(pages)
        for page in pages:
            with self.subTest(page):
                text = (PAGES / page).read_text()
                (picture,) = re.findall(r"^# .*\n\n!\[.+\]\((wiring/.+)\)", text, re.MULTILINE)
                # A page with no table of its own leaves its wiring to the index's.
                rows = re.findall(ROW, text) or re.findall(ROW, index)
                drawn = wires(PAGES / picture) - {LOW_SIDE}
                self.assertGreaterEqual(len(drawn), 4)
                self.assertLessEqual(drawn, {(int(position), name) for name, position in rows})

    def test_i2c_at_5_volts_has_a_shifter_whose_low_side_has_3(self) -> None:
        for name in "hd44780u-i2c", "aip31068":
            self.assertEqual(wires(PICTURES / f"{name}.svg"),
                             {(6, "GND"), (2, "VCC"), LOW_SIDE, (3, "SDA"), (5, "SCL")}, name)
