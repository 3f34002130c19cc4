# SPDX-License-Identifier: GPL-2.0-only
"""The rig gets a whole kernel from an archive that is changing. The archive here is made up."""

import hashlib
import io
import os
import tarfile
import tempfile
import unittest
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, redirect_stderr
from pathlib import Path
from unittest import mock

from rig import debian, linux, mirrors, toolchain, userland
from rig.debian import Archive
from rig.host import RigError, run
from rig.kernel import CHOICES
from rig.packaged import Packaged, series_of

SUITE, BACKPORTS = debian.SUITE, "trixie-backports"
HOST = debian.host_architecture()
USUAL = Packaged("kernel")
OLD, NEW = "6.12.99+deb12", "6.12.100+deb12"


def tar(files: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return packed.getvalue()


def deb(control: str, files: Mapping[str, bytes]) -> bytes:
    """dpkg-deb would take a process for each. No member has an odd length, so none is padded."""
    members = {"debian-binary": b"2.0\n", "control.tar": tar({"control": control.encode()}),
               "data.tar": tar(files)}
    return b"!<arch>\n" + b"".join(
        f"{name:16}{0:<12}{0:<6}{0:<6}{644:<8}{len(data):<10}`\n".encode() + data
        for name, data in members.items())


class Mirror:
    """Each suite is a directory with a list. Each package leaves its version in had/NAME."""

    def __init__(self, top: Path) -> None:
        self.top = top
        self.records: dict[Path, str] = {}

    def sources(self, suite: str) -> str:
        """Unlike file:, copy: keeps lists of its own, which can go stale."""
        suites = {suite, suite.removesuffix("-backports")}
        for name in suites:
            self._write_list(self.top / name)
        return "".join(f"deb [trusted=yes] copy:{self.top / name} ./\n" for name in suites)

    def _write_list(self, suite: Path) -> None:
        suite.mkdir(parents=True, exist_ok=True)
        (suite / "Packages").write_text("\n".join(
            record for path, record in self.records.items() if path.parent == suite))

    def add(self, name: str, architecture: str, version: str, suite: str = SUITE,
            depends: str = "", files: Mapping[str, bytes] | None = None) -> None:
        control = (f"Package: {name}\nVersion: {version}\nArchitecture: {architecture}\n"
                   + (f"Depends: {depends}\n" if depends else ""))
        data = deb(control, {f"had/{name}": f"{version} {architecture}".encode(), **(files or {})})
        path = self.top / suite / f"{name}_{version}_{architecture}.deb"
        self.records[path] = (f"{control}Filename: ./{path.name}\nSize: {len(data)}\n"
                              f"SHA256: {hashlib.sha256(data).hexdigest()}\n")
        self._write_list(path.parent)
        path.write_bytes(data)

    def files(self, pattern: str) -> list[Path]:
        found = [path for path in self.records if path.match(pattern)]
        assert found, pattern
        return found

    def remove(self, pattern: str) -> None:
        for path in self.files(pattern):
            path.unlink()
            del self.records[path]
            self._write_list(path.parent)

    def add_source(self, series: str, version: str, suite: str = SUITE) -> None:
        self.add(f"linux-source-{series}", "all", version, suite, files={
            f"usr/src/linux-source-{series}.tar.xz": tar({"top/version": version.encode()})})

    def add_kernel(self, abi: str, flavour: str = "arm64", architecture: str = "arm64",
                   suite: str = SUITE, version: str = "") -> None:
        release = f"{abi}-{flavour}"
        version = version or abi + ("-1~bpo13+1" if suite == BACKPORTS else "-1")
        tools = "linux-kbuild-6.1" if abi.startswith("6.1.") else f"linux-kbuild-{abi}"
        if abi.startswith("7."):
            image = [f"linux-{part}-{release}" for part in ("base", "binary-unsigned", "modules")]
        else:
            image = [f"linux-image-{release}" + ("" if architecture == "armhf" else "-unsigned")]

        self.add(f"linux-headers-{release}", architecture, version, suite,
                 f"linux-headers-{abi}-common (= {version}), {tools}, gcc-12",
                 {f"usr/src/linux-headers-{release}/.kernelvariables": b"CC = gcc-12"})
        self.add(f"linux-headers-{abi}-common", "all", version, suite)
        for name in image:
            self.add(name, architecture, version, suite)
        for machine in {HOST, architecture}:
            self.add(tools, machine, version, suite)
        self.add_source(series_of(abi), version, suite)


def packaged(kernel: str) -> Packaged:
    found = CHOICES[kernel].packaged
    assert found
    return found


class Fetching(unittest.TestCase):
    def setUp(self) -> None:
        scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.mirror = Mirror(scratch / "mirror")
        self.store = scratch / "cache"
        self.enterContext(redirect_stderr(io.StringIO()))
        self.enterContext(mock.patch.object(mirrors, "sources", self.mirror.sources))
        self.enterContext(mock.patch.object(toolchain, "borrow"))
        self.enterContext(mock.patch.object(debian, "STORE", self.store))
        self.enterContext(mock.patch.object(debian, "_failures", Counter[str]()))
        debian._apt_configuration.cache_clear()
        self.mirror.add_kernel(OLD)
        self.mirror.add_kernel(NEW)

    def assert_fetches(self, release: str, kernel: Packaged = USUAL) -> Path:
        root = kernel.root()
        self.assertEqual(os.listdir(root / "usr/src"), [f"linux-headers-{release}"])
        self.assertEqual(sorted(os.listdir(root)), ["had", "usr"])
        self.assertFalse(list(self.store.glob("*.partial")))
        return root

    @staticmethod
    def read_the_lists() -> None:
        debian.offers("linux-.*", debian.USUAL)

    @staticmethod
    def on_next(command: str, action: Callable[[], object]) -> AbstractContextManager[object]:
        """Acts once, just before the rig next runs a command that has this word."""
        pending = [action]

        def watched(*words: str) -> str:
            if command in words and pending:
                pending.pop()()
            return run(*words)

        return mock.patch.object(debian, "run", watched)

    def test_it_takes_the_newest_whatever_the_meta_package_names(self) -> None:
        gone = "6.12.101+deb12-arm64"
        self.mirror.add("linux-headers-6.12-arm64", "arm64", "6.12.101-1",
                        depends=f"linux-headers-{gone}")
        self.mirror.add(f"linux-image-{gone}", "arm64", "6.12.101-1")
        root = self.assert_fetches(f"{NEW}-arm64")
        self.assertEqual({path.name: path.read_text() for path in root.glob("had/*")}, {
            f"linux-headers-{NEW}-arm64": f"{NEW}-1 arm64",
            f"linux-headers-{NEW}-common": f"{NEW}-1 all",
            f"linux-image-{NEW}-arm64-unsigned": f"{NEW}-1 arm64",
            f"linux-kbuild-{NEW}": f"{NEW}-1 {HOST}",
        })

    def test_it_passes_over_each_kernel_that_lacks_a_package(self) -> None:
        parts = "headers-*-arm64_*", "headers-*-common_*", "image-*", f"kbuild-*_{HOST}.deb"
        for number, part in enumerate(parts, 101):
            self.mirror.add_kernel(f"6.12.{number}")
            self.mirror.remove("linux-" + part.replace("*", f"6.12.{number}*", 1))
        self.assert_fetches(f"{NEW}-arm64")

    def test_it_does_not_mix_two_uploads_of_one_release(self) -> None:
        self.mirror.add_kernel(NEW, version=f"{NEW}-2")
        self.mirror.remove("linux-image-*-2_*")
        root = self.assert_fetches(f"{NEW}-arm64")
        self.assertEqual({path.read_text().split()[0] for path in root.glob("had/linux-[hi]*")},
                         {f"{NEW}-1"})

    def test_each_kernel_keeps_to_its_series_flavour_and_architecture(self) -> None:
        self.mirror.add_kernel("6.1.0-9", suite="bookworm")
        self.mirror.add_kernel("6.1.0-10", suite="bookworm")
        self.mirror.add_kernel("6.18.1+deb12")
        self.mirror.add_kernel("6.12.200+deb12", "rt-arm64")
        self.mirror.add_kernel(OLD, "arm64-16k")
        self.mirror.add_kernel(OLD, "armmp", "armhf")
        self.mirror.add_kernel(OLD, "amd64", "amd64")
        self.mirror.remove("linux-image-*-amd64-*")
        self.assert_fetches(f"{NEW}-arm64")
        self.assert_fetches("6.1.0-10-arm64", packaged("6.1"))
        self.assert_fetches(f"{OLD}-arm64-16k", packaged("6.12-16k"))
        self.assert_fetches(f"{OLD}-armmp", packaged("6.12-arm"))
        self.assert_fetches(f"{OLD}-amd64",
                            Packaged("x86", "amd64", Archive(SUITE, "amd64"), boots=False))

    def test_a_backport_is_never_the_base_suite_s_kernel(self) -> None:
        self.mirror.add_kernel("6.12.122+deb13", suite="trixie")
        self.mirror.add_kernel("7.2.9+deb13", suite=BACKPORTS)
        self.mirror.remove("linux-modules-7.2.9*")
        with self.assertRaisesRegex(RigError, r"trixie-backports has no \*-arm64 kernel"):
            packaged("backports").root()

    def test_a_backport_needs_its_source_too(self) -> None:
        for abi in "7.2.9+deb13", "7.2.12+deb13", "7.3.4+deb13":
            self.mirror.add_kernel(abi, suite=BACKPORTS)
        self.mirror.remove("linux-source-7.3_*")
        self.assert_fetches("7.2.12+deb13-arm64", packaged("backports"))

    def test_it_chooses_again_when_the_lists_have_gone_stale(self) -> None:
        self.read_the_lists()
        self.mirror.remove(f"*{NEW}*")
        self.mirror.add_kernel("6.12.101+deb12")
        self.assert_fetches("6.12.101+deb12-arm64")

    def test_it_starts_over_when_only_the_last_package_has_gone(self) -> None:
        self.read_the_lists()
        self.mirror.remove(f"linux-kbuild-{NEW}_*")
        self.assert_fetches(f"{OLD}-arm64")

    def test_it_takes_an_older_kernel_and_source_when_even_new_lists_are_wrong(self) -> None:
        for path in self.mirror.files(f"linux-[is]*{NEW}*"):
            path.unlink()
        self.assert_fetches(f"{OLD}-arm64")
        source = debian.cached("source", lambda root: linux.extract(root, "6.12", debian.USUAL))
        self.assertEqual((source / "version").read_text(), f"{OLD}-1")

    def test_a_download_that_is_cut_short_once_is_made_again(self) -> None:
        [image] = self.mirror.files(f"linux-image-{NEW}*")
        whole = image.read_bytes()
        self.read_the_lists()
        image.write_bytes(whole[:100])
        with self.on_next("update", lambda: image.write_bytes(whole)):
            self.assert_fetches(f"{NEW}-arm64")

    def test_an_interrupted_unpacking_leaves_nothing_that_is_trusted(self) -> None:
        with self.on_next("--extract", mock.Mock(side_effect=KeyboardInterrupt)):
            self.assertRaises(KeyboardInterrupt, USUAL.root)
        self.assertFalse((self.store / USUAL.entry).exists())
        # As a run that was killed would leave.
        (self.store / f"{USUAL.entry}.partial/half.deb").touch()
        self.assert_fetches(f"{NEW}-arm64")

    def test_any_other_package_is_found_again_after_it_is_replaced(self) -> None:
        self.mirror.add("busybox", "all", "1")
        self.read_the_lists()
        self.mirror.remove("busybox_*")
        self.mirror.add("busybox", "all", "2")
        self.assertEqual((userland.package("busybox") / "had/busybox").read_text(), "2 all")

    def test_it_gives_up_by_name_on_what_never_comes(self) -> None:
        self.mirror.add("busybox", "all", "1")
        self.mirror.files("busybox_*")[0].unlink()
        self.assertRaisesRegex(RigError, "busybox_1_all.deb", userland.package, "busybox")
        self.assertRaisesRegex(RigError, "no-such-thing", userland.package, "no-such-thing")
        self.assertRaisesRegex(RigError, "has no linux-source-9.9", linux.extract,
                               self.store, "9.9", debian.USUAL)
