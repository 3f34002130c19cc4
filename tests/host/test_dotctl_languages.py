# SPDX-License-Identifier: GPL-2.0-only
"""dotctl text in many scripts, by way of --preview."""

import re
import subprocess
import tempfile
import unittest
from collections.abc import Sequence
from pathlib import Path

from rig import dotctl
from rig.dotctl import BAD_INPUT, USAGE, call
from rig.host import TOP, install

Dots = list[str]


def framed(output: bytes) -> list[str]:
    return re.findall("│(.*)│", output.decode())


def rows(preview: str, *arguments: str, feed: bytes = b"") -> list[str]:
    done = call("text", f"--preview={preview}", *arguments, feed=feed)
    assert done.returncode == 0, done.stderr
    return [row.rstrip() for row in framed(done.stdout)]


def dots_in(output: bytes) -> Dots:
    return ["".join(".#"[cell in lit] for cell in row)
            for row in framed(output) for lit in ("▀█", "▄█")]


def dots(preview: str, *arguments: str) -> Dots:
    return dots_in(call("text", f"--preview={preview}", *arguments).stdout)


def inked(picture: Dots) -> tuple[range, range]:
    """The columns and the rows from the first lit dot to the last."""
    lit = [(x, y) for y, row in enumerate(picture) for x, dot in enumerate(row) if dot == "#"]
    across, down = zip(*lit)
    return range(min(across), max(across) + 1), range(min(down), max(down) + 1)


def in_environment(names: dict[str, str], *arguments: str) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run([dotctl.sanitized(), "text", *arguments], capture_output=True,
                          check=True, env=dotctl.SANITIZER | names)


def with_fonts(folders: Sequence[str], *arguments: str) -> subprocess.CompletedProcess[bytes]:
    with tempfile.TemporaryDirectory() as scratch:
        settings = Path(scratch, "fonts.conf")
        settings.write_text(f"<fontconfig>{''.join(f'<dir>{name}</dir>' for name in folders)}"
                            f"<cachedir>{scratch}</cachedir></fontconfig>")
        return in_environment({"FONTCONFIG_FILE": str(settings)}, *arguments)


class CharacterModules(unittest.TestCase):
    def test_what_the_slots_allow_is_kept(self) -> None:
        for text in "Nhiệt độ", "Пятница, вечер", "Καλημέρα":
            self.assertEqual(rows("16x1", text), [text])
        self.assertEqual(rows("16x1", "Nhie\u0302\u0323t"), ["Nhiệt"])

    def test_each_word_is_whole_in_one_alphabet(self) -> None:
        text = "Пятница, вечер\nМузыка для души"
        self.assertEqual(rows("20x2", text), ["Пятница, вечер", "Muzyka dlya dushi"])
        # Both of those rows would be too long in Latin letters alone.
        self.assertEqual(rows("16x2", text), ["Pyatnitsa, вечер", "Музыка для dushi"])
        self.assertEqual(rows("ws0010,rom=russian", text), text.split("\n"))

    def test_each_half_of_a_40x4_has_its_own_slots(self) -> None:
        lines = ["жщюяфдлб", "", "ąęłńśźżć", ""]
        self.assertEqual(rows("40x4", "\n".join(lines)), lines)
        self.assertEqual(rows("40x4", "--row=1", "жщюяфдлб\n\n ąęłńśźżć"),
                         ["", lines[0], "", " " + lines[2]])
        self.assertEqual(rows("40x4", "жщюяфдлб " * 8 + "αβγδζηλξψ"),
                         [" ".join([lines[0]] * 4)] * 2 + ["αβγδζηλξψ", ""])
        for preview, text in ("20x4", "\n".join(lines)), ("40x4", "жщюяфдлб\nąęłńśźżć"):
            self.assertIn("aelnszzc", rows(preview, text))

    def test_other_scripts_are_romanised(self) -> None:
        for text, latin in {
            "月亮 안녕": "yue liang annyeong",
            "我的iPhone": "wo de iPhone",
            "नमस्ते २१": "namaste 21",
            "สวัสดี": "swasdi",
            "مرحبا ٢١": "mrhba 21",
            "Щедрівочка гиля": "Щедрівочка hylya",
        }.items():
            self.assertEqual(rows("20x1", text), [latin])

    def test_a_flag_leaves_words_to_the_driver(self) -> None:
        self.assertEqual(rows("20x1", "--no-romanise", "月亮 नि"), ["?? ?"])

    def test_hebrew_reads_from_the_right(self) -> None:
        def seen(text: str) -> str:
            return text[::-1]

        self.assertEqual(rows("8x1", "שלום 21"), [" 21 " + seen("שלום")])
        self.assertEqual(rows("8x1", "-a", "left", "(שלום)"), [f"({seen('שלום')})"])
        self.assertEqual(rows("12x1", "Hi שלום!"), [f"Hi {seen('שלום')}!"])
        self.assertEqual(rows("5x2", "שלום עולם"), [" " + seen("שלום"), " " + seen("עולם")])
        self.assertEqual(rows("3x1", "-m", "--speed=100", "--loops=1", "שלום")[:2],
                         [seen("שלו"), seen("לום")])

    def test_compatibility_characters_and_emoji_take_few_cells(self) -> None:
        self.assertEqual(rows("20x1", "co\u00adop ﬁ Ⅱ 5℃ 🇩🇪 👨\u200d👩\u200d👧"),
                         ["coop fi II 5°C DE ?"])

    def test_a_word_too_long_for_a_row_starts_where_it_is(self) -> None:
        self.assertEqual(rows("16x2", "Now: Donaudampfschifffahrt"),
                         ["Now: Donaudampfs", "chifffahrt"])

    def test_a_forecast_has_a_cell_for_each_symbol(self) -> None:
        done = call("text", "--preview=16x1", "☀\ufe0f 🌡\ufe0f+21°C 🌬\ufe0f↗9 🌔")
        self.assertEqual((framed(done.stdout), done.stderr), (["☀ 🌡+21°C 🌬↗9 🌔  "], b""))

    def test_the_cyrillic_rom_needs_no_romanising(self) -> None:
        self.assertEqual(rows("hd44780u,rom=russian", "Будильник выключен"),
                         ["Будильник", "выключен"])

    def test_big_digits_keep_their_symbol_and_warn_of_a_loss(self) -> None:
        self.assertEqual(rows("16x2", "--big", "☀\ufe0f21°")[1][0], "☀")
        for preview in "16x2", "gu128x32":
            self.assertEqual(call("text", f"--preview={preview}", "--big", "☀21").stderr, b"")
            self.assertEqual(call("text", f"--preview={preview}", "--big", "😀21").stderr.decode(),
                             'dotctl: shown as "?": 😀 (U+1F600)\n')

    def test_a_lost_character_gets_one_warning(self) -> None:
        done = call("text", "--preview=4x1", "-m", "--speed=100", "--loops=2", "😀 a? 😀")
        self.assertEqual(done.stderr.decode(), 'dotctl: shown as "?": 😀 (U+1F600)\n')
        self.assertEqual(call("text", "--preview=8x1", "¿é?").stderr, b"")


class Japanese(unittest.TestCase):
    KANA, NO_KANA = "hd44780u,display_width=40", "hd44780u,display_width=40,rom=a02"

    def test_kanji_beside_kana_get_japanese_readings(self) -> None:
        for text, kana, latin in (
            ("夜に駆ける", "ﾖﾙﾆｶｹﾙ", "yoru ni kakeru"),
            ("今日は雨、時々雪。", "ｷｮｳﾊｱﾒ､ﾄｷﾄﾞｷﾕｷ｡", "kyo wa ame, tokidoki yuki."),
            ("学校へ走ってiPodを買った", "ｶﾞｯｺｳﾍﾊｼｯﾃiPodｦｶｯﾀ", "gakko e hashitte iPod o katta"),
            ("君の名は", "ｷﾐﾉﾅﾊ", "kimi no na wa"),
            ("月が5月に", "ﾂｷｶﾞ5ｶﾞﾂﾆ", "tsuki ga 5 gatsu ni"),
            ("ファイトの歌", "ﾌｧｲﾄﾉｳﾀ", "faito no uta"),
        ):
            self.assertEqual(rows(self.KANA, text)[0], kana)
            self.assertEqual(rows(self.NO_KANA, text)[0], latin)
        self.assertEqual(rows(self.KANA, "千円です")[0], "千円ﾃﾞｽ")

    def test_kanji_alone_follow_the_locale(self) -> None:
        for locale, shown in (({"LANG": "ja_JP.UTF-8"}, "ﾄｳｷｮｳ"), ({"LANG": "jam"}, "dong jing"),
                              ({"LANG": "ja_JP.UTF-8", "LC_ALL": "zh_CN"}, "dong jing")):
            self.assertEqual(framed(in_environment(locale, "--preview=16x1", "東京").stdout),
                             [shown.ljust(16)])

    def test_a_kanji_with_no_reading_is_not_read_as_chinese(self) -> None:
        done = call("text", "--preview=8x1", "𠮷の们と橋")
        self.assertEqual(framed(done.stdout), ["?ﾉ?ﾄﾊｼ  "])
        self.assertIn("𠮷 (U+20BB7), 们", done.stderr.decode())

    def test_without_the_dictionary_it_names_the_package(self) -> None:
        done = in_environment({"KANWADICTPATH": "/none"}, "--preview=8x1", "夜に駆ける")
        self.assertEqual(framed(done.stdout), ["?ﾆ?ｹﾙ   "])
        self.assertEqual(done.stderr.count(b"kakasi-dic"), 1)

    def test_the_dictionary_loads_only_for_japanese_kanji(self) -> None:
        for text, loads in ("月亮", False), ("ひらがな", False), ("月が", True):
            done = in_environment({"LD_DEBUG": "files"}, "--preview=8x1", text)
            self.assertEqual(b"libkakasi" in done.stderr, loads)

    def test_dots_with_no_font_get_katakana(self) -> None:
        self.assertEqual(framed(with_fonts((), "--preview=g16080", "夜に駆ける").stdout)[0].rstrip(),
                         "ﾖﾙﾆｶｹﾙ")


class HugeTexts(unittest.TestCase):
    def test_the_start_shows_as_that_of_a_short_text(self) -> None:
        for flags in (), ("--no-wrap",), ("--big",):
            for unit in "Съешь ещё этих булок. ", "Жук\n", "夜に駆ける":
                self.assertEqual(rows("16x2", *flags, feed=unit.encode() * 20000),
                                 rows("16x2", *flags, feed=unit.encode() * 20))

    def test_what_takes_no_room_hides_nothing(self) -> None:
        self.assertEqual(rows("8x2", feed=("e" + "\u0301\u0316" * 250000 + "tà").encode()),
                         ["étà", ""])
        self.assertEqual(rows("8x2", feed=("é" + " " * 500000 + "b").encode()), ["é", "b"])
        self.assertEqual(rows("4x2", "-n", feed=("é" * 400000 + "\nb").encode()), ["éééé", "b"])

    def test_the_warning_is_true(self) -> None:
        self.assertIn(b"needs 500 rows", call("text", "--preview=8x2", "é\n" * 500).stderr)
        self.assertIn(b"needs over", call("text", "--preview=8x2", "é\n" * 5000).stderr)

    def test_follow_shows_the_end(self) -> None:
        self.assertEqual(rows("8x2", "-F", feed=("é " * 9000 + "\nend").encode())[-1], "end")


class Input(unittest.TestCase):
    def test_follow_and_live_read_a_commands_output(self) -> None:
        def last(flag: str, feed: bytes) -> list[str]:
            return rows("16x2", flag, feed=feed)[-2:]

        self.assertEqual(last("--follow", b"Copying\n10%\r20%\r30%"), ["Copying", "30%"])
        self.assertEqual(last("--live", b"Copying\n10%\r20%\r30%"), ["30%", ""])
        for clear in b"\f", b"\x1b[H\x1b[2J":
            self.assertEqual(last("--follow", b"a\nb\n" + clear + b"c"), ["c", ""])
        mixed = b"fl\xfbte en r\xe9\n" + "noël\n".encode()
        self.assertEqual(last("--follow", mixed), ["flûte en ré", "noël"])
        self.assertEqual(rows("16x1", "--live", feed=mixed), ["flûte en ré", "noël"])

    def test_a_whole_file_is_not_a_commands_output(self) -> None:
        self.assertEqual(rows("8x2", feed=b"10%\r20%\fx"), ["10%", "20%?x"])
        self.assertEqual(call("text", "--preview=8x1", feed=b"r\xe9 ").returncode, BAD_INPUT)

    def test_a_named_encoding_reads_as_in_the_first_release(self) -> None:
        self.assertEqual(rows("8x1", "-e", "UTF-16", feed="Hello".encode("utf-16-le")), ["Hello"])
        self.assertEqual(rows("8x1", "-e", "LATIN1", feed=b"Dr\x9e\xedm t\xec"), ["Dr?ím tì"])

    def test_what_terminals_are_sent_vanishes(self) -> None:
        for feed in (b"a\x1b[01;31m\x1b[Kb\x1b[m\x1b[Kc", b"a\x1b(B\x1b[mb\x1b[m\x0fc",
                     b"\x1b]8;;http://example.org\x1b\\abc\x1b]8;;\x07"):
            self.assertEqual(rows("8x1", feed=feed), ["abc"])

    def test_follow_outlasts_bad_bytes(self) -> None:
        shown = rows("8x2", "--follow", feed=b"a\xffb\0\nnext\xc3")
        self.assertEqual(shown[-2:], ["aÿb?", "nextÃ"])

    def test_text_may_start_with_a_minus(self) -> None:
        self.assertEqual(rows("12x1", "-5°C", "or", "-a", "right", "-12"), [" -5°C or -12"])
        self.assertEqual(call("text", "--preview=8x1", "-n5").returncode, USAGE)

    def test_ascii_loads_no_large_library(self) -> None:
        def loaded(text: str) -> str:
            environment = {"LD_DEBUG": "files", "ASAN_OPTIONS": "detect_leaks=0"}
            return subprocess.run([dotctl.sanitized(), "text", "--preview=gu128x32", text],
                                  capture_output=True, check=True, text=True,
                                  env=environment).stderr

        self.assertNotRegex(loaded("A line that is long enough to wrap"), "libicu|libpango")
        self.assertNotRegex(loaded("Café"), "libpango")
        self.assertRegex(loaded("月"), "libpango")


class Previews(unittest.TestCase):
    def test_every_overlay_has_one(self) -> None:
        for path in TOP.glob("dts/dotpanel-*-overlay.dts"):
            with self.subTest(path.name):
                self.assertEqual(rows(path.name.removesuffix("-overlay.dts"), "Hi")[0], "Hi")

    def test_a_row_shows_in_its_place(self) -> None:
        self.assertEqual(rows("8x3", "--row=1", "b"), ["", "b", ""])

    def test_the_driver_decides_what_shows(self) -> None:
        self.assertEqual(rows("16x1", "àáâãåæçèé"), ["àáâãåæçèe"])
        self.assertEqual(rows("hd44780u,rom=a02,display_height=1", "àáâãåæçèé"), ["àáâãåæçèé"])

    def test_a_picture_has_the_overlays_size_and_polarity(self) -> None:
        for overlay, size, dot in ("gu128x32-spi", (128, 32), "#"), ("g16080", (160, 80), "."):
            picture = dots_in(call("image", f"--preview={overlay}", "--fit=stretch", "-",
                                   feed=b"P1 1 1 0 ").stdout)
            self.assertEqual(picture, [dot * size[0]] * size[1])
        self.assertIn(b"no pictures", call("image", "--preview=hd44780u", "-").stderr)

    def test_mistakes_are_named(self) -> None:
        for line, cause in {
            "--preview=hd4478": "the modules are hd44780u",
            "--preview=hd44780u,rom=x": "a00 a02",
            "--preview=g16080,width=3": 'no parameter "width"',
            "--preview=ws0010,width=0": "width must be",
            "--preview=16x2 --size=16": "need a module with dots",
            "--preview=g16080 --font=Klingon": '"Klingon" is not installed',
        }.items():
            done = call("text", *line.split(), "Hi")
            self.assertEqual(done.returncode, USAGE)
            self.assertIn(cause, done.stderr.decode())
        self.assertEqual(call("text", "--preview=hd44780u,rom=a00 a02", "Hi").returncode, USAGE)


class ModulesWithDots(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        install("fonts-unifont", "fonts-dejavu-core")

    def test_what_the_driver_has_stays_in_cells(self) -> None:
        self.assertEqual(rows("g16080", "Привет"), ["Привет"] + [""] * 9)

    def test_a_glyph_is_the_bitmap_fonts_own(self) -> None:
        picture = dots("gu128x32", "十")
        self.assertEqual((len(picture[0]), len(picture)), (128, 32))
        self.assertEqual(sorted(row.count("#") for row in picture[:16]), [1] * 15 + [15])
        doubled = ["".join(2 * dot for dot in row[:64]) for row in picture[:16] for _ in range(2)]
        self.assertEqual(dots("gu128x32", "--size=32", "十"), doubled)

    def test_each_script_is_drawn_within_its_line(self) -> None:
        for text in "月亮", "ひらがな", "안녕", "مرحبا", "สวัสดี", "नमस्ते":
            with self.subTest(text):
                done = call("text", "--preview=gu128x32", "--row=0", text)
                self.assertEqual(done.stderr, b"")
                self.assertLessEqual(inked(dots_in(done.stdout))[1].stop, 16)

    def test_arabic_joins_and_starts_at_the_right(self) -> None:
        for font in (), ("--font=Unifont",):
            picture = dots("gu128x32", *font, "ببببب")
            across = inked(picture)[0]
            self.assertGreater(across.stop, 124)
            self.assertTrue(all(any(row[x] == "#" for row in picture) for x in across))

    def test_a_row_and_an_alignment_place_the_drawing(self) -> None:
        across, down = inked(dots("gu160x64", "--row=2", "--align=center", "十"))
        self.assertEqual((across, down), (range(72, 87), range(32, 48)))

    def test_a_drawn_marquee_moves_by_dots(self) -> None:
        frames = dots("ws0010,width=100", "-m", "--speed=100", "--loops=1", "十" * 7)
        self.assertEqual([row[:99] for row in frames[16:32]], [row[1:] for row in frames[:16]])
        self.assertEqual(frames[-16:], frames[:16])

    def test_a_drawn_word_too_long_for_a_line_starts_where_it_is(self) -> None:
        self.assertEqual(dots("gu128x32", "--size=16", "Now: Donaudampfschifffahrt"),
                         dots("gu128x32", "--size=16", "Now: Donaudampfs\nchifffahrt"))

    def test_a_symbol_grows_with_big_digits(self) -> None:
        picture = dots("gu160x64", "--big", "⏸1")
        self.assertIn("#" * 10 + "." * 5 + "#" * 10, picture[32])

    def test_a_symbol_is_not_worth_a_lost_line(self) -> None:
        self.assertEqual(rows("g16080", "☃" + "\nx" * 9), ["?"] + ["x"] * 9)
        self.assertEqual(len(dots("g16080", "☃")), 80)

    def test_without_a_font_it_romanises_and_names_the_package(self) -> None:
        for folders in (), ("/usr/share/fonts/truetype/dejavu",):
            done = with_fonts(folders, "--preview=gu160x64", "月亮 안녕")
            self.assertEqual(framed(done.stdout)[0].rstrip(), "yue liang annyeong")
            self.assertEqual(done.stderr.count(b"\n"), 1)
            self.assertIn(b"fonts-unifont", done.stderr)
