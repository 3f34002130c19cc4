# SPDX-License-Identifier: GPL-2.0-only
"""Kernels as Debian packages them."""

import re
from dataclasses import dataclass
from pathlib import Path

from . import debian, toolchain
from .debian import Archive
from .host import RigError
from .toolchain import Kbuild


@dataclass(frozen=True)
class Packaged:
    """The newest kernel of a series that Debian has whole when it is first fetched."""

    entry: str
    flavour: str = "arm64"
    archive: Archive = debian.USUAL
    # How its release begins; "" for any.
    series: str = "6.12."
    # Only headers are fetched for one that is never booted.
    boots: bool = True

    @property
    def _is_backport(self) -> bool:
        return self.archive.suite.endswith("-backports")

    def _image_packages(self, release: str) -> list[str]:
        if not self.boots:
            return []
        if self._is_backport:
            return [f"linux-binary-unsigned-{release}", f"linux-modules-{release}"]
        return [f"linux-image-{release}-unsigned"]

    def _common_headers(self, release: str) -> str:
        return f"linux-headers-{release.removesuffix(f'-{self.flavour}')}-common"

    def _packages(self, release: str) -> list[str]:
        return [*self._image_packages(release), f"linux-headers-{release}",
                self._common_headers(release)]

    def newest_release(self) -> str:
        """Debian replaces a kernel in steps, so its meta-packages may name one that has gone."""
        names = debian.package_names("linux-", self.archive)
        headers = re.compile(rf"linux-headers-(\d+\.\d+\.\d[^-]*(?:-\d+)?-{self.flavour})")
        whole = [found[1] for found in map(headers.fullmatch, names)
                 if found and found[1].startswith(self.series)
                 and names.issuperset(self._packages(found[1]))]
        if not whole:
            raise RigError(f"Debian {self.archive.suite} has no whole {self.series}* kernel")
        return max(whole, key=lambda release: [int(part) for part in re.findall(r"\d+", release)])

    def _unpack(self, root: Path) -> None:
        release = self.newest_release()
        common = self._common_headers(release)
        debian.unpack(root, *self._packages(release), archive=self.archive)
        headers = root / f"usr/src/linux-headers-{release}"
        # As shipped it names /usr/src.
        (headers / "Makefile").write_text(
            "KBUILD_OUTPUT := $(realpath $(dir $(lastword $(MAKEFILE_LIST))))\n"
            f"include $(realpath $(KBUILD_OUTPUT)/../{common})/Makefile\n")
        # Without it modules get no BTF, which would need pahole.
        (headers / "vmlinux").unlink(missing_ok=True)

        tools = (headers / "scripts").readlink().parent.name
        if self._is_backport:
            compiler = f"{_gcc_named_by(headers)}-aarch64-linux-gnu"
            toolchain.borrow(root, debian.STORE / self.entry, [tools, compiler], self.archive)
        else:
            debian.unpack(root, f"{tools}:{debian.host_architecture()}", archive=self.archive)

    def root(self) -> Path:
        return debian.cached(self.entry, self._unpack)

    def kbuild(self) -> Kbuild:
        [headers] = self.root().glob(f"usr/src/linux-headers-*-{self.flavour}")
        architecture, gcc = self.archive.architecture, _gcc_named_by(headers)
        if not self._is_backport:
            return Kbuild(headers, architecture, toolchain.install_compiler(architecture, gcc))
        tools = self.root() / "usr/bin"
        return Kbuild(headers, architecture, f"{tools}/aarch64-linux-gnu-{gcc}",
                      [f"PAHOLE={tools}/pahole"])


def _gcc_named_by(headers: Path) -> str:
    named = re.search(r"gcc-\d+", (headers / ".kernelvariables").read_text())
    return named[0] if named else "gcc"
