# SPDX-License-Identifier: GPL-2.0-only
"""A model's report of its glass. tests/models/README.md has the keys."""

from collections import defaultdict
from dataclasses import dataclass

from .modules import Colour, Module

LIT, UNLIT, GAP = "#", ".", " "


@dataclass(frozen=True)
class Glass:
    module: Module
    # A string for each row of dots, with a GAP between the cells of character glass.
    dots: tuple[str, ...]
    text: tuple[str, ...]
    on: bool
    brightness: int
    breach_count: int
    breaches: tuple[str, ...]

    @property
    def width(self) -> int:
        return len(self.dots[0])

    @property
    def lit_colour(self) -> Colour:
        look = self.module.look
        share = (self.brightness / 100) ** 0.5 if look.glows else 1
        red, green, blue = (round(dark + (bright - dark) * share)
                            for dark, bright in zip(look.unlit, look.lit))
        return red, green, blue

    def complaints(self) -> list[str]:
        if not self.breach_count:
            return []
        return [f"{self.module.name}: {self.breach_count} violations of the datasheet, starting with",
                *(f"  {breach}" for breach in self.breaches)]


def _part_cells(rows: list[str], cell_width: int, cell_height: int) -> list[str]:
    parted: list[str] = []
    for y, row in enumerate(rows):
        if y and y % cell_height == 0:
            parted.append(GAP * len(parted[0]))
        parted.append(GAP.join(row[x:x + cell_width] for x in range(0, len(row), cell_width)))
    return parted


def read_glass(module: Module, report: str) -> Glass:
    facts = defaultdict(list)
    for line in report.split("\n"):
        key, _, value = line.partition(" ")
        facts[key].append(value)
    _, _, cell_width, cell_height = map(int, facts["dots"][0].split())
    rows = _part_cells(facts["row"], cell_width, cell_height) if cell_width else facts["row"]
    return Glass(module, tuple(rows), tuple(row[1:-1] for row in facts["text"]),
                 facts["on"] == ["1"], int(facts["brightness"][0]), int(facts["breaches"][0]),
                 tuple(facts["breach"]))
