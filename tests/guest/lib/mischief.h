/* SPDX-License-Identifier: GPL-2.0-only */
/* What the members of a crowd do. This runs in a child process, so none of it may assert. */
#ifndef DOTPANEL_GUEST_MISCHIEF_H
#define DOTPANEL_GUEST_MISCHIEF_H

#include <glob.h>
#include <stddef.h>

#include "tests/unit/random.h"

#include "panel.h"

#define WORDS_MAX	64

struct member {
	struct random random;
	int fd;			/* /dev/lcd or /dev/fbN */
	unsigned char *mapping;
	size_t size;		/* of the framebuffer */
	glob_t attributes;	/* the panel's, its backlight's and its framebuffer's */
	const char *words[WORDS_MAX];
	unsigned int word_count;
};

void member_init(struct member *member, struct panel *panel);

/* Each returns 0 or an errno. A wrong value that is rightly refused gives 0. */
int write_random_text(struct member *member);
int write_in_random_windows(struct member *member);
int kill_a_popup(struct member *member);
int write_random_pixels(struct member *member);
int store_random_pixels(struct member *member);
int make_random_ioctl(struct member *member);
int use_random_attribute(struct member *member);

#endif
