#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Prints shapes.c, the models' fonts, from drawn*.txt and xfonts-base's public-domain misc-fixed."""

import gzip
import struct
import unicodedata
from pathlib import Path

FOLDER = Path("/usr/share/fonts/X11/misc")
# The first whose shape fits a cell is taken. Capitals in 6x10 are 5x7, as on these modules.
FONTS = ["6x10", "6x12", "6x9", "5x8"]
WIDTH, WIDE_WIDTH, HEIGHT, ASCENT = 5, 7, 8, 7
METRICS, BITMAPS, ENCODINGS = 4, 8, 32
# Grave, acute, circumflex, tilde, diaeresis and ring. Each takes the two rows above a small letter.
MARKS = {"\u0300": ".@... ..@..", "\u0301": "...@. ..@..", "\u0302": "..@.. .@.@.",
         "\u0303": ".@@.@ @..@.", "\u0308": ".@.@. .....", "\u030a": "..@.. ....."}
# Where the rows of a capital go when it has to make room for a mark.
SQUEEZED_ROWS = {0: 2, 1: 3, 3: 4, 4: 5, 6: 6}

Dots = set[tuple[int, int]]


def read_pcf(name: str) -> dict[int, Dots]:
    """Gives each character's lit dots; y is 0 on the top row of a capital."""
    data = gzip.decompress((FOLDER / f"{name}.pcf.gz").read_bytes())
    count = struct.unpack_from("<I", data, 4)[0]
    tables = {t[0]: (t[1], t[3] + 4) for t in struct.iter_unpack("<4I", data[8 : 8 + 16 * count])}
    if tables[BITMAPS][0] != 0x0E or not tables[METRICS][0] & 0x100:
        raise SystemExit(f"{name}: not big-endian with 32-bit rows and compressed metrics")

    def dots(index: int) -> Dots:
        metrics = tables[METRICS][1] + 2 + 5 * index
        left, _, _, ascent, descent = (byte - 128 for byte in data[metrics : metrics + 5])
        start = tables[BITMAPS][1]
        glyphs = struct.unpack_from(">I", data, start)[0]
        offset = struct.unpack_from(">I", data, start + 4 + 4 * index)[0]
        rows = struct.unpack_from(f">{ascent + descent}I", data, start + 20 + 4 * glyphs + offset)
        return {
            (left + x, ASCENT - ascent + y)
            for y, row in enumerate(rows)
            for x in range(8)
            if row >> (31 - x) & 1
        }

    start = tables[ENCODINGS][1]
    first, last, first_page, last_page = struct.unpack_from(">4H", data, start)
    codes = [p << 8 | c for p in range(first_page, last_page + 1) for c in range(first, last + 1)]
    indices = struct.unpack_from(f">{len(codes)}H", data, start + 10)
    return {code: dots(index) for code, index in zip(codes, indices) if index != 0xFFFF}


def parse_rows(rows: list[str]) -> Dots:
    return {(x, y) for y, row in enumerate(rows) for x, dot in enumerate(row) if dot == "@"}


def read_drawn(file: str) -> dict[int, Dots]:
    text = (Path(__file__).parent / file).read_text(encoding="utf-8")
    shapes = (line.split() for line in text.splitlines() if not line.startswith("#"))
    return {ord(name): parse_rows(rows) for name, *rows in shapes}


def accented(letters: dict[int, Dots]) -> dict[int, Dots]:
    """Latin-1's marked letters in seven rows. The X11 fonts' would stand a row too low."""
    shapes = {}
    for code in range(0xC0, 0x100):
        letter, *marks = list(unicodedata.normalize("NFD", chr(code)))
        if marks and marks[0] in MARKS:
            rows = SQUEEZED_ROWS if letter.isupper() else {y: y for y in range(2, ASCENT)}
            body = {(x, rows[y]) for x, y in letters[ord(letter)] if y in rows}
            shapes[code] = body | parse_rows(MARKS[marks[0]].split())
    return shapes


def fit(dots: Dots, width: int) -> list[int] | None:
    """Gives the rows of a cell, moving the shape by a row if need be."""
    for down in (0, -1, 1):
        if all(0 <= x < width and 0 <= y + down < HEIGHT for x, y in dots):
            return [sum(1 << width - 1 - x for x, y in dots if y + down == row)
                    for row in range(HEIGHT)]
    return None


def print_table(name: str, width: int, wanted: set[int], fonts: list[dict[int, Dots]]) -> None:
    entries = []
    for code in sorted(wanted):
        shapes = [rows for font in fonts if code in font and (rows := fit(font[code], width))]
        if shapes:
            entries.append(f"{{ {code:#06x}, 0x{bytes(shapes[0]).hex()} }},")

    print(f"\nconst struct rom_shape {name}[] = {{")
    for start in range(0, len(entries), 2):
        print("\t" + " ".join(entries[start : start + 2]))
    print("\t{ }\n};")


def main() -> None:
    charts = (Path(__file__).parent / "charts.c").read_text(encoding="utf-8")
    wanted = {ord(c) for c in charts if c > "~"} | set(range(0x20, 0x7F)) | set(range(0xA1, 0x100))
    drawn, fonts = read_drawn("drawn.txt"), [*map(read_pcf, FONTS)]

    print("// SPDX-License-Identifier: GPL-2.0-only")
    print("/* Made by make_shapes.py from drawn*.txt and X11's public-domain misc-fixed fonts. */")
    print('#include "rom.h"')
    print_table("rom_shapes", WIDTH, wanted, [drawn, accented(fonts[0] | drawn), *fonts])
    print_table("rom_wide_shapes", WIDE_WIDTH, wanted, [read_drawn("drawn-7x7.txt")])


if __name__ == "__main__":
    main()
