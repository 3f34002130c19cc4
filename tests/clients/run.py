# SPDX-License-Identifier: GPL-2.0-only
"""make test-clients. ONLY=PATTERN picks BOARD/PROGRAM."""

import dataclasses
import os
from functools import partial

from rig import build, userland
from rig.host import RigError, chosen_by_only
from rig.suite import Job, board_test, conclude, run_jobs

from .boards import BOARDS

TIMEOUT = "900"


def main() -> int:
    if userland.ARCHITECTURE != "arm64":
        raise RigError("the real programs are for arm64: choose another KERNEL=")
    wanted = chosen_by_only()
    jobs: list[tuple[str, Job]] = []
    for board in BOARDS:
        if programs := [line for line in board.programs if wanted(f"{board.name}/{line}")]:
            chosen = dataclasses.replace(board, name=f"clients-{board.name}", programs=programs)
            jobs.append((chosen.name, partial(board_test, chosen)))
    if not jobs:
        raise RigError("ONLY= matches no BOARD/PROGRAM of tests/clients/boards.py")

    os.environ.setdefault("TIMEOUT", TIMEOUT)
    build.install_tools()
    build.own_modules()
    return conclude(run_jobs(jobs))
