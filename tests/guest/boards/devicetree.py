# SPDX-License-Identifier: GPL-2.0-only
"""Wrong device trees, and every overlay on its default pins."""

from dataclasses import replace
from itertools import zip_longest

from devicetree.defaults import default_wiring
from devicetree.refusals import REFUSALS, Refusal
from rig.board import Board, Panel
from rig.wiring import BACKPACKS, BUSES, Wiring, model_spec, overlay_name


def refused(refusal: Refusal, wiring: Wiring) -> Panel:
    panel = refusal.panel(wiring)
    return replace(panel, properties=f'rig,refusal = "{refusal.message}"; {panel.properties}')


def wrong_board(name: str, refusals: list[Refusal]) -> Board:
    wiring = Wiring()
    panels = [refused(refusal, wiring) for refusal in refusals]
    return Board(f"wrong-{name}", [*panels, wiring.panel("sound", "hd44780u")], ["test_refusals"])


def as_shipped(module: str, bus: str, *flags: str) -> Panel:
    """The label is only for the test to find the panel by."""
    name = f"{module}-{bus}"
    overlay = overlay_name(module, bus)
    return Panel(name, ",".join([overlay, *flags, f"label={name}"]), model_spec(module, bus),
                 default_wiring(module, bus))


# The overlays of one bus have the same defaults, so a board takes one of each bus.
ON_THE_HEADER = [*(as_shipped(module, buses[0]) for module, buses in BUSES.items()
                   if buses[0][0].isdigit()),
                 as_shipped("16t202", "8080-8", "8080", "8bit")]
ELSEWHERE = [[as_shipped(module, bus) for module in BUSES if bus in BUSES[module]]
             for bus in ("i2c", "spi", "spi-gpio", "uart")]
ELSEWHERE.append([Panel("adafruit", "dotpanel-hd44780u-i2c,adafruit,label=adafruit", "hd44780u",
                        " ".join(BACKPACKS["adafruit"].wires(0x20, lit=True)))])

BOARDS = [
    *(wrong_board(name, refusals) for name, refusals in REFUSALS.items()),
    *(Board(f"defaults-{panels[0].name}", list(filter(None, panels)), ["test_defaults"])
      for panels in zip_longest(ON_THE_HEADER, *ELSEWHERE)),
]
