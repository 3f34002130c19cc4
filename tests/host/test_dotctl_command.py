# SPDX-License-Identifier: GPL-2.0-only
"""dotctl's command line, its help and its manual, and text by way of --preview."""

import os
import pty
import re
import subprocess
import termios
import unittest

from rig import dotctl
from rig.dotctl import BAD_INPUT, NO_PANEL, USAGE, call


def commands() -> list[str]:
    listing = call("--help").stdout.decode().split("Commands:")[1].split("Options:")[0]
    return re.findall(r"^  (\w+) ", listing, re.MULTILINE)


def rows(*arguments: str, feed: bytes = b"") -> list[str]:
    done = call("text", "--preview=8x2", *arguments, feed=feed)
    assert done.returncode == 0, done.stderr
    return re.findall("│(.*?) *│", done.stdout.decode())


class CommandLine(unittest.TestCase):
    def assert_refused(self, line: str, status: int, cause: str, feed: bytes = b"") -> None:
        with self.subTest(line):
            done = call(*line.split(), feed=feed)
            self.assertIn(cause, done.stderr.decode())
            self.assertEqual((done.returncode, done.stdout), (status, b""))

    def test_the_manual_has_every_command_and_option(self) -> None:
        manual = (dotctl.SOURCE / "dotctl.1").read_text().replace("\\-", "-")
        sections = {part.split()[0]: part for part in re.split(r"^\.S[SH] ", manual, flags=re.M)}
        self.assertGreaterEqual(len(commands()), 6)
        for command in commands():
            helped = call(command, "--help")
            self.assertEqual(helped.returncode, 0)
            options = set(re.findall(r"^ +(?:-., )?(--[\w-]+)", helped.stdout.decode(), re.M))
            for option in options - {"--help", "--usage", "--version", "--panel"}:
                self.assertIn(option, sections[command])

    def test_mistakes_are_named(self) -> None:
        for line, cause in {
            "": "no command",
            "frob": 'no command "frob"',
            "list extra": "Too many arguments",
            "image --rotate=45 -": "multiple of 90",
            "text --frob": "--frob",
            "text --align=top": "left, center, right",
            "text --speed=0 -m": "--speed must be a whole number from 1 to 100",
            "text --loops=2": "need --marquee",
            "text -m -F": "--marquee cannot go with --follow",
            "text -f file word": "cannot go with --file",
            "text --escapes -a right": "--escapes",
            "text -e klingon": 'no encoding "klingon"',
            "text --preview=16": "--preview must be a size",
            "text --preview=8x2 --row=2": "the rows are 0 to 1",
            "image": "no file",
            "image a b": "only one file",
            "image --fit=tile a": "contain, cover, stretch, none",
            "screenshot --scale=2": "needs a file",
            "test --delay=soon": "--delay must be",
        }.items():
            self.assert_refused(line, USAGE, cause)

    @unittest.skipIf(os.path.exists("/sys/class/dotpanel"), "this machine has the driver")
    def test_a_missing_driver_is_named(self) -> None:
        for line in "list", "text hello", "image -", "screenshot", "set", "test":
            self.assert_refused(line, NO_PANEL, "driver is not loaded")
        self.assert_refused("wiring", NO_PANEL, "dtoverlay=")
        self.assertEqual(call("list", "--json").stdout, b"[]\n")

    def test_bad_text_is_named(self) -> None:
        self.assert_refused("text --preview=8x2 -f /no/such", BAD_INPUT, "/no/such: No such file")
        self.assert_refused("text --preview=8x2 -f /", BAD_INPUT, "Is a directory")
        self.assert_refused("text --preview=8x2", BAD_INPUT, "line 2 is not UTF-8", b"a\n\xe9t\xe9")
        self.assert_refused("text --preview=8x2", BAD_INPUT, "limit of 1 MiB", b"ab " * 400_000)

    def test_saved_forms_of_one_text_agree(self) -> None:
        text = "Café 5€\r\nüber\r\n"
        for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32":
            self.assertEqual(rows(feed=text.encode(encoding)), ["Café 5€", "über"])
        self.assertEqual(rows("-e", "cp1252", feed=text.encode("cp1252")), ["Café 5€", "über"])

    def test_rows_that_do_not_fit_draw_a_warning(self) -> None:
        self.assertIn(b"needs 3 rows", call("text", "--preview=8x2", "a\nb\nc").stderr)
        self.assertEqual(call("text", "--preview=8x2", "a\nb\n\n").stderr, b"")

    def test_follow_has_no_limit(self) -> None:
        feed = b"".join(b"%d\n" % number for number in range(200_000))
        self.assertEqual(rows("--follow", feed=feed)[-2:], ["199998", "199999"])

    def test_a_narrow_terminal_gets_braille(self) -> None:
        ours, theirs = pty.openpty()
        termios.tcsetwinsize(theirs, (24, 3))
        subprocess.run([dotctl.sanitized(), "image", "--preview=4x4", "-"], stdout=theirs,
                       input=b"P1 4 4  0 1 1 1  1 0 1 1  1 1 0 1  1 1 1 0 ", check=True)
        os.close(theirs)
        with open(ours, encoding="utf-8") as screen:
            self.assertEqual([screen.readline() for _ in range(2)], ["──\n", "⠑⢄\n"])
