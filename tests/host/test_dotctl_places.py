# SPDX-License-Identifier: GPL-2.0-only
"""dotctl's --area, --for and --live, and bar's columns, by way of --preview."""

import random
import re
import shlex
import subprocess
import unittest

from rig import dotctl
from rig.dotctl import USAGE, call
from rig.host import install

LIT_PICTURE = b"P1 1 1 0 "
LONG_LINE = b"abcdefghij\n"


def frames_in(output: bytes) -> list[list[str]]:
    return [re.findall("│(.*)│", frame) for frame in output.decode().split("┌")[1:]]


def frames(line: str, feed: bytes = b"") -> list[list[str]]:
    """The rows of each frame, without their last blanks."""
    done = call(*shlex.split(line), feed=feed)
    assert done.returncode == 0, done.stderr
    return [[row.rstrip() for row in frame] for frame in frames_in(done.stdout)]


def lit_dots(line: str, feed: bytes = b"") -> set[tuple[int, int]]:
    return {(x, 2 * y + half) for y, row in enumerate(frames(line, feed)[-1])
            for x, cell in enumerate(row) for half, lit in enumerate(("▀█", "▄█")) if cell in lit}


def rectangle(left: int, top: int, width: int, height: int) -> set[tuple[int, int]]:
    return {(x, y) for x in range(left, left + width) for y in range(top, top + height)}


def start(line: str) -> "subprocess.Popen[bytes]":
    return subprocess.Popen([dotctl.sanitized(), *shlex.split(line)], env=dotctl.SANITIZER,
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                            bufsize=0)


class Areas(unittest.TestCase):
    def test_text_is_wrapped_and_aligned_within_its_area(self) -> None:
        self.assertEqual(frames("text --preview=8x3 --area=4x2+3+1 -a right one two"),
                         [["", "    one", "    two"]])
        self.assertEqual(frames("text --preview=8x3 --area=0x0+5+1 --row=1 abc"),
                         [["", "", "     abc"]])
        self.assertEqual(frames("text --preview=8x3 --area=3x2+1+1 --big 7"),
                         [["", " ⎺⎺█", "   █"]])

    def test_no_command_leaves_its_area(self) -> None:
        chance = random.Random(1)
        for line in 3 * ["text -m --loops=1 --speed=100 abcdefghi", "text Привет 月亮 and so on",
                         "bar 10 100 60", "bar 70", "status", "text --big 1"]:
            left, top = chance.randrange(12), chance.randrange(4)
            width, height = chance.randint(1, 12 - left), chance.randint(1, 4 - top)
            line += f" --preview=12x4 --area={width}x{height}+{left}+{top}"
            with self.subTest(line):
                cells = {(x, y) for frame in frames(line) for y, row in enumerate(frame)
                         for x, cell in enumerate(row) if cell != " "}
                self.assertTrue(cells)
                self.assertLessEqual(cells, rectangle(left, top, width, height))

    def test_a_picture_is_fitted_to_its_cells_and_the_dots_left_over(self) -> None:
        for place, expected in {
            "--preview=gu128x32 --area=3x1+2+1": rectangle(16, 16, 24, 16),
            "--preview=gu160x64 --row=3 --for=1": rectangle(0, 48, 160, 16),
            "--preview=ws0010,width=100 --area=0x1+14+0": rectangle(84, 0, 16, 8),
        }.items():
            self.assertEqual(lit_dots(f"image --fit=stretch {place} -", LIT_PICTURE), expected)

    def test_mistakes_are_named(self) -> None:
        for line, cause in {
            "text --area=9x1+0+0 a": "which has 8x2 cells", "clear --area=0x0+8+0": "not within",
            "status --area=1x2+0+1": "not within", "bar --area=1x1 --row=1 5": "in the area",
            "text --area=4 a": "COLUMNSxROWS+COLUMN+ROW", "text --area=4x1+2 a": "--area must",
            "text --area=4x1+-1+0 a": "--area must", "text --area=4x1+0+0x a": "--area must",
            "text --area=99999999999x1 a": "--area must", "text --area= a": "--area must",
            "text --for=0 a": "seconds", "bar --for=nan 1": "seconds", "image --for=2s -": "seconds",
            "text --live a": "cannot go with", "text --live -F": "cannot go with",
            "bar --live 1": "cannot go with", "bar 1 x 3": 'not "x"', "bar 1,5": 'not "1,5"',
        }.items():
            with self.subTest(line):
                done = call(*line.split(), "--preview=8x2")
                self.assertIn(cause, done.stderr.decode())
                self.assertEqual((done.returncode, done.stdout), (USAGE, b""))


class DrawnText(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        install("fonts-unifont", "fonts-dejavu-core")

    def test_it_keeps_to_its_area(self) -> None:
        for text in "月亮", "สวัสดี", "--size=32 W", "--font=Sans -m --loops=1 --speed=100 Wij":
            with self.subTest(text):
                dots = lit_dots(f"text --preview=g16080 --area=4x2+3+5 {text}")
                self.assertTrue(dots)
                self.assertLessEqual(dots, rectangle(24, 40, 32, 16))

    def test_it_is_romanised_where_it_does_not_fit(self) -> None:
        for place in "--area=0x1+0+3", "--row=3 --live":
            self.assertEqual(frames(f"text --preview=g16080 {place}", "月亮".encode())[0][3:5],
                             ["yue liang", ""])
        self.assertEqual(frames("text --preview=g16080 --area=0x2+0+0 '月\n亮'")[0][:2],
                         ["yue", "liang"])

    def test_a_font_with_no_size_shrinks_to_its_area(self) -> None:
        done = call("text", "--preview=g16080", "--area=0x1+0+2", "--font=Sans", "Hi")
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    def test_a_label_is_set_as_any_text_is(self) -> None:
        self.assertEqual(frames("bar --preview=16x1 -l 月亮 50"), [["yue liang ███···"]])
        self.assertLess(lit_dots("text --preview=gu128x32 月亮"),
                        lit_dots("bar --preview=gu128x32 -l 月亮 50"))

    def test_libraries_load_once(self) -> None:
        loads = subprocess.run([dotctl.sanitized(), "text", "--live", "--preview=gu128x32"],
                               input="月\n亮\n안녕\n".encode(), capture_output=True, check=True,
                               env={"LD_DEBUG": "files", **dotctl.SANITIZER}).stderr.decode()
        self.assertEqual(len(re.findall(r"calling init: .*/pango.so", loads)), 1)


class Live(unittest.TestCase):
    def test_each_line_replaces_the_one_before(self) -> None:
        self.assertEqual(frames("text --preview=4x2 --live", b"one two\n3\n\nlast"),
                         [["one", "two"], ["3", ""], ["", ""], ["last", ""]])

    def test_a_marquee_ends_with_its_input_or_its_loops(self) -> None:
        line = "text --preview=8x1 --live -m --speed=100"
        self.assertEqual(frames(line, LONG_LINE)[-1], ["abcdefgh"])
        self.assertEqual(len(frames(line + " --loops=1", LONG_LINE)), 15)

    def test_a_popup_ends_its_marquee(self) -> None:
        self.assertEqual(frames("text --preview=8x1 -m --speed=100 --for=0.3", LONG_LINE)[0],
                         ["abcdefgh"])

    def test_an_open_pipe_gets_a_hint_and_is_still_read(self) -> None:
        with start("text --preview=8x2") as text:
            assert text.stdin and text.stderr
            text.stdin.write(b"one\n")
            self.assertIn(b"--live or --follow", text.stderr.readline())
            shown, said = text.communicate(b"two\n")
        self.assertEqual((frames_in(shown), said), ([["one     ", "two     "]], b""))

    def test_each_commands_help_has_an_example(self) -> None:
        listing = call("--help").stdout.decode().split("Commands:")[1].split("Options:")[0]
        for command in re.findall(r"^  (\w+) ", listing, re.MULTILINE):
            self.assertRegex(call(command, "--help").stdout.decode(),
                             rf"(?s)\nExamples?\b.*dotctl (-p \w+ )?{command}")


class Bars(unittest.TestCase):
    def test_several_values_are_columns(self) -> None:
        for values in "0 25 50 75 100", "'0;25;50;75;100;'", "--max=8 0 2 50% 6 9":
            self.assertEqual(frames(f"bar --preview=5x2 {values}"), [["   ▄█", " ▄███"]])
        self.assertEqual(frames("bar --preview=8x2 --row=1 100 50"), [["", "███ ▄▄▄"]])
        self.assertEqual(frames("bar --preview=2x1 100 0 0 50"), [["█▄"]])
        self.assertEqual(lit_dots("bar --preview=gu128x32 --area=2x1+0+0 100 25"),
                         rectangle(0, 0, 7, 16) | rectangle(8, 12, 7, 4))

    def test_one_bar_fills_its_area(self) -> None:
        self.assertEqual(frames("bar --preview=8x3 --area=0x3 -l V --suffix=% 50"),
                         [["  ██··", "V ██·· %", "  ██··"]])

    def test_a_line_may_bring_its_words(self) -> None:
        feed = b"50\nAb|100\n|0|z\n1:23||on\n|\n"
        self.assertEqual(frames("bar --preview=8x1 --live -l V", feed),
                         [["V ███···"], ["Ab █████"], ["······ z"], ["1:23  on"], [""]])

    def test_a_bad_line_is_skipped_with_a_warning(self) -> None:
        done = call("bar", "--preview=4x1", "--live", feed=b"100\n5 x\n\nlong|1\n\xff\n0\n")
        self.assertEqual((done.returncode, frames_in(done.stdout)), (0, [["████"], ["····"]]))
        self.assertEqual(re.findall("skipped: (.*)", done.stderr.decode()), [
            'a value must be a number, not "x"', "it has no value",
            "its label leaves no room for a bar", 'a value must be a number, not "ÿ"'])
        self.assertEqual(
            call("bar", "--preview=4x1", "--live", feed=b"x\n" * 1000).stderr.count(b"\n"), 11)
