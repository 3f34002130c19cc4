# SPDX-License-Identifier: GPL-2.0-only
"""The board and the targets of bench_python.c."""

from clients import system
from rig.board import Board
from rig.wiring import Wiring

from .figures import Figures, Table, Target, duration, judged

PANEL = "charlcd"
HABITS = {"python-string": "new text, as one string", "python-rows": "new text, a row at a time",
          "python-clear": "clear(), then new text a row at a time"}


def board() -> Board:
    return Board("python", [Wiring().panel(PANEL, "hd44780u", "i2c")], ["bench_python"],
                 modules=system.MODULES, files=system.python_files, memory_mib=1280)


def table(figures: Figures) -> Table:
    found = {key: values[PANEL] for key, values in figures.items() if PANEL in values}
    rows = [judged([scene, duration(found[key]), duration(found["python-c"])],
                   found[key] / found["python-c"], Target(1.2, "x"))
            for key, scene in HABITS.items() if key in found and "python-c" in found]
    if "python-same" in found:
        rows.append(judged(["clear(), then the same text: bytes sent", "", ""],
                           found["python-same"], Target(0)))
    return Table("Python: CharLCD on a 16x2 backpack, at 100 kHz",
                 ["scene", "CharLCD", "from C", "result", "target", ""], rows)
