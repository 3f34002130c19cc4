# SPDX-License-Identifier: GPL-2.0-only
"""Debian packages, unpacked in the cache. The machine's own apt state is left alone."""

import platform
import re
import shutil
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cmp_to_key
from pathlib import Path
from urllib.parse import unquote

from . import mirrors
from .host import CACHE, RigError, attempt, locked, run, say

SUITES_WITH_6_12 = "bookworm", "trixie"
# A file that fails this often, with new lists in between, is taken to have left the archive.
TRIES = 2


def _suite() -> str:
    """Anywhere else bookworm serves best, as its programs ask least of the host's libc."""
    codename = platform.freedesktop_os_release().get("VERSION_CODENAME", "")
    return codename if codename in SUITES_WITH_6_12 else "bookworm"


SUITE = _suite()
STORE = CACHE / SUITE


@dataclass(frozen=True)
class Archive:
    """A part of Debian. A backports suite comes with the suite that it adds to."""

    suite: str = SUITE
    architecture: str = "arm64"


USUAL = Archive()


@dataclass(frozen=True)
class Offer:
    """One version of a package that the archive lists."""

    name: str
    architecture: str
    version: str
    depends: str

    def __str__(self) -> str:
        """As unpack() takes it."""
        architecture = "" if self.architecture == "all" else f":{self.architecture}"
        return f"{self.name}{architecture}={self.version}"


class DownloadError(RigError):
    """The lists name files that did not arrive whole."""

    def __init__(self, archive: Archive, output: str) -> None:
        super().__init__(f"could not fetch from Debian {archive.suite}:\n{output}")
        self.archive = archive
        self.files = {Path(unquote(address)).name
                      for address in re.findall(r"Failed to fetch (\S+)", output)}


# How often each file has failed to arrive, by its name.
_failures = Counter[str]()


@cache
def host_architecture() -> str:
    return run("dpkg", "--print-architecture").strip()


def _update(configuration: Path, afresh: bool = False) -> None:
    """apt trusts the lists that it has, even damaged ones, unless it starts afresh."""
    if afresh:
        for path in configuration.parent.glob("lists/**/*_*"):
            path.unlink()
    run("apt-get", "-c", configuration, "-qq", "--error-on=any", "update")


@cache
def _apt_configuration(archive: Archive = USUAL) -> Path:
    """Brings the private package lists up to date. The machine's proxy settings still apply."""
    state = STORE / f"apt-{archive.suite}-{archive.architecture}"
    for directory in "lists/partial", "cache/archives/partial", "empty":
        (state / directory).mkdir(parents=True, exist_ok=True)
    (state / "status").touch()
    (state / "sources.list").write_text(mirrors.sources(archive.suite))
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
    try:
        _update(configuration)
    except RigError:
        _update(configuration, afresh=True)
    return configuration


def _apt(archive: Archive, tool: str, *words: str) -> str:
    with locked(STORE):
        return run(tool, "-c", _apt_configuration(archive), *words)


def _compare(one: Offer, other: Offer) -> int:
    if one.version == other.version:
        return 0
    return 1 if attempt("dpkg", "--compare-versions", one.version, "lt", other.version)[0] else -1


BY_VERSION = cmp_to_key(_compare)


def offers(names: str, archive: Archive) -> list[Offer]:
    """Each version of the packages that match this regular expression, for guest and host.

    Those whose files have proved to be gone are left out. Call it only to fill the cache.
    """
    pattern = f'?name("^({names})$")'
    if not _apt(archive, "apt", "-qq", "list", pattern):
        return []
    records = [dict(re.findall(r"^(\S+): (.*)", record, re.MULTILINE)) for record
               in _apt(archive, "apt-cache", "show", pattern).strip().split("\n\n")]
    return [Offer(fields["Package"], fields["Architecture"], fields["Version"],
                  fields.get("Depends", ""))
            for fields in records if _failures[Path(fields["Filename"]).name] < TRIES]


def closure(*packages: str, archive: Archive = USUAL) -> list[str]:
    """These packages for the guest, and all that they need. Call it only to fill the cache."""
    plan = _apt(archive, "apt-get", "--simulate", "--no-install-recommends", "install", *packages)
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
    into.mkdir(parents=True, exist_ok=True)
    # Inside the entry, so that what a killed run leaves is cleared away with it.
    with tempfile.TemporaryDirectory(dir=into) as downloads:
        with locked(STORE):
            status, output = attempt("apt-get", "-c", _apt_configuration(archive), "-qq",
                                     "download", *packages, cwd=Path(downloads))
        if status:
            raise DownloadError(archive, output)
        for download in Path(downloads).glob("*.deb"):
            run("dpkg-deb", "--extract", download, into)


def _fill_from_empty(directory: Path, fill: Callable[[Path], None]) -> None:
    """Debian may replace a package after the lists were read, so fill() gets to choose again."""
    while True:
        shutil.rmtree(directory, ignore_errors=True)
        directory.mkdir()
        try:
            fill(directory)
            return
        except DownloadError as error:
            _failures.update(error.files)
            if not error.files or any(_failures[file] > TRIES for file in error.files):
                raise
            say(f"{error}Reading the lists again")
            with locked(STORE):
                _update(_apt_configuration(error.archive), afresh=True)


def cached(name: str, fill: Callable[[Path], None]) -> Path:
    """A directory of the cache, which fill() makes. It appears whole or not at all."""
    entry = STORE / name
    if not entry.exists():
        with locked(STORE / "locks" / name):
            if not entry.exists():
                partial = STORE / f"{name}.partial"
                _fill_from_empty(partial, fill)
                partial.rename(entry)
    return entry
