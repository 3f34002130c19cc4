# SPDX-License-Identifier: GPL-2.0-only
"""make shell, with commands piped to its prompt."""

import hashlib
import tempfile
import unittest
from pathlib import Path

from rig import images
from rig.host import pipe
from rig.show.modules import MODULES

# The size of a GU128x32F, which shows it dot for dot.
SIZE = 128, 32


class Shell(unittest.TestCase):
    def test_each_graphic_module_has_a_picture_for_its_framebuffer(self) -> None:
        picture = images.blocks(size=SIZE, side=1)
        with tempfile.TemporaryDirectory() as scratch:
            picture.save(path := Path(scratch, "noise.png"))
            output = pipe("make", "-s", "shell", f"IMAGE={path}",
                          feed=b"wc -c *.picture; md5sum gu128x32.picture\n").decode()

        for module in MODULES:
            if module.dots:
                self.assertIn(f" {4 * module.dots[0] * module.dots[1]} {module.name}.picture",
                              output)
        pixels = b"".join(b"\xff\xff\xff\0" if lit else bytes(4)
                          for row in images.dots_of(picture) for lit in row)
        self.assertIn(hashlib.md5(pixels).hexdigest(), output)
