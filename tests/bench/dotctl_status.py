# SPDX-License-Identifier: GPL-2.0-only
"""The board and the targets of bench_dotctl_status.c."""

from functools import partial

from rig import dotctl
from rig.board import Board
from rig.wiring import Wiring

from .figures import Figures, Table, Target, judged


def board() -> Board:
    wiring = Wiring()
    return Board("dotctl-status", [
        wiring.panel("16x2-backpack", "hd44780u", "i2c"),
        wiring.panel("20x4", "hd44780u", parameters="columns=20,rows=4", spec="cols=20 rows=4"),
        wiring.panel("gu128x32", "gu128x32"),
        wiring.panel("g16080", "g16080"),
    ], ["bench_dotctl_status"], files=partial(dotctl.files, plugins=()))


def table(figures: Figures) -> Table:
    rows = []
    for panel, nanoseconds in figures.get("status-busy", {}).items():
        rows += [judged([panel, "processor"], nanoseconds / 1e7, Target(1, "%")),
                 judged([panel, "memory"], figures["status-peak"][panel] / 1e6, Target(4, " MB"))]
    return Table("dotctl status: a minute of running", ["panel", "cost", "result", "target", ""],
                 rows)
