# SPDX-License-Identifier: GPL-2.0-only
"""dotctl setup --yes: the edit of a config.txt."""

import resource
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from rig import dotctl
from rig.dotctl import BAD_INPUT, USAGE, call
from rig.host import TOP

STOCK = "# A Pi's\ndtparam=audio=on\ndtoverlay=vc4-kms-v3d\n\n[cm4]\notg_mode=1\n\n[all]\n"
BACKPACK = "dtoverlay=dotpanel-hd44780u-i2c"


class Script(unittest.TestCase):
    def setUp(self) -> None:
        self.boot = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.config = self.boot / "config.txt"
        self.config.write_text(STOCK)

    def setup(self, line: str, status: int = 0) -> str:
        done = call("setup", "--yes", f"--config={self.config}", *line.split(" "))
        said = (done.stdout + done.stderr).decode()
        self.assertEqual(done.returncode, status, said)
        return said

    def assert_added(self, *lines: str) -> None:
        self.assertEqual(self.config.read_text(), STOCK + "".join(f"{line}\n" for line in lines))

    def files(self) -> dict[str, bytes]:
        return {path.name: path.read_bytes() for path in self.boot.iterdir()}

    def test_a_panel_is_added_once_with_a_backup(self) -> None:
        self.config.chmod(0o640)
        self.assertIn(f"+ {BACKPACK},addr=0x3f\n", self.setup("hd44780u-i2c addr=0x3f"))
        self.assertIn("needs no change", self.setup("dotpanel-hd44780u-i2c,addr=0x3f"))
        self.assertEqual(self.files(), {"config.txt": f"{STOCK}{BACKPACK},addr=0x3f\n".encode(),
                                        "config.txt.dotctl.bak": STOCK.encode()})
        self.assertEqual(self.config.stat().st_mode & 0o777, 0o640)

    def test_every_overlay_goes_in_and_comes_out(self) -> None:
        for source in TOP.glob("dts/dotpanel-*-overlay.dts"):
            name = source.name.removesuffix("-overlay.dts")
            self.setup(name)
            self.assert_added(f"dtoverlay={name}")
            self.setup(f"--remove {name}")
            self.assert_added()

    def test_a_file_from_windows_that_ends_under_a_filter(self) -> None:
        before = b"\xef\xbb\xbf[pi4]\r\ndtoverlay=dotpanel-ws0010\r\narm_boost=1"
        self.config.write_bytes(before)
        self.setup("ws0010")
        self.assertEqual(self.config.read_bytes(),
                         before + b"\r\n[all]\r\ndtoverlay=dotpanel-ws0010\r\n")

    def test_a_long_line_is_continued_and_one_that_was_cut_is_mended(self) -> None:
        first = "gu128x32,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,pin_rs=7,pin_en=17"
        rest = "rom=international,font=4-rows"
        self.config.write_text(f"{STOCK}dtoverlay=dotpanel-{first},{rest}\n")
        for _ in range(2):
            self.setup(f"{first},{rest}")
            self.assert_added(f"dtoverlay=dotpanel-{first}", f"dtparam={rest}")
        self.setup("--remove gu128x32")
        self.assert_added()

    def test_a_panel_in_the_same_place_or_with_the_same_label_is_replaced(self) -> None:
        self.setup("hd44780u-i2c rom=a02")
        self.setup("hd44780u-i2c addr=39 label=clock")
        self.assert_added(f"{BACKPACK},addr=39,label=clock")
        self.setup("ws0010-spi label=clock")
        self.assert_added("dtoverlay=dotpanel-ws0010-spi,label=clock")

    def test_further_panels_go_beside_the_first_and_come_out_alone(self) -> None:
        lines = ["hd44780u-i2c", "hd44780u-i2c,addr=0x26,label=rain", "hd44780u-i2c,addr=0x25",
                 "gu128x32-spi", "gu128x32-spi,ce=1", "hd44780u", "gu160x64-uart"]
        for line in lines:
            self.setup(line)
        self.assertIn("no such panel", self.setup("--remove hd44780u-i2c label=snow"))
        for request, gone in ("hd44780u-i2c addr=0x27", 0), ("gu128x32-spi", 2):
            self.assert_added(*(f"dtoverlay=dotpanel-{line}" for line in lines))
            self.setup(f"--remove {request}")
            del lines[gone]
        self.assertIn("both suit", self.setup("--remove hd44780u-i2c", USAGE))
        self.setup("--remove hd44780u-i2c label=rain")
        self.assert_added(*(f"dtoverlay=dotpanel-{line}" for line in lines[1:]))

    def test_removal_keeps_the_boards_parameters_from_an_earlier_overlay(self) -> None:
        self.config.write_text(f"{STOCK}{BACKPACK},adr=1\ndtparam=rom=a02,audio=off\n")
        self.setup("--remove hd44780u-i2c adr=1")
        self.assert_added("dtoverlay=", "dtparam=audio=off")

    def test_a_mistake_is_named_and_changes_nothing(self) -> None:
        self.setup("hd44780u label=first")
        self.setup("hd44780u-i2c")
        before = self.files()
        for line, cause in {
            "hd44780-i2c": 'the nearest is "hd44780u-i2c"',
            "--remove WS0010": 'the nearest is "ws0010"',
            "hd44780u-i2c adress=0x27": 'the nearest is "addr"',
            "hd44780u-i2c height=4": 'the nearest is "display_height"',
            "hd44780u-i2c addr=3f": "takes a number",
            "hd44780u-i2c addr=27": "must be 0x20 to 0x27",
            "hd44780u-i2c label": "needs a value",
            "hd44780u-i2c display_width": "needs a value",
            "hd44780u-i2c label=a\nb": "cannot hold",
            "hd44780u-i2c label=" + "x" * 84: "room for only 89",
            "hd44780u-i2c label=first": "has that label",
            "hd44780u pin_en=6": "GPIO 6 cannot be both E and DB4",
            "hd44780u pin_rs=7 pin_en=8": "DB4 needs GPIO 6, which the hd44780u on line 9 has",
            "ws0010-spi ce=2": "must be 0 or 1",
            "--remove": "--yes needs an overlay",
        }.items():
            with self.subTest(line):
                self.assertIn(cause, self.setup(line, USAGE))
                self.assertEqual(self.files(), before)

    def test_a_file_that_is_missing_or_no_text_is_refused(self) -> None:
        self.config.write_bytes(STOCK.encode("utf-16"))
        self.assertIn("UTF-16", self.setup("hd44780u", BAD_INPUT))
        self.config.unlink()
        self.assertIn("No such file", self.setup("hd44780u", BAD_INPUT))
        self.assertEqual(self.files(), {})

    def test_a_link_stays_a_link(self) -> None:
        self.config.symlink_to(self.config.rename(self.boot / "real.txt"))
        self.setup("hd44780u-i2c")
        self.assertTrue(self.config.is_symlink())
        self.assert_added(BACKPACK)

    def test_a_disk_that_fills_up_leaves_the_file_whole(self) -> None:
        def leave_room_for_the_backup_alone() -> None:
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (len(STOCK) + 5, len(STOCK) + 5))

        done = subprocess.run([dotctl.sanitized(), "setup", "-y", "-c", self.config, "hd44780u"],
                              capture_output=True, check=False, env=dotctl.SANITIZER,
                              preexec_fn=leave_room_for_the_backup_alone)
        self.assertIn(b"nothing was changed", done.stderr)
        self.assertEqual(done.returncode, 1)
        self.assertEqual(self.files(), dict.fromkeys(["config.txt", "config.txt.dotctl.bak"],
                                                     STOCK.encode()))
