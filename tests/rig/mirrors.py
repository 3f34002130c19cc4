# SPDX-License-Identifier: GPL-2.0-only
"""Where Debian's packages come from."""

import os
import re
from pathlib import Path

from .host import RigError, install, run

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"


def _configured_mirror(label: str) -> str:
    found = run("apt-get", "indextargets", "--format", "$(REPO_URI)", "Origin: Debian",
                f"Label: {label}", "Identifier: Packages").split()
    return found[0] if found else ""


def _default_mirror() -> str:
    """Ubuntu's apt knows no Debian mirror, but its debootstrap does."""
    install("debootstrap")
    script = Path("/usr/sbin/debootstrap").read_text(encoding="utf-8")
    found = re.search(r'^DEF_MIRROR="?(\w+://[^"\s]+/debian)\b', script, re.MULTILINE)
    # Installing may have fetched apt's lists for the first time.
    mirror = _configured_mirror("Debian") or (found[1] if found else "")
    if not mirror:
        raise RigError("found no Debian mirror: name one with DEBIAN_MIRROR=URL")
    return mirror


def sources(suite: str) -> str:
    """The lines of a sources.list."""
    install("debian-archive-keyring")
    main = os.environ.get("DEBIAN_MIRROR") or _configured_mirror("Debian") or _default_mirror()
    main = main.rstrip("/")
    security = (os.environ.get("DEBIAN_SECURITY_MIRROR") or _configured_mirror("Debian-Security")
                or f"{main}-security").rstrip("/")
    base = suite.removesuffix("-backports")
    places = {base: main, suite: main, f"{base}-security": security}
    return "".join(f"deb [signed-by={KEYRING}] {mirror} {name} main\n"
                   for name, mirror in places.items())
