# SPDX-License-Identifier: GPL-2.0-only
"""Debian's kernel source, and what the rig configures and builds from it."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from . import debian, toolchain
from .host import CORES, RigError, install, locked, run, say
from .toolchain import Kbuild

DEBUG_CONFIG = Path(__file__).with_name("debug.config")


def extract(root: Path, series: str, archive: debian.Archive, *tar_words: str) -> None:
    offers = debian.offers(f"linux-source-{series}", archive)
    if not offers:
        raise RigError(f"Debian {archive.suite} has no linux-source-{series}")
    package = root / "package"
    debian.unpack(package, str(max(offers, key=debian.BY_VERSION)), archive=archive)
    run("tar", "--extract", "--file", package / f"usr/src/linux-source-{series}.tar.xz",
        "--strip-components=1", *tar_words, cwd=root)
    shutil.rmtree(package)


def tree() -> Path:
    """All of 6.12 but its largest directory, which nothing here compiles."""
    install("xz-utils")
    return debian.cached("linux", lambda root: extract(
        root, "6.12", debian.USUAL, "--exclude=*/drivers/gpu/drm/amd/include"))


def _make(source: Path, kbuild: Kbuild, *words: str) -> None:
    run("make", "-s", f"-j{CORES}", "-C", source, f"O={kbuild.directory}", *kbuild.settings(),
        *words)


def kbuild_in(directory: Path, architecture: str = "arm64") -> Kbuild:
    return Kbuild(directory, architecture, toolchain.install_compiler(architecture))


def build(directory: Path, options: Sequence[str], *targets: str,
          architecture: str = "arm64", source: Path | None = None) -> Kbuild:
    """Makes @targets of allnoconfig and these lines of a .config. The caller has the lock."""
    install("make", "gcc", "libc6-dev", "flex", "bison", "bc", "perl")
    kbuild, source = kbuild_in(directory, architecture), source or tree()
    wanted = directory / "wanted.config"
    wanted.write_text("".join(f"{option}\n" for option in options))
    _make(source, kbuild, f"KCONFIG_ALLCONFIG={wanted}", "allnoconfig")
    if lost := set(options) - set((directory / ".config").read_text().splitlines()):
        raise RigError(f"the kernel's configuration did not take {', '.join(sorted(lost))}")
    _make(source, kbuild, *targets)
    return kbuild


def modpost(architecture: str) -> Path:
    """Debian's knows the sizes of device tables only for the host's word size."""
    def fill(directory: Path) -> None:
        build(directory, ["CONFIG_MMU=y", "CONFIG_MODULES=y"], "prepare0",
              architecture=architecture)

    return debian.cached(f"modpost-{architecture}", fill) / "scripts/mod/modpost"


def debug_kernel() -> Kbuild:
    """Built in place, so that an interrupted build or a new option costs only what is left."""
    directory = debian.STORE / "debug-kernel"
    options = [line for line in DEBUG_CONFIG.read_text().splitlines() if line.startswith("CONFIG_")]
    stamp = directory / "built.config"
    with locked(directory):
        if not stamp.exists() or stamp.read_text().split() != options:
            say("Building the debug kernel, which takes a quarter of an hour of one core")
            stamp.unlink(missing_ok=True)
            build(directory, options, "Image", "modules")
            stamp.write_text("\n".join(options))
    return kbuild_in(directory)
