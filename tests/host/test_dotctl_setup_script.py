# SPDX-License-Identifier: GPL-2.0-only
"""dotctl setup --yes: the edit of a config.txt."""

import fcntl
import os
import resource
import signal
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor, wait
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

    def assert_edit(self, before: str, line: str, after: str) -> str:
        self.config.write_text(before)
        said = self.setup(line)
        self.assertEqual(self.config.read_text(), after)
        return said

    def test_removal_spares_a_panel_that_was_not_named(self) -> None:
        for line, request in [
            ("hd44780u-i2c,addr=0x3f", "hd44780u-i2c"),
            ("hd44780u-i2c,adafruit", "hd44780u-i2c"),
            ("hd44780u,pin_rs=7", "hd44780u pin_rs=20"),
            ("ws0010-spi,ce=1", "ws0010-spi"),
            ("hd44780u-i2c,rom=a00", "hd44780u-i2c rom=a02"),
            ("hd44780u-i2c,rom=a02,rom=a00", "hd44780u-i2c rom=a02"),
            ("hd44780u-i2c", "hd44780u-i2c addr=0x27 rom=a02"),
            ("hd44780u-i2c", "hd44780u-i2c addr=0x3f"),
            ("hd44780u-i2c,addr=0x3f", "hd44780u-i2c rom=a00"),
            ("hd44780u-i2c,label=Hall", "hd44780u-i2c label=hall"),
        ]:
            with self.subTest(line=line, request=request):
                text = f"dtoverlay=dotpanel-{line}\n"
                said = self.assert_edit(text, f"--remove {request}", text)
                self.assertIn(f"line 1, under [all]: dotpanel-{line}\n", said)
        self.assertIn("takes a number", self.setup("--remove hd44780u-i2c addr=3f", USAGE))

    def test_removal_goes_by_what_a_value_means(self) -> None:
        for line, request in [("addr=63", "addr=0x3f"), ("addr=0x3f,rom=a02", "rom=A02"),
                              ("adafruit=on", "adafruit"), ("adafruit", "addr=0x20"),
                              ("columns=20", "display_width=20"), ("label=x", "rom=a00 rows=2")]:
            self.assert_edit(f"{BACKPACK},{line}\n", f"--remove hd44780u-i2c {request}", "")

    def test_removal_spares_the_lines_of_other_filters(self) -> None:
        pi4, pi5 = f"{BACKPACK},rom=a02\n", f"{BACKPACK},rom=a00\n"
        parked = f"[none]\n{pi4}"
        before = f"[pi4]\n{pi4}[pi5]\n{pi5}{parked}"
        self.assert_edit(before, "--remove hd44780u-i2c rom=a02", f"[pi4]\n[pi5]\n{pi5}{parked}")
        self.assert_edit(before, "--remove hd44780u-i2c", f"[pi4]\n[pi5]\n{parked}")
        self.assert_edit(pi4 + before, "--remove hd44780u-i2c rom=a02", before)

    def test_a_parameter_under_another_filter_stays_and_is_named(self) -> None:
        rest = "[pi4]\ndtparam=rom=a02\n[all]\n"
        said = self.assert_edit(f"{BACKPACK}\n{rest}dtparam=label=old\n", "hd44780u-i2c rom=a00",
                                f"{BACKPACK},rom=a00\n{rest}")
        self.assertIn("line 3, under [pi4]: dtparam=rom=a02\n", said)
        self.assert_edit(f"{BACKPACK},addr=0x3f\n{BACKPACK}\n{rest}", "--remove hd44780u-i2c",
                         f"{BACKPACK},addr=0x3f\ndtoverlay=\n{rest}")

    def test_a_line_that_the_driver_would_refuse_with_such_a_parameter_is_refused(self) -> None:
        before = f"{BACKPACK}\n[pi4]\ndtparam=audio=on,columns=24\n"
        self.config.write_text(before)
        self.assertIn("line 3 may go to this panel too", self.setup("hd44780u-i2c rows=4", USAGE))
        self.assertEqual(self.config.read_text(), before)

    def test_nothing_under_none_counts(self) -> None:
        parked = "[none]\ndtparam=rom=a02\ndtoverlay=vc4-kms-v3d\n[all]\n"
        said = self.assert_edit(f"{BACKPACK}\n{parked}dtparam=label=old\n", "hd44780u-i2c rom=a02",
                                f"{BACKPACK},rom=a02\n{parked}")
        self.assertNotIn("may still set", said)

    def test_comments_and_indents_stay(self) -> None:
        before = f" {BACKPACK}\t# hall\ndtparam=rom=a02 # ours\ndtparam=spi=on, label=x # both"
        rest = "# ours\ndtparam=spi=on # both"
        self.assert_edit(before, "hd44780u-i2c rom=a00", f" {BACKPACK},rom=a00\t# hall\n{rest}")
        self.assert_edit(before, "--remove hd44780u-i2c", f" # hall\n{rest}")

    def test_an_address_that_a_flag_overruled_can_be_put_right(self) -> None:
        self.assert_edit(f"{BACKPACK},label=x,addr=0x27,adafruit\n",
                         "hd44780u-i2c label=x adafruit addr=0x27",
                         f"{BACKPACK},label=x,adafruit,addr=0x27\n")

    def test_runs_at_once_take_turns(self) -> None:
        lines = [f"hd44780u-i2c,addr={address:#x}" for address in range(0x20, 0x26)]
        inode = f":{self.boot.stat().st_ino} "
        dotctl.sanitized()
        with ThreadPoolExecutor(len(lines)) as pool:
            folder = os.open(self.boot, os.O_RDONLY)
            try:
                fcntl.flock(folder, fcntl.LOCK_EX)
                runs = [pool.submit(self.setup, line) for line in lines]
                # They all start from the same moment, once each is waiting for the lock.
                while Path("/proc/locks").read_text().count(inode) <= len(lines):
                    self.assertFalse(wait(runs, 0.05).done)
            finally:
                os.close(folder)
        for run in runs:
            run.result()
        self.assertCountEqual(self.config.read_text().removeprefix(STOCK).split(),
                              [f"dtoverlay=dotpanel-{line}" for line in lines])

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
