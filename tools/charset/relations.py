# SPDX-License-Identifier: GPL-2.0-only
"""How characters relate: composition, width, case and likeness."""

from collections.abc import Collection, Iterator
from functools import cache
from itertools import groupby

import ucd
from sources import SourceError, read_likeness
from ucd import entry, span

# The Hangul vowels and finals, which join the consonant before them; and the tones of skin.
_MORE_ZERO_WIDTH = [(0x1160, 0x11ff), (0xd7b0, 0xd7ff), (0x1f3fb, 0x1f3ff)]
_HIRAGANA_TO_KATAKANA = 0x60
_FIRST_FLAG_LETTER = 0x1f1e6
# The font has these, since a ROM does, but they read better in two cells.
_CRAMPED = "℃℉"
_HALF_WIDTH_MARKS = {"\u3099": "ﾞ", "\u309a": "ﾟ"}


@cache
def zero_width() -> set[int]:
    codes = {ord(character) for character, found in ucd.entries().items()
             if found.category in ("Mn", "Me", "Cf")}
    codes |= ucd.having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
    for first, last in _MORE_ZERO_WIDTH:
        codes.update(range(first, last + 1))
    return codes - ucd.having("PropList.txt", "Prepended_Concatenation_Mark")


def ranges(codes: Collection[int]) -> Iterator[tuple[int, int]]:
    for _, run in groupby(enumerate(sorted(codes)), lambda item: item[1] - item[0]):
        members = [code for _, code in run]
        yield members[0], members[-1]


def compositions() -> set[tuple[str, str, str]]:
    """Each mark, base and result, in the scripts that can be shown."""
    excluded = ucd.having("DerivedNormalizationProps.txt", "Full_Composition_Exclusion")
    results = {(found.parts[1], found.parts[0]): character
               for character in span(0, 0x4ff) + span(0x1e00, 0x22ff) + span(0x3040, 0x30ff)
               if (found := entry(character)).parts and not found.tag
               and ord(character) not in excluded}

    # Marks on different sides may come in either order: keyboards send ệ as ê and a dot.
    for (second, base), character in list(results.items()):
        letter, first = ucd.letter_and_marks(base)
        if (len(first) == 1 and entry(first).combining_class != entry(second).combining_class
                and (second, letter) in results):
            results[first, results[second, letter]] = character
    return {(mark, base, character) for (mark, base), character in results.items()}


def _spelt_out(character: str, shown: Collection[str]) -> str:
    """What a compatibility character stands for, in cells."""
    if character in _HALF_WIDTH_MARKS:
        return _HALF_WIDTH_MARKS[character]
    if ord(character) in zero_width():
        return ""
    parts = entry(character).parts
    if not parts or (character in shown and character not in _CRAMPED):
        return character
    if not entry(character).tag and parts[-1] not in _HALF_WIDTH_MARKS:
        return character
    return "".join(_spelt_out(part, shown) for part in parts)


def expansions(shown: Collection[str]) -> dict[str, str]:
    """The characters that take several cells, where all of those can be shown."""
    known = {*shown, *look_alikes(shown)}
    spellings = {character: _spelt_out(character, shown) for character in ucd.entries()}
    return {character: cells for character, cells in spellings.items()
            if len(cells) > 1 and known.issuperset(cells)}


def capitals(shown: Collection[str]) -> dict[str, str]:
    """For each small letter that can be shown in both its cases, the capital."""
    return {small: capital for small in shown
            if (capital := entry(small).capital) in shown and entry(capital).small == small}


@cache
def twins() -> dict[str, str]:
    """For each twin, all of its group."""
    groups = read_likeness("twins")
    group_of = {character: group for group in groups for character in group}
    if len(group_of) != len("".join(groups)):
        raise SourceError("likeness.txt: a character is in two groups of twins")
    return group_of


def _derived_look_alikes(shown: Collection[str]) -> dict[str, str]:
    nearest = {chr(_FIRST_FLAG_LETTER + n): chr(ord("A") + n) for n in range(26)}
    for character in span(0x3041, 0x3096):
        nearest[character] = chr(ord(character) + _HIRAGANA_TO_KATAKANA)
    for character, found in ucd.entries().items():
        if found.tag == "<narrow>":
            nearest[found.parts] = character
        elif ord(character) in zero_width() or found.parts[-1:] in _HALF_WIDTH_MARKS:
            continue
        elif len(found.parts) == 1 or (found.parts and not found.tag):
            nearest[character] = found.parts[0]
        elif found.parts and len(cells := _spelt_out(character, shown)) == 1 and cells != character:
            nearest[character] = cells
    return nearest


def _links(section: str) -> dict[str, str]:
    return {one: other for word in read_likeness(section) for one, other in zip(word, word[1:])}


def relatives() -> dict[str, str]:
    """For each symbol that shares a glyph, the one that owns it."""
    return {other: group[0] for group in read_likeness("relatives") for other in group[1:]}


def _inherit(nearest: dict[str, str], shown: Collection[str]) -> None:
    """A twin takes after the first of its group, and a small letter after its capital."""
    for character, group in twins().items():
        if group[0] in nearest and nearest.get(character, group[0]) in group:
            nearest[character] = nearest[group[0]]
    for small, capital in capitals(shown).items():
        if capital in nearest:
            nearest.setdefault(small, nearest[capital])


def unrelated(shown: Collection[str]) -> set[str]:
    """The letters whose look-alike is a digit, or a letter of another sound."""
    strangers, nearest = _links("strangers"), look_alikes(shown)
    _inherit(strangers, shown)
    return {character for character, other in strangers.items() if nearest[character] == other}


def look_alikes(shown: Collection[str]) -> dict[str, str]:
    """The next best for each character, where that leads to one of those that can be shown."""
    nearest = _derived_look_alikes(shown) | relatives()
    nearest |= _links("look-alikes") | _links("strangers")
    _inherit(nearest, shown)

    def is_useful(character: str) -> bool:
        chain = [character]
        while chain[-1] in nearest:
            chain.append(nearest[chain[-1]])
            if chain[-1] in chain[:-1]:
                raise SourceError(f"likeness.txt: {' '.join(chain)} goes round in a circle")
        return any(link in shown for link in chain[1:])

    return {character: other for character, other in nearest.items() if is_useful(character)}


def runs(links: dict[str, str]) -> Iterator[tuple[int, int, int]]:
    """The first, the count and the first look-alike of characters that go in step."""
    for offset, group in groupby(sorted(links), lambda one: ord(one) - ord(links[one])):
        for first, last in ranges([ord(character) for character in group]):
            yield first, last - first + 1, first - offset
