# SPDX-License-Identifier: GPL-2.0-only
"""Debian's udev and our rules, for the guest: Board(files=udev.files). A test starts the daemon."""

import re
from pathlib import Path

from . import build, userland
from .host import TOP, run

RULES = "usr/lib/udev/rules.d"
OUR_RULES = f"{RULES}/60-dotpanel.rules"
# Of Debian's, the one that sets groups and modes.
STOCK_RULES = "50-udev-default.rules"

# By its path in the guest. Our rules run all but the first two, so busybox's would prove too little.
PROGRAMS = {
    "bin/udevadm": "udevadm",
    "usr/lib/systemd/systemd-udevd": "udevadm",
    "usr/bin/find": "find",
    "bin/chgrp": "chgrp",
    "bin/chmod": "chmod",
    "usr/bin/flock": "flock",
    "usr/bin/perl": "perl",
}


def _libraries(root: Path, programs: set[Path]) -> dict[str, Path]:
    """What the programs load, less what every guest has."""
    present = {path.name for path in build.libraries()}
    found: dict[str, Path] = {}
    pending = list(programs)
    while pending:
        needed = re.findall(r"\(NEEDED\).*\[(.*)\]", run("readelf", "--dynamic", pending.pop()))
        for name in set(needed) - present - set(found):
            found[name] = next(root.glob(f"**/{name}"))
            pending.append(found[name])
    return found


def files() -> dict[str, bytes]:
    root = userland.cached("udev-and-perl", lambda: userland.closure(
        "udev", "findutils", "coreutils", "util-linux", "perl-base"))
    programs = {path: next(root.glob(f"**/bin/{name}")) for path, name in PROGRAMS.items()}
    paths = {
        **programs,
        **{f"lib/{name}": path for name, path in _libraries(root, set(programs.values())).items()},
        f"{RULES}/{STOCK_RULES}": next(root.glob(f"**/rules.d/{STOCK_RULES}")),
        "usr/libexec/dotpanel/assign-console": TOP / "packaging/assign-console",
        OUR_RULES: TOP / "packaging/60-dotpanel.rules",
    }
    return {"etc/passwd": b"root:x:0:0::/:\n", "etc/group": b"root:x:0:\nvideo:x:44:\n",
            "run/udev/.keep": b"", **{name: path.read_bytes() for name, path in paths.items()}}
