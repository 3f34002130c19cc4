# SPDX-License-Identifier: GPL-2.0-only
"""libgpiod's own tools, for the guest: Board(files=gpiod.files).

They are version 2, which every kernel serves, and bring the libc that they were built for.
"""

from . import userland
from .userland import LOADER, TRIPLET

PACKAGES = "gpiod", "libgpiod3", "libc6", "libedit2", "libtinfo6", "libbsd0", "libmd0"
TOOLS = "gpioget", "gpioinfo", "gpioset"
SONAMES = (LOADER, "libc.so.6", "libgpiod.so.3", "libedit.so.2", "libtinfo.so.6", "libbsd.so.0",
           "libmd.so.0")
HOME = "/opt/gpiod"


def files() -> dict[str, bytes]:
    root = userland.cached("gpiod-tools", lambda: list(PACKAGES), "trixie")
    paths = [*(root / "usr/bin" / tool for tool in TOOLS),
             *(root / "usr/lib" / TRIPLET / name for name in SONAMES)]
    start = f"#!/bin/sh\nexec {HOME}/{LOADER} --library-path {HOME}"
    return {**{f"{HOME}/{path.name}": path.read_bytes() for path in paths},
            **{f"bin/{tool}": f'{start} {HOME}/{tool} "$@"\n'.encode() for tool in TOOLS}}
