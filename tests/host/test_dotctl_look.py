# SPDX-License-Identifier: GPL-2.0-only
"""Where dotctl image puts a picture, and what it makes of photographs and drawings."""

import random
import unittest
from typing import Any

from PIL import Image, ImageDraw, ImageOps

from rig.images import Dots, Size, blocks, dots_of, portrait, previewed, saved

LARGE = 160, 80


def shown(image: Any, *options: str, size: Size = LARGE) -> Dots:
    [dots] = previewed(saved(image, "PNG"), *options, size=size)
    return dots


def sketch(image: Any, size: Size, *options: str) -> str:
    return "|".join("".join(".#"[lit] for lit in row) for row in shown(image, *options, size=size))


def share(dots: Dots, left: int, top: int, right: int, bottom: int) -> float:
    lit = sum(sum(row[left:right]) for row in dots[top:bottom])
    return lit / (right - left) / (bottom - top)


def centred(image: Any, size: Size, times: int = 1) -> Dots:
    image = image.resize((image.width * times, image.height * times), Image.NEAREST)
    whole = Image.new("L", size)
    whole.paste(image, ((size[0] - image.width) // 2, (size[1] - image.height) // 2))
    return dots_of(whole)


def qr_code(border: int = 4) -> Any:
    return ImageOps.expand(blocks(3, (25, 25), 1), border, 255)


class Placing(unittest.TestCase):
    def test_each_fit_places_the_picture(self) -> None:
        image = Image.frombytes("L", (2, 2), b"\xff\0\xff\xff")
        for options in (), ("--threshold",):
            for fit, size, expected in (("contain", (8, 4), "..##....|..##....|..####..|..####.."),
                                        ("contain", (2, 4), "..|#.|##|.."),
                                        ("cover", (8, 2), "####....|########"),
                                        ("stretch", (2, 4), "#.|#.|##|##"),
                                        ("none", (4, 4), "....|.#..|.##.|....")):
                self.assertEqual(sketch(image, size, f"--fit={fit}", *options), expected)
        self.assertEqual(sketch(Image.new("L", (64, 1), 255), (4, 3)), "....|####|....")

    def test_whole_multiples_of_black_and_white_come_out_exact(self) -> None:
        numbers = random.Random(0)
        for seed in range(12):
            small = blocks(seed, (numbers.randint(2, 40), numbers.randint(2, 20)), 1)
            times = numbers.choice((1, 2, 3, 7, 32) if seed % 2 else (1, 2, 3, 7))
            large = small.resize((small.width * times, small.height * times), Image.NEAREST)
            source, result = (large, small) if seed % 2 else (small, large)
            fit = numbers.choice(("contain", "cover", "stretch"))
            options = [f"--fit={fit}", *["--threshold"] * (seed % 4 // 2)]
            self.assertEqual(shown(source, *options, size=result.size), dots_of(result), seed)

    def test_white_covers_the_display_from_any_shape(self) -> None:
        for size in (1, 1), (7, 300), (301, 5), (1, 40000), (70000, 1):
            for fit in "cover", "stretch":
                dots = shown(Image.new("L", size, 255), f"--fit={fit}", size=(100, 16))
                self.assertEqual(share(dots, 0, 0, 100, 16), 1, (size, fit))

    def test_a_panorama_keeps_its_order(self) -> None:
        strip = blocks(1, (32, 1), 1)
        file = saved(strip.resize((64000, 250), Image.NEAREST), "PNG")
        self.assertEqual(previewed(file, "--threshold", size=(32, 1)), [dots_of(strip)])

    def test_cover_crops_both_ends_alike(self) -> None:
        image = blocks(2, (32, 48))
        large = image.resize((320, 480), Image.NEAREST)
        self.assertEqual(shown(large, "--fit=cover", size=(32, 16)),
                         dots_of(image.crop((0, 16, 32, 32))))

    def test_it_turns_clockwise_after_its_exif(self) -> None:
        exif = Image.Exif()
        exif[0x112] = 2
        for degrees in 0, 90, 180, 270, -90, 360:
            turned = ImageOps.mirror(blocks()).rotate(-degrees, expand=True)
            self.assertEqual(previewed(saved(blocks(), "PNG", exif=exif), f"--rotate={degrees}",
                                       size=turned.size), [dots_of(turned)])


class Photographs(unittest.TestCase):
    def test_a_plain_grey_sets_its_share_of_dots(self) -> None:
        for level in 32, 64, 128, 192:
            dots = shown(Image.new("L", (333, 222), level), "--fit=cover")
            self.assertAlmostEqual(share(dots, 0, 0, *LARGE), level / 255, delta=0.01)

    def test_mid_grey_is_mid_grey_beside_black_and_white(self) -> None:
        bands = Image.frombytes("L", (5, 1), bytes((0, 0, 128, 255, 255)))
        dots = shown(bands.resize((320, 160), Image.NEAREST))
        self.assertEqual((share(dots, 0, 0, 63, 80), share(dots, 97, 0, 160, 80)), (0, 1))
        self.assertAlmostEqual(share(dots, 64, 0, 96, 80), 0.5, delta=0.02)

    def test_a_dull_photograph_gets_black_and_white(self) -> None:
        [dots] = previewed(saved(portrait(), "JPEG"), size=LARGE)
        self.assertLess(share(dots, 72, 8, 88, 20), 0.05)
        self.assertGreater(share(dots, 70, 48, 90, 62), 0.95)
        self.assertTrue(0.3 < share(dots, 40, 0, 50, 80) < 0.8)
        self.assertEqual(share(dots, 0, 0, 40, 80), 0)

    def test_a_faint_line_is_sharpened(self) -> None:
        ramp = Image.linear_gradient("L").resize(LARGE)
        ramp.paste(ramp.crop((80, 0, 81, 80)).point(lambda level: level - 50), (80, 0))
        self.assertLess(share(shown(ramp), 80, 30, 81, 50), 0.2)

    def test_a_dithered_picture_has_its_greys_when_scaled_down(self) -> None:
        dithered = Image.linear_gradient("L").resize((640, 320)).convert("1")
        dots = shown(dithered)
        self.assertAlmostEqual(share(dots, 0, 10, 160, 30), 0.25, delta=0.04)

    def test_the_dither_of_an_animation_stands_still(self) -> None:
        images = [portrait().convert("L").resize((80, 80)) for _ in range(4)]
        for step, image in enumerate(images):
            ImageDraw.Draw(image).rectangle((10 * step, 2, 10 * step + 9, 11), fill=255)
        frames = previewed(saved(images[0], "GIF", save_all=True, append_images=images[1:]),
                           size=(80, 80))
        self.assertTrue(0.2 < share(frames[0], 0, 13, 10, 80) < 0.8)
        for before, after in zip(frames, frames[1:]):
            self.assertNotEqual(before[:13], after[:13])
            self.assertEqual(before[13:], after[13:])

    def test_the_threshold_is_a_plain_cut_at_half_luminance(self) -> None:
        colours = (127,) * 3 + (128,) * 3 + (255, 0, 0, 0, 255, 0, 0, 0, 255)
        image = Image.frombytes("RGB", (5, 1), bytes(colours))
        self.assertEqual(sketch(image, (5, 1), "--threshold"), ".#.#.")
        self.assertEqual(sketch(image, (5, 1), "--threshold", "--invert"), "#.#.#")


class Drawings(unittest.TestCase):
    def test_what_fits_is_enlarged_only_by_a_whole_number(self) -> None:
        self.assertEqual(shown(qr_code()), centred(qr_code(), LARGE, 2))

    def test_a_qr_code_gets_whole_dots_from_any_size(self) -> None:
        sharp = qr_code().resize((330, 330), Image.NEAREST)
        for file in (saved(sharp, "PNG"), saved(sharp.resize((100, 100), Image.LANCZOS), "PNG"),
                     saved(sharp.resize((517, 517), Image.BILINEAR), "JPEG")):
            self.assertEqual(previewed(file, size=LARGE), [centred(qr_code(), LARGE, 2)])

    def test_a_qr_code_gives_up_some_border_to_fit(self) -> None:
        self.assertEqual(shown(qr_code().resize((99, 99), Image.NEAREST), size=(33, 29)),
                         dots_of(qr_code().crop((0, 2, 33, 31))))

    def test_each_colour_of_a_logo_is_solid(self) -> None:
        logo, expected = Image.new("RGB", (60, 30), "white"), Image.new("L", (60, 30), 255)
        for left, colour in (4, "red"), (24, "gold"), (44, "navy"):
            ImageDraw.Draw(logo).ellipse((left, 8, left + 12, 20), fill=colour)
            ImageDraw.Draw(expected).ellipse((left, 8, left + 12, 20), fill=0)
        self.assertEqual(shown(logo), centred(expected, LARGE, 2))
        self.assertNotEqual(shown(logo, "--style=photo"), shown(logo))

    def test_a_thin_line_survives_scaling_down(self) -> None:
        image = Image.new("L", (800, 400))
        ImageDraw.Draw(image).line((0, 202, 800, 202), fill=255)
        dots = shown(image)
        self.assertEqual([y for y, row in enumerate(dots) if any(row)], [40])
        self.assertTrue(all(dots[40]))

    def test_the_style_can_be_chosen(self) -> None:
        dots = shown(Image.linear_gradient("L").resize(LARGE), "--style=drawing")
        self.assertEqual({sum(row) for row in dots}, {0, 160})

    def test_black_on_nothing_shows_unless_told_otherwise(self) -> None:
        file = saved(Image.merge("LA", (Image.new("L", (32, 16)), blocks())), "PNG")
        blank = [dots_of(Image.new("L", (32, 16)))]
        self.assertEqual(previewed(file), [dots_of(blocks())])
        self.assertEqual(previewed(file, "--invert"), [dots_of(blocks())])
        self.assertEqual(previewed(file, "--no-invert"), blank)
        self.assertEqual(previewed(file, "--threshold", warning="try --invert"), blank)
