// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include <jpeglib.h>
#include <jerror.h>
#include <libexif/exif-data.h>

#include "common/util.h"
#include "image/frames.h"

/* Each scan of a progressive file is a pass over the whole picture. Real ones have about ten. */
#define SCANS_MAX	100
#define EXIF_MARKER	(JPEG_APP0 + 1)

static void refuse(j_common_ptr jpeg)
{
	char reason[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, reason);
	frames_refuse(jpeg->client_data, reason);
}

/* libjpeg only warns of missing data, and paints grey in its place. */
static void judge_message(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR &&
	    code != JWRN_ADOBE_XFORM && code != JWRN_NOT_SEQUENTIAL)
		refuse(jpeg);
}

static void count_scans(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > SCANS_MAX)
		frames_refuse(jpeg->client_data, "it has too many scans");
}

static int orientation_of(j_decompress_ptr jpeg)
{
	int orientation = 0;

	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker && !orientation;
	     marker = marker->next) {
		ExifData *exif = exif_data_new_from_data(marker->data, marker->data_length);
		ExifEntry *entry;

		if (!exif)
			continue;
		entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
		if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
			orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
		exif_data_unref(exif);
	}

	return orientation;
}

/* Decoding a photograph at an eighth of its size is far quicker, and leaves pixels to spare. */
static void choose_scale(j_decompress_ptr jpeg, const struct fitting *fitting)
{
	unsigned int needed = 2 * MAX(fitting->width, fitting->height);
	unsigned int side = MIN(jpeg->image_width, jpeg->image_height);

	while (fitting->fit != FIT_NONE && jpeg->scale_denom < 8 &&
	       side / (2 * jpeg->scale_denom) >= needed)
		jpeg->scale_denom *= 2;
}

/* Adobe's files, the only ones in use, store each ink inverted. */
static void inks_to_light(struct pixel *pixels, size_t count)
{
	for (struct pixel *pixel = pixels; pixel < pixels + count; pixel++) {
		int paper = pixel->alpha;

		*pixel = (struct pixel){ pixel->red * paper / 255, pixel->green * paper / 255,
					 pixel->blue * paper / 255, 255 };
	}
}

void read_jpeg(struct frames *frames, struct bytes file)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = count_scans };
	struct jpeg_decompress_struct jpeg = { .client_data = frames };
	struct jpeg_error_mgr errors;
	struct picture picture;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = refuse;
	errors.emit_message = judge_message;
	jpeg_create_decompress(&jpeg);
	jpeg.progress = &progress;
	jpeg_mem_src(&jpeg, file.at, file.count);
	jpeg_save_markers(&jpeg, EXIF_MARKER, UINT16_MAX);
	jpeg_read_header(&jpeg, TRUE);
	frames_check_size(frames, jpeg.image_width, jpeg.image_height);

	if (jpeg.out_color_space != JCS_CMYK)
		jpeg.out_color_space = JCS_EXT_RGBA;
	choose_scale(&jpeg, &frames->fitting);
	jpeg_start_decompress(&jpeg);

	picture = frames_new_picture(frames, jpeg.output_width, jpeg.output_height);
	picture.orientation = orientation_of(&jpeg);
	while (jpeg.output_scanline < jpeg.output_height) {
		struct pixel *row = picture.pixels + (size_t)jpeg.output_scanline * picture.width;

		jpeg_read_scanlines(&jpeg, &(JSAMPROW){ (JSAMPROW)row }, 1);
		if (jpeg.out_color_space == JCS_CMYK)
			inks_to_light(row, picture.width);
	}
	jpeg_destroy_decompress(&jpeg);

	frames_add(frames, &picture, 0);
	free(picture.pixels);
}
