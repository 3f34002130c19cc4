# SPDX-License-Identifier: GPL-2.0-only
"""Each module's table of commands names, for every command, tests that exist and are run."""

import re
import unittest
from pathlib import Path

from rig.host import TOP

MODULES = TOP / "Documentation/modules"
PAGES = TOP / "tests/coverage"
HEADING = "| command | how you reach it, or how the driver uses it | test |"
# "`test_matrix: text_reaches_every_cell`"
CITATION = r"`(test_\w+): (\w+)`"


def rows_of(page: Path) -> list[str]:
    tables = re.findall(rf"^{re.escape(HEADING)}\n.*\n((?:\|.*\n)+)", page.read_text(), re.MULTILINE)
    return "".join(tables).splitlines()


def is_run(program: str, test: str) -> bool:
    """Whether @test is in the list at the end of a guest's or a host's program."""
    sources = [path.read_text() for path in TOP.glob(f"tests/*/{program}.c")]
    return any(re.search(rf"(RUN_BEHAVIOURS|CMUnitTest).*\b{test}\)", source, re.DOTALL)
               for source in sources)


class CommandTables(unittest.TestCase):
    def test_every_module_has_one(self) -> None:
        index = (MODULES / "README.md").read_text()
        modules = re.findall(r"^\| \[[^]]+\]\(([\w-]+\.md)\)", index, re.MULTILINE)
        self.assertTrue(modules)
        tables = "".join(page.read_text() for page in PAGES.glob("*.md") if rows_of(page))
        for module in modules:
            self.assertIn(f"/Documentation/modules/{module})", tables)

    def test_every_row_names_tests_that_are_run(self) -> None:
        for page in sorted(PAGES.glob("*.md")):
            for row in rows_of(page):
                with self.subTest(page=page.name, row=row):
                    tests = row.split(" | ")[-1]
                    self.assertRegex(tests, rf"^{CITATION}(, {CITATION})* \|$")
                    self.assertEqual([name for name in re.findall(CITATION, tests)
                                      if not is_run(*name)], [])

    def test_a_helper_or_a_lost_name_is_no_test(self) -> None:
        self.assertTrue(is_run("test_fb_pages", "a_scroll_sends_only_the_new_rows"))
        self.assertFalse(is_run("test_fb_pages", "scroll_to"))
        self.assertFalse(is_run("test_fb_pages", "only_the_new_rows"))
        self.assertFalse(is_run("test_nothing", "a_scroll_sends_only_the_new_rows"))
