# SPDX-License-Identifier: GPL-2.0-only
"""Cuts text into cells, since RPLCD's cursor and line breaks must count them."""

import re
import unicodedata

# The driver gives each of these one cell, and spells out the others like them, such as "㎞".
_WHOLE = "¼½¾⅓ĲĳĿŀŉ…™№"
_VOICING_MARKS = {0x3099: "ﾞ", 0x309a: "ﾟ"}
_PICTOGRAPH = "[\u2190-\u2bff\U0001f300-\U0001faff]"
_SKIN_TONE = "[\U0001f3fb-\U0001f3ff]"
_EMOJI_TAIL = re.compile(f"{_SKIN_TONE}|\u200d{_PICTOGRAPH}")
_MIXED_FRACTION = re.compile("(?<=[0-9])(?=[⅐-⅒⅔-⅟])")
_CONTROL = re.compile("[\x08\t\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def _spelt_out(character: str) -> str:
    if character in _WHOLE:
        return character
    parts = unicodedata.normalize("NFKD", character)
    if ord(parts[-1]) in _VOICING_MARKS:
        return parts.lstrip().translate(_VOICING_MARKS)
    parts = unicodedata.normalize("NFC", parts.translate(_VOICING_MARKS))
    visible = "".join(part for part in parts
                      if unicodedata.category(part) not in ("Mn", "Me", "Cf"))
    return character if len(visible) == 1 else visible


def one_to_a_cell(text: str) -> str:
    """The same text, with one character for each cell.

    CR, LF and the glyphs 0 to 7 stay. Other control characters become blanks, so that no text
    can start an escape.
    """
    if not text.isascii():
        text = _MIXED_FRACTION.sub(" ", _EMOJI_TAIL.sub("", unicodedata.normalize("NFC", text)))
        text = "".join(map(_spelt_out, text))
    return _CONTROL.sub(" ", text)
