# SPDX-License-Identifier: GPL-2.0-only
"""make demo: the rig's own pictures, and then the three finished projects, with a real MPD."""

import os
import re
import shutil
from dataclasses import replace

from rig.host import BUILD, TOP, RigError, say
from rig.kernel import chosen
from rig.machine import boot
from rig.show import braille, demo, png
from rig.show.glass import Glass, read_glass
from rig.show.modules import MODULES

from . import projects

VIEW = re.compile(r"^@view (\S+) (\S+)\n(.*?)^@end$", re.MULTILINE | re.DOTALL)
TITLES = {"song": "Now playing", "spectrum": "With cava", "clock": "Clock", "server": "Server"}
# The README's picture: a column for each project, on some of the modules.
HEADLINE = {
    "dotpanel-now-playing": [("spectrum", "gu160x64"), ("song", "ws0010"), ("song", "16t202")],
    "dotpanel-clock": [("clock", "gu128x32"), ("clock", "hd44780u"), ("clock", "ws0010")],
    "dotpanel-server": [("server", "g16080"), ("server", "hd44780u")],
}


def _show() -> dict[tuple[str, str], Glass]:
    """By the view's name and the module's."""
    booted = boot(projects.board("demo-projects", ["show_projects"]), {})
    if booted.trouble or booted.runs[0].status:
        raise RigError(f"{booted.trouble or 'a project did not show what it should'}\n"
                       f"The logs are in {BUILD / 'boards/demo-projects'}.")
    modules = {module.name: module for module in MODULES}
    return {(view, name): read_glass(modules[name], report)
            for view, name, report in VIEW.findall(booted.runs[0].output)}


def _titled(glass: Glass, title: str) -> Glass:
    return replace(glass, module=replace(glass.module, title=title))


def main() -> int:
    status = demo.main()
    if status or os.environ.get("TEXT") or os.environ.get("IMAGE"):
        return status
    if not chosen().packaged:
        say("The projects are left out, since only Debian's kernels can mount their system")
        return 0

    say("Running the three projects on a Debian system, with MPD and cava")
    seen = _show()
    columns = shutil.get_terminal_size().columns
    for title, views in HEADLINE.items():
        print(*braille.arrange([braille.tile(seen[views[0]], title, columns)], columns), "",
              sep="\n")
    png.save_sheet([[[_titled(seen[view], title) for view in views]]
                    for title, views in HEADLINE.items()], demo.OUTPUT / "projects.png")
    png.save_sheet([[[_titled(glass, title) for (view, _), glass in seen.items() if view == wanted]]
                    for wanted, title in TITLES.items()], demo.OUTPUT / "projects-sizes.png")
    print(f"Saved {demo.OUTPUT.relative_to(TOP)}/projects.png, and projects-sizes.png beside it.")
    return 0
