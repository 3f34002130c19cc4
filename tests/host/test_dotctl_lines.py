# SPDX-License-Identifier: GPL-2.0-only
"""--preview and dotctl setup judge an overlay line alike. guest/catalogue asks the driver."""

import re
import tempfile
import unittest
from pathlib import Path

from catalogue.facts import catalogue
from rig.dotctl import USAGE, call

WORKING = "dtoverlay=dotpanel-hd44780u-i2c,columns=20,rows=4\n"
REFUSED = {
    "hd44780u-i2c,columns=24,rows=4": "with 4 rows the columns must be 1 to 20",
    "hd44780u-i2c,rows=3": "rows must be 1, 2 or 4",
    "hd44780u-i2c,pin_rs=2": "bit 2 of the backpack cannot be both E and RS",
    "hd44780u-i2c,pin_rs=8": "pin_rs must be 0 to 7",
    "hd44780u-i2c,adafruit,addr=0x3f": "addr must be 0x20 to 0x27",
    "hd44780u-i2c,rom=a01": "a00 a02 russian",
    "hd44780u-i2c,overflow=hide": "cut wrap scroll",
    "hd44780u,read_back": "it needs pin_rw",
    "hd44780u,pin_rs=58": "pin_rs must be 0 to 57",
    "st7032,columns=40,rows=4": "must be 1 to 20\n",
    "st7032,addr=0x27": "addr must be 0x3e",
    "ws0010,width=480,height=200": "width must be 8 to 100",
    "ws0010,dither": "it needs width or height",
    "ws0010-spi,speed=4000000": "1000 to 3300000",
    "gu128x32,rows=6": "16x2 16x3 16x4 21x5",
    "gu128x32,font=mini,rows=2": "it gives columns=21,rows=5",
    "gu128x32,port=GPIO": "gpio spi uart",
    "gu128x32-usb": 'no overlay "gu128x32-usb"',
    "lc7981,width=100": "16 to 480 in steps of 16",
    "lc7981,width=240,height=128,ram=2048": "at least 3840 bytes",
}
# With the columns and rows that each gives.
TAKEN = {
    "gu128x32,display_height=4": (16, 4),
    "gu160x64-spi,font=10X14,spacing=2": (13, 4),
    "hd44780u-i2c,rom=A02,font=5X8,encoding=utf8,overflow=Scroll": (16, 2),
    "hd44780u,columns=40,rows=4,pin_en2=16,label=big": (40, 4),
    "ws0010,width=50,font=drawn": (8, 2),
    "lc7981,width=240,height=64,font=6x8": (40, 8),
    "st7032,columns=8": (8, 2),
    "st7032": (16, 2),
}


def preview(line: str, text: str = "Hi") -> list[str]:
    done = call("text", f"--preview={line}", text)
    assert done.returncode == 0, done.stderr
    return re.findall("│(.*)│", done.stdout.decode())


class Lines(unittest.TestCase):
    def setUp(self) -> None:
        self.config = Path(self.enterContext(tempfile.TemporaryDirectory()), "config.txt")
        self.config.write_text(WORKING)

    def test_both_refuse_with_the_allowed_values_and_the_file_stays(self) -> None:
        for line, cause in REFUSED.items():
            with self.subTest(line):
                for done in (call("text", f"--preview={line}", "Hi"),
                             call("setup", "--yes", f"--config={self.config}", line)):
                    self.assertEqual(done.returncode, USAGE)
                    self.assertIn(cause, done.stderr.decode())
                self.assertEqual(list(self.config.parent.iterdir()), [self.config])
                self.assertEqual(self.config.read_text(), WORKING)

    def test_both_take_what_the_driver_takes(self) -> None:
        for line, size in TAKEN.items():
            with self.subTest(line):
                rows = preview(line)
                self.assertEqual((len(rows[0]), len(rows)), size)
                self.config.write_text("[all]\n")
                call("setup", "--yes", f"--config={self.config}", line)
                self.assertEqual(self.config.read_text(), f"[all]\ndtoverlay=dotpanel-{line}\n")

    def test_a_preview_has_the_letters_of_its_modules_own_rom(self) -> None:
        accents, cyrillic = "àáâäåçèéêëìí", "БГЖЗИЙЛПУФЧШ"
        for line, text, is_whole in [("st7032", accents, True), ("aip31068", accents, False),
                                     ("hd44780u,rom=russian", cyrillic, True),
                                     ("hd44780u", cyrillic, False),
                                     ("ws0010,rom=russian", accents, True),
                                     ("hd44780u,rom=russian", accents, False)]:
            self.assertEqual(text in preview(line, text)[0], is_whole, line)

    def test_a_test_cards_sample_needs_no_glyph(self) -> None:
        """Eight letters that no ROM has take all the slots."""
        filler = "אבגדהוזח"
        for overlay in catalogue().overlays:
            if overlay.bus == overlay.module.buses[0] and not overlay.module.fonts[0].width:
                for rom in overlay.module.roms:
                    shown = preview(f"{overlay.name},rom={rom.name}", f"{filler}\n{rom.sample}")
                    self.assertEqual(sorted(shown[0].strip()), sorted(filler), rom.page)
                    self.assertEqual(shown[1].strip(), rom.sample, rom.page)
