# SPDX-License-Identifier: GPL-2.0-only
"""dotctl setup, with a backpack for it to find, and overlays that come and go as they do under it."""

from dataclasses import replace

from rig import dotctl
from rig.board import Board
from rig.host import TOP
from rig.tree import live_overlay
from rig.wiring import Wiring

BACKPACK = "dotpanel-hd44780u-i2c"
# For a kernel that takes no overlays. It binds the node that the board has from the start.
BIND_INSTEAD = b"""#!/bin/sh
[ "$*" = "dotpanel-hd44780u-i2c addr=0x26" ] && exec sh /tmp/bind
"""


def pi_files() -> dict[str, bytes]:
    return dotctl.files(plugins=()) | {"boot/firmware/config.txt": b"[all]\n"}


def setup() -> Board:
    wiring = Wiring()
    panels = [wiring.panel("held", "hd44780u", "i2c"), wiring.panel("new", "hd44780u", "i2c")]
    return Board("setup", panels, modules=["i2c-dev"], programs=["test_dotctl_setup"],
                 files=lambda: pi_files() | {"bin/dtoverlay": BIND_INSTEAD})


def live_overlays() -> Board:
    """No panel is in the tree at boot."""
    wiring = Wiring()
    panels = [wiring.panel("mjkdz", "hd44780u", "i2c", backpack="mjkdz"),
              wiring.panel("st7032", "st7032"),
              wiring.panel("lines", "ws0010", "8080-8", parameters="width=100",
                           spec="width=100 height=16"),
              wiring.panel("port", "gu128x32", parameters="port=gpio"),
              wiring.panel("spi", "gu128x32", "spi"),
              wiring.panel("spi-gpio", "ws0010", "spi-gpio")]
    lines = {panel.name: panel.overlay for panel in panels}
    lines |= {line.replace(",", " "): line for line in (BACKPACK, f"{BACKPACK},mjkdz")}

    def files() -> dict[str, bytes]:
        return pi_files() | {
            "bin/dtoverlay": (TOP / "tests/rig/guest/dtoverlay.sh").read_bytes(),
            **{f"rig/overlays/{words}": live_overlay(line) for words, line in lines.items()}}

    return Board("live-overlays", [replace(panel, overlay="") for panel in panels],
                 ["test_live_overlays"], source='&i2c_arm { status = "okay"; };', files=files,
                 modules=["i2c-dev", "spi-gpio", "dotpanel"], live_overlays=True)


BOARDS = [setup(), live_overlays()]
