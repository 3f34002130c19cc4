# SPDX-License-Identifier: GPL-2.0-only
"""The modules and buses that are measured, and what their datasheets say a frame takes."""

import math
from dataclasses import dataclass

from rig.board import Panel
from rig.wiring import BUSES, Wiring


@dataclass(frozen=True)
class Glass:
    width: int
    height: int
    # The default wait after a byte of a picture, in microseconds.
    byte_wait: int


GLASS = {
    "gu128x32": Glass(128, 32, 250),
    "gu160x64": Glass(160, 64, 250),
    "g16080": Glass(160, 80, 15),
    "ws0010": Glass(100, 16, 50),
}
NIBBLE_WAIT_7806A = 40
# A byte and its acknowledge, at 100 kHz.
I2C_BYTE = 90
# A WS0010's frame, padded to 16 bits, at the default 250 kHz.
PADDED_SPI_FRAME = 64
BAUD_RATES = 9600, 19200, 38400


@dataclass(frozen=True)
class Setup:
    """A module on a bus."""

    module: str
    bus: str
    baud: int = 0

    @property
    def name(self) -> str:
        return f"{self.module}-{self.bus}" + (f"-{self.baud}" if self.baud else "")

    @property
    def is_7806a(self) -> bool:
        return self.module.startswith("gu")

    def wire(self, wiring: Wiring, name: str = "") -> Panel:
        setting = f"baud={self.baud}" if self.baud else ""
        if self.module == "ws0010":
            setting = "width=100,height=16"
        return wiring.panel(name or self.name, self.module, self.bus, parameters=setting,
                            spec=setting.replace(",", " "))

    def _byte_time(self) -> float:
        wait = GLASS[self.module].byte_wait
        if self.baud:
            return max(wait, 10e6 / self.baud)
        if self.bus == "spi" and not self.is_7806a:
            return max(wait, PADDED_SPI_FRAME)
        if self.bus == "i2c":
            # Each edge of each nibble's strobe.
            return 4 * I2C_BYTE
        return wait + (NIBBLE_WAIT_7806A if self.is_7806a and self.bus.endswith("-4") else 0)

    def frame_time(self) -> float:
        """In nanoseconds, for the picture's bytes alone: commands and seeks count as free."""
        glass = GLASS[self.module]
        six_rows = self.is_7806a and self.bus.startswith(("spi", "uart"))
        bands = math.ceil(glass.height / (6 if six_rows else 8))
        return glass.width * bands * self._byte_time() * 1000


MODULES = "hd44780u", "16t202", "ws0010", "gu128x32", "gu160x64", "g16080"
SETUPS = [Setup(module, bus, baud) for module in MODULES for bus in BUSES[module]
          for baud in (BAUD_RATES if bus == "uart" else [0])]
GRAPHIC_SETUPS = [setup for setup in SETUPS if setup.module in GLASS]
