# SPDX-License-Identifier: GPL-2.0-only
"""Boots a board and reads what it printed: boot(board).runs[0].output."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from . import initramfs, qemu
from .board import Board
from .host import BUILD, RigError, attempt, locked
from .kernel import chosen
from .tree import device_tree

RUN = re.compile(r"^@rig start ([^\n]*)\n(.*?)(?:\n@rig exit (\d+)\n|\Z)", re.MULTILINE | re.DOTALL)
ENDING = re.compile(r"^@rig log\n(.*)^@rig finish ([^\n]*)", re.MULTILINE | re.DOTALL)
# The kernel warns of a leak whenever an overlay sets a bus's status at run time.
KERNEL_TROUBLE = re.compile(r"((?<!OF: overlay: )WARNING: |BUG:|Internal error|Unable to handle|"
                            r"UBSAN:|INFO: task|rcu: INFO|Kernel panic).*")
TIMED_OUT = 124, 137


@dataclass(frozen=True)
class Run:
    """One program's turn. status is None if it never ended."""

    program: str
    output: str
    status: int | None


@dataclass(frozen=True)
class Boot:
    runs: list[Run]
    # What went wrong with the boot itself, or "".
    trouble: str
    # All that the guest printed, and the kernel's log.
    transcript: str


def read_boot(output: str, console: str, trouble: str = "") -> Boot:
    """Makes sense of what tests/guest/init printed, and of the kernel's console."""
    runs = [Run(found[1], found[2], int(found[3]) if found[3] else None)
            for found in RUN.finditer(output)]
    ending = ENDING.search(output)
    complaint = KERNEL_TROUBLE.search(console + (ending[1] if ending else ""))
    if complaint:
        trouble = f"the kernel said: {complaint[0].strip()}"
    elif not ending:
        trouble = trouble or "the guest stopped early"
    elif ending[2] != "ok":
        trouble = ending[2]
    return Boot(runs, trouble, output if ending and not complaint else output + console)


@contextmanager
def prepared(board: Board, files: Mapping[str, bytes], tree: bytes = b"") -> Iterator[Path]:
    """A directory from which to run qemu.command(). The logs and the tree stay there afterwards."""
    directory = BUILD / "boards" / board.name
    with locked(directory):
        (directory / "board.dtb").write_bytes(tree or device_tree(board))
        (directory / "initramfs.cpio").write_bytes(initramfs.archive(board, files))
        for log in "console.log", "output.log":
            (directory / log).write_bytes(b"")
        try:
            yield directory
        finally:
            (directory / "initramfs.cpio").unlink()


def read_logs(directory: Path) -> tuple[str, str]:
    """What the guest's programs printed, and what its kernel did."""
    output, console = ((directory / log).read_text(encoding="utf-8", errors="replace")
                       for log in ("output.log", "console.log"))
    return output, console


def time_limit() -> int:
    seconds = os.environ.get("TIMEOUT") or "900"
    if not seconds.isdecimal():
        raise RigError(f"TIMEOUT={seconds} is not a whole number of seconds")
    return int(seconds)


def boot(board: Board, files: Mapping[str, bytes] | None = None, seconds: int = 0) -> Boot:
    """Builds what the board needs and runs it. Call build.install_tools() first."""
    limit = (seconds or time_limit()) * chosen().slowness
    with prepared(board, files or {}) as directory:
        command = qemu.command("file,path=output.log", kernel_arguments=board.kernel_arguments,
                               processors=board.processors, memory_mib=board.memory_mib)
        status, printed = attempt(*command, cwd=directory, timeout=limit)
        output, console = read_logs(directory)
    if status in TIMED_OUT:
        return read_boot(output, console, f"still running after {limit} s (TIMEOUT= allows more)")
    return read_boot(output, console, f"QEMU failed: {printed}" if status else "")
