# SPDX-License-Identifier: GPL-2.0-only
"""The character tables and the ROM pages in the tree are what their generator writes."""

import sys
import tempfile
import unittest
from pathlib import Path

from rig.host import TOP, install, run

GENERATED = "drivers/lcd/charset/generated", "drivers/controllers/generated", "Documentation/roms"


def contents(top: Path) -> dict[Path, bytes]:
    return {path.relative_to(top): path.read_bytes()
            for directory in GENERATED for path in (top / directory).iterdir()}


class CharsetTables(unittest.TestCase):
    def test_generated_files_are_current(self) -> None:
        install("unicode-data", "xfonts-base", "python3-freetype")
        with tempfile.TemporaryDirectory() as scratch:
            run(sys.executable, "-B", "tools/charset/generate.py", "--top", scratch)
            fresh = contents(Path(scratch))
        stale = {str(path) for path, _ in fresh.items() ^ contents(TOP).items()}
        self.assertFalse(stale, "run tools/charset/generate.py")
