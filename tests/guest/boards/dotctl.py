# SPDX-License-Identifier: GPL-2.0-only
"""dotctl on one of each module; and its wiring command under both versions of libgpiod."""

from functools import partial
from typing import Any

from rig import dotctl
from rig.board import Board, Panel
from rig.host import install
from rig.wiring import Wiring


def pictures() -> dict[str, bytes]:
    """Files for test_dotctl_pictures.c, which knows the pattern too."""
    install("python3-pil")
    from PIL import Image

    from rig.images import portrait, saved

    def pattern(width: int, height: int, frame: int = 0) -> Any:
        return Image.frombytes("L", (width, height), bytes(
            255 * ((x * x // 7 + x * y // 5 + y + frame) % 3 == 0)
            for y in range(height) for x in range(width)))

    files = {f"{width}x{height}.{kind}": saved(pattern(width, height), kind, quality=95)
             for width, height in ((100, 16), (128, 32), (160, 64), (160, 80))
             for kind in ("png", "jpeg", "gif", "bmp", "ppm")}
    first, *rest = (pattern(100, 16, frame) for frame in range(3))
    animation = partial(saved, first, save_all=True, append_images=rest, lossless=True,
                        duration=[1000, 2000, 1000])
    files["once.gif"], files["endless.gif"] = animation("gif"), animation("gif", loop=0)
    files["twice.gif"], files["twice.webp"] = animation("gif", loop=1), animation("webp", loop=2)
    files["portrait.jpeg"] = saved(portrait(), "jpeg")
    files["grey.png"] = saved(Image.new("L", (64, 64), 64), "png")
    files["clear.png"] = saved(Image.merge("LA", (Image.new("L", (128, 32), 255),
                                                  pattern(128, 32))), "png")
    return {f"pictures/{name}": data for name, data in files.items()}


def modules() -> Board:
    wiring = Wiring()
    return Board("dotctl", [
        wiring.panel("lcd", "hd44780u", lines="backlight"),
        wiring.panel("big", "hd44780u", parameters="display_width=20,display_height=4,rom=a02",
                     spec="cols=20 rows=4 rom=a02"),
        wiring.panel("16t202", "16t202"),
        wiring.panel("ws0010", "ws0010", parameters="width=100,height=16",
                     spec="width=100 height=16"),
        wiring.panel("gu128x32", "gu128x32", "6800-8"),
        wiring.panel("gu160x64", "gu160x64", "spi"),
        wiring.panel("g16080", "g16080", parameters="ram=2048", spec="ram=2048"),
    ], programs=["test_dotctl_panels", "test_dotctl_text", "test_dotctl_pictures",
                 "test_dotctl_languages", "test_dotctl_cards"],
        files=lambda: dotctl.files(loaders=["bmp", "gif", "webp"]) | dotctl.fonts() | pictures()
        | dotctl.kakasi())


def status() -> Board:
    """It sets the clock and the host's name, and so has a boot of its own."""
    wiring = Wiring()
    return Board("dotctl-status", [
        wiring.panel("lcd", "hd44780u"),
        wiring.panel("big", "hd44780u", parameters="columns=20,rows=4", spec="cols=20 rows=4"),
        wiring.panel("gu128x32", "gu128x32", "6800-8"),
        wiring.panel("g16080", "g16080"),
    ], programs=["test_dotctl_status"], files=partial(dotctl.files, plugins=["icu"]))


def wires(gpiod: int) -> Board:
    wiring = Wiring()
    names = ", ".join(f'"GPIO{number}"' for number in range(28))
    return Board(f"dotctl-gpiod{gpiod}", [
        Panel("header", "dotpanel-hd44780u,label=header", "hd44780u",
              "db4=6 db5=13 db6=19 db7=26 rs=20 e=21"),
        wiring.panel("8080", "gu128x32", "8080-8", lines="rd res busy"),
        wiring.panel("expander", "hd44780u", "i2c", backpack="gpio"),
        *(wiring.panel(f"backpack-{kind}", "hd44780u", "i2c", backpack=kind)
          for kind in ("common", "lcm1602", "mjkdz", "adafruit", "own")),
        wiring.panel("st7032", "st7032"),
        wiring.panel("soft-spi", "ws0010", "spi-gpio"),
        wiring.panel("uart", "gu128x32", "uart"),
        Panel("clash", "dotpanel-hd44780u,label=clash,pin_rs=300,pin_en=301,pin_d4=302,"
              "pin_d5=303,pin_d6=304,pin_d7=304", "hd44780u",
              "rs=300 e=301 db4=302 db5=303 db6=304 db7=305"),
        Panel("no-rw", "dotpanel-hd44780u,label=no-rw,pin_rs=310,pin_en=311,pin_d4=312,"
              "pin_d5=313,pin_d6=314,pin_d7=999,pin_rw=316", "hd44780u",
              "rs=310 e=311 db4=312 db5=313 db6=314 db7=315"),
    ], source=f"""{wiring.source} &gpio {{
        gpio-line-names = {names};
        fan-hog {{ gpio-hog; gpios = <303 0>, <316 0>; output-low; line-name = "fan"; }};
    }};""", modules=["gpio-pcf857x", "i2c-dev"], programs=["test_dotctl_wiring"],
        files=partial(dotctl.files, gpiod, plugins=()))


BOARDS = [modules(), status(), wires(1), wires(2)]
