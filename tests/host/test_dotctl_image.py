# SPDX-License-Identifier: GPL-2.0-only
"""dotctl image reads what Pillow writes, and refuses what is broken. --preview shows the dots."""

import base64
import gzip
import io
import random
import re
import resource
import socket
import struct
import subprocess
import tempfile
import unittest
import zlib
from functools import cache
from pathlib import Path

from PIL import Image, ImageOps

from rig import dotctl
from rig.dotctl import BAD_INPUT, call
from rig.host import attempt, pipe
from rig.images import SIZE, Dots, Size, blocks, dots_of, previewed, saved

STILL = "only a still of it can be shown"


def frames(file: bytes, *options: str, size: Size = SIZE, warning: str = "") -> list[Dots]:
    return previewed(file, "--threshold", *options, size=size, warning=warning)


def svg(body: str) -> bytes:
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 16">{body}</svg>'.encode()


def bmp(pixels: bytes, packing: int = 0, gap: bytes = b"") -> bytes:
    """Eight bits a pixel, with a palette of black and white."""
    palette = b"\0\0\0\0\xff\xff\xff\0" + gap
    start = 54 + len(palette)
    return (b"BM" + struct.pack("<IIIIiiHHIIIIII", start + len(pixels), 0, start, 40, *SIZE, 1, 8,
                                packing, len(pixels), 0, 0, 2, 0) + palette + pixels)


def masked_bmp(pixels: list[int], depth: int, masks: tuple[int, ...], header: int = 108) -> bytes:
    """The top row comes first."""
    head = struct.pack("<IiiHHI20x4I", header, SIZE[0], -SIZE[1], 1, depth, 3, *masks)
    return (b"BM" + struct.pack("<8xI", 14 + header) + head.ljust(header, b"\0") +
            b"".join(pixel.to_bytes(depth // 8, "little") for pixel in pixels))


def chunk(name: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def interlaced_16_bit_png() -> bytes:
    image = blocks()
    rows = b"".join(
        b"\0" + b"".join(bytes([image.getpixel((x, y))] * 2) for x in range(left, SIZE[0], across))
        for left, top, across, down in ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4),
                                        (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2))
        for y in range(top, SIZE[1], down))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", *SIZE, 16, 0, 0, 0, 1)) +
            chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))


@cache
def good_files() -> dict[str, bytes]:
    image = blocks()
    modes = {"PNG": "1 L LA P RGB RGBA", "JPEG": "L RGB CMYK", "BMP": "1 L P RGB RGBA",
             "GIF": "L P", "PPM": "1 L RGB", "TIFF": "1 RGB", "WEBP": "RGB"}
    indices = bytes(n // 255 for n in ImageOps.flip(image).tobytes())
    runs = b"".join(bytes([4, indices[at]]) + b"\0\0" * (at % 32 == 28) for at in range(0, 512, 4))
    return {
        **{f"{kind} {mode}": saved(image.convert(mode), kind)
           for kind in modes for mode in modes[kind].split()},
        "progressive JPEG": saved(image, "JPEG", progressive=True),
        "arithmetic JPEG": pipe("cjpeg", "-arithmetic", feed=saved(image, "PPM")),
        "16-bit interlaced PNG": interlaced_16_bit_png(),
        "compressed BMP": bmp(runs + b"\0\1", packing=1),
        "BMP with a spare byte": saved(
            Image.merge("RGBA", (image, image, image, Image.new("L", SIZE))), "BMP"),
        "BMP of narrow channels": masked_bmp([n // 4 for n in image.tobytes()], 16,
                                             (0x30, 0xe, 0x1, 0)),
        "BMP with a gap": bmp(indices, gap=bytes(1100)),
        "lossless WebP": saved(image, "WEBP", lossless=True),
        "ICO of a PNG": saved(image, "ICO", sizes=[(16, 8), SIZE]),
        "SVG": svg("".join(f'<rect x="{x}" y="{y}" width="4" height="4" fill="white"/>'
                           for x in range(0, 32, 4) for y in range(0, 16, 4)
                           if image.getpixel((x, y)))),
        "plain GIF": saved(image, "GIF", interlace=False),
        "16-bit PGM": b"P5 32 16 65535\n" + bytes(n for n in image.tobytes() for _ in "hl"),
        "ASCII PGM": b"P2\n# note\n32 16 9\n" +
                     b"".join(b"%d " % (n // 28) for n in image.tobytes()),
    }


def png_header(width: int, height: int) -> bytes:
    """A good file whose header claims another size."""
    file = saved(blocks(), "PNG")
    return file[:8] + chunk(b"IHDR", struct.pack(">II", width, height) + file[24:29]) + file[33:]


def jpeg_header(width: int, height: int, **options: object) -> bytes:
    file = saved(blocks(), "JPEG", **options)
    size_at = file.index(b"\xff\xc2" if options else b"\xff\xc0") + 5
    return file[:size_at] + struct.pack(">HH", height, width) + file[size_at + 4:]


def gif(size: tuple[int, int], *dots: tuple[int, int]) -> bytes:
    """Each frame is one white dot in the top row, given by its x and its disposal method."""
    head = b"GIF89a" + struct.pack("<HH", *size) + b"\x80\0\0" + b"\0\0\0\xff\xff\xff"
    return head + b"".join(
        b"\x21\xf9\x04" + bytes([disposal << 2]) + b"\0\0\0\0" +
        b"," + struct.pack("<HHHHB", x, 0, 1, 1, 0) + b"\x02\x02\x4c\x01\0"
        for x, disposal in dots) + b";"


class GoodFiles(unittest.TestCase):
    def test_every_format_and_mode_gives_the_same_dots(self) -> None:
        for name, file in good_files().items():
            with self.subTest(name):
                self.assertEqual(frames(file), [dots_of(blocks())])

    def test_so_do_the_rarer_formats(self) -> None:
        for file in (saved(blocks().convert("RGB"), "TGA"), saved(blocks().convert("1"), "XBM"),
                     saved(blocks().convert("RGBA"), "ICO", sizes=[SIZE], bitmap_format="bmp"),
                     gzip.compress(good_files()["SVG"])):
            expected = ImageOps.invert(blocks()) if file.startswith(b"#define") else blocks()
            self.assertEqual(frames(file), [dots_of(expected)])

    def test_an_xbm_may_be_kept_as_in_a_sketch(self) -> None:
        plain = saved(blocks().convert("1"), "XBM").decode()
        values = [int(word, 16) for word in re.findall(r"0x\w\w", plain)]
        sizes = "#define logo_width 32\n#define logo_height 16\n"

        def array(form: str, numbers: list[int] = values) -> str:
            return "{" + ", ".join(form.format(number) for number in numbers) + "};\n"

        for text in (
                "// Made with GIMP\n" + plain,
                "\ufeff/* #define old_width 8, a[] = { */\n" + plain.replace("\n", "\r\n"),
                f"#pragma once\n#include <Arduino.h>\n{sizes}const uint8_t logo[] PROGMEM = " +
                array("{:#04x} /* 7 */"),
                f"{sizes}static const unsigned char U8X8_PROGMEM logo_bits[64] =\n" + array("{}"),
                "const int LOGO_WIDTH = 32, logoHeight = 16;\nbyte logo[]=" + array("B{:08b}"),
                f"{sizes}const byte logo[] __attribute__((progmem)) = " + array("{:#b}") +
                "#define next_width 8\n",
                f"{sizes}static short logo_bits[] = " +
                array("{:#x}", [low | high << 8 for low, high in zip(values[::2], values[1::2])])):
            with self.subTest(text[:70]):
                self.assertEqual(frames(text.encode()), [dots_of(ImageOps.invert(blocks()))])

    def test_so_do_heic_and_avif(self) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            source = Path(scratch, "blocks.png")
            blocks().resize((128, 64), Image.NEAREST).convert("RGB").save(source)
            for suffix, options in (".heic", ()), (".avif", ("-A",)):
                path = source.with_suffix(suffix)
                status, output = attempt("heif-enc", *options, "-o", path, source)
                if status and "No " in output:
                    self.skipTest(output)
                self.assertEqual(frames(path.read_bytes()), [dots_of(blocks())])

    def test_a_named_file_is_read_as_a_pipe_is(self) -> None:
        for name in "PNG L", "arithmetic JPEG", "BMP with a gap":
            with tempfile.NamedTemporaryFile() as file:
                Path(file.name).write_bytes(good_files()[name])
                named, piped = (call("image", "--preview=32x16", path, feed=good_files()[name])
                                for path in (file.name, "-"))
                self.assertEqual((named.returncode, named.stdout), (0, piped.stdout))
                self.assertEqual(Path(file.name).read_bytes(), good_files()[name])

    def test_harmless_damage_is_overlooked(self) -> None:
        png, plain = good_files()["PNG L"], good_files()["plain GIF"]
        for file in png[:-12], png[:-4] + b"oops", png + b"more", b"GIF88a" + plain[6:]:
            self.assertEqual(frames(file), [dots_of(blocks())])

    def test_a_pngs_gamma_counts(self) -> None:
        file = saved(Image.new("L", SIZE, 80), "PNG")
        linear = file[:33] + chunk(b"gAMA", struct.pack(">I", 100_000)) + file[33:]
        self.assertEqual([frames(each)[0][0][0] for each in (file, linear)], [False, True])

    def test_16_bit_greys_keep_their_brightness(self) -> None:
        for level, lit in (0x7000, False), (0x9000, True):
            file = saved(Image.new("I;16", SIZE, level), "PNG")
            self.assertEqual(frames(file)[0][0][0], lit)

    def test_transparency_shows_the_background(self) -> None:
        white = Image.new("L", SIZE, 255)
        indexed = Image.frombytes("P", SIZE, bytes(n // 255 for n in blocks().tobytes()))
        indexed.putpalette([250] * 3 + [255] * 3)
        both = Image.merge("LA", (white, blocks()))
        for file in (saved(both, "PNG"), saved(indexed, "PNG", transparency=0),
                     saved(indexed, "GIF", transparency=0), saved(both.convert("RGBA"), "BMP"),
                     masked_bmp([0x7fff | n // 255 << 15 for n in blocks().tobytes()], 16,
                                (0x7c00, 0x3e0, 0x1f, 0x8000)),
                     masked_bmp([0xfff0 | n // 17 for n in blocks().tobytes()], 16,
                                (0xf000, 0xf00, 0xf0, 0xf), header=56),
                     b"P7\nWIDTH 32\nHEIGHT 16\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\n"
                     b"ENDHDR\n" + both.tobytes()):
            self.assertEqual(frames(file), [dots_of(blocks())])
            self.assertEqual(frames(file, "--invert", "--background=lit"),
                             [dots_of(ImageOps.invert(blocks()))])

    def test_a_photograph_is_turned_as_its_exif_says(self) -> None:
        for orientation in range(1, 9):
            exif = Image.Exif()
            exif[0x112] = orientation
            tagged = Image.open(io.BytesIO(saved(blocks(), "PNG", exif=exif)))
            upright = ImageOps.exif_transpose(tagged)
            for kind in "JPEG", "PNG", "TIFF", "WEBP":
                self.assertEqual(frames(saved(blocks(), kind, exif=exif), size=upright.size),
                                 [dots_of(upright)], (kind, orientation))

    def test_a_48_megapixel_jpeg_is_scaled_down(self) -> None:
        file = saved(blocks(0, (32, 24)).resize((8000, 6000), Image.NEAREST), "JPEG")
        self.assertEqual(frames(file, size=(32, 24)), [dots_of(blocks(0, (32, 24)))])

    def test_a_long_jpeg_is_read_in_any_coding(self) -> None:
        grain = Image.frombytes("L", (1600, 800), random.Random(0).randbytes(1600 * 800))
        source = saved(Image.blend(blocks().resize(grain.size, Image.NEAREST), grain, 0.4), "PPM")
        for coding in "-baseline", "-progressive", "-arithmetic":
            file = pipe("cjpeg", coding, "-quality", "100", "-restart", "2", feed=source)
            self.assertGreater(len(file), 1 << 20)
            self.assertEqual(frames(file + b"A phone's film may follow."), [dots_of(blocks())])

    def test_an_animation_has_all_its_frames(self) -> None:
        images = [blocks(seed) for seed in range(5)]
        for kind in "GIF", "WEBP":
            for delays in [0] * 5, [10, 70, 500, 20, 30]:
                file = saved(images[0], kind, save_all=True, append_images=images[1:], loop=1,
                             duration=delays)
                self.assertEqual(frames(file), [dots_of(image) for image in images], kind)

    def test_what_is_left_out_is_said(self) -> None:
        for kind, warning in ("PNG", STILL), ("TIFF", "only the first is shown"):
            file = saved(blocks(), kind, save_all=True, append_images=[blocks(1)])
            self.assertEqual(frames(file, warning=warning), [dots_of(blocks())])
        frames(svg('<rect width="9" height="9"><animate attributeName="x" to="9"/></rect>'),
               warning=STILL)

    def test_frames_are_kept_erased_or_undone(self) -> None:
        file = gif((4, 2), (0, 1), (1, 2), (2, 3), (0, 3), (9, 2), (3, 0))
        self.assertEqual(["".join(".#"[lit] for lit in frame[0])
                          for frame in frames(file, size=(4, 2))],
                         ["#...", "##..", "#.#.", "#...", "#...", "#..#"])

    def test_an_svg_reads_no_file_and_opens_no_connection(self) -> None:
        white = saved(Image.new("L", SIZE, 255), "PNG")
        with (tempfile.TemporaryDirectory() as scratch,
              socket.create_server(("127.0.0.1", 0)) as server):
            Path(scratch, "white.png").write_bytes(white)
            path = Path(scratch, "picture.svg")

            def shows(address: str) -> bool:
                path.write_bytes(svg(f'<image href="{address}" width="32" height="16"/>'))
                done = subprocess.run([dotctl.sanitized(), "image", "--preview=32x16", path],
                                      cwd=scratch, capture_output=True, check=True, timeout=60)
                return "█" in done.stdout.decode()

            self.assertTrue(shows(f"data:image/png;base64,{base64.b64encode(white).decode()}"))
            for address in ("white.png", f"{scratch}/white.png", f"file://{scratch}/white.png",
                            f"http://127.0.0.1:{server.getsockname()[1]}/white.png"):
                self.assertFalse(shows(address), address)
            server.setblocking(False)
            self.assertRaises(BlockingIOError, server.accept)


class BadFiles(unittest.TestCase):
    def assert_refused(self, file: bytes, cause: str, path: str = "-") -> None:
        done = call("image", "--preview=32x16", path, feed=file)
        self.assertIn(cause, done.stderr.decode())
        self.assertEqual((done.returncode, done.stdout), (BAD_INPUT, b""))

    def test_what_is_no_image_is_refused(self) -> None:
        self.assert_refused(b"", "is empty")
        self.assert_refused(b"<html/>", "is not a PNG, JPEG")
        self.assert_refused(b"<svg><g></svg>", "cannot be read as SVG")
        self.assert_refused(b"", "is not a PNG", "/dev/zero")
        self.assert_refused(b"BMW for sale", "cannot be read as BMP")
        self.assert_refused(gif((4, 2)), "no frames")
        self.assert_refused(b"const uint8_t logo[] = { 1 };", 'no line such as "#define logo_width')
        sizes = b"#define a_width 8\n#define a_height 2\n"
        self.assert_refused(sizes + b"char a[] = { 1 };", "ends too early")
        self.assert_refused(sizes + b"char a[] = { 1, two };", "more than numbers")

    def test_a_short_file_is_refused(self) -> None:
        for name, file in good_files().items():
            for length in 12, len(file) // 2, len(file) - 20:
                with self.subTest(f"{name} {length}"):
                    self.assert_refused(file[:length], "cannot be read as")

    def test_a_missing_loader_is_named_by_its_package(self) -> None:
        for file, package in ((good_files()["SVG"], "librsvg2-common"),
                              (good_files()["WEBP RGB"], "webp-pixbuf-loader"),
                              (b"\0\0\0\x10ftypheic\0\0\0\0", "heif-gdk-pixbuf")):
            done = subprocess.run([dotctl.sanitized(), "image", "--preview=32x16", "-"], input=file,
                                  env={"GDK_PIXBUF_MODULE_FILE": "/dev/null", **dotctl.SANITIZER},
                                  capture_output=True, check=False)
            self.assertIn(f"install the package {package}", done.stderr.decode())
            self.assertEqual(done.returncode, BAD_INPUT)

    def test_each_limit_holds_before_anything_is_unpacked(self) -> None:
        plain = saved(blocks(), "BMP")
        for file in (png_header(20000, 20000), gif((20000, 20000), (0, 0)), b"P4 20000 20000\n",
                     jpeg_header(20000, 20000, progressive=True),
                     b"#define a_width 20000\n#define a_height 20000\nchar a[] = {",
                     plain[:18] + struct.pack("<ii", 20000, -20000) + plain[26:],
                     b"\0\0\0\x10ftypheic\0\0\0\0\0\0\0\x14ispe" +
                     struct.pack(">III", 0, 20000, 20000)):
            self.assert_refused(file, "decoding this 20000x20000")
        self.assert_refused(gif((4, 2), *[(0, 0)] * 10001), "limit of 10000 frames")
        self.assert_refused(gif((1000, 1000), *[(0, 0)] * 501), "frames come to 501 megapixels")
        scans = jpeg_header(5000, 5000, progressive=True)[:-2]
        self.assert_refused(scans + scans[scans.rindex(b"\xff\xda"):] * 300 + b"\xff\xd9",
                            "scans come to")
        with tempfile.NamedTemporaryFile() as sparse:
            sparse.truncate((512 << 20) + 1)
            self.assert_refused(b"", "is over the limit of", sparse.name)

    def test_a_cheap_picture_is_not_refused_for_its_size(self) -> None:
        self.assert_refused(jpeg_header(20000, 20000)[:-10], "ends too early")

    def test_a_decoder_that_runs_away_is_stopped(self) -> None:
        slow = svg('<filter id="f">' + '<feTurbulence baseFrequency="1" numOctaves="9"/>' * 20000 +
                   '</filter><rect width="32" height="16" filter="url(#f)"/>')
        # A lower limit of the user's own stands, and spares us the wait.
        done = subprocess.run(
            [dotctl.sanitized(), "image", "--preview=32x16", "-"], input=slow, capture_output=True,
            check=False, env=dotctl.SANITIZER,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (1, resource.RLIM_INFINITY)))
        self.assertIn(b"over the limit of time", done.stderr)
        self.assertEqual((done.returncode, done.stdout), (BAD_INPUT, b""))

    def test_damage_is_shown_or_refused_and_never_crashes(self) -> None:
        numbers = random.Random(1)
        for name, good in good_files().items():
            for _ in range(4):
                file = bytearray(good)
                for _ in range(numbers.randint(1, 3)):
                    reach = numbers.choice((64, len(file)))
                    file[numbers.randrange(min(reach, len(file)))] = numbers.randrange(256)
                done = call("image", "--preview=32x16", "-", feed=bytes(file))
                self.assertIn(done.returncode, (0, BAD_INPUT), (name, file.hex(), done.stderr))
                self.assertEqual(bool(done.stdout), done.returncode == 0)
