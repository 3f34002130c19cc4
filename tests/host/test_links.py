# SPDX-License-Identifier: GPL-2.0-only
"""The linter that finds broken links in the manual."""

import tempfile
import unittest
from pathlib import Path

from rig.host import install

OTHER = """\
# The 7806A's `drawn` font: µs, [waits](#twice)

## Twice
## Twice

```sh
# a comment
```
"""


def check(text: str) -> list[str]:
    install("python3-markdown-it")
    from rig.links import faults

    with tempfile.TemporaryDirectory() as top:
        Path(top, "manual").mkdir()
        Path(top, "manual/page.md").write_text(f"# Title\n\n{text}\n")
        Path(top, "other.md").write_text(OTHER)
        Path(top, "manual/picture.svg").touch()
        return faults(Path("manual/page.md"), Path(top))


class Links(unittest.TestCase):
    def assert_fault(self, text: str, fault: str, line: int = 3) -> None:
        self.assertEqual(check(text), [f"manual/page.md:{line}: {fault}"])

    def test_sound_links_pass(self) -> None:
        for target in ("../other.md", "../manual/", "#title", "../other.md#twice-1", "picture.svg",
                       "../other.md#the-7806as-drawn-font-µs-waits", "https://example.org/a#b"):
            self.assertEqual(check(f"[a wrapped\nlink]({target})"), [], target)

    def test_code_holds_no_links(self) -> None:
        self.assertEqual(check("`a[0](lost)`\n\n    a[0](lost)\n\n```\na[0](lost)\n```"), [])

    def test_a_lost_file(self) -> None:
        for text in "[a](lost)", "![a](lost)", "[a][b]\n\n[b]: lost", '<img src="lost">':
            self.assert_fault(text, "lost does not exist")
        self.assert_fault("| a |\n|---|\n| [a](other.md) |", "other.md does not exist", line=5)

    def test_a_lost_heading(self) -> None:
        for target in ("#twice", "#Title", "../other.md#twice-2", "../other.md#a-comment",
                       "picture.svg#title"):
            self.assert_fault(f"[a]({target})", f"{target} names no heading")

    def test_a_target_that_is_wrapped(self) -> None:
        self.assert_fault("[a](../other.md#twice-\n1)", "a link is malformed")

    def test_a_file_that_only_this_machine_has(self) -> None:
        for target in "/etc", "../..":
            self.assert_fault(f"[a]({target})", f"{target} is outside the project")
