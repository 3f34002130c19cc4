// SPDX-License-Identifier: GPL-2.0-only
/* giflib unpacks each frame; laying the frames over one another is left to us. */

#include <gif_lib.h>
#include <string.h>

#include "common/util.h"
#include "image/frames.h"

/* As in browsers, for which such files were made. */
#define SHORTEST_DELAY_MS	20
#define STAND_IN_DELAY_MS	100

#define LOOP_APPLICATION	"NETSCAPE2.0"

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

struct reader {
	struct frames *frames;
	struct bytes file;
	GifFileType *gif;
	GraphicsControlBlock control;	/* for the next frame */
	struct picture canvas;
	size_t count;
	int64_t pixels;
};

static int take(GifFileType *gif, GifByteType *to, int count)
{
	struct reader *reader = gif->UserData;

	if (bytes_take(&reader->file, to, count) < (size_t)count)
		frames_refuse(reader->frames, ENDS_EARLY);

	return count;
}

static void check(const struct reader *reader, int result)
{
	if (result == GIF_ERROR)
		frames_refuse(reader->frames, GifErrorString(reader->gif->Error) ?: "it is broken");
}

/* A block starts with its length. */
static void read_extension(struct reader *reader)
{
	GifByteType *block;
	bool has_loops;
	int code;

	check(reader, DGifGetExtension(reader->gif, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		check(reader, DGifExtensionToGCB(block[0], block + 1, &reader->control));
	has_loops = block && code == APPLICATION_EXT_FUNC_CODE &&
		    block[0] == strlen(LOOP_APPLICATION) &&
		    !memcmp(block + 1, LOOP_APPLICATION, block[0]);

	while (block) {
		check(reader, DGifGetExtensionNext(reader->gif, &block));
		if (has_loops && block && block[0] == 3 && block[1] == 1) {
			int repeats = block[2] | block[3] << 8;

			reader->frames->loops = repeats ? repeats + 1 : 0;
		}
	}
}

/* Counts the frame and skips it, so that a file over the limit is refused without unpacking. */
static void measure_frame(struct reader *reader)
{
	const GifImageDesc *area = &reader->gif->Image;
	GifByteType *block;
	int code_size;

	frames_check_size(reader->frames, area->Width, area->Height);
	reader->pixels += MAX(area->Width * area->Height,
			      reader->canvas.width * reader->canvas.height);
	frames_check_length(reader->frames, ++reader->count, reader->pixels);

	check(reader, DGifGetCode(reader->gif, &code_size, &block));
	while (block)
		check(reader, DGifGetCodeNext(reader->gif, &block));
}

/* NULL if the frame's pixel lies off the canvas. */
static struct pixel *canvas_pixel(const struct reader *reader, int x, int y)
{
	const struct picture *canvas = &reader->canvas;

	x += reader->gif->Image.Left;
	y += reader->gif->Image.Top;

	return x < canvas->width && y < canvas->height ? &canvas->pixels[y * canvas->width + x] :
							 NULL;
}

static void paint_rows(struct reader *reader, int first, int stride)
{
	const GifImageDesc *area = &reader->gif->Image;
	const ColorMapObject *map = area->ColorMap ?: reader->gif->SColorMap;
	GifPixelType *row = allocate(area->Width, sizeof(*row));

	if (!map)
		frames_refuse(reader->frames, "it has no colour table");

	for (int y = first; y < area->Height; y += stride) {
		check(reader, DGifGetLine(reader->gif, row, area->Width));
		for (int x = 0; x < area->Width; x++) {
			struct pixel *pixel = canvas_pixel(reader, x, y);
			GifColorType colour = { 0 };

			if (row[x] < map->ColorCount)
				colour = map->Colors[row[x]];
			if (pixel && row[x] != reader->control.TransparentColor)
				*pixel = (struct pixel){ colour.Red, colour.Green, colour.Blue,
							 UINT8_MAX };
		}
	}
	free(row);
}

static void paint(struct reader *reader)
{
	if (!reader->gif->Image.Interlace) {
		paint_rows(reader, 0, 1);
		return;
	}

	paint_rows(reader, 0, 8);
	for (int stride = 8; stride > 1; stride /= 2)
		paint_rows(reader, stride / 2, stride);
}

static void erase(struct reader *reader)
{
	struct pixel *pixel;

	for (int y = 0; y < reader->gif->Image.Height; y++)
		for (int x = 0; x < reader->gif->Image.Width; x++)
			if ((pixel = canvas_pixel(reader, x, y)))
				pixel->alpha = 0;
}

static void add_frame(struct reader *reader)
{
	struct picture *canvas = &reader->canvas;
	size_t size = sizeof(*canvas->pixels) * canvas->width * canvas->height;
	unsigned int delay_ms = reader->control.DelayTime * 10;
	struct pixel *before = NULL;

	if (reader->control.DisposalMode == DISPOSE_PREVIOUS)
		before = memcpy(allocate(size, 1), canvas->pixels, size);

	paint(reader);
	frames_add(reader->frames, canvas,
		   delay_ms < SHORTEST_DELAY_MS ? STAND_IN_DELAY_MS : delay_ms);

	if (before) {
		free(canvas->pixels);
		canvas->pixels = before;
	} else if (reader->control.DisposalMode == DISPOSE_BACKGROUND) {
		erase(reader);
	}
	reader->control = no_control;
}

static void walk(struct frames *frames, struct bytes file, void (*visit)(struct reader *reader))
{
	struct reader reader = { .frames = frames, .file = file, .control = no_control };
	GifRecordType record;
	int error = 0;

	reader.gif = DGifOpen(&reader, take, &error);
	if (!reader.gif)
		frames_refuse(frames, GifErrorString(error) ?: "its header is broken");
	reader.canvas = frames_new_picture(frames, reader.gif->SWidth, reader.gif->SHeight);

	do {
		check(&reader, DGifGetRecordType(reader.gif, &record));
		if (record == EXTENSION_RECORD_TYPE) {
			read_extension(&reader);
		} else if (record == IMAGE_DESC_RECORD_TYPE) {
			check(&reader, DGifGetImageDesc(reader.gif));
			visit(&reader);
		}
	} while (record != TERMINATE_RECORD_TYPE);

	free(reader.canvas.pixels);
	DGifCloseFile(reader.gif, &error);
}

void read_gif(struct frames *frames, struct bytes file)
{
	walk(frames, file, measure_frame);
	walk(frames, file, add_frame);
	if (!frames->count)
		frames_refuse(frames, "it has no frames");
}
