/* SPDX-License-Identifier: GPL-2.0-only */
/* An image file, and what can be learnt of it without decoding it. */
#ifndef DOTCTL_IMAGE_PIXBUF_FILE_H
#define DOTCTL_IMAGE_PIXBUF_FILE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "image/fitting.h"

#define ENDS_EARLY	"it ends too early"
#define STILL_ONLY	"is an animation, but only a still of it can be shown"

struct file;

struct format {
	const char *name;
	const char *mime_type;
	const char *package;		/* Debian's, that has the loader */
	int bytes_per_pixel;		/* at the loader's peak */
	const char *pattern;		/* for files that gdk-pixbuf's sniffer misses */
	void (*inspect)(struct file *file);
	/* For a format that we read ourselves, which needs no type and no package. */
	GdkPixbuf *(*read)(const struct file *file, struct extent display);
};

struct file {
	const char *name;
	int fd;
	/* Our own view of it, which inspection may narrow or mend for the loader's sake. */
	uint8_t *bytes;
	size_t size;
	const struct format *format;

	/* Inspection fills in what it can of the rest, which starts at zero. */
	struct extent pixels;		/* where the loader tells the size too late */
	int orientation;		/* Exif's, where the loader does not report it */
	double gamma;			/* with which it was encoded, if it is not sRGB */
	const char *left_out;		/* what is not shown of it */
	bool is_screenshot;		/* dotctl's own, in which white is a set dot */
	bool is_scalable;
	bool can_shrink;		/* the loader can decode at 1/2, 1/4 or 1/8 of the size */
	bool cannot_stream;		/* the loader must read the file for itself */
	bool may_end_unnoticed;		/* the loader takes a short file for a whole one */
	double extra_bytes;		/* of memory for each pixel, however small it is decoded */
	double passes;			/* how often the whole picture is decoded, if more than once */

	size_t frame_count;
	unsigned int *delays_ms;
	long repeats;			/* after the first time; or REPEAT_FOR_EVER */
};

#define REPEAT_FOR_EVER	(-1)

_Noreturn void file_refuse(const struct file *file, const char *reason);
/* Refuses a file that does not have these bytes. */
uint8_t *file_bytes(const struct file *file, uint64_t offset, uint64_t count);
/* Whether it has @text at @offset. */
bool file_has(const struct file *file, size_t offset, const char *text);
/* Whole numbers of up to four bytes. */
uint32_t file_big_endian(const struct file *file, uint64_t offset, int count);
uint32_t file_little_endian(const struct file *file, uint64_t offset, int count);
void file_put_little_endian(struct file *file, uint64_t offset, int count, uint32_t number);

/*
 * A loader gives frames only by the time at which they show, and skips one that has no delay. So
 * inspection notes each frame's real delay, and puts this one in its place. It is GIF's default.
 */
#define EVEN_DELAY_MS	100

void file_add_frame(struct file *file, unsigned int delay_ms);

#endif
