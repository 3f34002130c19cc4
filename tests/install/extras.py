# SPDX-License-Identifier: GPL-2.0-only
"""The fonts, the dictionary and the picture loaders that dotctl recommends."""

import shlex
import tempfile
from pathlib import Path

from rig import images
from rig.host import install, run
from rig.show.languages import SENTENCES

from .checks import expect, expect_said
from .root import Root

# "Moon" or "moonlight", in a model's translations.
INDIAN_WORDS = {"bn": "চন্দ্র", "gu": "ચંદ્ર", "pa": "ਚੰਦ", "kn": "ಚಂದ್ರ", "ml": "നിലാവ്",
                "or": "ଚନ୍ଦ୍ର", "ta": "நிலா", "te": "చంద్రుడు", "hi": "चन्द्र"}
KANJI = "夜に駆ける"
HALF_LIT_SVG = ('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 16">'
                '<rect width="16" height="16" fill="white"/></svg>')


def _text(root: Root, preview: str, text: str, options: str = "") -> str:
    return root.run(f"dotctl text --preview={preview} {options} {shlex.quote(text)}")


def _make_pictures(directory: Path) -> None:
    """Each is white on the left and black on the right."""
    install("libheif-examples")
    picture = images.blocks().point(lambda _: 0).convert("RGB")
    picture.paste("white", (0, 0, 16, 16))
    for suffix in "png", "jpg", "gif", "webp", "tiff", "bmp", "ppm":
        picture.save(directory / f"half.{suffix}")
    picture.save(directory / "half.ico", sizes=[picture.size])
    (directory / "half.svg").write_text(HALF_LIT_SVG)
    run("heif-enc", "-o", directory / "half.heic", directory / "half.png")
    run("heif-enc", "-A", "-o", directory / "half.avif", directory / "half.png")


def without_the_extras_dotctl_names_what_it_lacks(root: Root) -> None:
    expect_said(_text(root, "gu128x32", SENTENCES["Korean"]), "fonts-unifont")
    expect_said(_text(root, "16x2", KANJI), "kakasi")
    _, output = root.attempt(f"echo '{HALF_LIT_SVG}' | dotctl image --preview=32x16 -")
    expect_said(output, "librsvg2-common")


def every_language_of_the_manual_shows(root: Root) -> None:
    for text in [*SENTENCES.values(), *INDIAN_WORDS.values()]:
        drawn, romanised = _text(root, "gu128x32", text), _text(root, "20x4", text)
        expect("dotctl:" not in drawn + romanised and "?" not in romanised, drawn + romanised)
        # What the driver's own font has stays in cells.
        is_kept = set(text) <= set(drawn)
        expect(is_kept or set(drawn) & set("▀▄█"), f"{text} is not drawn:\n{drawn}")
    expect_said(_text(root, "16x2", KANJI), "ﾖﾙﾆｶｹﾙ")
    expect("dotctl:" not in _text(root, "gu128x32", "Hello", "--font=Terminus"), "no Terminus")
    # Unifont has these letters too, but cannot join them.
    for language in INDIAN_WORDS:
        expect_said(root.run(f"fc-list :lang={language} family"), "Lohit")


def every_picture_format_of_the_manual_shows(root: Root) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        _make_pictures(Path(scratch))
        names = sorted(path.name for path in Path(scratch).iterdir())
        root.put(Path(scratch), "/home/pi/pictures")
    for name in names:
        shown = root.run(f"dotctl image --preview=32x16 --threshold pictures/{name}")
        expect(shown.count(f"│{'█' * 16}{' ' * 16}│") == 8, f"{name} shows as\n{shown}")


def apt_autoremove_would_take_the_extras(root: Root) -> None:
    expect_said(root.run("apt-get --simulate autoremove"), "Remv fonts-unifont")
