# SPDX-License-Identifier: GPL-2.0-only
"""The wiring that the manual gives for an overlay with no pin parameters."""

from catalogue.facts import catalogue
from rig.wiring import BACKPACKS, OWN_I2C, RGB_PLATE

GPIOS = {parameter.name: parameter.default for parameter in catalogue().parameters
         if parameter.type == "gpio" and parameter.default is not None}
# The parameter for each of the models' pins. They call /WR "rw".
DATA = {f"db{bit}": f"pin_d{bit}" for bit in range(8)}
CONTROL = {"rs": "pin_rs", "e": "pin_en", "rw": "pin_wr"}
SOFTWARE_SPI = {"sck": "pin_sck", "sin": "pin_mosi", "cs": "pin_cs"}


def default_wiring(module: str, bus: str) -> str:
    """For a module and a bus of rig.wiring.BUSES."""
    if bus in ("spi", "uart"):
        return f"{bus}=0"
    if module in OWN_I2C:
        return "i2c=0x3e"
    if module == "rgb-plate":
        return " ".join(RGB_PLATE.wires(0x20, lit=False))
    if bus == "i2c":
        return " ".join(BACKPACKS["common"].wires(0x27, lit=module == "hd44780u"))
    if bus == "spi-gpio":
        pins = list(SOFTWARE_SPI)
    else:
        pins = [*list(DATA)[-int(bus[-1]):], "rs", "e" if bus.startswith("6800") else "rw"]
    return " ".join(f"{pin}={GPIOS[(DATA | CONTROL | SOFTWARE_SPI)[pin]]}" for pin in pins)
