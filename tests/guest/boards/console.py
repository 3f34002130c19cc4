# SPDX-License-Identifier: GPL-2.0-only
"""The kernel's console among three small panels and a monitor, with udev and without."""

from rig import udev
from rig.board import Board, Panel
from rig.wiring import Wiring

MONITOR = '&monitor { status = "okay"; };'


def panels() -> list[Panel]:
    wiring = Wiring()
    return [wiring.panel(name, "lc7981", spec="width=64 height=16",
                         parameters="width=64,height=16" + ",console" * (name == "console"))
            for name in ("console", "second", "third")]


BOARDS = [
    Board("console-orders", panels(), ["test_console_orders"], source=MONITOR,
          kernel_arguments="slub_debug=P"),
    Board("monitor", panels(), ["test_monitor"], source=MONITOR, files=udev.files),
]
