# SPDX-License-Identifier: GPL-2.0-only
"""A Debian system with the clients in it, as files for a guest. lib/debian.c enters it."""

import shutil
import zlib
from pathlib import Path

from rig import debian, dotctl
from rig.host import TOP, install, run

CLIENTS = ("fbset", "fbcat", "fbi", "fonts-dejavu-core", "ffmpeg", "python3-pil", "lcdproc",
           "lcd4linux", "python3-luma.core", "mpd", "mpc", "cava", "mosquitto",
           "mosquitto-clients", "qrencode")
BASE = ("base-files", "base-passwd", "bash", "coreutils", "dash", "findutils", "grep", "hostname",
        "libc-bin", "mount", "sed", "systemd", "udev", "util-linux")
# The image has to fit in the guest's memory, and nothing here is ever opened.
LEFT_OUT = ("usr/share/doc", "usr/share/locale", "usr/share/man", "usr/share/perl",
            "usr/lib/*/perl", "usr/lib/*/dri", "usr/lib/*/libLLVM*", "usr/lib/*/libz3*",
            "usr/lib/*/libgallium*")
MODULES = ("loop", "squashfs", "overlay")

# Where the guest keeps what is laid over the image.
ADDITIONS = "rig/debian"
BRIDGE = dotctl.SOURCE / "bridge"
PROJECTS = TOP / "tools/projects"


def _configure(root: Path) -> None:
    """The little that is needed of the packages' own scripts, which are not run."""
    for name in "passwd", "group":
        shutil.copy(root / f"usr/share/base-passwd/{name}.master", root / "etc" / name)
    for name in "blas", "lapack":
        for library in root.glob(f"usr/lib/*/{name}/lib{name}.so.?"):
            (library.parent.parent / library.name).symlink_to(f"{name}/{library.name}")
    for name in "run", "lock":
        if not (link := root / "var" / name).is_symlink():
            shutil.rmtree(link, ignore_errors=True)
            link.symlink_to("/run" if name == "run" else "/run/lock")
    (root / "etc/machine-id").write_text("1" * 32 + "\n")


def _image() -> Path:
    packages = *CLIENTS, *BASE

    def fill(directory: Path) -> None:
        install("squashfs-tools")
        root = directory / "root"
        debian.unpack(root, *debian.closure(*packages))
        _configure(root)
        run("mksquashfs", root, directory / "debian.squashfs", "-quiet", "-no-progress",
            "-all-root", "-comp", "zstd", "-Xcompression-level", "3", "-wildcards", "-e", *LEFT_OUT)
        shutil.rmtree(root)

    key = zlib.crc32(str((packages, LEFT_OUT)).encode())
    return debian.cached(f"clients-{key:08x}", fill) / "debian.squashfs"


def python_files() -> dict[str, bytes]:
    """The image, with only our Python package over it."""
    return {"rig/debian.squashfs": _image().read_bytes(),
            **{f"{ADDITIONS}/usr/lib/python3/dist-packages/dotpanel/{path.name}": path.read_bytes()
               for path in TOP.glob("tools/python/dotpanel/*.py")}}


def files() -> dict[str, bytes]:
    """The image, and over it our own files where the packages put them."""
    ours = {
        "usr/bin/dotctl": dotctl.program(),
        dotctl.MIME_CACHE: Path("/", dotctl.MIME_CACHE),
        "usr/lib/udev/rules.d/60-dotpanel.rules": TOP / "packaging/60-dotpanel.rules",
        **{f"usr/lib/systemd/system/{path.name}": path
           for path in (*dotctl.SOURCE.glob("*/*.service"), *PROJECTS.glob("*.service"))},
        **{f"usr/bin/{path.name}": path for path in PROJECTS.iterdir() if not path.suffix},
        **{f"usr/share/doc/dotctl/examples/{path.name}": path for path in BRIDGE.glob("*.conf")},
    }
    libraries = {name: data for name, data in dotctl.files().items()
                 if name.startswith("lib/")}
    return {**python_files(), f"{ADDITIONS}/etc/hosts": b"127.0.0.1 localhost\n",
            **{f"{ADDITIONS}/usr/{name}": data for name, data in libraries.items()},
            **{f"{ADDITIONS}/{name}": path.read_bytes() for name, path in ours.items()}}
