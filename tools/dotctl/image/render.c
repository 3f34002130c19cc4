// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "image/drawing.h"
#include "image/photo.h"
#include "image/render.h"

/* The level that the background's dots stand for. */
static int ground_level(const struct fitting *fitting, bool inverted)
{
	return fitting->lit_background != inverted ? WHITE : 0;
}

bool is_inverted(const struct fitting *fitting, const struct findings *findings)
{
	bool positive = fitting->dark_dots;
	bool is_lost = ground_level(fitting, positive) ? findings->needs_black_ground :
							 findings->needs_white_ground;

	if (fitting->inversion != INVERT_AUTO)
		return fitting->inversion == INVERT_YES;
	if (!is_lost || fitting->style == STYLE_PHOTO)
		return positive;

	/* A negative of a drawing is better than a blank. A plain cut never inverts to get one. */
	return fitting->style == STYLE_DRAWING && !positive;
}

static void lay_over(struct greys *greys, int ground)
{
	for (int i = 0; i < greys->width * greys->height; i++)
		greys->at[i].level = level_over(greys->at[i], ground);
}

static struct dots cut_at_half(const struct greys *greys)
{
	struct dots light = dots_dark(greys->width, greys->height);

	for (int i = 0; i < greys->width * greys->height; i++)
		light.lit[i] = greys->at[i].level > WHITE / 2;

	return light;
}

static struct dots centred(const struct dots *light, const struct greys *greys,
			   const struct fitting *fitting, bool inverted)
{
	struct dots dots = dots_dark(fitting->width, fitting->height);
	int left = (dots.width - light->width) / 2, top = (dots.height - light->height) / 2;

	memset(dots.lit, fitting->lit_background, (size_t)dots.width * dots.height);
	for (int y = 0; y < light->height; y++)
		for (int x = 0; x < light->width; x++)
			if (greys->at[y * greys->width + x].alpha)
				*dot_at(&dots, left + x, top + y) =
					*dot_at(light, x, y) != inverted;

	return dots;
}

void render(struct greys *frames, size_t count, const struct fitting *fitting,
	    const struct findings *findings, struct dots *dots)
{
	bool inverted = is_inverted(fitting, findings);
	int ground = ground_level(fitting, inverted);
	struct stretch stretch;
	struct cut cut;

	for (size_t i = 0; i < count; i++)
		lay_over(&frames[i], ground);
	stretch = choose_stretch(frames, count);
	cut = choose_cut(frames, count, findings, ground);

	for (size_t i = 0; i < count; i++) {
		struct dots light;

		if (fitting->style == STYLE_THRESHOLD)
			light = cut_at_half(&frames[i]);
		else if (fitting->style == STYLE_DRAWING)
			light = cut_drawing(&frames[i], cut);
		else if (count > 1)
			light = dither_frame(&frames[i], stretch);
		else
			light = dither_still(&frames[i], stretch);

		dots[i] = centred(&light, &frames[i], fitting, inverted);
		free(light.lit);
	}
}
