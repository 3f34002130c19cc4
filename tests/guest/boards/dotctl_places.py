# SPDX-License-Identifier: GPL-2.0-only
"""dotctl's commands beside one another. Two panels are on I2C, whose transfers can be made to fail."""

from rig import dotctl
from rig.board import Board
from rig.host import install
from rig.wiring import Wiring


def pictures() -> dict[str, bytes]:
    install("python3-pil")
    from PIL import Image

    from rig.images import portrait, saved

    first, second = (Image.new("L", (100, 16), shade) for shade in (255, 0))
    return {"photo.jpg": saved(portrait(), "jpeg"), "lit.png": saved(first, "png"),
            "blink.gif": saved(first, "gif", save_all=True, append_images=[second], duration=500,
                               loop=0)}


wiring = Wiring()
BOARDS = [
    Board("dotctl-places", [
        wiring.panel("lcd", "hd44780u", "i2c"),
        wiring.panel("ws0010", "ws0010", "i2c", parameters="width=100,height=16",
                     spec="width=100 height=16", default_font=True),
        wiring.panel("gu128x32", "gu128x32", "6800-8"),
        wiring.panel("g16080", "g16080"),
    ], programs=["test_dotctl_areas", "test_dotctl_live"], source=wiring.source,
        files=lambda: dotctl.files(loaders=["gif"]) | dotctl.fonts() | pictures()),
]
