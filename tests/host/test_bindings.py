# SPDX-License-Identifier: GPL-2.0-only
"""The bindings are well formed, take their own examples, and reject what the driver refuses."""

import unittest

from devicetree.refusals import REFUSALS, Refusal
from devicetree.trees import BINDINGS, complaints, tree_with
from rig.host import attempt, install, pipe
from rig.overlay import Node, parse
from rig.tree import compile_source
from rig.wiring import BUSES, Wiring

FILES = sorted(BINDINGS.rglob("*.yaml"))


def spoilt(refusal: Refusal) -> Node:
    return tree_with(refusal.panel(Wiring()))


class Bindings(unittest.TestCase):
    def setUp(self) -> None:
        install("dt-schema")

    def test_each_is_a_valid_schema(self) -> None:
        self.assertTrue(FILES)
        self.assertEqual(attempt("dt-doc-validate", "--url-path", BINDINGS, *FILES), (0, ""))

    def test_each_module_has_examples_that_validate(self) -> None:
        files = [file for file in FILES if "common" not in file.name]
        trees = [parse(compile_source(pipe("dt-extract-example", file).decode())) for file in files]
        for file, tree, complaint in zip(files, trees, complaints(trees)):
            with self.subTest(file.name):
                self.assertTrue([node for node in tree.walk() if node.name.startswith("display")])
                self.assertEqual(complaint, "")

    def test_wrong_nodes_are_rejected(self) -> None:
        refusals = [refusal for group in REFUSALS.values() for refusal in group]
        for refusal, complaint in zip(refusals, complaints([spoilt(r) for r in refusals])):
            with self.subTest(refusal.name):
                if refusal.in_bindings:
                    self.assertIn(refusal.culprit, complaint)
                else:
                    self.assertEqual(complaint, "")

    def test_a_misspelt_property_is_rejected(self) -> None:
        typos = [Refusal("typo", f"{module} {buses[0]}", "",
                         properties="dotpanel,ordinary-wait = <1>;")
                 for module, buses in BUSES.items()]
        for module, complaint in zip(BUSES, complaints([spoilt(typo) for typo in typos])):
            with self.subTest(module):
                self.assertIn("'dotpanel,ordinary-wait' does not match", complaint)
