# SPDX-License-Identifier: GPL-2.0-only
"""dotctl, built for the host's tests, and for the guest's: Board(files=dotctl.files)."""

import re
import subprocess
import zlib
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from . import build, debian, userland
from .host import BUILD, CORES, TOP, install, locked, run
from .kernel import kernel
from .userland import TRIPLET

SOURCE = TOP / "tools/dotctl"
USAGE, NO_PANEL, BAD_INPUT = 2, 3, 4
# It exits on bad input with its memory still held, and expects an allocation to be able to fail.
SANITIZER = {"ASAN_OPTIONS": "detect_leaks=0:allocator_may_return_null=1"}

# For the guest: the packages that dotctl is compiled against, and those of its libraries, which
# bring what they depend on. A later suite's package provides the name that it had before.
HEADERS = ("libexif-dev", "libgdk-pixbuf-2.0-dev", "libglib2.0-dev", "libnetpbm-dev", "libpng-dev",
           "libicu-dev", "libpango1.0-dev", "libharfbuzz-dev", "libfontconfig-dev",
           "libfreetype-dev")
LIBRARIES = ("libexif12", "libgdk-pixbuf-2.0-0", "libnetpbm11", "libpng16-16", "webp-pixbuf-loader",
             {"bookworm": "libicu72", "trixie": "libicu76"}[debian.SUITE], "libpangoft2-1.0-0")
# The guest's packages come without all that pkg-config would ask for, so these stand in for it:
# each plugin's directories of headers under /usr, and its libraries.
PLUGINS: dict[str, tuple[Sequence[str], str]] = {
    "pixbuf": (("include/gdk-pixbuf-2.0", "include/glib-2.0", f"lib/{TRIPLET}/glib-2.0/include"),
               "-lgdk_pixbuf-2.0 -lgio-2.0 -lgobject-2.0 -lglib-2.0 -lexif -lnetpbm"),
    "icu": ((), "-licui18n -licuuc"),
    "pango": (("include/pango-1.0", "include/harfbuzz", "include/freetype2", "include/glib-2.0",
               f"lib/{TRIPLET}/glib-2.0/include"),
              "-lpangoft2-1.0 -lpango-1.0 -lfontconfig -lglib-2.0"),
}
# gdk-pixbuf's loaders, with the types that dotctl asks them for. PNG and JPEG are built in.
SMALL_LOADERS = {"bmp": "bmp", "gif": "gif", "ico": "x-icon", "tga": "x-tga", "tiff": "tiff",
                 "webp": "webp"}
LOADERS = {**SMALL_LOADERS, "heif": "heif avif", "svg": "svg+xml"}
LOADER_PACKAGES = {"heif": "heif-gdk-pixbuf", "svg": "librsvg2-common"}
PIXBUF_DIRECTORY = f"usr/lib/{TRIPLET}/gdk-pixbuf-2.0/2.10.0"
# What the sniffer knows formats by. A package's script makes it, the same for any processor.
MIME_CACHE = "usr/share/mime/mime.cache"
# Where each major version of libgpiod comes from.
GPIOD = {1: ("bookworm", "libgpiod2"), 2: ("trixie", "libgpiod3")}
USUAL_GPIOD = 2 if debian.SUITE == "trixie" else 1
FONTS = ("unifont.otf", "DejaVuSans.ttf", "Lohit-Devanagari.ttf")


def host_packages() -> list[str]:
    """What this machine needs to build and test dotctl."""
    return run("make", "-s", "-C", SOURCE, "packages").split()


def host_flags() -> list[str]:
    """Where a compiler on this machine finds dotctl's headers, and those of its libraries."""
    return [f"-I{SOURCE}", *run("make", "-s", "-C", SOURCE, "plugin-cflags").split()]


def _for_this_machine(name: str, *settings: str) -> Path:
    install(*host_packages())
    directory = BUILD / f"{name}-dotctl"
    with locked(directory):
        run("make", "-s", f"-j{CORES}", "-C", SOURCE, f"O={directory}", *settings)
    return directory / "dotctl"


@cache
def sanitized() -> Path:
    """dotctl for this machine, under ASan and UBSan."""
    return _for_this_machine(
        "sanitized", "CFLAGS=-O1 -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all")


@cache
def optimized() -> Path:
    """dotctl for this machine, as a user would build it."""
    return _for_this_machine("optimized")


def call(*arguments: str, feed: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    """Runs the sanitized dotctl."""
    return subprocess.run([sanitized(), *arguments], input=feed, capture_output=True, check=False,
                          env=SANITIZER, timeout=120)


def _libraries() -> Path:
    return userland.cached(f"dotctl-{zlib.crc32(str((HEADERS, LIBRARIES)).encode()):08x}",
                           lambda: [*HEADERS, *userland.closure(*LIBRARIES)])


def _roots(gpiod: int) -> list[Path]:
    """Where the libraries and their headers lie unpacked."""
    suite, library = GPIOD[gpiod]
    return [_libraries(),
            userland.cached(f"libgpiod-{gpiod}", lambda: ["libgpiod-dev", library], suite)]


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
    directory = userland.output(f"guest-dotctl-gpiod{gpiod}")
    with locked(directory):
        run("make", "-s", f"-j{CORES}", "-C", SOURCE, f"O={directory}", f"CC={kernel().compiler}",
            "CFLAGS=-O2 -Werror", f"CPPFLAGS={' '.join(includes)}",
            f"LDFLAGS={' '.join(links)} -Wl,--allow-shlib-undefined", *_plugin_settings())
    return directory / "dotctl"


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


def _loader_root(name: str) -> Path:
    if name not in LOADER_PACKAGES:
        return _libraries()
    return userland.cached(f"{name}-loader", lambda: userland.closure(LOADER_PACKAGES[name]))


def _loader_entry(name: str, path: str) -> str:
    """For loaders.cache, which a package's script would write. dotctl uses only the types."""
    types = "".join(f'"image/{kind}" ' for kind in LOADERS[name].split())
    return f'"/{path}"\n"{name}" 4 "" "" ""\n{types}""\n""\n\n'


def files(gpiod: int = USUAL_GPIOD, plugins: Iterable[str] = tuple(PLUGINS),
          loaders: Iterable[str] = ()) -> dict[str, bytes]:
    """/bin/dotctl and all that it loads, by their paths in the guest. Fewer plugins boot faster."""
    roots, entries = _roots(gpiod), ""
    paths = {"bin/dotctl": program(gpiod)}
    for name in plugins:
        paths[f"lib/dotctl/{name}.so"] = program(gpiod).parent / f"dotctl-plugins/{name}.so"
    if "lib/dotctl/pixbuf.so" in paths:
        install("shared-mime-info")
        paths[MIME_CACHE] = Path("/", MIME_CACHE)
    for name in loaders:
        roots.append(_loader_root(name))
        [loader] = (roots[-1] / PIXBUF_DIRECTORY).glob(f"loaders/*[-_]{name}.so")
        place = str(loader.relative_to(roots[-1]))
        paths[place] = loader
        entries += _loader_entry(name, place)
    programs = [path for name, path in paths.items() if name != MIME_CACHE]
    for name, path in _needed(programs, roots).items():
        paths[f"lib/{name}"] = path
    return {f"{PIXBUF_DIRECTORY}/loaders.cache": entries.encode(),
            **{name: path.read_bytes() for name, path in paths.items()}}


def fonts() -> dict[str, bytes]:
    """The fonts that the package recommends for dotctl text, by their paths in the guest."""
    root = userland.package("fonts-unifont", "fonts-dejavu-core", "fonts-lohit-deva")
    paths = (next(root.rglob(name)) for name in FONTS)
    return {"etc/fonts/fonts.conf":
            b"<fontconfig><dir>/fonts</dir><cachedir>/tmp/fonts</cachedir></fontconfig>",
            **{f"fonts/{path.name}": path.read_bytes() for path in paths}}


def kakasi() -> dict[str, bytes]:
    """The library and the dictionaries that read kanji, by their paths in the guest."""
    root = userland.package("libkakasi2", "kakasi-dic")
    return {"lib/libkakasi.so.2": (root / f"usr/lib/{TRIPLET}/libkakasi.so.2").read_bytes(),
            **{str(path.relative_to(root)): path.read_bytes()
               for path in root.glob("usr/share/kakasi/*")}}


def text_files() -> dict[str, bytes]:
    """All that dotctl text can use."""
    return files(plugins=("icu", "pango")) | fonts() | kakasi()
