// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "image/pixbuf/inspect.h"

enum {
	SOF0 = 0xc0, DHT = 0xc4, DAC = 0xcc, SOF15 = 0xcf,
	RST0 = 0xd0, SOI = 0xd8, EOI = 0xd9, SOS = 0xda,
};

/* Bits of a frame's marker. */
#define PROGRESSIVE	0x02
#define ARITHMETIC	0x08

/* A scan is a pass over the whole picture, but a far cheaper one than decoding it. */
#define SCANS_PER_DECODE	10

/* Moves @at past the next marker that stands outside a scan's data, and returns its code. */
static int next_marker(const struct file *file, size_t *at)
{
	for (;;) {
		const uint8_t *rest = file_bytes(file, *at, 2);
		const uint8_t *found = memchr(rest, 0xff, file->size - *at - 1);

		if (!found)
			file_refuse(file, ENDS_EARLY);

		*at = found + 1 - file->bytes;
		if (found[1] >= SOF0 && found[1] != 0xff && (found[1] < RST0 || found[1] > SOI)) {
			++*at;
			return found[1];
		}
	}
}

/* Chroma is often stored at a half or a quarter of the size. */
static double samples_per_pixel(const struct file *file, size_t frame, int components)
{
	int sum = 0, most = 1;

	for (int i = 0; i < components; i++) {
		int factors = file_big_endian(file, frame + 9 + 3 * i, 1);
		int blocks = (factors >> 4) * (factors & 0xf);

		sum += blocks;
		most = MAX(most, blocks);
	}

	return (double)sum / most;
}

void inspect_jpeg(struct file *file)
{
	int marker, coding = 0, components = 0, scans = 0;
	double samples = 0;
	size_t at = 0;

	while ((marker = next_marker(file, &at)) != EOI) {
		if (marker <= SOF15 && marker != DHT && marker != DAC && !components) {
			coding = marker;
			components = file_big_endian(file, at + 7, 1);
			samples = samples_per_pixel(file, at, components);
		}
		/* The usual file has everything in one scan, which need not be read twice. */
		if (marker == SOS && !scans++ && !(coding & PROGRESSIVE) &&
		    (int)file_big_endian(file, at + 2, 1) == components) {
			file->may_end_unnoticed = true;
			break;
		}
		at += file_big_endian(file, at, 2);
	}

	/* With several scans, libjpeg keeps a coefficient for every sample of the full size. */
	if (!file->may_end_unnoticed)
		file->extra_bytes = samples * sizeof(int16_t);
	file->passes = (double)scans / SCANS_PER_DECODE;

	/* libjpeg's arithmetic decoder cannot pause for more input. */
	file->cannot_stream = coding & ARITHMETIC;
	file->can_shrink = !file->cannot_stream;
	if (file->cannot_stream && file->may_end_unnoticed)
		while (next_marker(file, &at) != EOI)
			continue;
}
