# SPDX-License-Identifier: GPL-2.0-only
"""dotctl's help, version and completion; bars and big digits; and the names of the settings."""

import os
import re
import subprocess
import unittest

from devicetree.trees import OVERLAYS, parameters_of, tree_of
from rig import dotctl
from rig.dotctl import BAD_INPUT, USAGE, call
from rig.host import BUILD, TOP, locked, run

OLD_SPELLINGS = {"repair_interval=7": "repair=7", "idle_timeout=7": "idle=7",
                 "rotation=180": "rotate=180", "columns=20": "display_width=20",
                 "rows=4": "display_height=4"}


def rows(line: str, feed: bytes = b"") -> list[str]:
    done = call(*line.split(), "--preview=16x2", feed=feed)
    assert done.returncode == 0, done.stderr
    return re.findall("│(.*?) *│", done.stdout.decode())


def completions(line: str) -> list[str]:
    """For the end of the line, which is split as bash would."""
    words = [*re.findall("=|[^ =]+", line), *([""] if line.endswith(" ") else [])]
    script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _dotctl; echo "${COMPREPLY[@]}"')
    return subprocess.run(
        ["bash", "-c", script, dotctl.SOURCE / "completion.bash", dotctl.sanitized(), *words],
        env={**os.environ, **dotctl.SANITIZER, "DOTCTL_OVERLAYS": str(BUILD / "dts")}, cwd=TOP,
        capture_output=True, text=True, check=True).stdout.split()


class Habits(unittest.TestCase):
    def test_each_way_to_ask_for_help_gives_the_same(self) -> None:
        for topic in map(str.split, ["", "text", "clear"]):
            expected = call(*topic, "--help").stdout
            for done in call(*topic, "-h"), call("help", *topic):
                self.assertEqual((done.returncode, done.stdout), (0, expected))
        self.assertIn(b'no command "frob"', call("help", "frob").stderr)

    def test_no_command_is_listed_among_the_options(self) -> None:
        options = call("--help").stdout.decode().split("Options:")[1]
        self.assertNotRegex(options, r"\n  \w")

    def test_the_version_is_the_packages(self) -> None:
        version = re.findall(r"\((.*?)\)", (TOP / "debian/changelog").read_text())[0]
        self.assertEqual(call("--version").stdout.decode(), f"dotctl {version}\n")

    def test_completion(self) -> None:
        with locked(BUILD / "dts"):
            run("make", "-s", "dtbs")
        for line, expected in {
            "sta": ["status"], "-p hall cl": ["clear"], "--panel=0 help b": ["bar", "bridge"],
            "text --bi": ["--big"], "text --al": ["--align="], "text -a c": ["center"],
            "text --align=": ["left", "center", "right"], "image --fit=cover READ": ["README.md"],
            "text hello ": [], "setup --config=READ": ["README.md"], "setup g16": ["g16080"],
            "setup hd44780u-i2c addr=0x26 bl": ["bl_low"], "setup hd44780u rom": ["rom="],
        }.items():
            with self.subTest(line):
                self.assertEqual(completions(line), expected)


class Graphs(unittest.TestCase):
    def test_bars(self) -> None:
        for line, row in {
            "0": "·" * 16, "0.01": "▏" + "·" * 15, "99.99": "█" * 15 + "▊", "250": "█" * 16,
            "-5 --min=-10 --max=10": "████" + "·" * 12, "50% --max=4 -l Vol": "Vol ██████······",
        }.items():
            self.assertEqual(rows(f"bar {line}"), [row, ""])

    def test_big_digits(self) -> None:
        self.assertEqual(rows("text -b -a right -2.5°C"), ["    ▂▂ ⚌⚌█ █⚌⚌°C", "       █▂▂.▂▂█"])
        self.assertEqual(rows("text -b -F", b"12\n7\n")[-2:], ["⎺⎺█", "  █"])

    def test_what_cannot_be_big_is_small(self) -> None:
        self.assertEqual(rows("text -b 12:34:56"), ["12:34:56", ""])
        self.assertIn(b"more room", call("text", "-b", "1", "--preview=16x1").stderr)

    def test_mistakes_are_named(self) -> None:
        for line, status, cause in [
            ("bar", USAGE, "no value"), ("bar nan", USAGE, "must be a number"),
            ("bar 1 two", USAGE, "a number"), ("bar 1 --max=0", USAGE, "more than --min"),
            ("bar 1 -l Temperature", BAD_INPUT, "no room"), ("text -b -m 1", USAGE, "--big"),
            ("status --service=a", USAGE, "--service"),
        ]:
            done = call(*line.split(), "--preview=8x2")
            self.assertIn(cause, done.stderr.decode())
            self.assertEqual((done.returncode, done.stdout), (status, b""))


class Spellings(unittest.TestCase):
    def test_each_setting_in_sysfs_is_an_overlays_parameter(self) -> None:
        entries = (TOP / "Documentation/ABI/sysfs-class-dotpanel").read_text().split("\n\n")
        settings = {name for entry in entries if re.search(r"\((RO, )?RW\)", entry)
                    for name in re.findall(r"dotpanel/dotpanelN/(\w+)", entry)} - {"roms", "fonts"}
        self.assertIn("idle_timeout", settings)
        self.assertEqual(settings - {name for overlay in OVERLAYS
                                     for name in parameters_of(overlay)}, set())

    def test_the_old_spellings_make_the_same_tree(self) -> None:
        for overlay in "dotpanel-gu128x32", "dotpanel-ws0010", "dotpanel-ws0010,width=100":
            new = tree_of(",".join([overlay, *OLD_SPELLINGS]))
            self.assertTrue(new == tree_of(",".join([overlay, *OLD_SPELLINGS.values()])), overlay)
            self.assertFalse(new == tree_of(overlay), overlay)
