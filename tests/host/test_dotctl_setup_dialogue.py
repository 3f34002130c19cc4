# SPDX-License-Identifier: GPL-2.0-only
"""dotctl setup on the stand-in for a Pi in stand_in/: its dialogue, and the boot partition."""

import os
import pty
import re
import select
import shutil
import signal
import subprocess
import tempfile
import unittest
from contextlib import suppress
from functools import cache
from pathlib import Path

from rig import dotctl
from rig.host import BUILD, TOP, run

STAND_IN = Path(__file__).parent / "stand_in"
STOCK = "dtparam=audio=on\n[all]\n"
BACKPACK = "dotpanel-hd44780u-i2c"
TO_THE_TEST_TEXT = ("like this", ""), ("Which address", ""), ("Try it now", "")
TO_THE_END = ("do you see", ""), ("each boot", ""), ("Make this change", "")


@cache
def preloaded() -> Path:
    library = BUILD / "stand-in-pi.so"
    run("cc", "-Wall", "-Werror", "-shared", "-fPIC", STAND_IN / "pi.c", "-o", library)
    return library


class OnAPi(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.config = self.put("boot/firmware/config.txt", STOCK)
        self.put("stand-in/log")
        self.put("sys/firmware/devicetree/base/__symbols__/i2c_arm", "/i2c@1\0")
        for bus in 0, 1:
            node = self.put(f"sys/firmware/devicetree/base/i2c@{bus}/name").parent
            adapter = self.put(f"sys/bus/i2c/devices/i2c-{bus}/name").parent
            (adapter / "of_node").symlink_to(node)
        self.put("dev/i2c-0")
        (self.root / "bin").mkdir()
        for tool in "dtoverlay", "dtparam", "modprobe", "systemctl":
            (self.root / "bin" / tool).symlink_to(STAND_IN / "tool")
        self.environment = {
            "STAND_IN": str(self.root), "PATH": str(self.root / "bin"),
            "LD_PRELOAD": str(preloaded()),
            "ASAN_OPTIONS": dotctl.SANITIZER["ASAN_OPTIONS"] + ":verify_asan_link_order=0"}

    def put(self, name: str, text: str = "") -> Path:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def log(self, start: str) -> list[str]:
        return re.findall(f"^{start} (.*)", (self.root / "stand-in/log").read_text(), re.M)


class Dialogue(OnAPi):
    def read_to_prompt(self, terminal: int) -> str:
        said = b""
        # The end of the output is an error on a pseudo-terminal.
        with suppress(OSError):
            while not re.search(rb"[?.] \[[^]\n]+\] \Z", said):
                self.assertTrue(select.select([terminal], [], [], 120)[0], said)
                said += os.read(terminal, 65536)
        return said.decode().replace("\r\n", "\n")

    def talk(self, line: str, *turns: tuple[str, str], status: int = 0) -> str:
        """A turn is what must come up to the next prompt, and the answer. ^C is the signal."""
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        with subprocess.Popen([dotctl.sanitized(), "setup", *line.split()], stdin=theirs,
                              stdout=theirs, stderr=theirs, env=self.environment) as child:
            os.close(theirs)
            transcript = ""
            try:
                for expected, answer in turns:
                    transcript += (said := self.read_to_prompt(ours))
                    self.assertIn(expected, said)
                    if answer == "^C":
                        child.send_signal(signal.SIGINT)
                    else:
                        os.write(ours, b"\4" if answer == "^D" else f"{answer}\n".encode())
                transcript += self.read_to_prompt(ours)
                self.assertEqual(child.wait(30), status, transcript)
            finally:
                child.kill()
        return transcript

    def assert_saved(self, *lines: str) -> None:
        self.assertEqual(self.config.read_text(),
                         STOCK + "".join(f"dtoverlay={line}\n" for line in lines))

    def drawn(self, transcript: str) -> dict[str, int]:
        """The header's pin for each of the module's, in the last drawing."""
        drawing = transcript.rpartition("The Pi's header")[2]
        return ({pin: int(at) for pin, at in re.findall(r"(\S+) ─── .* (\d+) │●", drawing)} |
                {pin: int(at) for at, pin in re.findall(r"●│ (\d+) .* ─── (\S+)", drawing)})

    def test_enter_alone_sets_up_the_commonest_kit(self) -> None:
        self.put("stand-in/chip-3f")
        said = self.talk("", ("Which module", ""), ("How is it wired", ""), ("[16x2]", ""),
                         ("I2C level shifter", ""), ("0x3f answers", ""),
                         ("writes to whatever is at I2C address 0x3f", ""), *TO_THE_END)
        self.assertEqual(self.drawn(said), {"VCC": 2, "SDA": 3, "SCL": 5, "GND": 6})
        self.assertEqual(self.log("dtparam"), ["i2c_arm=on"])
        self.assertEqual(self.log("dtoverlay"), [f"{BACKPACK} addr=0x3f"])
        self.assertEqual(self.log("systemctl"), [])
        self.assertIn("Hello", (self.root / "dev/lcd").read_text())
        self.assertNotIn("reboot", said)
        self.assert_saved(f"{BACKPACK},addr=0x3f")

    def test_the_search_only_reads_and_spares_3e_and_what_a_driver_holds(self) -> None:
        for name in "chip-3e", "chip-20", "driver-20":
            self.put(f"stand-in/{name}")
        said = self.talk("hd44780u-i2c", ("like this", ""), ("Nothing new answers", "20"),
                         ("A driver holds 0x20", "50"), ("Type one from", "3E"), ("Try it now", "n"),
                         ("each boot", ""), ("Make this change", ""))
        self.assertEqual(self.log("read"),
                         [f"{at:x}" for at in [*range(0x21, 0x28), *range(0x38, 0x3e), 0x3f]])
        self.assertEqual(self.log("write") + self.log("dtoverlay"), [])
        self.assertIn("A reboot is needed", said)
        self.assert_saved(f"{BACKPACK},addr=0x3e")

    def test_the_drawing_follows_the_overlay_and_what_is_typed(self) -> None:
        said = self.talk("gu128x32", ("74AHCT245", "?"), ("GPIO for RS", "pin_rss=7"),
                         ('nearest is "pin_rs"', "pin_rs=7 8080,pin_busy=4 read_back"),
                         ("it needs pin_rw or pin_rd", "pin_rs=7 pin_rd=5,pin_busy=4 read_back"),
                         ("BUSY is a 5 V output", "q"), status=1)
        self.assertIn("two-way level shifter", said)
        self.assertEqual(self.drawn(said), {"VCC": 2, "GND": 6, "BUSY": 7, "RS": 26, "/WR": 36,
                                            "/RD": 29, "DB4": 31, "DB5": 33, "DB6": 35,
                                            "DB7": 37})
        for line, pins in {
            "ws0010-spi ce=1": {"SIN": 19, "SCK": 23, "/CS": 26},
            "ws0010-spi-gpio pin_sck=4": {"SIN": 19, "SCK": 7, "/CS": 24},
            "gu160x64-uart": {"SIN": 8},
            "g16080": {"DB0": 11, "DB1": 13, "DB2": 15, "DB3": 29, "DB4": 31, "DB5": 33,
                       "DB6": 35, "DB7": 37, "RS": 38, "E": 40},
        }.items():
            self.assertEqual(self.drawn(self.talk(line, ("level shifter", "q"), status=1)),
                             {"VCC": 2, "GND": 6} | pins)

    def test_the_menus_reach_every_overlay(self) -> None:
        modules = self.talk("", ("Which module", "q"), status=1)
        offered = 0
        for number in re.findall(r"^ +(\d+)  ", modules, re.M):
            wirings = self.talk("", ("Which module", number), ("", "q"), status=1)
            offered += len(re.findall(r"^ +\d+  ", wirings.partition("Which module")[2], re.M)) or 1
        self.assertEqual(offered, len(list(TOP.glob("dts/*-overlay.dts"))))

    def test_a_40x4_gets_its_second_enable(self) -> None:
        said = self.talk("", ("Which module", "0"), ("Type a number", "1"), ("wired", "2"),
                         ("columns", "big"), ("Type a size", "16x3"), ("1, 2 or 4", "41x2"),
                         ("must be 1 to 40", "40 x 4"), ("like this", "y"),
                         ("drives the pins", "y"), *TO_THE_END)
        self.assertEqual(self.drawn(said)["E2"], 36)
        self.assert_saved("dotpanel-hd44780u,display_width=40,display_height=4,pin_en2=16")

    def test_what_the_user_sees_leads_to_its_remedy(self) -> None:
        self.talk("hd44780u", ("like this", ""), ("Try it now", ""), ("Hello °äñ", "2"),
                  ("contrast", ""), ("do you see", "3"), ("E and RS first", ""),
                  ("do you see", "4"), ("loose wire", ""), ("do you see", "5"), ("Trying a02", ""),
                  *TO_THE_END[1:])
        self.assertEqual(self.log("dtoverlay"), ["dotpanel-hd44780u", "-r dotpanel-hd44780u"] * 4 +
                         ["dotpanel-hd44780u rom=a02"])
        self.assert_saved("dotpanel-hd44780u,rom=a02")

    def test_wrong_letters_lead_on_to_the_cyrillic_rom(self) -> None:
        self.talk("hd44780u rom=a02", ("like this", "?"), ("a00, a02 or", ""), ("Try it now", ""),
                  ("do you see", "5"), ("Trying russian", ""), *TO_THE_END[1:])
        self.assert_saved("dotpanel-hd44780u,rom=russian")

    def test_boxes_lead_through_the_pin_maps_at_the_agreed_address(self) -> None:
        self.talk("hd44780u-i2c", *TO_THE_TEST_TEXT, ("do you see", "3"), ("mjkdz", "3"),
                  ("LCM1602", "3"), ("Adafruit", ""), *TO_THE_END[1:])
        self.assert_saved(f"{BACKPACK},adafruit,addr=0x27")

    def test_no_answer_leads_to_a_line_that_the_driver_refuses(self) -> None:
        self.talk("hd44780u-i2c adafruit", ("like this", ""), ("Which address", "3f"),
                  ("must be 0x20 to 0x27.", "q"), status=1)
        # With a second E, the pin maps of the mjkdz and of Adafruit's have a bit twice.
        line = "display_height=4,pin_en2=1"
        self.talk(f"hd44780u-i2c {line}", *TO_THE_TEST_TEXT, ("do you see", "3"), ("LCM1602", "3"),
                  ("the last one", ""), *TO_THE_END[1:])
        self.assert_saved(f"{BACKPACK},{line}")

    def test_stopping_takes_the_overlay_back_and_saves_nothing(self) -> None:
        for turns, status in [([("do you see", "q")], 1), ([("do you see", "^D")], 1),
                              ([("do you see", "^C")], -signal.SIGINT),
                              ([("do you see", "6"), ("all the same", "")], 1),
                              ([*TO_THE_END[:2], ("Make this change", "n")], 1)]:
            self.put("stand-in/log")
            self.talk("hd44780u-i2c", *TO_THE_TEST_TEXT, *turns, status=status)
            self.assertEqual(self.log("dtoverlay"), [BACKPACK, f"-r {BACKPACK}"])
            self.assertEqual(list(self.config.parent.iterdir()), [self.config])
            self.assert_saved()

    def test_what_cannot_be_tried_needs_a_reboot(self) -> None:
        said = self.talk("gu128x32-uart", ("like this", ""), ("only at boot", ""), ("change", ""))
        self.assertRegex(said, "(?s)disable-bt.*A reboot is needed")
        self.put("stand-in/broken-dtoverlay")
        said += self.talk("ws0010", ("like this", ""), ("Try it", ""), ("could not apply", ""),
                          ("change", ""))
        self.environment["STAND_IN_USER"] = "1"
        said += self.talk("hd44780u-i2c", ("like this", ""), ("cannot be searched", ""),
                          ("needs sudo", ""))
        (self.root / "bin/dtoverlay").unlink()
        said += self.talk("ws0010-spi", ("like this", ""), ("has no dtoverlay", ""))
        self.assertEqual(said.count("A reboot is needed"), 4)
        self.assert_saved("dotpanel-gu128x32-uart", "dotpanel-ws0010", BACKPACK,
                          "dotpanel-ws0010-spi")

    def test_status_at_boot_a_second_run_and_removal(self) -> None:
        self.put("stand-in/chip-27")
        self.talk("hd44780u-i2c", *TO_THE_TEST_TEXT, ("do you see", ""), ("each boot", "y"),
                  ("Make this change", ""))
        self.assertEqual(self.log("dtoverlay")[-1], f"{BACKPACK} label=panel")
        self.assertEqual(self.log("systemctl"), ["enable --now dotpanel-status@panel.service"])

        self.put("stand-in/driver-27")
        said = self.talk("hd44780u-i2c", ("like this", ""), ("config.txt already has", ""),
                         ("Keep its other parameters", ""), ("already has this panel", ""))
        self.assertIn("needs no change", said)
        self.assert_saved(f"{BACKPACK},label=panel")

        self.talk("--remove", ("Take out which", ""), (f"- dtoverlay={BACKPACK}", ""))
        self.assertEqual(self.log("systemctl")[-1], "disable --now dotpanel-status@panel.service")
        self.assert_saved()

    def test_the_menu_of_panels_tells_filters_apart(self) -> None:
        self.config.write_text(f"[pi4]\ndtoverlay={BACKPACK}\n[pi5]\ndtoverlay={BACKPACK}\n")
        self.talk("--remove", (f"2  {BACKPACK}, under [pi5]\n", "2"), ("Make this change", ""))
        self.assertEqual(self.config.read_text(), f"[pi4]\ndtoverlay={BACKPACK}\n[pi5]\n")

    def test_an_overlay_that_the_firmware_lacks_ends_it_before_any_question(self) -> None:
        self.put("boot/firmware/overlays/README")
        self.assertIn("boot-overlays install", self.talk("hd44780u-i2c", status=1))
        self.assert_saved()


class BootPartition(OnAPi):
    def setup(self, *options: str, status: int = 0, **settings: str) -> str:
        done = subprocess.run([dotctl.sanitized(), "setup", "--yes", *options, BACKPACK], text=True,
                              capture_output=True, check=False, env=self.environment | settings)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stderr

    def lay_out(self, files: dict[str, str]) -> None:
        shutil.rmtree(self.root / "boot")
        for name, text in files.items():
            self.put(f"boot/{name}", text)

    def test_the_overlay_must_be_where_the_firmware_reads_it(self) -> None:
        ubuntu = "[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n"
        # config.txt, the other files, where the overlay does not help, and where it does.
        for text, others, useless, needed in [
            ("", "start4.elf", "current/overlays/", "overlays/"),
            (ubuntu, "current/overlays/README new/overlays/README", "overlays/", "current/overlays/"),
            (ubuntu, "overlays/README", "current/overlays/", "overlays/"),
            ("os_prefix=a-\r\n", "a-overlays/README", "overlays/", "a-overlays/"),
            ("os_prefix=a/\noverlay_prefix=o/x-\n", "a/o/x-README", "a/o/", "a/o/x-"),
            ("overlay_prefix=o/ # mine\n", "", "overlays/", "o/"),
            ("include more.txt\n", "more/overlays/README", "overlays/", "more/overlays/"),
            ("[pi5]\nos_prefix=five/\n", "five/overlays/README", "overlays/", "five/overlays/"),
            ("[none]\nos_prefix=a/\n", "overlays/README a/overlays/README", "a/overlays/", "overlays/"),
            ("upstream_kernel=1\n", "upstream/overlays/README", "overlays/", "upstream/overlays/"),
        ]:
            with self.subTest(text=text, needed=needed):
                self.lay_out({"firmware/config.txt": text,
                              "firmware/more.txt": "include more.txt\nos_prefix=more/\n",
                              **{f"firmware/{name}": ""
                                 for name in [*others.split(), f"{useless}{BACKPACK}.dtbo"]}})
                self.assertIn(f"boot/firmware/{needed}{BACKPACK}.dtbo", self.setup(status=1))
                self.assertEqual(self.config.read_bytes(), text.encode())
                self.put(f"boot/firmware/{needed}{BACKPACK}.dtbo")
                self.setup()
                self.assertIn(BACKPACK, self.config.read_text())

    def test_a_line_can_be_removed_without_its_overlay(self) -> None:
        self.lay_out({"firmware/config.txt": f"dtoverlay={BACKPACK}\n", "firmware/start4.elf": ""})
        self.setup("--remove")
        self.assertEqual(self.config.read_text(), "")

    def test_an_included_file_has_the_prefix_of_config_txt(self) -> None:
        self.lay_out({"config.txt": "overlay_prefix=o/\ninclude userconfig.txt\n",
                      "userconfig.txt": "", f"overlays/{BACKPACK}.dtbo": ""})
        self.assertIn("boot/o/", self.setup("--config=/boot/userconfig.txt", status=1))

    def test_a_lone_file_is_edited_whatever_its_prefix(self) -> None:
        lone = self.put("card/config.txt", "os_prefix=current/\n")
        self.setup(f"--config={lone}")
        self.assertIn(BACKPACK, lone.read_text())

    def test_the_partition_may_be_at_boot(self) -> None:
        for stray in "other", "firmware/other", "firmware/config.txt":
            self.lay_out({"config.txt": "", f"overlays/{BACKPACK}.dtbo": "", stray: ""})
            self.setup()
            self.assertIn(BACKPACK, (self.root / "boot/config.txt").read_text())

    def test_the_note_at_boot_is_not_edited_while_the_partition_is_away(self) -> None:
        self.lay_out({"config.txt": "The file has moved.\n", "firmware/other": ""})
        self.assertIn("cannot open /boot/firmware/config.txt", self.setup(status=dotctl.BAD_INPUT))

    def drafts(self) -> list[str]:
        return [path.name for path in self.config.parent.iterdir()
                if path.name not in ("config.txt", "config.txt.dotctl.bak")]

    def test_a_killed_run_leaves_no_draft(self) -> None:
        self.setup(status=-signal.SIGTERM, STAND_IN_SIGNAL=f"{signal.SIGTERM:d}", STAND_IN_FAT="1")
        self.assertEqual((self.drafts(), self.config.read_text()), ([], STOCK))
        try:
            os.close(os.open(self.config.parent, os.O_TMPFILE | os.O_WRONLY))
        except OSError:
            self.skipTest("this file system has no unnamed files")
        self.setup(status=-signal.SIGKILL, STAND_IN_SIGNAL=f"{signal.SIGKILL:d}")
        self.assertEqual((self.drafts(), self.config.read_text()), ([], STOCK))

    def test_on_fat_the_next_run_clears_up_after_sigkill(self) -> None:
        for _ in range(2):
            self.setup(status=-signal.SIGKILL, STAND_IN_SIGNAL=f"{signal.SIGKILL:d}",
                       STAND_IN_FAT="1")
        self.assertEqual((self.drafts(), self.config.read_text()), (["dotctl-setup.new"], STOCK))
        self.setup(STAND_IN_FAT="1")
        self.assertEqual(self.drafts(), [])
        self.assertIn(BACKPACK, self.config.read_text())
