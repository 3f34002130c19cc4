# SPDX-License-Identifier: GPL-2.0-only
"""The guest's programs and libraries, which are for the architecture of its kernel."""

from collections.abc import Callable
from pathlib import Path

from . import debian, toolchain
from .host import BUILD
from .kernel import chosen

ARCHITECTURE = chosen().architecture
ARCHIVE = debian.Archive(architecture=ARCHITECTURE)
TRIPLET = toolchain.ARCHITECTURES[ARCHITECTURE][1]
LOADER = {"arm64": "ld-linux-aarch64.so.1", "armhf": "ld-linux-armhf.so.3"}[ARCHITECTURE]
_SUFFIX = "" if ARCHIVE == debian.USUAL else f"-{ARCHITECTURE}"


def output(name: str) -> Path:
    return BUILD / f"{name}{_SUFFIX}"


def cached(name: str, packages: Callable[[], list[str]], suite: str = debian.SUITE) -> Path:
    """The root under which the packages lie unpacked. They are listed only to fill the cache."""
    return debian.cached(f"{name}{_SUFFIX}", lambda root: debian.unpack(
        root, *packages(), archive=debian.Archive(suite, ARCHITECTURE)))


def closure(*packages: str) -> list[str]:
    return debian.closure(*packages, archive=ARCHIVE)


def package(*names: str) -> Path:
    return cached("+".join(names), lambda: list(names))
