/* SPDX-License-Identifier: GPL-2.0-only */
/* From scaled greys to the dots of the whole display. */
#ifndef DOTCTL_IMAGE_RENDER_H
#define DOTCTL_IMAGE_RENDER_H

#include "image/fitting.h"
#include "image/survey.h"

/* Whether the picture's dark parts will set dots. @fitting has its style settled. */
bool is_inverted(const struct fitting *fitting, const struct findings *findings);

/* Fills @dots for each of @count @frames, which must fit the display, and are changed. */
void render(struct greys *frames, size_t count, const struct fitting *fitting,
	    const struct findings *findings, struct dots *dots);

#endif
