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
        pages = [page.name for page in PAGES.glob("*.md") if (PICTURES / f"{page.stem}.svg").exists()]
        self.assertTrue(pages)
        for page in pages:
            with self.subTest(page):
                text = (PAGES / page).read_text()
                (picture,) = re.findall(r"^# .*\n\n!\[.+\]\((wiring/.+)\)", text, re.MULTILINE)
                rows = re.findall(r"\| (\S+) \| (?:GPIO \d+|ground|[\d.]+ V) \| (\d+) \|", text)
                drawn = wires(PAGES / picture)
                self.assertGreaterEqual(len(drawn), 4)
                self.assertLessEqual(drawn, {(int(position), name) for name, position in rows})

    def test_a_backpack_meets_the_pi_through_a_shifter_whose_low_side_has_3_volts(self) -> None:
        self.assertEqual(wires(PICTURES / "hd44780u-i2c.svg"),
                         {(6, "GND"), (2, "VCC"), (1, "LV"), (3, "SDA"), (5, "SCL")})
