# SPDX-License-Identifier: GPL-2.0-only
"""The board and the targets of bench_dotctl_spectrum.c."""

from functools import partial

from rig import dotctl
from rig.board import Board
from rig.wiring import Wiring

from .figures import Figures, Table, Target, judged

FRAMES_A_SECOND = {"16x2-backpack": 25, "ws0010": 25, "gu128x32": 15, "g16080": 25}


def board() -> Board:
    wiring = Wiring()
    return Board("dotctl-spectrum", [
        wiring.panel("16x2-backpack", "hd44780u", "i2c"),
        wiring.panel("ws0010", "ws0010", parameters="width=100,height=16",
                     spec="width=100 height=16", default_font=True),
        wiring.panel("gu128x32", "gu128x32", "6800-8"),
        wiring.panel("g16080", "g16080"),
    ], ["bench_dotctl_spectrum"], files=partial(dotctl.files, plugins=()))


def table(figures: Figures) -> Table:
    return Table("dotctl bar --live: frames a second of 16 columns on the whole display, from 60",
                 ["panel", "values", "result", "target", ""],
                 [judged([panel, values], 1e9 / nanoseconds,
                         Target(FRAMES_A_SECOND[panel], "/s", True))
                  for values in ("music", "noise")
                  for panel, nanoseconds in figures.get(f"spectrum-{values}", {}).items()])
