# SPDX-License-Identifier: GPL-2.0-only
"""Kernels as Debian packages them."""

import re
from dataclasses import dataclass
from pathlib import Path

from . import debian, linux, toolchain
from .debian import Archive, Offer
from .host import RigError
from .toolchain import Kbuild


def series_of(release: str) -> str:
    return ".".join(release.split(".")[:2])


@dataclass(frozen=True)
class Release:
    name: str
    common_headers: str
    packages: list[Offer]
    # The programs of its build system, for the host.
    tools: Offer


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

    def _image_choices(self, release: str) -> list[list[str]]:
        """The sets of packages that may hold the kernel and its modules."""
        if not self.boots:
            return [[]]
        # Debian signs none for 32-bit ARM.
        if self.archive.architecture == "armhf":
            return [[f"linux-image-{release}"]]
        return [[f"linux-image-{release}-unsigned"],
                [f"linux-{part}-{release}" for part in ("base", "binary-unsigned", "modules")]]

    def _whole(self, headers: Offer, offers: list[Offer]) -> Release | None:
        """The kernel that these headers belong to, unless the archive lacks a part of it."""
        name = headers.name.removeprefix("linux-headers-")
        common = f"linux-headers-{name.removesuffix(self.flavour)}common"
        source = f"linux-source-{series_of(name)}"
        if self.boots and not any(offer.name == source for offer in offers):
            return None

        needs = headers.depends.replace(",", " ").split()
        tools = [offer for offer in offers
                 if offer.name.startswith("linux-kbuild-") and offer.name in needs
                 and offer.architecture == debian.host_architecture()]
        siblings = {offer.name: offer for offer in offers if offer.version == headers.version
                    and offer.architecture in ("all", self.archive.architecture)}
        for image in self._image_choices(name):
            if tools and siblings.keys() >= {common, *image}:
                return Release(name, common, [headers, *(siblings[n] for n in (common, *image))],
                               max(tools, key=debian.BY_VERSION))
        return None

    def _newest(self) -> Release:
        """Debian replaces a kernel in steps, so its meta-packages may name one that has gone."""
        offers = debian.offers("linux-(headers|image|base|binary|modules|kbuild|source)-.*",
                               self.archive)
        named = re.compile(rf"linux-headers-(?={re.escape(self.series)})"
                           rf"\d+\.\d+\.\d[^-]*(-\d+)?-{self.flavour}")
        headers = [offer for offer in offers if named.fullmatch(offer.name)
                   and offer.architecture == self.archive.architecture
                   and (not self._is_backport or "~bpo" in offer.version)]
        for offer in sorted(headers, key=debian.BY_VERSION, reverse=True):
            if release := self._whole(offer, offers):
                return release
        raise RigError(f"Debian {self.archive.suite} has no {self.series}*-{self.flavour} kernel "
                       "with all its packages. Try again later, or set DEBIAN_MIRROR=")

    def _unpack(self, root: Path) -> None:
        release = self._newest()
        debian.unpack(root, *map(str, release.packages), archive=self.archive)
        headers = root / f"usr/src/linux-headers-{release.name}"
        # As shipped it names /usr/src.
        (headers / "Makefile").write_text(
            "KBUILD_OUTPUT := $(realpath $(dir $(lastword $(MAKEFILE_LIST))))\n"
            f"include $(realpath $(KBUILD_OUTPUT)/../{release.common_headers})/Makefile\n")
        # Without it modules get no BTF, which would need pahole.
        (headers / "vmlinux").unlink(missing_ok=True)

        if self._is_backport:
            compiler = f"{_gcc_named_by(headers)}-aarch64-linux-gnu"
            toolchain.borrow(root, debian.STORE / self.entry, [release.tools.name, compiler],
                             self.archive)
        else:
            debian.unpack(root, str(release.tools), archive=self.archive)

    def root(self) -> Path:
        return debian.cached(self.entry, self._unpack)

    def kbuild(self) -> Kbuild:
        [headers] = self.root().glob(f"usr/src/linux-headers-*-{self.flavour}")
        architecture, gcc = self.archive.architecture, _gcc_named_by(headers)
        if not self._is_backport:
            links_32_bits = self.boots and architecture == "armhf"
            return Kbuild(headers, architecture, toolchain.install_compiler(architecture, gcc),
                          [f"MODPOST={linux.modpost(architecture)}"] if links_32_bits else [])
        tools = self.root() / "usr/bin"
        return Kbuild(headers, architecture, f"{tools}/aarch64-linux-gnu-{gcc}",
                      [f"PAHOLE={tools}/pahole"])


def _gcc_named_by(headers: Path) -> str:
    named = re.search(r"gcc-\d+", (headers / ".kernelvariables").read_text())
    return named[0] if named else "gcc"
