# SPDX-License-Identifier: GPL-2.0-only
"""The manual's config.txt lines work, and its tables and pictures are the catalogue's."""

import re
import unittest

from catalogue import manual
from devicetree.trees import OVERLAYS, complaints, panel_nodes, tree_of
from rig.board import Board, Panel
from rig.dotctl import call
from rig.host import TOP
from rig.overlay import apply, parse
from rig.tree import compile_source, device_tree

PAGES = {path.relative_to(TOP): path.read_text()
         for path in [*TOP.glob("*.md"), *TOP.glob("Documentation/**/*.md")]}
WIRING_PAGES = {path: text for path, text in PAGES.items() if path.parent.name == "modules"}

# The firmware drops the rest.
LONGEST_LINE = 97


def examples(text: str) -> list[str]:
    """Each run of config.txt lines, without its indent and comments."""
    runs = re.findall(r"(?:^ *dt(?:overlay|param)=.*\n)+", text, re.MULTILINE)
    return [re.sub(r"^ +| +#.*", "", run, flags=re.MULTILINE) for run in runs]


def our_overlays(example: str) -> list[str]:
    """Whole lines for the rig, whose one UART stands in for any."""
    joined = re.sub(r"uart=uart\d", "uart=/rig-uart", example.replace("\ndtparam=", ","))
    return re.findall("dtoverlay=(dotpanel.*)", joined)


class Manual(unittest.TestCase):
    def test_every_example_fits_applies_and_validates(self) -> None:
        found = [example for text in PAGES.values() for example in examples(text)]
        self.assertGreater(len(found), len(OVERLAYS))
        trees = [tree_of(*our_overlays(example)) for example in found]
        for example, tree, complaint in zip(found, trees, complaints(trees)):
            with self.subTest(example):
                self.assertLessEqual(max(map(len, example.splitlines())), LONGEST_LINE)
                self.assertEqual(len(panel_nodes(tree)), len(our_overlays(example)))
                self.assertEqual(complaint, "")

    def test_dotctl_takes_every_example(self) -> None:
        for line in {line for text in PAGES.values() for example in examples(text)
                     for line in our_overlays(example)}:
            done = call("text", f"--preview={line}", "Hi")
            self.assertEqual((done.returncode, done.stderr), (0, b""), line)

    def test_the_overlay_for_buttons_reaches_the_port_of_a_panel_on_its_default_pins(self) -> None:
        page = (TOP / "Documentation/expansion-port.md").read_text()
        (source,) = re.findall("```dts\n(.*?)```", page, re.DOTALL)
        base = device_tree(Board("host", [Panel("", "dotpanel-gu160x64", "", "")]))
        tree = parse(apply(base, compile_source(source), []))
        (panel,) = panel_nodes(tree)
        self.assertEqual(tree.at("front-panel/key-up").cell("gpios"),
                         panel.at("gpio").cell("phandle"))

    def test_every_overlay_has_a_wiring_example(self) -> None:
        shown = {line.split(",")[0] for text in WIRING_PAGES.values()
                 for example in examples(text) for line in our_overlays(example)}
        self.assertEqual(shown, set(OVERLAYS))

    def test_the_tables_and_pictures_are_current(self) -> None:
        self.assertEqual(list(manual.stale_files()), [], "run make manual")
