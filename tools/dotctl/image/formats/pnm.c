// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "image/frames.h"

/* Last, since it defines bool unless that has been done. */
#include <netpbm/pam.h>

/* Grey or colour, and perhaps alpha. */
#define DEPTH_MAX	4

/* libnetpbm's error callback takes no argument of ours. */
static const struct frames *reading;

static void refuse(const char *reason)
{
	frames_refuse(reading, reason);
}

static struct pixel pixel_of(const struct pam *pam, const sample *samples)
{
	bool colour = pam->depth >= 3, alpha = pam->depth % 2 == 0;

	return (struct pixel){
		.red = pnm_scalesample(samples[0], pam->maxval, 255),
		.green = pnm_scalesample(samples[colour ? 1 : 0], pam->maxval, 255),
		.blue = pnm_scalesample(samples[colour ? 2 : 0], pam->maxval, 255),
		.alpha = alpha ? pnm_scalesample(samples[pam->depth - 1], pam->maxval, 255) : 255,
	};
}

void read_pnm(struct frames *frames, struct bytes file)
{
	FILE *stream = fmemopen(file.at, file.count, "r");
	struct picture picture;
	struct pam pam;
	tuple *row;

	if (!stream)
		err(EXIT_FAILURE, "cannot read %s", frames->name);

	reading = frames;
	pm_init("dotctl", 0);
	pm_setusererrormsgfn(refuse);
	pnm_readpaminit(stream, &pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam.depth > DEPTH_MAX)
		refuse("it has more than four channels");

	picture = frames_new_picture(frames, pam.width, pam.height);
	row = pnm_allocpamrow(&pam);
	for (int y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		for (int x = 0; x < pam.width; x++)
			picture.pixels[(size_t)y * pam.width + x] = pixel_of(&pam, row[x]);
	}
	pnm_freepamrow(row);
	fclose(stream);

	frames_add(frames, &picture, 0);
	free(picture.pixels);
}
