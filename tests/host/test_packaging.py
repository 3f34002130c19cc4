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

    def test_the_installer_follows_meta_packages_old_and_new(self) -> None:
        """mktemp fails, so it stops when it comes to build the packages."""
        self.headers_are_for(RELEASE)
        self.command("id", "echo 0")
        self.command("mktemp", "exit 1")
        self.command("apt-cache", "echo '  Candidate: 1'")
        self.command("apt-get", f'echo "$@" >>{self.root}/apt.log')
        listed = self.write("packages", "\n".join([
            f"installed linux-image-old 1 linux-image-{RELEASE} (= 1)",
            "installed linux-image-new 1 linux-base-rpi-v8 (= 1), linux-image-6.18.9+rpt-rpi-v8",
            "installed linux-image-pi5 1 linux-base-rpi-2712, linux-image-6.18.9+rpt-rpi-2712",
            f"config-files linux-image-removed 1 linux-image-{RELEASE}",
            f"installed linux-image-{RELEASE} 1 kmod, linux-base-{RELEASE}"]))
        self.command("dpkg-query", f'[ "$4" != "linux-image-*" ] || cat {listed}')
        self.script("install")
        self.assertEqual(re.findall(r"--no-remove (\S+)", (self.root / "apt.log").read_text()),
                         ["linux-headers-old", "linux-headers-new"])

    def test_the_installer_fetches_them_and_stops_if_that_fails(self) -> None:
        self.assertEqual(self.fetched_by_install(), [f"linux-headers-{RELEASE}"])

    def test_the_installer_keeps_64_bit_headers_off_a_32_bit_system(self) -> None:
        self.system_is("armhf")
        self.assertEqual(self.fetched_by_install(), [])

    def test_a_kernel_from_rpi_update(self) -> None:
        self.write("boot/firmware/.firmware_revision")
        self.assert_advice("rpi-update", "--reinstall raspi-firmware", release="6.12.34-v8+")

    def test_one_from_rpi_update_on_a_system_that_boots_from_boot(self) -> None:
        self.write("boot/.firmware_revision")
        self.assert_advice("rpi-update", "your system's makers", release="6.12.34-v8+")

    def test_a_kernel_that_is_too_old(self) -> None:
        self.assert_advice("needs 6.1 or later", release="5.15.84-v7l+")


class Dkms(Pi):
    """This dkms notes each kernel that it is asked for, and exits as that kernel's name says."""

    def build(self, *kernels: str) -> tuple[int, str]:
        log = self.write("dkms.log")
        self.command("uname", "echo 6.18-10")
        self.command("dkms", f'[ "$1" = install ] || exit 0; echo "$4" >>{log}; exit "${{4##*-}}"')
        self.write("lib/modules/6.0-without-headers/kernel/a.ko")
        for kernel in kernels:
            self.write(f"lib/modules/{kernel}/build/include/a.h")
        outcome = self.script("dkms-modules", "install", "1")
        self.assertCountEqual(log.read_text().split(), kernels)
        return outcome

    def test_a_kernel_that_fails_is_named_and_the_others_are_built(self) -> None:
        status, output = self.build("6.1-10", "6.12-0", "6.18-10", "6.6-0")
        self.assertEqual(status, 0)
        self.assertEqual(re.findall(r"failed for Linux (\S+),", output), ["6.1-10", "6.18-10"])

    def test_it_fails_if_the_running_kernel_and_all_others_do(self) -> None:
        self.assertEqual(self.build("5.15-77", "6.1-10", "6.18-10")[0], 1)

    def test_it_waits_for_the_running_kernels_headers_though_another_fails(self) -> None:
        self.assertEqual(self.build("6.1-10")[0], 0)

    def test_a_kernel_that_is_too_old_is_no_failure(self) -> None:
        status, output = self.build("5.15-77")
        self.assertEqual(status, 0)
        self.assertNotIn("failed", output)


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

    def assert_installed_at(self, *prefixes: str) -> None:
        before = self.boot_files()
        self.do("install")
        self.assertCountEqual(self.boot_files().keys() - before.keys(),
                              [f"{prefix}dotpanel-a.dtbo" for prefix in prefixes])
        self.do("remove")
        self.assertEqual(self.boot_files(), before)

    def test_a_partition_at_boot_beats_a_stray_directory(self) -> None:
        self.write("boot/config.txt")
        self.write("boot/overlays/stock.dtbo")
        self.assert_installed_at("boot/overlays/")

    def test_a_partition_at_boot_beats_a_stray_config(self) -> None:
        self.write("boot/config.txt")
        self.readme.parent.rename(self.root / "boot/overlays")
        self.write("boot/firmware/config.txt")
        self.assert_installed_at("boot/overlays/")

    def test_the_note_in_boot_is_no_partition(self) -> None:
        shutil.rmtree(self.root / "boot/firmware")
        self.write("boot/config.txt", "This file has moved.\n")
        self.assertIn("no boot partition", self.script("boot-overlays", "install")[1])
        self.assertEqual(list(self.boot_files()), ["boot/config.txt"])

    def test_ubuntus_os_prefix_and_its_next_upgrade(self) -> None:
        shutil.rmtree(self.readme.parent)
        self.write("boot/firmware/config.txt", "os_prefix=current/\n[tryboot]\nos_prefix=new/\n")
        self.write("etc/flash-kernel/dtbs/README.dtbs")
        for slot in "current", "new", "old":
            self.write(f"boot/firmware/{slot}/overlays/README", STOCK_README)
        self.assert_installed_at("boot/firmware/current/overlays/", "boot/firmware/new/overlays/")
        kept = self.root / "etc/flash-kernel/dtbs/overlays/dotpanel-a.dtbo"
        self.assertFalse(kept.exists())
        self.do("install")
        self.assertEqual(kept.read_text(), "ours")

    def test_os_prefix_without_a_readme_leaves_the_overlays_shared(self) -> None:
        self.write("boot/firmware/config.txt", "os_prefix=test/\n")
        self.write("boot/firmware/test/overlays/stock.dtbo")
        self.assert_installed_at("boot/firmware/overlays/")
        shutil.rmtree(self.readme.parent)
        self.assert_installed_at("boot/firmware/overlays/")

    def test_prefixes_may_be_included_filtered_and_no_directories(self) -> None:
        self.write("boot/firmware/config.txt", "#os_prefix=off-\r\ninclude more.txt\r\nfoo=1")
        self.write("boot/firmware/more.txt",
                   "overlay_prefix=ov-\n[pi5]\n os_prefix=five- # new\ninclude config.txt")
        for system in "off-", "five-":
            self.write(f"boot/firmware/{system}ov-README")
        self.assert_installed_at("boot/firmware/five-ov-", "boot/firmware/ov-",
                                 "boot/firmware/overlays/")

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
