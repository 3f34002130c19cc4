# SPDX-License-Identifier: GPL-2.0-only
"""make test: finds every test, runs two at a time, and counts."""

import dataclasses
import os
import runpy
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path

from . import build, kernel
from .board import Board
from .host import BUILD, TOP, RigError, attempt, chosen_by_only, install, locked, run
from .machine import boot
from .results import Results, read_cmocka

AT_ONCE = 2
HOST_TIME_LIMIT = 600

Job = Callable[[], Results]
Wanted = Callable[[str], object]


def _unit_test(name: str) -> Results:
    program = BUILD / "unit" / name
    with locked(program.parent):
        run("make", "-s", "-C", "tests/unit", program)
    status, output = attempt(program, timeout=HOST_TIME_LIMIT)
    return read_cmocka(output, status)


def _python_test(path: Path) -> Results:
    status, output = attempt(sys.executable, "-m", "rig.python_tests", path,
                             timeout=HOST_TIME_LIMIT)
    return read_cmocka(output, status)


def _fuzzers() -> Results:
    status, output = attempt("make", "-s", "-C", "tests/fuzz", "check", timeout=HOST_TIME_LIMIT)
    return Results(failures=["make check"], output=output) if status else Results(1, output=output)


def board_test(board: Board) -> Results:
    booted = boot(board)
    results = Results(output=booted.transcript)
    for done in booted.runs:
        results.add(read_cmocka(done.output, done.status), done.program)
    if booted.trouble:
        results.failures.append(booted.trouble)
    if not board.programs:
        results.failures.append("the board has no program")
    results.skipped += len(board.programs) - len(booted.runs)
    return results


def _failure(summary: str, output: str) -> Results:
    return Results(failures=[summary], output=output)


def _host_jobs(wanted: Wanted) -> Iterator[tuple[str, Job]]:
    for path in sorted(TOP.glob("tests/unit/test_*.c")):
        if wanted(f"unit/{path.stem}"):
            install("make", "gcc", "libc6-dev", "libcmocka-dev", "libicu-dev")
            yield f"unit/{path.stem}", partial(_unit_test, path.stem)
    for path in sorted(TOP.glob("tests/host/test_*.py")):
        if wanted(f"host/{path.stem}"):
            build.install_tools()
            install("python3-pil")
            yield f"host/{path.stem}", partial(_python_test, path)
    if (TOP / "tests/fuzz/Makefile").exists() and wanted("fuzz"):
        install("make", "clang", "libclang-rt-dev")
        yield "fuzz", _fuzzers


def _board_jobs(wanted: Wanted) -> Iterator[tuple[str, Job]]:
    boards: list[Board] = []
    build.install_tools()
    for path in sorted(TOP.glob("tests/guest/boards/[!_]*.py")):
        try:
            boards += runpy.run_path(str(path))["BOARDS"]
        except Exception:  # One broken file must not hide the other boards' results.
            yield path.name, partial(_failure, "did not load", traceback.format_exc())

    placed = {line.split()[0] for board in boards for line in board.programs}
    boards = [board for board in boards if kernel.chosen().takes_overlays or not board.live_overlays]
    for path in sorted(TOP.glob("tests/guest/test_*.c")):
        if path.stem not in placed and wanted(f"guest/{path.stem}"):
            yield f"guest/{path.stem}", partial(_failure, "no board runs it", "")

    chosen = []
    for board in boards:
        programs = [line for line in board.programs if wanted(f"guest/{board.name}/{line}")]
        if programs or wanted(f"guest/{board.name}"):
            chosen.append(dataclasses.replace(board, programs=programs or board.programs))
    try:
        if chosen:
            build.own_modules()
    except RigError as error:
        yield "modules", partial(_failure, "did not build", str(error))
        for board in chosen:
            yield f"guest/{board.name}", partial(Results, skipped=len(board.programs))
        return
    for board in chosen:
        yield f"guest/{board.name}", partial(board_test, board)


def _timed(job: Job) -> tuple[Results, float]:
    start = time.monotonic()
    try:
        results = job()
    except RigError as error:
        results = _failure("could not be built", str(error))
    except Exception:
        results = _failure("broke the rig", traceback.format_exc())
    return results, time.monotonic() - start


def run_jobs(jobs: list[tuple[str, Job]]) -> Results:
    verbose = os.environ.get("V", "0") not in ("", "0")
    total = Results()
    pool = ThreadPoolExecutor(AT_ONCE)
    try:
        names = {pool.submit(_timed, job): name for name, job in jobs}
        for future in as_completed(names):
            results, seconds = future.result()
            if results.output and (verbose or results.failures):
                print(f"---- {names[future]}\n{results.output.rstrip()}")
            verdict = "FAIL" if results.failures else "ok" if results.passed else "skip"
            count = results.passed + results.skipped + len(results.failures)
            print(f"{verdict:4} {names[future]:40} {count:4} run {seconds:6.1f} s", flush=True)
            total.add(results, names[future])
    finally:
        pool.shutdown(cancel_futures=True)
    return total


def conclude(total: Results) -> int:
    for failure in total.failures:
        print(f"FAILED {failure}")
    print(total)
    return 1 if total.failures else 0


def main() -> int:
    wanted = chosen_by_only()
    jobs = [*_host_jobs(wanted), *_board_jobs(wanted)]
    if not jobs:
        raise RigError("ONLY= matches no unit/NAME, host/NAME, fuzz or guest/BOARD/PROGRAM")
    return conclude(run_jobs(jobs))
