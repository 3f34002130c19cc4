# SPDX-License-Identifier: GPL-2.0-only
"""The linter that keeps includes running one way."""

import tempfile
import unittest
from pathlib import Path

from rig.layers import ROOT, Tree, faults

TREES = {"src": Tree([[ROOT], ["left", "right"], ["middle"], ["low"]], borrows=["tables"])}
HEADERS = ("main.h", "left/a.h", "left/inner/a.h", "right/a.h", "right/inner/a.h", "middle/a.h",
           "low/a.h", "stray/a.h")


def check(source: str, text: str) -> list[str]:
    with tempfile.TemporaryDirectory() as base:
        for header in HEADERS:
            path = Path(base, "src", header)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch()
        return faults(Path("src", source), text, TREES, Path(base))


class Includes(unittest.TestCase):
    def assert_fault(self, source: str, header: str, objection: str) -> None:
        self.assertEqual(check(source, f"/* A comment. */\n#include {header}\n"),
                         [f"src/{source}:2: {header[1:-1]} {objection}"])

    def test_its_own_folder_and_all_below_are_allowed(self) -> None:
        for source in "main.c", "left/b.c", "left/inner/b.c":
            for header in ('"left/a.h"', '"left/inner/a.h"', '"middle/a.h"', '"low/a.h"',
                           '"tables/font.h"', "<stdio.h>", "<right/of/the/system.h>"):
                self.assertEqual(check(source, f"#include {header}\n"), [], (source, header))

    def test_upwards(self) -> None:
        self.assert_fault("low/b.c", '"middle/a.h"', "is in a layer above low/")
        self.assert_fault("low/inner/b.h", '"left/inner/a.h"', "is in a layer above low/")
        self.assert_fault("left/b.c", '"main.h"', "is in a layer above left/")

    def test_sideways(self) -> None:
        self.assert_fault("left/b.c", '"right/a.h"', "is in the same layer as left/")
        self.assert_fault("left/inner/b.c", '"right/inner/a.h"', "is in the same layer as left/")

    def test_angle_brackets_hide_nothing(self) -> None:
        self.assert_fault("low/b.c", "<middle/a.h>", "is in a layer above low/")

    def test_nor_do_blanks(self) -> None:
        self.assertEqual(len(check("low/b.c", ' #  include"middle/a.h"\n')), 1)

    def test_any_parent_directory(self) -> None:
        for header in '"../low/a.h"', '"low/../right/a.h"', '"tables/../a.h"', "<../a.h>":
            self.assert_fault("left/b.c", header, "goes through ../")

    def test_a_path_that_does_not_start_at_the_top(self) -> None:
        for header in '"a.h"', '"inner/a.h"', '"src/right/a.h"', '"elsewhere/a.h"':
            self.assert_fault("left/b.c", header, "is not a path from the top of src/")

    def test_a_folder_that_the_table_lacks(self) -> None:
        self.assert_fault("left/b.c", '"stray/a.h"', "is in stray/, which is in no layer")
        self.assertEqual(check("stray/b.c", ""),
                         ["src/stray/b.c: stray/ is in no layer; see tests/rig/layers.py"])
