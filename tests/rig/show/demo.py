# SPDX-License-Identifier: GPL-2.0-only
"""make demo: writes text and a picture to each module, and draws what its model saw."""

import os
import re
import shutil
import textwrap

from .. import build
from ..host import BUILD, TOP, RigError, say
from ..machine import boot
from . import braille, languages, png
from .glass import LIT, UNLIT, Glass, read_glass
from .modules import MODULES, Module, board
from .picture import Picture, chosen_picture

OUTPUT = BUILD / "demo"
SHEET_COLUMNS = ("gu160x64", "16t202"), ("g16080", "hd44780u"), ("gu128x32", "ws0010")

# A module, and "text" or "picture".
View = tuple[Module, str]


def fitted(text: str, module: Module) -> list[str]:
    """The driver drops what passes the last column, so wrap the text first."""
    lines = text.replace("\\n", "\n").splitlines()
    return [row for line in lines for row in textwrap.wrap(line, module.columns) or [""]]


def text_files(text: str) -> dict[str, bytes]:
    return {f"tmp/{module.name}.text":
            os.fsencode("\f" + "\n".join(fitted(text or module.text, module)[:module.rows]))
            for module in MODULES}


def read_screenshot(output: str) -> tuple[str, ...]:
    return tuple("".join(LIT if cell in lit else UNLIT for cell in row)
                 for row in re.findall("^│(.*)│$", output, re.MULTILINE) for lit in ("▀█", "▄█"))


def show(text: str, picture: Picture, name: str = "demo") -> dict[View, Glass]:
    """Boots a board of this name, and returns each glass after each write."""
    views = [(module, kind) for module in MODULES
             for kind in ("text", "picture") if kind == "text" or module.dots]
    booted = boot(board(name, [f"demo {module.name} {kind} {picture.options}"
                               for module, kind in views]),
                  {**text_files(text), **picture.files()})
    failed = [done for done in booted.runs if done.status != 0]
    if booted.trouble or failed:
        raise RigError(f"{booted.trouble or failed[0].output.strip()}\n"
                       f"The logs are in {BUILD / 'boards' / name}.")
    seen = {view: read_glass(view[0], done.output) for view, done in zip(views, booted.runs)}
    for (module, kind), done in zip(views, booted.runs):
        if kind == "picture" and seen[module, kind].dots != read_screenshot(done.output):
            raise RigError(f"{module.name}: the display differs from the picture that was written")
    for warning in {line for done in booted.runs
                    for line in re.findall("^dotctl: .*", done.output, re.MULTILINE)}:
        say(warning)
    return seen


def complaints(seen: dict[View, Glass]) -> list[str]:
    found = []
    for module in MODULES:
        # Breaches add up, so the last view has them all.
        found += seen[module, "picture" if module.dots else "text"].complaints()
        if not seen[module, "text"].on:
            found.append(f"{module.name}: the display is off")
    return found


def _print(seen: dict[View, Glass], text: str) -> None:
    columns = shutil.get_terminal_size().columns
    for module in MODULES:
        is_cut = len(fitted(text, module)) > module.rows
        captions = {"text": "/dev/lcd" + (", cut to fit" if is_cut else ""), "picture": "dotctl"}
        tiles = [braille.tile(seen[module, kind], f"{module.title}: {caption}", columns)
                 for kind, caption in captions.items() if (module, kind) in seen]
        print(*braille.arrange(tiles, columns), "", sep="\n")


def _save(seen: dict[View, Glass]) -> None:
    OUTPUT.mkdir(parents=True, exist_ok=True)
    for (module, kind), glass in seen.items():
        png.save_glass(glass, OUTPUT / f"{module.name}-{kind}.png")
    png.save_sheet([[[glass for glass in seen.values() if glass.module.name == name]
                     for name in column] for column in SHEET_COLUMNS], OUTPUT / "demo.png")


def main() -> int:
    text = os.environ.get("TEXT", "")
    picture = chosen_picture(os.environ.get("IMAGE", ""))
    build.install_tools()
    say("Building the driver and booting a board with six virtual modules")
    seen = show(text, picture)
    _print(seen, text)
    _save(seen)
    print(f"Saved {OUTPUT.relative_to(TOP)}/demo.png, and each display beside it.", flush=True)
    found = complaints(seen)
    if not (text or os.environ.get("IMAGE")):
        say("Showing a dozen scripts with dotctl text")
        found += languages.save(OUTPUT / "languages.png")
        print(f"Saved {OUTPUT.relative_to(TOP)}/languages.png.", flush=True)
    if found:
        raise RigError("\n".join(["the models found fault:", *found]))
    print(f"{len(MODULES)} modules, as their models saw them from the pins: no timing violation.")
    return 0
