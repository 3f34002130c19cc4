# SPDX-License-Identifier: GPL-2.0-only
"""The kernel that KERNEL= picks for the guest."""

import os
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from . import debian, linux, toolchain
from .debian import Archive
from .host import RigError, install
from .packaged import Packaged, series_of
from .toolchain import Kbuild

# Drivers that some of Debian's kernels lack, by module name, and the files that each is made from.
MAINLINE_MODULES = {
    "charlcd": "drivers/auxdisplay/charlcd.*",
    "hd44780": "drivers/auxdisplay/hd44780.c",
    "hd44780_common": "drivers/auxdisplay/hd44780_common.*",
    "gpio-pcf857x": "drivers/gpio/gpio-pcf857x.c",
    "pinctrl-mcp23s08": "drivers/pinctrl/pinctrl-mcp23s08.*",
    "pinctrl-mcp23s08_i2c": "drivers/pinctrl/pinctrl-mcp23s08_i2c.c",
    "gpio_keys_polled": "drivers/input/keyboard/gpio_keys_polled.c",
}
CHECKPATCH_FILES = ["scripts/checkpatch.pl", "scripts/spelling.txt",
                    "scripts/const_structs.checkpatch"]
IMAGE = "arch/arm64/boot/Image"
SOURCE_FILES = [*MAINLINE_MODULES.values(), *CHECKPATCH_FILES]


@dataclass(frozen=True)
class Choice:
    # None for one that is built from source: by the rig, or by the user in @directory.
    packaged: Packaged | None
    cpu: str = "cortex-a53"
    # How many times longer than usual a boot may take.
    slowness: int = 1
    takes_overlays: bool = False
    directory: Path | None = None

    @property
    def architecture(self) -> str:
        return self.packaged.archive.architecture if self.packaged else "arm64"


DEFAULT = "6.12"
CHOICES = {
    DEFAULT: Choice(Packaged("kernel")),
    "6.1": Choice(Packaged("kernel-6.1", archive=Archive("bookworm"), series="6.1.")),
    # A Pi 5's pages need a Pi 5's processor.
    "6.12-16k": Choice(Packaged("kernel-16k", "arm64-16k"), cpu="cortex-a76"),
    # A Pi 2's processor.
    "6.12-arm": Choice(Packaged("kernel-arm", "armmp", Archive(architecture="armhf")),
                       cpu="cortex-a7"),
    "backports": Choice(Packaged("kernel-backports", archive=Archive("trixie-backports"),
                                 series="")),
    "debug": Choice(None, slowness=10, takes_overlays=True),
}


@dataclass(frozen=True)
class Kernel:
    release: str
    image: Path
    kbuild: Kbuild
    includes: Path
    modules: Path
    # For the guest's programs, which are the same on every kernel of an architecture.
    compiler: str


def chosen() -> Choice:
    name = os.environ.get("KERNEL") or DEFAULT
    if name in CHOICES:
        return CHOICES[name]
    if not Path(name, IMAGE).exists():
        raise RigError(f"KERNEL={name} is none of {', '.join(CHOICES)}, "
                       f"nor a directory with {IMAGE}")
    return Choice(None, directory=Path(name).resolve())


def _whole_source() -> Path:
    """A kernel that was built outside its source has a link to that."""
    directory = chosen().directory
    if not directory:
        return linux.tree()
    return (directory / "source").resolve() if (directory / "source").exists() else directory


def _program_compiler() -> str:
    guest = chosen().architecture
    install("libc6-dev" if debian.host_architecture() == guest else f"libc6-dev-{guest}-cross")
    return toolchain.install_compiler(guest)


@cache
def kernel() -> Kernel:
    packaged = chosen().packaged
    if packaged:
        kbuild, root = packaged.kbuild(), packaged.root()
        release = kbuild.directory.name.removeprefix("linux-headers-")
        [image] = [*root.glob("boot/vmlinuz-*"), *root.glob("usr/lib/modules/*/vmlinuz*")][:1]
        [includes] = root.glob("usr/src/linux-headers-*-common/include")
        [modules] = [*root.glob("lib/modules/*/kernel"), *root.glob("usr/lib/modules/*/kernel")]
    else:
        directory = chosen().directory
        kbuild = linux.kbuild_in(directory) if directory else linux.debug_kernel()
        release = (kbuild.directory / "include/config/kernel.release").read_text().strip()
        image = kbuild.directory / IMAGE
        includes, modules = _whole_source() / "include", kbuild.directory / "drivers"
    return Kernel(release, image, kbuild, includes, modules, _program_compiler())


def source() -> Path:
    """The few files of the kernel's source that the tests and the linters use."""
    packaged = chosen().packaged
    if not packaged:
        return _whole_source()
    series, archive = series_of(kernel().release), packaged.archive
    # Named for the list, so that a change to it reaches a cache that is already full.
    name = f"source-{series}-{zlib.crc32(str(SOURCE_FILES).encode()):08x}"
    return debian.cached(name, lambda root: linux.extract(
        root, series, archive, "--wildcards", "--no-wildcards-match-slash",
        *(f"*/{path}" for path in SOURCE_FILES)))
