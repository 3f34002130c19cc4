# SPDX-License-Identifier: GPL-2.0-only
"""Cross-compiles the modules and the guest's programs, all under build/."""

import shutil
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from . import debian, userland
from .host import BUILD, CORES, TOP, RigError, install, locked, run
from .kernel import MAINLINE_MODULES, kernel, source

KERNEL_CODE = ("drivers", "tests/board", "tests/models")
PROGRAM_DIRECTORIES = ("tests/guest", "tests/bench", "tests/clients", "tests/rig/guest")
USER_FLAGS = ("-std=gnu11", "-O2", "-g", "-Wall", "-Wextra", "-Wno-unused-parameter", f"-I{TOP}",
              f"-I{TOP}/tests/guest", f"-I{TOP}/tests/guest/lib")


def install_tools() -> None:
    install("make", "gcc", "libc6-dev", "kmod", "cpio", "xz-utils", "device-tree-compiler",
            "python3-libfdt", "qemu-system-arm")


def output() -> Path:
    return BUILD / kernel().release


def _mirror(mirror: Path) -> None:
    """Kbuild writes beside its sources, so give it a tree of links to them."""
    files = [TOP / "Kbuild", TOP / "Kconfig",
             *(path for top in KERNEL_CODE for path in (TOP / top).rglob("*"))]
    for path in files:
        is_source = path.name in ("Kbuild", "Kconfig") or path.suffix in (".c", ".h", ".inc", ".mk")
        link = mirror / path.relative_to(TOP)
        if is_source and path.exists() and not path.match("*.mod.c") and not link.exists():
            link.parent.mkdir(parents=True, exist_ok=True)
            link.unlink(missing_ok=True)
            link.symlink_to(path)
    for link in list(mirror.rglob("*")):
        if link.is_symlink() and not link.exists():
            link.unlink()


def kbuild_command(directory: Path, *options: str) -> list[str]:
    return kernel().kbuild.command(directory, *options)


def mirrored(name: str, under: Path | None = None) -> Path:
    mirror = (under or output()) / name
    with locked(mirror):
        _mirror(mirror)
    return mirror


def _kbuild(directory: Path) -> list[Path]:
    if not (directory / "Kbuild").exists():
        return []
    with locked(directory):
        print(run(*kbuild_command(directory)), end="")
    return sorted(directory.glob("*.ko"))


@cache
def own_modules() -> list[Path]:
    """The driver and the virtual board."""
    mirror = mirrored("modules")
    return _kbuild(mirror) + _kbuild(mirror / "tests/board")


@cache
def _mainline_modules() -> Path:
    files = [path for pattern in MAINLINE_MODULES.values() for path in source().glob(pattern)]

    def compile_in(directory: Path) -> None:
        for path in files:
            shutil.copy(path, directory)
        (directory / "Kbuild").write_text("".join(f"obj-m += {name}.o\n"
                                                  for name in MAINLINE_MODULES))
        _kbuild(directory)

    return debian.cached(f"{source().name}-{kernel().release}", compile_in)


@cache
def _debian_modules() -> dict[str, Path]:
    return {path.name.split(".")[0].replace("-", "_"): path
            for path in kernel().modules.rglob("[!.]*.ko*")}


def is_built_in(name: str) -> bool:
    paths = (kernel().modules.parent / "modules.builtin").read_text().replace("-", "_").split()
    return name.replace("-", "_") in (Path(path).stem for path in paths)


def is_stock_module(name: str) -> bool:
    return name in _debian_modules()


def module(name: str) -> Path:
    """Finds a module by name: ours, one built from mainline's source, or Debian's."""
    name = name.replace("-", "_")
    for path in own_modules():
        if path.stem.replace("-", "_") == name:
            return path
    for stem in MAINLINE_MODULES:
        if stem.replace("-", "_") == name:
            return _mainline_modules() / f"{stem}.ko"
    if name not in _debian_modules():
        raise RigError(f"there is no module called {name}")
    return _debian_modules()[name]


def with_dependencies(modules: Sequence[Path]) -> set[Path]:
    found = set(modules)
    for path in modules:
        names = run("modinfo", "--field=depends", path).replace(",", " ").split()
        found |= with_dependencies([module(name) for name in names])
    return found


def _cmocka() -> Path:
    return userland.package("libcmocka0", "libcmocka-dev") / "usr"


@cache
def libraries() -> list[Path]:
    """What the guest's programs need at run time: the libc they were linked with, and cmocka."""
    names = userland.LOADER, "libc.so.6", "libm.so.6", "librt.so.1", "libgcc_s.so.1"
    return [*(Path(run(kernel().compiler, f"-print-file-name={name}").strip()) for name in names),
            _cmocka() / "lib" / userland.TRIPLET / "libcmocka.so.0"]


@cache
def program(name: str) -> Path:
    """Builds the guest program NAME.c, or finds the script NAME.sh."""
    sources = [path for directory in PROGRAM_DIRECTORIES for suffix in (".c", ".sh")
               if (path := TOP / directory / f"{name}{suffix}").exists()]
    if not sources:
        raise RigError(f"there is no {name}.c or {name}.sh in {', '.join(PROGRAM_DIRECTORIES)}")
    if sources[0].suffix == ".sh":
        return sources[0]
    directory = userland.output("guest")
    target = directory / sources[0].relative_to(TOP).with_suffix("")
    settings = [f"OUT={directory}", f"CC={kernel().compiler}", f"CMOCKA={libraries()[-1]}",
                f"FLAGS={' '.join(USER_FLAGS)} -isystem {_cmocka()}/include"]
    with locked(directory):
        run("make", "-s", f"-j{CORES}", "-f", "tests/rig/guest.mk", *settings, target)
    return target
