# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's Raspberry Pi 3 B, with Debian's device tree for it."""

import dataclasses
import subprocess
import time
from collections.abc import Mapping
from pathlib import Path

from rig import qemu
from rig.board import Board
from rig.host import RigError
from rig.kernel import chosen, kernel
from rig.machine import Boot, prepared, read_boot, read_logs, time_limit
from rig.overlay import flatten, parse
from rig.tree import device_tree

TRACE = "/sys/kernel/debug/tracing/trace"
# The kernel's messages go to UART0, and the programs' output to the mini UART.
KERNEL_ARGUMENTS = (qemu.KERNEL_ARGUMENTS, qemu.PATIENCE, "PROCESSORS=4 OUTPUT=/dev/ttyS1",
                    f"trace_event=gpio:* trace_buf_size=4M REPORT={TRACE}")
POLL_SECONDS = 0.2


def _stock_tree() -> bytes:
    packaged = chosen().packaged
    if not packaged:
        raise RigError("a Pi needs one of Debian's kernels")
    return next(packaged.root().glob("usr/lib/**/bcm2837-rpi-3-b.dtb")).read_bytes()


def _device_tree(board: Board) -> bytes:
    """The firmware puts an overlay's node first, and a UART takes only its first child."""
    root = parse(device_tree(board, _stock_tree()))
    root.at("serial0").children.sort(key=lambda child: child.name == "bluetooth")
    return flatten(root)


def _has_ended(directory: Path) -> bool:
    output, console = read_logs(directory)
    return "Kernel panic" in console or ("\n@rig finish " in output and output.endswith("\n"))


def _run(directory: Path) -> str:
    """QEMU does not exit when this guest stops. Returns what went wrong, or ""."""
    command = ["qemu-system-aarch64", "-machine", "raspi3b", *qemu.BARE,
               "-kernel", str(kernel().image), "-append", " ".join(KERNEL_ARGUMENTS),
               "-dtb", "board.dtb", "-initrd", "initramfs.cpio",
               "-serial", "file:console.log", "-serial", "file:output.log"]
    deadline = time.monotonic() + time_limit()
    with subprocess.Popen(command, cwd=directory, stdin=subprocess.DEVNULL) as process:
        try:
            while process.poll() is None and not _has_ended(directory):
                if time.monotonic() > deadline:
                    return f"still running after {time_limit()} s (TIMEOUT= allows more)"
                time.sleep(POLL_SECONDS)
            return f"QEMU ended with status {process.returncode}" if process.returncode else ""
        finally:
            process.kill()


def boot(board: Board, files: Mapping[str, bytes]) -> Boot:
    """The panels' overlays are applied, but no model is attached: their pins go to TRACE."""
    with prepared(dataclasses.replace(board, panels=[]), files, _device_tree(board)) as directory:
        trouble = _run(directory)
        return read_boot(*read_logs(directory), trouble)
