# SPDX-License-Identifier: GPL-2.0-only
"""Debian packages, unpacked in the cache. The machine's own apt state is left alone."""

import os
import platform
import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .host import CACHE, TOP, RigError, install, locked, run, say

# The suites that carry Linux 6.12, and how the meta-packages that name its version begin.
HEADERS_6_12 = {"bookworm": "linux-headers-6.12", "trixie": "linux-headers"}
KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"


def _suite() -> str:
    """Anywhere else bookworm serves best, as its programs ask least of the host's libc."""
    codename = platform.freedesktop_os_release().get("VERSION_CODENAME", "")
    return codename if codename in HEADERS_6_12 else "bookworm"


SUITE = _suite()
STORE = CACHE / SUITE


@dataclass(frozen=True)
class Archive:
    """A part of Debian. A backports suite comes with the suite that it adds to."""

    suite: str = SUITE
    architecture: str = "arm64"


USUAL = Archive()


@cache
def host_architecture() -> str:
    return run("dpkg", "--print-architecture").strip()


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
    main = os.environ.get("DEBIAN_MIRROR") or _configured_mirror("Debian") or _default_mirror()
    main = main.rstrip("/")
    security = (os.environ.get("DEBIAN_SECURITY_MIRROR") or _configured_mirror("Debian-Security")
                or f"{main}-security").rstrip("/")
    base = suite.removesuffix("-backports")
    places = {base: main, suite: main, f"{base}-security": security}
    return "".join(f"deb [signed-by={KEYRING}] {mirror} {name} main\n"
                   for name, mirror in places.items())


@cache
def _apt_configuration(archive: Archive = USUAL) -> Path:
    """Brings the private package lists up to date. The machine's proxy settings still apply."""
    install("debian-archive-keyring")
    state = STORE / f"apt-{archive.suite}-{archive.architecture}"
    for directory in "lists/partial", "cache/archives/partial", "empty":
        (state / directory).mkdir(parents=True, exist_ok=True)
    (state / "status").touch()
    (state / "sources.list").write_text(sources(archive.suite))
    configuration = state / "apt.conf"
    configuration.write_text(f"""
        #clear APT::Update;
        #clear APT::Architectures;
        #clear APT::Default-Release;
        #clear Acquire::IndexTargets::deb::DEP-11;
        #clear Acquire::IndexTargets::deb::CNF;
        #clear Acquire::IndexTargets::deb::Contents-deb;
        APT::Architecture "{archive.architecture}";
        APT::Architectures {{ "{archive.architecture}"; "{host_architecture()}"; }};
        APT::Sandbox::User "root";
        Acquire::Languages "none";
        Acquire::Retries "3";
        Dir::State "{state}";
        Dir::State::status "{state}/status";
        Dir::Cache "{state}/cache";
        Dir::Cache::pkgcache "pkgcache.bin";
        Dir::Etc::SourceList "{state}/sources.list";
        Dir::Etc::SourceParts "{state}/empty";
        Dir::Etc::Preferences "{state}/preferences";
        Dir::Etc::PreferencesParts "{state}/empty";
    """)
    run("apt-get", "-c", configuration, "-qq", "--error-on=any", "update")
    return configuration


def _apt(archive: Archive, tool: str, *words: str, cwd: Path = TOP) -> str:
    with locked(STORE):
        return run(tool, "-c", _apt_configuration(archive), *words, cwd=cwd)


def package_names(prefix: str, archive: Archive) -> set[str]:
    """The packages that can be fetched and whose names begin so. Call it only to fill the cache."""
    return set(_apt(archive, "apt-cache", "pkgnames", prefix).split())


def closure(*packages: str) -> list[str]:
    """These packages for the guest, and all that they need. Call it only to fill the cache."""
    plan = _apt(USUAL, "apt-get", "--simulate", "--no-install-recommends", "install", *packages)
    return re.findall(r"^Inst (\S+)", plan, re.MULTILINE)


def host_closure(*packages: str, archive: Archive) -> list[str]:
    """These packages for the host, and all that they need. Call it only to fill the cache."""
    host = host_architecture()
    plan = _apt(archive, "apt-get", "--simulate", "--no-install-recommends",
                "-o", f"APT::Architecture={host}", "-o", "Dir::Cache::pkgcache=",
                "install", *packages)
    return [name if architecture == "all" else f"{name}:{host}" for name, architecture
            in re.findall(r"^Inst (\S+) \(.*?\[(\w+)\]\)", plan, re.MULTILINE)]


def unpack(into: Path, *packages: str, archive: Archive = USUAL) -> None:
    """Packages are for the archive's architecture unless they say otherwise.

    Call it only to fill the cache.
    """
    what = ", ".join(packages) if len(packages) < 20 else f"{len(packages)} packages"
    say(f"Fetching {what} from Debian {archive.suite}")
    with tempfile.TemporaryDirectory(dir=STORE) as downloads:
        _apt(archive, "apt-get", "-qq", "download", *packages, cwd=Path(downloads))
        for download in Path(downloads).glob("*.deb"):
            run("dpkg-deb", "--extract", download, into)


def cached(name: str, fill: Callable[[Path], None]) -> Path:
    """A directory of the cache, which fill() makes once. It appears whole or not at all."""
    entry = STORE / name
    if not entry.exists():
        with locked(STORE / "locks" / name):
            if not entry.exists():
                partial = STORE / f"{name}.partial"
                shutil.rmtree(partial, ignore_errors=True)
                partial.mkdir()
                fill(partial)
                partial.rename(entry)
    return entry


def package(*names: str) -> Path:
    """The root under which these packages lie unpacked."""
    return cached("+".join(names), lambda root: unpack(root, *names))
