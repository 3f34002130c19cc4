# SPDX-License-Identifier: GPL-2.0-only
"""The board and the targets of bench_projects.c, which runs on the clients' Debian system."""

from clients import projects
from rig.board import Board
from rig.wiring import Wiring

from .figures import Figures, Table, Target, duration, judged

# By panel, and whether the targets bind it.
PLAYERS = {"16x2": True, "lcdd": False, "gu128x32": False}


def board() -> Board:
    wiring = Wiring()
    return projects.board("projects", ["bench_alert", "bench_now_playing"], [
        wiring.panel("16x2", "hd44780u", "6800-4"), wiring.panel("lcdd", "hd44780u", "6800-4"),
        wiring.panel("gu128x32", "gu128x32", "6800-8")])


def tables(figures: Figures) -> list[Table]:
    alerts = [judged([panel, duration(ours), duration(theirs)], theirs / ours,
                     Target(10, "x", True))
              for panel, ours in figures.get("alert", {}).items()
              for theirs in [figures["alert-lcdd"][panel]]]
    costs = []
    for panel, busy in figures.get("playing-busy", {}).items():
        early, most = (figures[key][panel] for key in ("playing-early", "playing-most"))
        costs += [judged([panel, "processor"], busy / 1e7, Target(1, "%"), PLAYERS[panel]),
                  judged([panel, f"growth of {early} KiB in an hour"], 100 * (most - early) / early,
                         Target(2, "%"), panel != "lcdd")]
    return [Table("An alert on four GPIO lines: the mean time to its last letter",
                  ["panel", "dotctl", "LCDd", "result", "target", ""], alerts),
            Table("Now playing, with a scrolling title; lcdd is LCDd and the bridge on a 16x2",
                  ["panel", "cost", "result", "target", ""], costs)]
