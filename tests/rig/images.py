# SPDX-License-Identifier: GPL-2.0-only
"""Pictures for the tests of dotctl image, and the dots that its --preview makes of them."""

import io
import random
import re
from typing import Any

from PIL import Image, ImageDraw, ImageFilter

from .dotctl import call

SIZE = 32, 16
Size = tuple[int, int]
Dots = list[list[bool]]


def blocks(seed: int = 0, size: Size = SIZE, side: int = 4) -> Any:
    """Black and white, by default in squares that a JPEG keeps."""
    across, down = size[0] // side, size[1] // side
    shades = bytes(random.Random(seed).choices((0, 255), k=across * down))
    return Image.frombytes("L", (across, down), shades).resize(size, Image.NEAREST)


def portrait() -> Any:
    """Dull and grainy, 400x400. Hair lies from 1/10 to 1/4 of the way down, a cheek below 1/2."""
    image = Image.linear_gradient("L").resize((400, 400)).point(lambda level: 110 + level // 8)
    draw = ImageDraw.Draw(image)
    draw.ellipse((70, 20, 330, 300), fill=60)
    draw.ellipse((110, 120, 290, 370), fill=175)
    for left in 140, 225:
        draw.ellipse((left, 190, left + 35, 210), fill=70)
    grain = Image.frombytes("L", image.size, random.Random(0).randbytes(400 * 400))
    grey = Image.blend(image.filter(ImageFilter.GaussianBlur(4)), grain, 0.1)
    return Image.merge("RGB", (grey.point(lambda level: level + 20), grey, grey))


def saved(image: Any, kind: str, **options: object) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def dots_of(image: Any) -> Dots:
    flat = Image.new("RGBA", image.size, "black")
    flat.alpha_composite(image.convert("RGBA"))
    grey = flat.convert("L")
    return [[grey.getpixel((x, y)) > 127 for x in range(grey.width)] for y in range(grey.height)]


def previewed(file: bytes, *options: str, size: Size = SIZE, warning: str = "") -> list[Dots]:
    """Each frame. dotctl must print the warning, or with none nothing but that it lit no dot."""
    done = call("image", f"--preview={size[0]}x{size[1]}", *options, "-", feed=file)
    said = done.stderr.decode()
    assert done.returncode == 0 and warning in said, said
    assert warning or not said or "lights no dot" in said, said
    return [[[cell in lit for cell in row] for row in re.findall("│(.*)│", frame)
             for lit in ("▀█", "▄█")][:size[1]] for frame in done.stdout.decode().split("┌")[1:]]
