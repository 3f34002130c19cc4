# SPDX-License-Identifier: GPL-2.0-only
"""make demo's second picture: one sentence in a dozen scripts, put there by dotctl text."""

from dataclasses import replace
from pathlib import Path

from .. import dotctl
from ..board import Board
from ..host import BUILD, RigError
from ..machine import boot
from ..wiring import Wiring
from . import png
from .glass import Glass, read_glass
from .modules import MODULES

# "The moon is beautiful", in a model's translations.
SENTENCES = {
    "Vietnamese": "Trăng đêm nay đẹp quá",
    "Greek": "Το φεγγάρι είναι όμορφο",
    "Russian": "Луна прекрасна",
    "Hebrew": "הירח יפה",
    "Arabic": "القمر جميل",
    "Armenian": "Լուսինը գեղեցիկ է",
    "Georgian": "მთვარე ლამაზია",
    "Hindi": "चाँद सुंदर है",
    "Thai": "พระจันทร์สวย",
    "Chinese": "月亮很美",
    "Japanese": "月がきれいですね",
    "Korean": "달이 아름답다",
}
SHEET_COLUMNS = 4
PAIR = [module for name in ("hd44780u", "gu128x32") for module in MODULES if module.name == name]


def _files() -> dict[str, bytes]:
    return dotctl.text_files() | {f"tmp/{name}": text.encode() for name, text in SENTENCES.items()}


def _show() -> list[list[Glass]]:
    """For each language, what each module shows."""
    wiring = Wiring()
    views = [(language, module) for language in SENTENCES for module in PAIR]
    # With no parameters the HD44780U is a 16x2, as the other is.
    panels = [wiring.panel(module.name, module.name) for module in PAIR]
    booted = boot(Board("demo-languages", panels,
                        [f"say {module.name} /tmp/{language}" for language, module in views]),
                  _files())
    failed = [done for done in booted.runs if done.status != 0]
    if booted.trouble or failed:
        raise RigError(f"{booted.trouble or failed[0].output.strip()}\n"
                       f"The logs are in {BUILD / 'boards/demo-languages'}.")

    seen = [read_glass(replace(module, title=language), done.output)
            for (language, module), done in zip(views, booted.runs)]
    return [seen[first:first + len(PAIR)] for first in range(0, len(seen), len(PAIR))]


def save(path: Path) -> list[str]:
    """Returns the models' complaints."""
    cards = _show()
    png.save_sheet([cards[column::SHEET_COLUMNS] for column in range(SHEET_COLUMNS)], path)
    return [complaint for glass in cards[-1] for complaint in glass.complaints()]
