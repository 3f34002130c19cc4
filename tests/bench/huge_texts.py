# SPDX-License-Identifier: GPL-2.0-only
"""dotctl text on this machine, with far more text than a 16x2 can show."""

import resource
import tempfile
from pathlib import Path

from rig import dotctl
from rig.host import Word, run

from .figures import Table, Target, judged

ROUNDS = 5
SENTENCE = "Съешь же ещё этих мягких французских булок, да выпей чаю. "
TEXTS = {
    "1 MB of Russian": SENTENCE * (1_000_000 // len(SENTENCE.encode())),
    # Normalising has to sort marks that alternate between above and below.
    "500,000 combining marks": "e" + "\u0301\u0316" * 250_000,
}


def _seconds(*command: Word) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    run(*command)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def table() -> Table:
    command = dotctl.optimized(), "text", "--preview=16x2", "--file"
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "text")
        for name, text in TEXTS.items():
            path.write_text(text, encoding="utf-8")
            time = min(_seconds(*command, path) for _ in range(ROUNDS))
            rows.append(judged([name], 1000 * time, Target(200, " ms")))
    return Table("dotctl text, on this machine: CPU time for a huge text on a 16x2",
                 ["text", "result", "target", ""], rows)
