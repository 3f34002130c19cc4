# SPDX-License-Identifier: GPL-2.0-only
"""A board for the finished projects, with a panel of each size that they are made for."""

from collections.abc import Sequence

from rig import dotctl, userland
from rig.board import Board, Panel
from rig.wiring import Wiring

from . import music, recipes, system


def panels() -> list[Panel]:
    wiring = Wiring()
    return [
        wiring.panel("16t202", "16t202"),
        wiring.panel("hd44780u", "hd44780u", parameters="display_width=20,display_height=4",
                     spec="cols=20 rows=4"),
        wiring.panel("ws0010", "ws0010", parameters="width=100,height=16",
                     spec="width=100 height=16", default_font=True),
        wiring.panel("gu128x32", "gu128x32"),
        wiring.panel("gu160x64", "gu160x64"),
        wiring.panel("g16080", "g16080"),
    ]


def files() -> dict[str, bytes]:
    """The Debian system, with music, and the fonts that an owner would have."""
    fonts = {f"usr/share/{name}": data for name, data in dotctl.fonts().items()
             if name.startswith("fonts/")}
    fonts |= {f"usr/share/fonts/{path.name}": path.read_bytes()
              for path in userland.package("fonts-terminus-otb").rglob("*.otb")}
    return {**recipes.files(), **{f"{system.ADDITIONS}/{name}": data
                                  for name, data in (music.files() | fonts).items()}}


def board(name: str, programs: Sequence[str], on: Sequence[Panel] = ()) -> Board:
    """dummy gives the guest an interface that can have an address."""
    return Board(name, on or panels(), programs, modules=[*system.MODULES, "dummy"], files=files,
                 memory_mib=1280)
