# SPDX-License-Identifier: GPL-2.0-only
"""The installer's advice and its care for the boot partition, on a made-up Pi in a directory."""

import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from rig import dotctl
from rig.host import TOP, attempt, run

RELEASE = "6.12.25+rpt-rpi-v8"
STOCK_README = "Name:   stock\nInfo:   Not ours\n"
OUR_README = "Name:   dotpanel-a\n\n\n"


class Control(unittest.TestCase):
    def test_the_build_depends_on_dotctls_libraries(self) -> None:
        listed = (TOP / "debian/control").read_text().replace(",", " ").split()
        needed = run("make", "-s", "-C", dotctl.SOURCE, "build-packages").split()
        self.assertEqual(set(needed) - set(listed), set())


class Pi(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.root)

    def write(self, path: str, text: str = "") -> Path:
        file = self.root / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
        return file

    def command(self, name: str, script: str) -> None:
        self.write(f"bin/{name}", f"#!/bin/sh\n{script}\n").chmod(0o755)

    def script(self, name: str, *arguments: str) -> tuple[int, str]:
        return attempt("env", f"DPKG_ROOT={self.root}",
                       f"PATH={self.root}/bin:{os.environ['PATH']}",
                       TOP / "packaging" / name, *arguments)


class Headers(Pi):
    def setUp(self) -> None:
        super().setUp()
        self.write(f"lib/modules/{RELEASE}/kernel/a.ko")
        self.command("uname", f'[ "$1" = -r ] && echo {RELEASE} || echo aarch64')
        self.command("apt-cache", "echo '  Candidate: (none)'")
        self.system_is("arm64")

    def system_is(self, architecture: str) -> None:
        self.command("dpkg", f'[ "$1" = --print-architecture ] && echo {architecture} || '
                             f'exec {shutil.which("dpkg")} "$@"')

    def headers_are_for(self, release: str) -> None:
        self.write(f"lib/modules/{RELEASE}/build/include/generated/utsrelease.h",
                   f'#define UTS_RELEASE "{release}"\n')

    def assert_advice(self, *phrases: str, release: str = "") -> None:
        status, output = self.script("check-headers", release)
        self.assertNotEqual(status, 0, output)
        for phrase in phrases:
            self.assertIn(phrase, output)

    def test_the_right_ones_pass_in_silence(self) -> None:
        self.headers_are_for(RELEASE)
        self.assertEqual(self.script("check-headers"), (0, ""))

    def test_another_kernels_are_named(self) -> None:
        self.headers_are_for("6.6.51+rpt-rpi-v8")
        self.assert_advice(f"are for Linux 6.6.51+rpt-rpi-v8, not {RELEASE}",
                           f"sudo apt install --reinstall linux-headers-{RELEASE}")

    def test_missing_ones_that_apt_has(self) -> None:
        self.command("apt-cache", "echo '  Candidate: 1:6.12.25-1+rpt1'")
        self.assert_advice(f"sudo apt install --reinstall linux-headers-{RELEASE}")

    def test_missing_ones_that_apt_has_dropped(self) -> None:
        self.assert_advice("apt offers none", "sudo apt full-upgrade")

    def test_a_newer_kernel_waits_for_a_reboot(self) -> None:
        self.write("lib/modules/6.12.100+rpt-rpi-v8/kernel/a.ko")
        self.assert_advice("6.12.100+rpt-rpi-v8 is installed", "Reboot into it")

    def test_an_older_kernel_or_another_pis_is_no_reason_to_reboot(self) -> None:
        self.write("lib/modules/6.6.51+rpt-rpi-v8/kernel/a.ko")
        self.write("lib/modules/6.12.100+rpt-rpi-2712/kernel/a.ko")
        self.assert_advice("apt offers none")

    def test_a_32_bit_system_on_a_64_bit_kernel(self) -> None:
        self.system_is("armhf")
        self.assert_advice("32-bit system on a 64-bit kernel", "arm_64bit=0")

    def fetched_by_install(self) -> list[str]:
        """This apt installs nothing, so the installer never gets past the headers."""
        self.command("id", "echo 0")
        self.command("apt-cache", "echo '  Candidate: 1:6.12.25-1+rpt1'")
        self.command("apt-get", f'echo "$@" >>{self.root}/apt.log')
        status, output = self.script("install")
        self.assertNotEqual(status, 0)
        self.assertIn(f"there are no headers for Linux {RELEASE}", output)
        return re.findall(r" install --no-remove .* (\S+)", (self.root / "apt.log").read_text())

    def test_the_installer_fetches_them_and_stops_if_that_fails(self) -> None:
        self.assertEqual(self.fetched_by_install(), [f"linux-headers-{RELEASE}"])

    def test_the_installer_keeps_64_bit_headers_off_a_32_bit_system(self) -> None:
        self.system_is("armhf")
        self.assertEqual(self.fetched_by_install(), [])

    def test_a_kernel_from_rpi_update(self) -> None:
        self.write("boot/firmware/.firmware_revision")
        self.assert_advice("rpi-update", "--reinstall raspi-firmware", release="6.12.34-v8+")

    def test_a_kernel_that_is_too_old(self) -> None:
        self.assert_advice("needs 6.1 or later", release="5.15.84-v7l+")


class BootPartition(Pi):
    def setUp(self) -> None:
        super().setUp()
        self.write("usr/share/dotpanel/overlays/dotpanel-a.dtbo", "ours")
        self.write("usr/share/dotpanel/overlays/README", OUR_README)
        self.write("boot/firmware/overlays/dotpanel-mine.dtbo", "the owner's")
        self.readme = self.write("boot/firmware/overlays/README", STOCK_README)

    def boot_files(self) -> dict[str, str]:
        return {str(path.relative_to(self.root)): path.read_text()
                for path in self.root.glob("boot/**/*") if path.is_file()}

    def do(self, action: str) -> None:
        self.assertEqual(self.script("boot-overlays", action), (0, ""))

    def test_removing_undoes_installing(self) -> None:
        before = self.boot_files()
        self.do("install")
        self.assertEqual(self.boot_files()["boot/firmware/overlays/dotpanel-a.dtbo"], "ours")
        self.do("remove")
        self.assertEqual(self.boot_files(), before)

    def test_the_help_is_added_once_after_two_blank_lines(self) -> None:
        self.readme.write_text(STOCK_README.rstrip())
        self.do("install")
        self.do("install")
        self.assertRegex(self.readme.read_text(), rf"\A{STOCK_README}#.*\n\n\n{OUR_README}#.*\n\Z")

    def test_entries_added_after_ours_are_kept(self) -> None:
        self.do("install")
        self.readme.write_text(self.readme.read_text() + "Name:   later\n")
        self.do("remove")
        self.assertEqual(self.readme.read_text(), STOCK_README + "Name:   later\n")

    def test_no_readme_is_created(self) -> None:
        self.readme.unlink()
        self.do("install")
        self.assertFalse(self.readme.exists())

    def test_the_partition_may_be_at_boot(self) -> None:
        self.readme.parent.rename(self.root / "boot/overlays")
        self.do("install")
        self.assertIn("boot/overlays/dotpanel-a.dtbo", self.boot_files())

    def test_without_a_partition_it_says_where_the_overlays_are(self) -> None:
        shutil.rmtree(self.root / "boot")
        status, output = self.script("boot-overlays", "install")
        self.assertEqual(status, 0)
        self.assertIn("/usr/share/dotpanel/overlays", output)
        self.do("remove")

    def test_a_full_partition_is_named_and_loses_nothing(self) -> None:
        self.do("install")
        before = self.boot_files()
        for name in "dotpanel-a.dtbo", "README":
            self.readme.with_name(f"{name}.new").symlink_to("/dev/full")
            status, output = self.script("boot-overlays", "install")
            self.assertEqual(status, 1)
            self.assertIn(f"cannot change {self.readme.with_name(name)}", output)
            self.assertEqual(self.boot_files(), before)
