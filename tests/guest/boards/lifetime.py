# SPDX-License-Identifier: GPL-2.0-only
"""Rough use: storms, providers that go or come late, and probes that fail."""

from rig.board import Board, Panel
from rig.wiring import Wiring

# Lets any kernel notice memory that is used uninitialised, or after it is freed.
POISON = "init_on_alloc=0 slub_debug=P"


def panels(wiring: Wiring) -> list[Panel]:
    """Each kind of bus and provider once, on the glass that costs least to fill."""
    return [
        wiring.panel("lines", "ws0010", "6800-4", lines="rw",
                     parameters="width=50,height=16,read_back", spec="width=50 height=16",
                     repairs=True),
        wiring.panel("backpack", "hd44780u", "i2c", repairs=True, host=wiring.i2c_host()),
        wiring.panel("spi", "gu128x32", "spi", lines="res"),
        wiring.panel("uart", "gu128x32", "uart", parameters="baud=38400", spec="baud=38400"),
    ]


def expander(wiring: Wiring) -> Panel:
    return wiring.panel("expander", "hd44780u", "i2c", repairs=True, backpack="gpio")


def rough_use() -> Board:
    wiring = Wiring()
    usual = panels(wiring)
    names = " ".join(panel.name for panel in usual)
    return Board("rough-use", [*usual, expander(wiring),
                               wiring.panel("slow", "hd44780u", parameters="wait=100000")],
                 ["test_privacy", "test_providers", f"test_storm {names}"],
                 source=wiring.source, modules=["gpio-pcf857x"], kernel_arguments=POISON)


def probe() -> Board:
    wiring = Wiring()
    return Board("probe", [*panels(wiring), expander(wiring)], ["test_probe"],
                 source=wiring.source, modules=["gpio-pcf857x"], load_driver=False,
                 kernel_arguments="fw_devlink=off")


BOARDS = [
    rough_use(),
    Board("four-processors", panels(Wiring()), ["test_storm"], kernel_arguments=POISON,
          processors=4),
    probe(),
]
