# SPDX-License-Identifier: GPL-2.0-only
"""The Pi's 40-pin header, seen from above, and the wires that leave it."""

from dataclasses import dataclass

from ..facts import Module
from .svg import INK, PAPER, Drawing

ROWS = 20
FEWEST_ROWS = 4

BOARD_LEFT, BOARD_RIGHT, BOARD_TOP = 14, 136, 44
ODD_X, EVEN_X, FIRST_Y, PITCH = 80, 110, 106, 28
# Wires bend between the board and here, and then run level under their labels.
LEVEL_X = 260


@dataclass(frozen=True)
class Source:
    """A pin of the header, and the colour of its wire."""

    position: int
    name: str
    colour: str


THREE_VOLTS = Source(1, "3.3 V", "#d16f00")
FIVE_VOLTS = Source(2, "5 V", "#d1242f")
GROUND = Source(6, "GND", INK)


@dataclass(frozen=True)
class Lead:
    """A wire from the header, and where it ends."""

    source: Source
    x: int
    y: int


def supply_of(module: Module) -> Source:
    return FIVE_VOLTS if module.supply == 5 else THREE_VOLTS


def _place(position: int) -> tuple[int, int]:
    return ODD_X if position % 2 else EVEN_X, FIRST_Y + (position - 1) // 2 * PITCH


def _lead(drawing: Drawing, lead: Lead) -> None:
    x, y = _place(lead.source.position)
    path = f"M{x} {y}"
    # From the inner column, a wire leaves between two pins of the outer one.
    if x == ODD_X:
        y += PITCH // 2
        path += f"L{x + PITCH // 2} {y}"
    bend = (BOARD_RIGHT + LEVEL_X) // 2
    drawing.wire(f"{path}H{BOARD_RIGHT}C{bend} {y} {bend} {lead.y} {LEVEL_X} {lead.y}H{lead.x}",
                 lead.source.colour)
    drawing.text(LEVEL_X + 4, lead.y - 11, f"pin {lead.source.position}, {lead.source.name}",
                 colour=lead.source.colour, bold=True)


def draw(drawing: Drawing, leads: list[Lead]) -> int:
    """Shows only the header's end if no wire leaves the rest. Returns the lowest y."""
    colours = {lead.source.position: lead.source.colour for lead in leads}
    rows = FEWEST_ROWS if max(colours) <= 2 * FEWEST_ROWS else ROWS
    last_y = _place(2 * rows)[1]
    bottom = last_y + (44 if rows == ROWS else 64)
    centre = (BOARD_LEFT + BOARD_RIGHT) // 2

    drawing.box(BOARD_LEFT, BOARD_TOP, BOARD_RIGHT, bottom, "#d3ecd6", "#2f7d3b")
    drawing.text(centre, BOARD_TOP + 16, "Raspberry Pi", "middle", size=14, bold=True)
    drawing.text(centre, BOARD_TOP + 34, "↑ SD card's end", "middle", size=12)
    drawing.text(centre, bottom - 14, "seen from above", "middle", size=12)
    if rows < ROWS:
        drawing.text(centre, bottom - 34, "↓ on to pin 40", "middle", size=12)
    drawing.box(ODD_X - 16, FIRST_Y - 16, EVEN_X + 16, last_y + 16, "#eef1f4", "#8c959f")
    for lead in leads:
        _lead(drawing, lead)
    for position in range(1, 2 * rows + 1):
        x, y = _place(position)
        used = position in colours
        drawing.dot(x, y, 10, colours.get(position, PAPER), "none" if used else "#8c959f")
        drawing.text(x, y, str(position), "middle", size=11, colour=PAPER if used else INK,
                     bold=used)
    return bottom
