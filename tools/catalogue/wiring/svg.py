# SPDX-License-Identifier: GPL-2.0-only
"""The few shapes that a wiring picture is made of."""

from html import escape

NOTICE = "<!-- Generated from catalogue.toml by make manual. Do not edit. -->"
INK = "#1f2328"
FAINT = "#59636e"
PAPER = "#ffffff"


class Drawing:
    def __init__(self) -> None:
        self._elements: list[str] = []

    def box(self, left: int, top: int, right: int, bottom: int, fill: str,
            stroke: str = "none") -> None:
        self._elements.append(f'<rect x="{left}" y="{top}" width="{right - left}" '
                              f'height="{bottom - top}" rx="4" fill="{fill}" stroke="{stroke}"/>')

    def dot(self, x: int, y: int, radius: int, fill: str, stroke: str = "none") -> None:
        self._elements.append(
            f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{stroke}"/>')

    def line(self, path: str, colour: str = INK, width: int = 2) -> None:
        self._elements.append(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>')

    def wire(self, path: str, colour: str) -> None:
        """Its pale edge shows that it passes over the wires that it crosses."""
        self.line(path, PAPER, 6)
        self.line(path, colour, 3)

    def text(self, x: int, middle: int, words: str, anchor: str = "start", *, size: int = 13,
             colour: str = INK, bold: bool = False) -> None:
        weight = ' font-weight="bold"' if bold else ""
        self._elements.append(
            f'<text x="{x}" y="{middle + round(size * 0.35)}" text-anchor="{anchor}" '
            f'font-size="{size}" fill="{colour}"{weight}>{escape(words, quote=False)}</text>')

    def document(self, title: str, width: int, height: int) -> str:
        """It brings its own background, so that it reads the same on a dark page."""
        return "\n".join([
            NOTICE,
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            f'width="{width}" font-family="Helvetica, Arial, sans-serif">',
            f"<title>{escape(title, quote=False)}</title>",
            f'<rect width="{width}" height="{height}" rx="8" fill="{PAPER}"/>',
            *self._elements, "</svg>", ""])
