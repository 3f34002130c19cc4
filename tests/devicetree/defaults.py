# SPDX-License-Identifier: GPL-2.0-only
"""The wiring that the manual gives for an overlay with no pin parameters."""

from rig.wiring import BACKPACKS, OWN_I2C, RGB_PLATE

# Each of the models' pins, with its parameter and its GPIO. They call /WR "rw".
DATA = {f"db{bit}": (f"pin_d{bit}", gpio)
        for bit, gpio in enumerate([17, 27, 22, 5, 6, 13, 19, 26])}
CONTROL = {"rs": ("pin_rs", 20), "e": ("pin_en", 21), "rw": ("pin_wr", 16)}
SOFTWARE_SPI = {"sck": ("pin_sck", 11), "sin": ("pin_mosi", 10), "cs": ("pin_cs", 8)}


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
    return " ".join(f"{pin}={(DATA | CONTROL | SOFTWARE_SPI)[pin][1]}" for pin in pins)
