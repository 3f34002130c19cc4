# SPDX-License-Identifier: GPL-2.0-only
"""The 7806A's expansion port in each of its uses, on buses that can and cannot be read."""

from rig import gpiod
from rig.board import Board, Panel
from rig.wiring import Wiring

wiring = Wiring()


def readable(name: str, module: str, bus: str, port: str, lines: str = "rw") -> Panel:
    return wiring.panel(name, module, bus, lines=lines, parameters=f"read_back,port={port}")


# As in Documentation/expansion-port.md.
KEYS_PORT = """port: gpio {
    compatible = "noritake,7806a-gpio";
    gpio-controller;
    #gpio-cells = <2>;
};"""
KEYS = """&{/} { front-panel {
    compatible = "gpio-keys-polled";
    poll-interval = <20>;
    key-up { linux,code = <103>; gpios = <&port 1 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>; };
    key-down { linux,code = <108>; gpios = <&port 2 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>; };
}; };"""

BOARDS = [
    Board("port", [
        readable("gpio", "gu128x32", "6800-8", "gpio", "rw res"),
        readable("gpio-backpack", "gu160x64", "i2c", "gpio"),
        # It may be read, but cannot be.
        readable("blind-gpio", "gu128x32", "6800-4", "gpio"),
        wiring.panel("keys", "gu160x64", "8080-4", lines="rd", parameters="read_back",
                     properties=KEYS_PORT),
        readable("spi", "gu128x32", "6800-8", "spi"),
        readable("spi-handshake", "gu160x64", "6800-4", "spi,port_handshake", "rw busy"),
        wiring.panel("blind-spi", "gu128x32", parameters="port=spi"),
        readable("uart", "gu128x32", "6800-8", "uart", "rw res"),
        readable("uart-narrow", "gu160x64", "6800-4", "uart"),
        readable("dozing", "gu160x64", "6800-4", "uart,port_handshake"),
        wiring.panel("blind-uart", "gu128x32", parameters="port=uart"),
    ], programs=["test_port_gpio", "test_port_spi", "test_port_tty", "test_port_sharing"],
          source=KEYS, modules=["evdev", "gpio_keys_polled"], files=gpiod.files),
]
