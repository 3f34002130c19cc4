# SPDX-License-Identifier: GPL-2.0-only
"""Every module on every bus that it has, with and without its optional lines.

A board has one UART, so two modules at three rates take six boots. The rest are dealt among those.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from catalogue.facts import catalogue
from rig.board import Board, Panel
from rig.wiring import BUSES, Wiring

NORITAKES = "gu128x32", "gu160x64"
UARTS = list(product(NORITAKES, (9600, 19200, 38400)))
TEN_BIT_HOST = "&spi0 { dotpanel,ten-bit-words; };"

# Pin 3 of a 7806A is either /RES or BUSY, so "busy" has a variant of its own.
LINES = {"select": "cs", "reset": "res", "backlight": "backlight"}
# Of each module with a parallel bus. The G16080-2 stands for every LC7981.
OPTIONAL_LINES = {key: " ".join(line for trait, line in LINES.items() if trait in module.has)
                  for key, module in catalogue().modules.items()
                  if module.buses[0].key == "gpio" and key != "lc7981"}


@dataclass(frozen=True)
class Variant:
    module: str
    bus: str
    kind: str = "plain"
    lines: str = ""
    parameters: str = ""
    spec: str = ""

    def wire(self, wiring: Wiring) -> Panel:
        dots = self.module == "ws0010"
        parameters = filter(None, [self.parameters, "width=100,height=16" * dots])
        return wiring.panel(f"{self.module}-{self.bus}-{self.kind}", self.module, self.bus,
                            lines=self.lines, parameters=",".join(parameters),
                            spec=self.spec + " width=100 height=16" * dots)


def parallel_variants() -> Iterator[Variant]:
    for module, optional in OPTIONAL_LINES.items():
        for bus in BUSES[module]:
            if bus == "i2c":
                yield Variant(module, bus)
                yield Variant(module, bus, "read", parameters="read_back")
            elif bus[0].isdigit():
                reading = "rw" if bus.startswith("6800") else "rd"
                yield Variant(module, bus)
                yield Variant(module, bus, "wired", f"{reading} {optional}")
                yield Variant(module, bus, "read", f"{reading} {optional}" if bus.endswith("8")
                              else reading, "read_back")
                if module in NORITAKES:
                    yield Variant(module, bus, "busy", "busy")


def spi_gpio_variants() -> Iterator[Variant]:
    for module in "ws0010", *NORITAKES:
        yield Variant(module, "spi-gpio")
    yield Variant("gu128x32", "spi-gpio", "busy", "busy res")


# Two for each board. The hosts of the odd-numbered boards also have 10-bit words.
SPI = [
    (Variant("ws0010", "spi", "8-bit-host"), Variant("gu128x32", "spi", "8-bit-host")),
    (Variant("ws0010", "spi", "10-bit-host"), Variant("gu160x64", "spi", "10-bit-host")),
    (Variant("ws0010", "spi", "fastest", parameters="speed=3300000"),
     Variant("gu160x64", "spi", "busy", "busy res")),
    (Variant("ws0010", "spi", "fastest", parameters="speed=3300000"),
     Variant("gu128x32", "spi", "10-bit-host", "res")),
    (Variant("gu160x64", "spi", "8-bit-host"),
     Variant("gu128x32", "spi", "fastest", parameters="speed=4000000")),
    (Variant("gu128x32", "spi", "busy", "busy"),
     Variant("gu160x64", "spi", "fastest", "busy", "speed=4000000")),
]


def board(number: int) -> Board:
    module, baud = UARTS[number]
    # Each module has MB and /RES at one rate; at 38400 one has them and one does not.
    lines = "busy res" if number in (1, 5) else ""
    uart = Variant(module, "uart", str(baud), lines, f"baud={baud}", f"baud={baud}")
    dealt = [*parallel_variants(), *spi_gpio_variants()]
    dealt.sort(key=lambda variant: variant.bus == "i2c")

    wiring = Wiring()
    variants = uart, *SPI[number], *dealt[number::len(UARTS)]
    return Board(f"matrix-{number}", [variant.wire(wiring) for variant in variants],
                 programs=["test_matrix", "test_serial", "test_bus_errors", "test_warm_start",
                           "test_busy"],
                 source=TEN_BIT_HOST if number % 2 else "")


def posted_writes() -> Board:
    """The GPIO chip is as far away as a Pi 5's. The board has no lines for more modules."""
    modules = "hd44780u", "16t202", "ws0010", "gu128x32", "g16080"
    wiring = Wiring()
    variants = [variant for variant in parallel_variants()
                if variant.bus != "i2c" and variant.kind in ("wired", "read")
                and (variant.module in modules
                     or (variant.module, variant.bus) == ("gu160x64", "6800-4"))]
    variants.append(Variant("gu128x32", "6800-8", "busy", "busy"))
    return Board("posted-writes", [variant.wire(wiring) for variant in variants], ["test_edges"],
                 source="&gpio { dotpanel,posted-writes; };")


def coarse_timers() -> Board:
    """Short waits are spun here, which is slow to emulate, so there are few panels."""
    wiring = Wiring()
    variants = Variant("hd44780u", "6800-4", "read", "rw", "read_back"), Variant("ws0010", "spi")
    return Board("coarse-timers", [variant.wire(wiring) for variant in variants], ["test_edges"],
                 kernel_arguments="highres=off")


BOARDS = [*(board(number) for number in range(len(UARTS))), posted_writes(), coarse_timers()]
