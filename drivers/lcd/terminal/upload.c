// SPDX-License-Identifier: GPL-2.0-only

#include <linux/bits.h>
#include <linux/string.h>

#include "lcd/terminal/upload.h"

#define DIGIT_DOTS	4

void dp_upload_begin(struct dp_upload *upload, unsigned int width, unsigned int height)
{
	*upload = (struct dp_upload){ .dots = upload->dots, .width = width, .height = height };
	if (upload->dots.bits)
		memset(upload->dots.bits, 0, dp_bitmap_size(&upload->dots));
}

void dp_upload_add(struct dp_upload *upload, int digit)
{
	struct dp_bitmap *dots = &upload->dots;
	unsigned int i;

	if (digit < 0 || upload->y == upload->height)
		upload->width = 0;
	if (!upload->width)
		return;

	for (i = 0; i < DIGIT_DOTS; i++, upload->x++)
		if (digit & BIT(DIGIT_DOTS - 1 - i) && upload->x < dots->width &&
		    upload->y < dots->height)
			dp_bitmap_flip(dots, upload->x, upload->y);

	/* Each row is padded to whole bytes. */
	if (upload->x >= upload->width && upload->x % (2 * DIGIT_DOTS) == 0) {
		upload->x = 0;
		upload->y++;
	}
}

bool dp_upload_is_whole(const struct dp_upload *upload)
{
	return upload->width && upload->height && upload->y == upload->height;
}
