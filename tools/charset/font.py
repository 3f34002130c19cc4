# SPDX-License-Identifier: GPL-2.0-only
"""Puts the 5x8 font together.

The X11 font misc-fixed 6x10 (public domain; Debian's xfonts-base) has the same 5x7 letters as
a character module, so its glyphs sit well beside a ROM's. Each character takes the first of:
its drawing in glyphs.txt, its twin's shape, the X11 glyph if that fits, its letter and accents.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

import freetype

from relations import twins
from sources import HEIGHT, WIDTH, Shape, SourceError, read_shapes
from ucd import entry, letter_and_marks, span

X11_FONT = Path("/usr/share/fonts/X11/misc/6x10.pcf.gz")

ALPHABETS = [
    (0x20, 0x7e), (0xa0, 0x17f),    # ASCII, Latin-1, Latin Extended-A
    (0x1cd, 0x1dc),                 # pinyin
    (0x1ea0, 0x1ef9),               # Vietnamese
    (0x384, 0x3ce), (0x400, 0x45f),  # modern Greek, Cyrillic
]
EXTRAS = "ҒғҺ♭♯"
# Of these blocks the font takes each letter whose accents fit.
ACCENTED = [(0x1de, 0x233), (0x4c1, 0x4f9), (0x1e00, 0x1e99)]

# From here on, some of the X11 font's accented letters are blank or wrong.
FIRST_RARE = 0x460

ABOVE = 230     # a combining class
ATTACHED = "\u0327\u0328"   # these touch their letter, which can stay on the baseline
HORN = "\u031b"
HORNED = {"O": "Ơ", "o": "ơ", "U": "Ư", "u": "ư"}
TALL = 3
BLANK: Shape = (0,) * HEIGHT


def _inked(shape: Shape) -> range:
    rows = [y for y, row in enumerate(shape) if row]
    return range(rows[0], rows[-1] + 1) if rows else range(0)


def _squeezed(shape: Shape) -> Iterator[Shape]:
    """The shape, and then each lower one that dropping a repeated row gives."""
    yield shape
    for y in _inked(shape)[:-1]:
        if shape[y] == shape[y + 1]:
            yield from _squeezed((0, *shape[:y], *shape[y + 1:]))
            return


class Font:
    def __init__(self) -> None:
        self._face = freetype.Face(str(X11_FONT))
        self._under_accents = read_shapes("under-accents")
        self._short = read_shapes("short")
        self._accents = read_shapes("accents") | {"": BLANK}
        self.drawn = read_shapes("glyphs") | read_shapes("symbols")

    def _from_x11(self, character: str) -> Shape | None:
        if not self._face.get_char_index(ord(character)):
            return None
        self._face.load_char(character, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO)
        bitmap = self._face.glyph.bitmap
        above, *rows, below = bitmap.buffer[::bitmap.pitch]
        spare = 8 - WIDTH
        if above or below or any(row % (1 << spare) for row in rows):
            return None
        return tuple(row >> spare for row in rows)

    def _forms(self, letter: str, accented: bool) -> Iterator[Shape]:
        """The shapes that a letter can take, the best first."""
        plain = self.find(letter)
        if not plain:
            return
        letter = twins().get(letter, letter)[0]
        if not accented:
            yield from _squeezed(plain)
        low = self._under_accents.get(letter, plain)
        yield low
        yield from _squeezed(self._short.get(letter, low))

    def _from_parts(self, character: str) -> Shape | None:
        letter, marks = letter_and_marks(character)
        if not marks:
            return None
        if HORN in marks:
            letter, marks = HORNED[letter], marks.replace(HORN, "")
        upper = "".join(mark for mark in marks if entry(mark).combining_class == ABOVE)
        lower = "".join(mark for mark in marks if mark not in upper)
        if upper not in self._accents or lower not in self._accents:
            return None

        above, below = self._accents[upper], self._accents[lower]
        for form in self._forms(letter, bool(upper)):
            if lower and form[-1]:
                return None
            lift = 0 if lower in ATTACHED else 1
            room = _inked(form).start - lift - len(_inked(above))
            if room < 0:
                continue
            body = (*form[lift:], 0)
            # A tall accent that touched its letter would make one blot with it.
            if len(_inked(above)) == TALL and not lower and not form[-1]:
                body = (0, *form)
            return tuple(a | b | c for a, b, c in zip(body, (0,) * (room - 1) + above, below))
        return None

    def find(self, character: str) -> Shape | None:
        character = twins().get(character, character)[0]
        if character in self.drawn:
            return self.drawn[character]
        if ord(character) >= FIRST_RARE and letter_and_marks(character)[1]:
            return self._from_parts(character)
        return self._from_x11(character) or self._from_parts(character)

    def shape(self, character: str) -> Shape:
        shape = self.find(character)
        if not shape:
            raise SourceError(f"glyphs.txt: {character} (U+{ord(character):04X}) must be drawn")
        return shape


def build(also: Iterable[str]) -> dict[str, Shape]:
    font = Font()
    characters = {*EXTRAS, *font.drawn, *twins(), *also}
    characters.update(*(span(*ends) for ends in ALPHABETS))
    characters.update(character for ends in ACCENTED for character in span(*ends)
                      if letter_and_marks(character)[1] and font.find(character))
    return {character: font.shape(character) for character in sorted(characters)}
