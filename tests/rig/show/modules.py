# SPDX-License-Identifier: GPL-2.0-only
"""The six modules on show, and how each looks."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..board import Board
from ..wiring import Wiring

Colour = tuple[int, int, int]


@dataclass(frozen=True)
class Look:
    ground: Colour
    unlit: Colour
    lit: Colour
    glows: bool

    @property
    def is_dark_on_light(self) -> bool:
        return sum(self.lit) < sum(self.ground)


BLUE_GREEN_VFD = Look((3, 10, 12), (12, 28, 30), (110, 255, 230), glows=True)
GREEN_VFD = Look((4, 11, 8), (14, 32, 24), (120, 255, 180), glows=True)
YELLOW_OLED = Look((6, 5, 2), (24, 20, 8), (255, 212, 50), glows=True)
YELLOW_GREEN_LCD = Look((168, 200, 56), (156, 189, 52), (24, 44, 22), glows=False)
BLUE_LCD = Look((28, 66, 230), (22, 52, 200), (232, 240, 255), glows=False)


@dataclass(frozen=True)
class Module:
    name: str
    title: str
    look: Look
    columns: int
    rows: int
    # The framebuffer's size, if there is one.
    dots: tuple[int, int] | None
    text: str
    parameters: str = ""
    spec: str = ""


MODULES = (
    Module("gu160x64", "Noritake GU160x64D-7806A", BLUE_GREEN_VFD, 20, 4, (160, 64),
           "Now playing     3:07\nClair de lune\nClaude Debussy\n[=========>        ]"),
    Module("16t202", "Samsung 16T202DA1J", GREEN_VFD, 16, 2, None,
           "2 x Coffee  5.80\nTOTAL      12.40"),
    Module("g16080", "SDEC G16080-2 (LC7981)", YELLOW_GREEN_LCD, 20, 10, (160, 80),
           "      dotpanel\n--------------------\nText:\n echo Hi >/dev/lcd\n\n"
           "Pictures:\n dotctl image a.jpg\n\nVFD, OLED and LCD:\none Linux driver"),
    Module("gu128x32", "Noritake GU128x32F-7806A", BLUE_GREEN_VFD, 16, 2, (128, 32),
           "Platform 2 09:41\nLondon   on time"),
    Module("ws0010", "Winstar WS0010", YELLOW_OLED, 16, 2, (100, 16),
           "Hello, world!\nOLED 100x16", "width=100,height=16", "width=100 height=16"),
    Module("hd44780u", "Hitachi HD44780U", BLUE_LCD, 20, 4, None,
           "Inside       21.5°C\nOutside       8.0°C\nHumidity       48 %\nPressure   1013 hPa",
           "display_width=20,display_height=4", "cols=20 rows=4"),
)


def board(name: str, programs: Sequence[str]) -> Board:
    wiring = Wiring()
    return Board(name, [wiring.panel(module.name, module.name, parameters=module.parameters,
                                     spec=module.spec, default_font=True)
                        for module in MODULES], programs)
