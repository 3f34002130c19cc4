# SPDX-License-Identifier: GPL-2.0-only
"""The Python package on a made-up sysfs, with a file for /dev/lcd.

tests/clients/test_python.c has the same package on the driver and the models.
"""

import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any
from unittest import mock

from rig.host import TOP

sys.path.insert(0, str(TOP / "tools/python"))

import dotpanel
from dotpanel import CharLCD, Panel, cells, screen, sysfs

PIECE = re.compile(r"\x1b\[Lx(\d+)y(\d+);|\x1b\[LG\w+;|\x1b\[L.|(.)", re.DOTALL)


class Board(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.root)
        (self.root / "dev").mkdir()
        # No clear is finished by the clock, unless a test asks for that.
        for patch in (mock.patch.multiple(sysfs, CLASSES=self.root, DEVICES=self.root / "dev"),
                      mock.patch.multiple(screen, GRACE=600, LONGEST_GRACE=600),
                      mock.patch("os.fsync")):
            patch.start()
            self.addCleanup(patch.stop)

    def add(self, size: str = "16x2", device: str = "1-0027", rs: int = 0, **more: str) -> Path:
        number = len(sysfs.directories())
        directory, parent = self.root / f"dotpanel/dotpanel{number}", self.root / device
        light = self.root / f"backlight/dotpanel{number}"
        for path in directory, parent / "of_node", light:
            path.mkdir(parents=True, exist_ok=True)
        (directory / "device").symlink_to(parent)
        if rs:
            (parent / "of_node/rs-gpios").write_bytes(bytes([0, 0, 0, 7, 0, 0, 0, rs, 0, 0, 0, 0]))
        columns, rows = size.split("x")
        for name, value in {"columns": columns, "rows": rows, "lcd": f"lcd{number}", "rom": "a00",
                            "label": device, "encoding": "utf-8", **more}.items():
            (directory / name).write_text(f"{value}\n")
        (self.root / f"dev/lcd{number}").touch()
        return directory

    def open(self, *ordered: Any, **named: Any) -> CharLCD:
        lcd = CharLCD(*ordered, **named)
        self.addCleanup(lcd.close)
        return lcd

    def only(self, size: str = "16x2", **named: Any) -> CharLCD:
        return self.open(panel=self.add(size).name, **named)

    def shown(self, panel: Panel) -> str:
        """Fails on whatever the panel's overflow would bear on: a newline, or a long row."""
        grid = [[" "] * panel.columns for _ in range(panel.rows)]
        column = row = 0
        sent = panel.sysfs.node("lcd").read_bytes().decode(errors="surrogateescape")
        for x, y, character in PIECE.findall(sent.rpartition("\f")[2]):
            self.assertNotIn(character, ["\n", "\r", "\x1b"])
            if x:
                column, row = int(x), int(y)
            elif character:
                grid[row][column] = character
                column += 1
        return "|".join("".join(line).rstrip() for line in grid).rstrip("|")

    def assert_shows(self, lcd: CharLCD, rows: str) -> None:
        self.assertEqual(self.shown(lcd.panel), rows)


class Finding(Board):
    def assert_finds(self, name: str, *ordered: Any, **named: Any) -> None:
        self.assertEqual(self.open(*ordered, **named).panel.name, name)

    def test_by_address_the_headers_bus_comes_first(self) -> None:
        for device in "3-0027", "1-0027", "3-003f":
            self.add(device=device)
        self.assert_finds("dotpanel1", "PCF8574", 0x27)
        self.assert_finds("dotpanel0", "PCF8574", 0x27, None, 3, 16, 2)
        self.assert_finds("dotpanel2", i2c_expander="MCP23008", address=0x3f)
        with self.assertRaisesRegex(OSError, 'no panel at 0x3f on I2C bus 1.*dotctl setup.*'
                                             r'dotpanel2 \("3-003f" at 0x3f on I2C bus 3\)'):
            CharLCD("PCF8574", 0x3f, port=1)

    def test_by_the_rs_pin_in_either_numbering_and_order(self) -> None:
        self.add(device="dotpanel@f", rs=15)
        self.add(device="dotpanel@16", rs=22)
        self.assert_finds("dotpanel0", numbering_mode=11, pin_rs=15, pin_e=16)
        self.assert_finds("dotpanel1", 10, 15, 18, 16, [21, 22, 23, 24], cols=16)
        with self.assertRaisesRegex(OSError, "no panel with RS on GPIO 4:.*RS on GPIO 22"):
            CharLCD(pin_rs=7)
        with self.assertRaisesRegex(ValueError, "pin 6 of the header is not a GPIO"):
            CharLCD(pin_rs=6)

    def test_by_number_label_or_node(self) -> None:
        for number in range(11):
            self.add(device=f"d{number}", label="clock" if number == 10 else "twin")
        for choice in 10, "10", "dotpanel10", "clock", "lcd10", Panel(10):
            self.assert_finds("dotpanel10", panel=choice)
        self.assertEqual([panel.name for panel in dotpanel.panels()],
                         [f"dotpanel{number}" for number in range(11)])
        with self.assertRaisesRegex(OSError, 'more than one panel called "twin"'):
            Panel("twin")
        with self.assertRaisesRegex(ValueError, "pass panel='clock'"):
            CharLCD("clock")

    def test_no_driver_and_no_panel_each_say_what_to_do(self) -> None:
        self.assertEqual(dotpanel.panels(), [])
        self.assertRaisesRegex(OSError, "not loaded.*dotctl setup", CharLCD)
        (self.root / "dotpanel").mkdir()
        self.assertRaisesRegex(OSError, "has no panel.*dmesg", CharLCD, "PCF8574", 0x27)

    def test_a_wrong_size_names_the_parameter_and_leaves_the_display_alone(self) -> None:
        self.add()
        self.add(device="spi0.0", fb="fb0", width="128", height="32", fonts="2-rows 4-rows")
        with self.assertRaisesRegex(ValueError, "has 16x2: put columns=20,rows=4 on its dtoverlay"):
            CharLCD("PCF8574", 0x27, cols=20, rows=4)
        with self.assertRaisesRegex(ValueError, "put font= and one of 2-rows, 4-rows"):
            CharLCD(panel=1, rows=4)
        self.assert_shows(self.open(), "")

    def test_a_driver_without_areas_is_named(self) -> None:
        self.assertRaisesRegex(OSError, "too old.*reboot", self.only().popup, "Doorbell")


class Writing(Board):
    def test_line_breaks(self) -> None:
        full = "abcdefgh"
        for text, rows, place in [
            ("ab\ncd\re", "ab|e cd", (1, 1)),
            (f"{full}i", f"{full}|i", (1, 1)),
            (f"{full}\r\ni", f"{full}|i", (1, 1)),
            (f"{full}\n\ri", f"{full}|i", (1, 1)),
            (f"{full}\ni", f"{full}||i", (2, 1)),
            (f"{full}\r\n\r\ni", f"{full}||i", (2, 1)),
            (f"{full * 3}!", f"!bcdefgh|{full}|{full}", (0, 1)),
            ("a\t\x1b[2J\f\x03", "a  [2J \x03", (1, 0)),
        ]:
            with self.subTest(text):
                lcd = self.only("8x3")
                lcd.write_string(text)
                self.assert_shows(lcd, rows)
                self.assertEqual(lcd.cursor_pos, place)

    def test_right_to_left(self) -> None:
        lcd = self.only("4x2")
        lcd.text_align_mode = "right"
        lcd.write_string("\rabcd\r\nef")
        self.assert_shows(lcd, "dcba|  fe")

    def test_a_long_line_waits_past_the_edge_to_be_shifted_in(self) -> None:
        lcd = self.only(auto_linebreaks=False)
        lcd.write_string("0123456789abcdefghij")
        self.assert_shows(lcd, "0123456789abcdef")
        lcd.shift_display(-10)
        self.assert_shows(lcd, "abcdefghij")
        lcd.shift_display(-28)
        self.assert_shows(lcd, "  0123456789abcd")
        lcd.home()
        self.assert_shows(lcd, "0123456789abcdef")

    def test_on_four_rows_the_third_continues_the_first(self) -> None:
        lcd = self.only("20x4")
        lcd.write_string("abc")
        lcd.shift_display(19)
        self.assert_shows(lcd, " " * 19 + "a||bc")

    def test_writing_can_shift_the_display(self) -> None:
        lcd = self.only()
        lcd.cursor_pos = 0, 8
        lcd.write_shift_mode = "display"
        lcd.write_string("abc")
        self.assert_shows(lcd, "     abc")

    def test_rom_codes_stay_apart(self) -> None:
        lcd = self.only()
        for code in 0xc3, 0xa4, 0x0a, 0x1b, 0x7e, 0x41:
            lcd.write(code)
        self.assert_shows(lcd, "\udcc3\udca4\x02 →A")

    def test_text_is_sent_in_the_panels_encoding(self) -> None:
        for encoding, rows in ("latin1", "\udce4?"), ("raw", "??"):
            lcd = self.open(panel=self.add(encoding=encoding).name)
            lcd.write_string("äż")
            self.assert_shows(lcd, rows)

    def test_wrong_values_change_nothing(self) -> None:
        lcd = self.only()
        lcd.write_string("kept")
        for name, value in [("cursor_pos", (2, 0)), ("cursor_pos", (0, 16)), ("cursor_pos", 3),
                            ("cursor_pos", (0, -1)), ("cursor_mode", "block"),
                            ("text_align_mode", "centre"), ("write_shift_mode", "")]:
            self.assertRaises(ValueError, setattr, lcd, name, value)
        self.assertRaises(ValueError, lcd.write, 256)
        self.assertRaises(TypeError, lcd.write_string, b"bytes")
        self.assertRaises(AssertionError, lcd.create_char, 8, [0] * 8)
        self.assertRaises(AssertionError, lcd.create_char, 0, [0] * 7)
        self.assertRaisesRegex(NotImplementedError, "record of the module", lcd.command, 1)
        lcd.write_string("!")
        self.assert_shows(lcd, "kept!")

    def test_whatever_is_done_the_display_matches_the_memory(self) -> None:
        chance = random.Random(25)
        for size in "8x1", "16x2", "16x4", "20x4", "40x4", "26x10", "80x16":
            lcd = self.only(size, auto_linebreaks=chance.random() < .5)
            for _ in range(150):
                chance.choices([
                    lambda: lcd.write_string("".join(chance.choices("abż\r\n", k=30))),
                    lambda: lcd.shift_display(chance.randint(-50, 50)),
                    lambda: setattr(lcd, "text_align_mode", chance.choice(["left", "right"])),
                    lambda: setattr(lcd, "write_shift_mode", chance.choice(["cursor", "display"])),
                    lcd.home, lcd.clear], [6, 2, 1, 1, 1, 1])[0]()
            lcd.flush()
            kept = lcd._screen.memory.in_sight()
            rows = (b"".join(kept.get((x, y), b" ") for x in range(lcd.lcd.cols)).decode().rstrip()
                    for y in range(lcd.lcd.rows))
            self.assert_shows(lcd, "|".join(rows).rstrip("|"))


class Clearing(Board):
    def cleared(self) -> CharLCD:
        lcd = self.only()
        lcd.write_string("old text\r\nold row")
        lcd.clear()
        return lcd

    def test_new_text_shows_at_once_and_the_rest_goes_later(self) -> None:
        lcd = self.cleared()
        lcd.clear()
        lcd.write_string("new")
        self.assert_shows(lcd, "new text|old row")
        lcd.flush()
        self.assert_shows(lcd, "new")

    def test_the_next_clear_finishes_the_last(self) -> None:
        lcd = self.cleared()
        lcd.write_string("new")
        lcd.clear()
        self.assert_shows(lcd, "new")

    def test_another_writer_in_this_program_finishes_it_first(self) -> None:
        lcd = self.cleared()
        self.open()
        self.assertTrue(lcd.panel.sysfs.node("lcd").read_bytes().endswith(b"\f"))

    def test_the_clock_finishes_it(self) -> None:
        with mock.patch.object(screen, "GRACE", .01):
            lcd = self.cleared()
        for _ in range(3000):
            if not self.shown(lcd.panel):
                break
            time.sleep(.01)
        self.assert_shows(lcd, "")

    def test_the_end_of_the_program_finishes_it(self) -> None:
        for ending in "lcd.clear()", "lcd.clear(); 1 / 0", "atexit.register(lcd.clear)":
            panel = Panel(self.add().name)
            subprocess.run([sys.executable, "-c", f"""if True:
                import atexit, pathlib, dotpanel
                dotpanel.sysfs.CLASSES = pathlib.Path({str(self.root)!r})
                dotpanel.sysfs.DEVICES = dotpanel.sysfs.CLASSES / "dev"
                lcd = dotpanel.CharLCD(panel={panel.name!r})
                lcd.write_string("old")
                {ending}"""], env=os.environ | {"PYTHONPATH": str(TOP / "tools/python")},
                           stderr=subprocess.DEVNULL, check=False)
            self.assertIn(b"old", panel.sysfs.node("lcd").read_bytes())
            self.assertEqual(self.shown(panel), "", ending)


class Cells(unittest.TestCase):
    def test_examples(self) -> None:
        for text, wanted in [("Zaz\u0307ółć", "Zażółć"), ("21℃ ½ µs…", "21°C ½ µs…"),
                             ("1⅔", "1 2⁄3"), ("ガ한", "カﾞ한"), ("\ufeffa\xadb\u0489", "ab"),
                             ("👩🏽\u200d🚀!", "👩!"), ("\x85\x7f", "  ")]:
            self.assertEqual(cells.one_to_a_cell(text), wanted)

    def test_the_driver_spells_out_none_of_the_cells(self) -> None:
        """One that it did would spill over its neighbour, or over the edge."""
        tables = (TOP / "drivers/lcd/charset/generated/unicode.h").read_text()
        table = tables.partition("expansions[]")[2].partition("};")[0]
        spelt_out = {chr(int(code, 16)) for code in re.findall(r"\{ (0x\w+),", table)}
        self.assertIn("㎞", spelt_out)
        self.assertEqual(spelt_out & set(cells.one_to_a_cell(" ".join(spelt_out))), set())
