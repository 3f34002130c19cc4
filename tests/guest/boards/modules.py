# SPDX-License-Identifier: GPL-2.0-only
"""One of each module, for what does not depend on the bus; and glass of every shape."""

from rig.board import Board, Panel
from rig.wiring import Wiring


def modules() -> Board:
    wiring = Wiring()
    panels = [
        wiring.panel("hd44780u", "hd44780u"),
        wiring.panel("hd44780u-i2c", "hd44780u", "i2c"),
        wiring.panel("16t202", "16t202"),
        wiring.panel("16t202-i2c", "16t202", "i2c"),
        wiring.panel("ws0010", "ws0010", parameters="width=100,height=16",
                     spec="width=100 height=16"),
        wiring.panel("ws0010-spi", "ws0010", "spi"),
        wiring.panel("ws0010-i2c", "ws0010", "i2c"),
        wiring.panel("gu128x32", "gu128x32", "6800-8"),
        wiring.panel("gu128x32-i2c", "gu128x32", "i2c"),
        wiring.panel("gu128x32-uart", "gu128x32", "uart", parameters="baud=38400",
                     spec="baud=38400"),
        wiring.panel("gu160x64", "gu160x64", "8080-4"),
        wiring.panel("gu160x64-spi", "gu160x64", "spi"),
        wiring.panel("g16080", "g16080", lines="backlight"),
    ]
    return Board("modules", panels, programs=[
        "test_framebuffer", "test_power",
        "test_flood hd44780u 16t202 ws0010 gu128x32 g16080", "test_lifetime"])


def sizes() -> Board:
    wiring = Wiring()

    def text(module: str, bus: str, columns: int, rows: int, kind: str = "") -> Panel:
        parameters = {"read": ",read_back", "linear": ",linear_row"}.get(kind, "")
        return wiring.panel("-".join(filter(None, [module, bus, kind, f"{columns}x{rows}"])),
                            module, bus,
                            lines="e2 " * (columns * rows > 80) + "rw" * (kind == "read"),
                            parameters=f"display_width={columns},display_height={rows}{parameters}",
                            spec=f"cols={columns} rows={rows}" + " linear=1" * (kind == "linear"))

    def dots(module: str, width: int, height: int, dot_glass: bool = True) -> Panel:
        return wiring.panel(f"{module}-{width}x{height}-dots", module,
                            parameters=f"width={width},height={height}",
                            spec=f"width={width} height={height}" * dot_glass)

    def default_font(font: str, width: int, height: int, grid: str = "") -> Panel:
        return wiring.panel(f"default-{font}-{width}x{height}", "ws0010", "spi-gpio",
                            parameters=f"width={width},height={height}" + (grid and f",{grid}"),
                            spec=f"width={width} height={height}", default_font=True)

    shapes = (8, 1), (8, 2), (16, 1), (16, 4), (20, 2), (20, 4), (40, 2), (40, 4)
    return Board("sizes", [
        *(text("hd44780u", "6800-4", *shape) for shape in shapes),
        text("hd44780u", "6800-8", 16, 1, "linear"),
        text("hd44780u", "6800-8", 40, 4),
        text("hd44780u", "6800-4", 40, 4, "read"),
        text("hd44780u", "i2c", 40, 4),
        text("hd44780u", "i2c", 20, 4),
        text("ws0010", "6800-4", 16, 1),
        text("ws0010", "6800-4", 20, 4),
        text("ws0010", "spi", 40, 2),
        dots("ws0010", 80, 16, dot_glass=False),
        dots("ws0010", 50, 16),
        default_font("drawn", 100, 16),
        default_font("drawn", 96, 16),
        default_font("drawn", 50, 16, "display_width=8"),
        default_font("drawn", 100, 8, "display_height=1"),
        default_font("5x8", 95, 16),
        default_font("5x8", 100, 16, "display_width=20"),
        default_font("5x8", 99, 16, "display_height=1"),
        default_font("5x8", 80, 16, "display_width=13"),
        wiring.panel("lc7981-g16080", "g16080"),
        dots("lc7981", 128, 64),
        dots("lc7981", 240, 64),
        dots("lc7981", 240, 128),
    ], programs=["test_sizes"])


BOARDS = [modules(), sizes()]
