# SPDX-License-Identifier: GPL-2.0-only
"""dotctl, built for the host's tests, and for the guest's: Board(files=dotctl.files)."""

import re
import subprocess
import zlib
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from . import build, debian
from .host import BUILD, CORES, TOP, install, locked, run
from .kernel import kernel

SOURCE = TOP / "tools/dotctl"
USAGE, NO_PANEL, BAD_INPUT = 2, 3, 4
TRIPLET = "aarch64-linux-gnu"

# For the guest: the packages that dotctl is compiled against, and those of its libraries, which
# bring what they depend on. A later suite's package provides the name that it had before.
HEADERS = ("libexif-dev", "libgif-dev", "libjpeg62-turbo-dev", "libnetpbm-dev", "libpng-dev",
           "libstb-dev")
LIBRARIES = ("libexif12", "libgif7", "libjpeg62-turbo", "libnetpbm11", "libpng16-16", "libstb0")
# The guest's packages come without all that pkg-config would ask for, so these stand in for it:
# each plugin's directories of headers under /usr, and its libraries.
PLUGINS: dict[str, tuple[Sequence[str], str]] = {
    "formats": ((), "-lexif -lgif -ljpeg -lnetpbm -lpng -lstb"),
}
# Where each major version of libgpiod comes from.
GPIOD = {1: ("bookworm", "libgpiod2"), 2: ("trixie", "libgpiod3")}
USUAL_GPIOD = 2 if debian.SUITE == "trixie" else 1
# The cross compiler's libc comes without iconv's converters. These are enough for the tests.
CONVERTERS = ("UTF-16", "UTF-32", "CP1251", "CP1252", "IBM437", "ISO8859-1", "KOI8-R", "SJIS")


def host_packages() -> list[str]:
    """What this machine needs to build dotctl for itself."""
    return run("make", "-s", "-C", SOURCE, "packages").split()


def host_flags() -> list[str]:
    """Where a compiler on this machine finds dotctl's headers, and those of its libraries."""
    return [f"-I{SOURCE}", *run("make", "-s", "-C", SOURCE, "plugin-cflags").split()]


@cache
def sanitized() -> Path:
    """dotctl for this machine, under ASan and UBSan."""
    install(*host_packages())
    directory = BUILD / "sanitized-dotctl"
    with locked(directory):
        run("make", "-s", f"-j{CORES}", "-C", SOURCE, f"O={directory}",
            "CFLAGS=-O1 -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all")
    return directory / "dotctl"


def call(*arguments: str, feed: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    """Runs the sanitized dotctl. It exits on bad input with its memory still held."""
    return subprocess.run([sanitized(), *arguments], input=feed, capture_output=True, check=False,
                          env={"ASAN_OPTIONS": "detect_leaks=0"}, timeout=120)


def _libraries() -> Path:
    def fill(root: Path) -> None:
        debian.unpack(root, *HEADERS, *debian.closure(*LIBRARIES))

    return debian.cached(f"dotctl-{zlib.crc32(str((HEADERS, LIBRARIES)).encode()):08x}", fill)


def _roots(gpiod: int) -> list[Path]:
    """Where the libraries and their headers lie unpacked."""
    suite, library = GPIOD[gpiod]
    return [_libraries(), debian.cached(f"libgpiod-{gpiod}", lambda root: debian.unpack(
        root, "libgpiod-dev", library, archive=debian.Archive(suite)))]


def _plugin_settings() -> list[str]:
    settings = []
    for name, (directories, libraries) in PLUGINS.items():
        includes = (f"-isystem {_libraries()}/usr/{directory}" for directory in directories)
        settings += [f"{name}_CFLAGS={' '.join(includes)}", f"{name}_LIBS={libraries}"]
    return settings


@cache
def program(gpiod: int = USUAL_GPIOD) -> Path:
    includes = [f"-isystem {root}/usr/include/{part}" for root in _roots(gpiod)
                for part in ("", TRIPLET)]
    links = [f"-L{root}/usr/lib/{TRIPLET}" for root in _roots(gpiod)]
    directory = BUILD / f"guest-dotctl-gpiod{gpiod}"
    with locked(directory):
        run("make", "-s", f"-j{CORES}", "-C", SOURCE, f"O={directory}", f"CC={kernel().compiler}",
            "CFLAGS=-O2 -Werror", f"CPPFLAGS={' '.join(includes)}",
            f"LDFLAGS={' '.join(links)} -Wl,--allow-shlib-undefined", *_plugin_settings())
    return directory / "dotctl"


def _converters() -> dict[str, bytes]:
    root = debian.package("libc6")
    directory = root / f"usr/lib/{TRIPLET}/gconv"
    paths = [directory / "gconv-modules", *directory.glob("gconv-modules.d/*"),
             *(directory / f"{name}.so" for name in CONVERTERS)]
    return {str(path.relative_to(root)): path.read_bytes() for path in paths}


def _needed(programs: Iterable[Path], roots: Sequence[Path]) -> dict[str, Path]:
    """The libraries that these load, by name, but for those that every guest has."""
    found: dict[str, Path] = {}
    present = {path.name for path in build.libraries()}
    waiting = list(programs)
    while waiting:
        listing = run("readelf", "--dynamic", waiting.pop())
        for name in set(re.findall(r"\(NEEDED\).*\[(.*)\]", listing)) - present - set(found):
            found[name] = next(path for root in roots for place in ("usr/lib", "lib")
                               if (path := root / place / TRIPLET / name).exists())
            waiting.append(found[name])
    return found


def files(gpiod: int = USUAL_GPIOD, plugins: Iterable[str] = tuple(PLUGINS)) -> dict[str, bytes]:
    """/bin/dotctl and all that it loads, by their paths in the guest. Fewer plugins boot faster."""
    paths = {"bin/dotctl": program(gpiod)}
    for name in plugins:
        paths[f"lib/dotctl/{name}.so"] = program(gpiod).parent / f"dotctl-plugins/{name}.so"
    for name, path in _needed(paths.values(), _roots(gpiod)).items():
        paths[f"lib/{name}"] = path
    return {**_converters(), **{name: path.read_bytes() for name, path in paths.items()}}
