# SPDX-License-Identifier: GPL-2.0-only
"""dotctl image on this machine, beside libjpeg's own decoder."""

import random
import subprocess
import tempfile
from pathlib import Path

from rig import dotctl
from rig.host import RigError, Word, install, run

from .figures import Table, Target, judged

# A phone's 200 megapixels.
WIDTH, HEIGHT = 16320, 12240
ROUNDS = 5


def _make_jpeg(path: Path) -> None:
    """Shades with grain, which pack about as a photograph does."""
    grain = random.Random(0).randbytes(2 * 3 * WIDTH)
    tables = [bytes(shade + level // 16 for level in range(256)) for shade in range(240)]
    with subprocess.Popen(["cjpeg", "-quality", "90", "-outfile", path],
                          stdin=subprocess.PIPE) as encoder:
        assert encoder.stdin
        encoder.stdin.write(b"P6 %d %d 255\n" % (WIDTH, HEIGHT))
        for y in range(HEIGHT):
            start = y * 7919 % (3 * WIDTH)
            encoder.stdin.write(grain[start:start + 3 * WIDTH].translate(tables[y * 240 // HEIGHT]))
    if encoder.returncode:
        raise RigError("cjpeg failed")


def _cost(report: Path, *command: Word) -> tuple[float, float]:
    """Seconds of CPU time, and the peak in MB."""
    run("/usr/bin/time", "--format=%U %S %M", f"--output={report}", *command)
    user, system, kib = map(float, report.read_text().split())
    return user + system, kib * 1024 / 1e6


def table() -> Table:
    install("time")
    program = dotctl.optimized()
    with tempfile.TemporaryDirectory() as scratch:
        jpeg, report = Path(scratch, "large.jpg"), Path(scratch, "cost")
        _make_jpeg(jpeg)
        size = jpeg.stat().st_size
        dotctl_line = program, "image", "--preview=160x80", jpeg
        djpeg_line = "djpeg", "-scale", "1/8", "-outfile", "/dev/null", jpeg
        ours, theirs = zip(*((_cost(report, *dotctl_line), _cost(report, *djpeg_line))
                             for _ in range(ROUNDS)))
    (time, _), (their_time, _) = min(ours), min(theirs)
    peak, their_peak = (max(peak for _, peak in costs) for costs in (ours, theirs))
    return Table(f"dotctl image, on this machine: a 200-megapixel JPEG of {size / 1e6:.0f} MB",
                 ["", "dotctl", "djpeg -scale 1/8", "result", "target", ""], [
        judged(["CPU time", f"{time:.2f} s", f"{their_time:.2f} s"], time / their_time,
               Target(1.5, "x")),
        judged(["peak memory", f"{peak:.0f} MB", f"{their_peak:.0f} MB"], peak, Target(64, " MB")),
    ])
