# SPDX-License-Identifier: GPL-2.0-only
"""The guest's whole file system."""

import lzma
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from . import build, userland
from .board import Board
from .host import TOP, pipe, run
from .kernel import kernel

# Present on every board, as on a Pi, and loaded if the device tree asks for them.
STOCK_MODULES = ("spi-gpio", "gpio-pcf857x", "pinctrl-mcp23s08_i2c")
# Some kernels have these built in, or lack them.
OPTIONAL_MODULES = ("virtio_pci", "virtio_console", "gpio_shared_proxy")


def _lines(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def _loadable(lines: Iterable[str]) -> list[str]:
    return [line for line in lines if not build.is_built_in(line.split()[0])]


def _modules(board: Board) -> dict[str, bytes]:
    names = [line.split()[0] for line in _loadable([*STOCK_MODULES, *board.modules])]
    names += filter(build.is_stock_module, OPTIONAL_MODULES)
    paths = build.with_dependencies([*build.own_modules(), *map(build.module, names)])
    return {path.name.removesuffix(".xz"):
            lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
            for path in paths}


def _contents(board: Board, modules: str) -> dict[str, bytes]:
    busybox = next(userland.package("busybox-static").glob("**/bin/busybox"))
    programs = {name for line in board.programs
                if not (name := line.split()[0]).startswith("/")}
    return {
        "init": (TOP / "tests/guest/init").read_bytes(),
        "bin/busybox": busybox.read_bytes(),
        "etc/modprobe.d/rig.conf": b"" if board.load_driver else b"blacklist dotpanel\n",
        "rig/panels": _lines(f"{p.name} {p.spec} : {p.wiring}" for p in board.panels),
        "rig/load": _lines(_loadable(board.modules)),
        "rig/programs": _lines(board.programs),
        **{f"rig/bin/{name}": build.program(name).read_bytes() for name in programs},
        **{f"lib/{path.name}": path.read_bytes() for path in build.libraries()},
        **{f"{modules}/{name}": data for name, data in _modules(board).items()},
    }


def archive(board: Board, files: Mapping[str, bytes]) -> bytes:
    """files has anything more that the guest should hold, by its path there."""
    modules = f"lib/modules/{kernel().release}"
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        for name in "dev", "proc", "sys", "tmp":
            (root / name).mkdir()
        for name, data in {**_contents(board, modules), **board.files(), **files}.items():
            path = root / name.lstrip("/")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
            path.chmod(0o755)
        (root / "rig/modules").symlink_to(f"../{modules}")
        run("depmod", "--basedir", root, kernel().release)
        names = _lines(str(path.relative_to(root)) for path in sorted(root.rglob("*")))
        return pipe("cpio", "--create", "--format=newc", "--owner=0:0", feed=names, cwd=root)
