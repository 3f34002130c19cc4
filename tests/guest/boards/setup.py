# SPDX-License-Identifier: GPL-2.0-only
"""dotctl setup, with a backpack for it to find and one that the driver already has."""

from rig import dotctl
from rig.board import Board
from rig.tree import overlay_blob
from rig.wiring import Wiring

# The kernel takes no overlays, so this binds the node that the board has from the start.
DTOVERLAY = b"""#!/bin/sh
[ "$*" = "dotpanel-hd44780u-i2c addr=0x26" ] && exec sh /tmp/bind
"""


def files() -> dict[str, bytes]:
    name = "dotpanel-hd44780u-i2c"
    return dotctl.files(plugins=()) | {
        "bin/dtoverlay": DTOVERLAY, "boot/firmware/config.txt": b"[all]\n",
        f"usr/share/dotpanel/overlays/{name}.dtbo": overlay_blob(name)}


wiring = Wiring()
BOARDS = [
    Board("setup", [wiring.panel("held", "hd44780u", "i2c"), wiring.panel("new", "hd44780u", "i2c")],
          modules=["i2c-dev"], programs=["test_dotctl_setup"], files=files),
]
