# SPDX-License-Identifier: GPL-2.0-only
"""Each overlay has a help entry, in the form of the Pi's overlays/README, that tells the truth.

The help is made from the catalogue, so this also holds the catalogue against the overlays.
"""

import re
import unittest

from devicetree.trees import OVERLAYS, parameters_of, tree_of
from rig.host import BUILD, locked, run
from rig.overlay import Node

# Fields start in column 8 and a parameter's text in column 32. Two blank lines end an entry.
ENTRY = re.compile(r"Name:   (?P<name>\S+)\n"
                   r"Info:   \S.*\n(?: {8}\S.*\n)*"
                   r"Load:   dtoverlay=(?P=name),<param>=<val>\n"
                   r"Params:(?P<parameters>(?:.+\n)+)\n\n")
PARAMETER = re.compile(r" {8}(?=.{23} \S)([\w-]+) +(.*\n(?: {32}\S.*\n)*)")


def keeps(before: Node, after: Node) -> bool:
    """Whether all of @before is in @after. A property that is new there has the driver's default."""
    return (before.name == after.name and before.properties.items() <= after.properties.items()
            and len(before.children) == len(after.children)
            and all(map(keeps, before.children, after.children)))


class Help(unittest.TestCase):
    def setUp(self) -> None:
        with locked(BUILD / "dts"):
            run("make", "-s", "dtbs")
        self.readme = (BUILD / "dts/README").read_text(encoding="ascii")
        self.entries = {found["name"]: " " * len("Params:") + found["parameters"]
                        for found in ENTRY.finditer(self.readme)}

    def texts(self, overlay: str) -> dict[str, str]:
        return {name: " ".join(text.split())
                for name, text in PARAMETER.findall(self.entries[overlay])}

    def test_there_is_one_entry_for_each_overlay_in_order(self) -> None:
        self.assertEqual(list(self.entries), OVERLAYS)
        self.assertEqual(ENTRY.sub("", self.readme), "")

    def test_lines_fit_in_80_columns(self) -> None:
        self.assertEqual(re.findall(r"^.{81,}|.*\t.*|.* $", self.readme, re.MULTILINE), [])

    def test_an_entry_has_its_overlays_parameters_and_nothing_else(self) -> None:
        for overlay in OVERLAYS:
            self.assertEqual(set(self.texts(overlay)), parameters_of(overlay), overlay)
            self.assertEqual(PARAMETER.sub("", self.entries[overlay]), "", overlay)

    def test_giving_the_stated_defaults_changes_nothing(self) -> None:
        checked = 0
        for overlay in OVERLAYS:
            settings: dict[str, list[str]] = {}
            for name, text in self.texts(overlay).items():
                if found := re.search(r"\(default ([\w-]+)(?: with (\w+))?\)", text):
                    line = ",".join(filter(None, [overlay, found[2]]))
                    settings.setdefault(line, []).append(f"{name}={found[1]}")
            for line, defaults in settings.items():
                checked += len(defaults)
                given = ",".join([line, *defaults])
                self.assertTrue(keeps(tree_of(line), tree_of(given)), given)
        self.assertGreater(checked, len(OVERLAYS))
