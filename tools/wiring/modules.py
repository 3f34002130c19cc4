# SPDX-License-Identifier: GPL-2.0-only
"""Each module's connector, from its datasheet. Which GPIO a pin gets is left to the overlay."""

from dataclasses import dataclass
from enum import Enum, auto


class Tie(Enum):
    """What a pin is joined to, unless the overlay gives it a GPIO."""

    SUPPLY_GROUND = auto()
    SUPPLY = auto()
    GROUND = auto()
    OPEN = auto()
    RESISTOR = auto()
    POWER_ON_RESET = auto()
    TRIMMER_TO_GROUND = auto()
    TRIMMER_TO_VEE = auto()
    VEE = auto()


class Shifter(Enum):
    """With none, the module runs at 3.3 V. With either other, it runs at 5 V."""

    NONE = auto()
    BUFFER = auto()
    I2C = auto()


@dataclass(frozen=True)
class Pin:
    # None where the order differs from board to board.
    number: int | None
    name: str
    signal: str = ""
    tie: Tie | None = None
    # The value of the tie's resistor.
    part: str = ""
    note: str = ""


@dataclass(frozen=True)
class Module:
    overlay: str
    title: str
    shifter: Shifter
    # Ground and the supply come first.
    pins: list[Pin]
    notes: list[str]
    has_knob: bool = False


def _parallel(third: Pin, low_nibble: Tie | None, select: str = "RS") -> list[Pin]:
    """Pins 1 to 14, which all these modules have from the HD44780."""
    return [Pin(1, "GND", tie=Tie.SUPPLY_GROUND), Pin(2, "VCC", tie=Tie.SUPPLY), third,
            Pin(4, select, "rs"), Pin(5, "R/W", "rw", Tie.GROUND), Pin(6, "E", "enable"),
            *(Pin(7 + bit, f"DB{bit}", f"db{bit}", low_nibble if bit < 4 else None)
              for bit in range(8))]


def _noritake(overlay: str, title: str, milliamps: int) -> Module:
    return Module(overlay, title, Shifter.BUFFER, _parallel(Pin(3, "NC", tie=Tie.OPEN), Tie.GROUND),
                  ["Use connector CN1. Set J2 and J4 to 2-3, and leave J3, J6 and J12 open.",
                   f"The module draws about {milliamps} mA: allow for it in the Pi's supply."])


_I2C = [Pin(None, "GND", tie=Tie.SUPPLY_GROUND), Pin(None, "VCC", tie=Tie.SUPPLY),
        Pin(None, "SDA", "sda"), Pin(None, "SCL", "scl")]
_BY_NAME = "Go by the names on your boards: the order of their pins varies."

MODULES = [
    Module("dotpanel-hd44780u-i2c", "LCD's backpack", Shifter.I2C, _I2C,
           ["The backpack pulls SDA and SCL up to 5 V, which the Pi's pins must not see.",
            _BY_NAME], has_knob=True),
    Module("dotpanel-aip31068", "AiP31068 LCD", Shifter.I2C, _I2C,
           ["This is for a board that takes 5 V. One that is rated for 3.3 V can run from pin 1, "
            "with no shifter.", _BY_NAME]),
    Module("dotpanel-st7032", "ST7032 LCD", Shifter.NONE, _I2C,
           ["Tie the reset pin, if there is one, to VCC.", _BY_NAME]),
    Module("dotpanel-hd44780u", "HD44780U LCD", Shifter.BUFFER,
           [*_parallel(Pin(3, "V0", tie=Tie.TRIMMER_TO_GROUND, part="10 kΩ", note="contrast"),
                       Tie.OPEN),
            Pin(15, "A", tie=Tie.RESISTOR, part="220 Ω", note="backlight +"),
            Pin(16, "K", tie=Tie.GROUND, note="backlight −")],
           ["A module with a backlight resistor of its own needs no other.",
            "Some modules swap pins 1 and 2, or 15 and 16, and a 40x4 has another order: "
            "check the names on yours."]),
    Module("dotpanel-16t202", "16T202DA1J VFD", Shifter.BUFFER,
           _parallel(Pin(3, "/RST", "reset", Tie.OPEN, note="not contrast"), Tie.OPEN),
           ["Leave jumpers JP0 and JP1 open, as delivered.",
            "The module draws up to 200 mA, and five times that as it starts: "
            "allow for it in the Pi's supply."]),
    Module("dotpanel-ws0010", "WS0010 OLED", Shifter.BUFFER,
           [*_parallel(Pin(3, "NC", tie=Tie.OPEN, note="no contrast"), Tie.GROUND),
            Pin(15, "NC", tie=Tie.OPEN), Pin(16, "NC", tie=Tie.OPEN)],
           ["Leave the module's links set for the 6800 bus, as delivered."]),
    _noritake("dotpanel-gu128x32", "GU128x32F VFD", 250),
    _noritake("dotpanel-gu160x64", "GU160x64D VFD", 480),
    Module("dotpanel-g16080", "G16080-2 LCD", Shifter.BUFFER,
           [*_parallel(Pin(3, "Vo", tie=Tie.TRIMMER_TO_VEE, part="10 to 20 kΩ", note="contrast"),
                       None, select="D/I"),
            Pin(15, "/CS", "cs", Tie.GROUND),
            Pin(16, "/RES", "reset", Tie.POWER_ON_RESET, part="pull-up"),
            Pin(17, "VEE", tie=Tie.VEE, note="negative!"), Pin(18, "NC", tie=Tie.OPEN),
            Pin(19, "A", tie=Tie.RESISTOR, part="3.3 Ω, 0.5 W", note="LED +"),
            Pin(20, "K", tie=Tie.GROUND, note="LED −")],
           ["VEE is a negative output. Join it to the trimmer's end, and never to the Pi.",
            "Pins 19 and 20 are drawn for an LED backlight. An EL one takes about 100 V AC: "
            "keep that away from the Pi."]),
]
