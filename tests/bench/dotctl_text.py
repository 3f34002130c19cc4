# SPDX-License-Identifier: GPL-2.0-only
"""The board and the targets of bench_dotctl_text.c."""

from rig import dotctl
from rig.board import Board
from rig.wiring import Wiring

from .figures import Figures, Table, Target, duration, judged

# The same ASCII run by the first release, commit bb7a35c, which had neither ICU nor Pango.
RELEASED_NS, RELEASED_BYTES = 9_275_856, 2_912_256


def board() -> Board:
    wiring = Wiring()
    return Board("dotctl-text", [
        wiring.panel("lcd", "hd44780u", parameters="display_width=20", spec="cols=20"),
        wiring.panel("dots", "ws0010", "6800-8", parameters="width=100,height=16",
                     spec="width=100 height=16"),
    ], ["bench_dotctl_text"], files=dotctl.text_files)


def _kib(size: int) -> str:
    return f"{size // 1024} KiB"


def tables(figures: Figures) -> list[Table]:
    starts = []
    for text, time in figures.get("dotctl-text-time", {}).items():
        peak, binding = figures["dotctl-text-peak"][text], text == "ascii"
        starts += [judged([text, duration(time)], time / RELEASED_NS, Target(2, "x"), binding),
                   judged([text, _kib(peak)], peak / RELEASED_BYTES, Target(2, "x"), binding)]

    short = figures.get("dotctl-short-peak", {})
    growth = [judged([run, _kib(short[run]), _kib(peak)], peak / short[run], Target(1.02, "x"))
              for run, peak in figures.get("dotctl-long-peak", {}).items()]
    return [Table("dotctl text: one run, against ASCII in the first release",
                  ["text", "cost", "result", "target", ""], starts),
            Table("dotctl text: peak memory of a long run",
                  ["run", "short", "ten times as long", "result", "target", ""], growth)]
