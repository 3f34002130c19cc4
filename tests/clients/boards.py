# SPDX-License-Identifier: GPL-2.0-only
"""The boots of make test-clients. The first panel of each is /dev/lcd and /dev/fb0."""

from collections.abc import Sequence

from rig.board import Board, Panel
from rig.wiring import Wiring

from . import projects, recipes, system


def _board(name: str, panels: Sequence[Panel], *programs: str) -> Board:
    return Board(name, panels, programs, modules=system.MODULES, files=recipes.files,
                 memory_mib=1280)


def _pictures(name: str) -> Board:
    wiring = Wiring()
    return _board(name, [
        wiring.panel("g16080", "g16080"),
        wiring.panel("gu128x32", "gu128x32", "spi"),
        wiring.panel("ws0010", "ws0010", parameters="width=100,height=16",
                     spec="width=100 height=16"),
    ], f"test_{name}")


def _text(name: str) -> Board:
    wiring = Wiring()
    return _board(name, [
        wiring.panel("hd44780u-20x4", "hd44780u", lines="backlight",
                     parameters="display_width=20,display_height=4", spec="cols=20 rows=4"),
        wiring.panel("hd44780u-a02", "hd44780u", parameters="rom=a02", spec="rom=a02"),
        wiring.panel("16t202", "16t202"),
        wiring.panel("ws0010", "ws0010"),
        wiring.panel("gu128x32", "gu128x32", "spi"),
        wiring.panel("gu160x64", "gu160x64", "uart"),
        wiring.panel("g16080", "g16080", parameters="font=drawn"),
    ], f"test_{name}")


def _python() -> Board:
    wiring = Wiring()
    # These are the pins of RPLCD's manual.
    pins = "pin_rs=22,pin_en=23,pin_d4=9,pin_d5=25,pin_d6=11,pin_d7=8"
    panels = [
        wiring.panel("backpack", "hd44780u", "i2c", parameters="columns=20,rows=4",
                     spec="cols=20 rows=4"),
        wiring.panel("expander", "hd44780u", "i2c", backpack="gpio", address=0x3a),
        Panel("header", f"dotpanel-hd44780u,label=header,repair=0,{pins}", "hd44780u",
              "rs=22 e=23 db4=9 db5=25 db6=11 db7=8"),
        *(wiring.panel(module, module) for module in ("16t202", "ws0010", "aip31068", "st7032")),
        wiring.panel("gu128x32", "gu128x32", "spi"),
        wiring.panel("gu160x64", "gu160x64", "uart"),
        wiring.panel("g16080", "g16080"),
    ]
    return Board("python", panels, ["test_python"], source=wiring.source, memory_mib=1280,
                 modules=[*system.MODULES, "gpio-pcf857x"], files=system.python_files)


def _luma() -> Board:
    wiring = Wiring()
    return Board("luma", [
        wiring.panel("text", "hd44780u"),
        wiring.panel("gu128x32", "gu128x32", "spi"),
        wiring.panel("g16080", "g16080", lines="pwm"),
        wiring.panel("ws0010", "ws0010", parameters="width=100,height=16",
                     spec="width=100 height=16"),
    ], ["test_luma"], modules=system.MODULES, files=system.python_files, memory_mib=1280)


# The slowest first.
BOARDS = [
    projects.board("now-playing", ["test_now_playing"]),
    projects.board("projects", ["test_projects"]),
    _board("recipes", [Wiring().panel("vfd", "gu128x32", "spi")], "test_recipes"),
    _pictures("fb_tools"),
    _pictures("pillow"),
    _python(),
    _luma(),
    _pictures("ffmpeg"),
    _text("lcdproc"),
    _text("lcd4linux"),
    _board("console", [Wiring().panel("console", "g16080", parameters="console")], "test_console"),
    _board("no-console", [Wiring().panel("plain", "g16080")], "test_console"),
]
