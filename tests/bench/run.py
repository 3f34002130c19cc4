# SPDX-License-Identifier: GPL-2.0-only
"""make bench: boots each board, then prints the tables. ONLY=PATTERN picks BOARD/PROGRAM."""

import dataclasses
import os
from concurrent.futures import ThreadPoolExecutor

from rig import build
from rig.host import RigError, chosen_by_only, say
from rig.results import Results
from rig.suite import AT_ONCE, board_test

from . import huge_texts, images
from .boards import BOARDS
from .figures import read_figures
from .targets import tables

# An hour of music takes the rig a quarter of an hour.
TIMEOUT = "3600"
# These run alone, after the boards.
ON_HOST = {"host/text": huge_texts.table, "host/image": images.table}


def main() -> int:
    wanted = chosen_by_only()
    boards = [dataclasses.replace(board, name=f"bench-{board.name}", programs=programs)
              for board in BOARDS
              if (programs := [line for line in board.programs if wanted(f"{board.name}/{line}")])]
    on_host = [measure for name, measure in ON_HOST.items() if wanted(name)]
    if not boards and not on_host:
        raise RigError("ONLY matches no BOARD/PROGRAM of tests/bench/boards.py, nor "
                       + " or ".join(ON_HOST))
    if boards:
        os.environ.setdefault("TIMEOUT", TIMEOUT)
        build.install_tools()
        build.own_modules()

    total, outputs = Results(), []
    with ThreadPoolExecutor(AT_ONCE) as pool:
        for board, results in zip(boards, pool.map(board_test, boards)):
            say(f"{results.output}\nFAIL {board.name}" if results.failures else f"ran {board.name}")
            total.add(results, board.name)
            outputs.append(results.output)

    print("\nA board's figures are the rig's, at a nanosecond an instruction, and not a Pi's.\n")
    verdicts = []
    for table in [*tables(read_figures(outputs)), *(measure() for measure in on_host)]:
        print(table)
        verdicts += [row.met for row in table.rows]
    for failure in total.failures:
        print(f"FAILED {failure}")
    print(f"{verdicts.count(True)} targets met, {verdicts.count(False)} MISSED; "
          + (f"{len(total.failures)} runs failed" if total.failures else "no timing violation"))
    return 1 if total.failures else 0
