// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "common/util.h"
#include "image/pixbuf/limits.h"
#include "image/pixbuf/readers.h"

/* Last, since it defines bool unless that has been done. */
#include <netpbm/pam.h>

/* Grey or colour, and perhaps alpha. */
#define DEPTH_MAX	4

/* libnetpbm's error callback takes no argument of ours. */
static const struct file *reading;

static void refuse(const char *reason)
{
	file_refuse(reading, reason);
}

static void convert(const struct pam *pam, const sample *samples, uint8_t *rgba)
{
	bool colour = pam->depth >= 3, alpha = pam->depth % 2 == 0;

	for (int i = 0; i < 3; i++)
		rgba[i] = pnm_scalesample(samples[colour ? i : 0], pam->maxval, 255);
	rgba[3] = alpha ? pnm_scalesample(samples[pam->depth - 1], pam->maxval, 255) : 255;
}

GdkPixbuf *read_netpbm(const struct file *file, struct extent display)
{
	FILE *stream = fmemopen(file->bytes, file->size, "r");
	GdkPixbuf *pixbuf;
	struct pam pam;
	uint8_t *rgba;
	tuple *row;

	if (!stream)
		err(EXIT_FAILURE, "cannot read %s", file->name);

	reading = file;
	pm_init("dotctl", 0);
	pm_setusererrormsgfn(refuse);
	pnm_readpaminit(stream, &pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam.depth > DEPTH_MAX)
		refuse("it has more than four channels");

	pixbuf = new_pixbuf(file, (struct extent){ pam.width, pam.height }, true, display);
	rgba = gdk_pixbuf_get_pixels(pixbuf);
	row = pnm_allocpamrow(&pam);
	for (int y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		for (int x = 0; x < pam.width; x++, rgba += 4)
			convert(&pam, row[x], rgba);
	}
	pnm_freepamrow(row);
	fclose(stream);

	return pixbuf;
}
