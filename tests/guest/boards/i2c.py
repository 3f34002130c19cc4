# SPDX-License-Identifier: GPL-2.0-only
"""The I2C boards that people buy, on adapters of each speed and with each limit."""

from collections.abc import Iterator
from dataclasses import replace

from rig.board import Board, Panel
from rig.wiring import Wiring

FAST, FASTEST = "clock-frequency = <400000>;", "clock-frequency = <1000000>;"
# What each adapter is like, and which backpacks and modules hang on it.
ADAPTERS = {
    "400k": (FAST, "common ti adafruit ws0010 gu128x32 aip31068 st7032"),
    "1m": (FASTEST, "common read adafruit 16t202 gu128x32 aip31068 st7032"),
    "10k": ("clock-frequency = <10000>;", "common adafruit aip31068"),
    "short": (f"{FAST} dotpanel,max-write-length = <3>;", "common adafruit st7032"),
    "smbus": (f"{FAST} dotpanel,smbus-blocks;", "read ti adafruit st7032"),
    "bytes": ("dotpanel,smbus-bytes;", "read adafruit aip31068"),
    "gpio-delay": ('compatible = "dotpanel,rig-i2c", "i2c-gpio"; i2c-gpio,delay-us = <2>;',
                   "common gu128x32 aip31068"),
}


def on_adapters(wiring: Wiring) -> Iterator[Panel]:
    for adapter, (properties, kinds) in ADAPTERS.items():
        host = wiring.i2c_host(properties)
        for kind in kinds.split():
            name = f"{kind}-{adapter}"
            if kind in ("common", "ti", "adafruit"):
                yield wiring.panel(name, "hd44780u", "i2c", host=host, backpack=kind)
            elif kind == "read":
                yield wiring.panel(name, "hd44780u", "i2c", host=host, parameters="read_back")
            elif kind == "st7032" and "aip31068" in kinds:
                yield wiring.panel(name, kind, host=wiring.i2c_host(properties))
            else:
                yield wiring.panel(name, kind, "i2c", host=host)


def matrix() -> Board:
    wiring = Wiring()
    panels = [
        wiring.panel("plate", "rgb-plate", address=0x20, host=wiring.i2c_host()),
        *(wiring.panel(kind, "hd44780u", "i2c", backpack=kind)
          for kind in ("common", "lcm1602", "mjkdz", "adafruit", "ti", "own", "gpio")),
        wiring.panel("ti-told", "hd44780u", "i2c", backpack="ti", parameters="single_byte"),
        wiring.panel("pcf8574a", "hd44780u", "i2c", address=0x3f),
        wiring.panel("gpio-16t202", "16t202", "i2c", backpack="gpio"),
        wiring.panel("aip31068", "aip31068"),
        wiring.panel("st7032", "st7032"),
        wiring.panel("st7032-5v", "st7032", parameters="no_booster,contrast=9",
                     spec="five-volts=1"),
        wiring.panel("pwm", "hd44780u", lines="pwm"),
        wiring.panel("pwm-low", "hd44780u", "i2c", lines="pwm", parameters="bl_low"),
        *on_adapters(wiring),
    ]
    plain = "lcm1602 mjkdz adafruit ti aip31068 st7032"
    # Loaded first, or a deferred probe may still be running when the tests start.
    expanders = "gpio-pcf857x", "pinctrl-mcp23s08_i2c"
    return Board("i2c", panels, source=wiring.source, modules=expanders, programs=[
        "test_matrix", "test_backpack", "test_pwm", "test_rgb_plate",
        f"test_warm_start {plain} common-1m", f"test_bus_errors {plain} '*-smbus'", "test_i2c"])


def absent() -> Board:
    wiring = Wiring()
    panels = [wiring.panel("common", "hd44780u", "i2c", repairs=True),
              wiring.panel("adafruit", "hd44780u", "i2c", backpack="adafruit"),
              wiring.panel("read", "hd44780u", "i2c", parameters="read_back"),
              wiring.panel("ti", "hd44780u", "i2c", backpack="ti", repairs=True),
              wiring.panel("ws0010", "ws0010", "i2c"),
              wiring.panel("aip31068", "aip31068", repairs=True),
              wiring.panel("st7032", "st7032", repairs=True)]
    dots = [wiring.panel(f"dots-{kind}", "gu128x32", "i2c", backpack=kind, repairs=True)
            for kind in ("common", "adafruit")]
    return Board("i2c-absent", [*(replace(panel, wiring=f"{panel.wiring} plugged=0")
                                  for panel in panels), *dots], ["test_plugging"])


BOARDS = [matrix(), absent()]
