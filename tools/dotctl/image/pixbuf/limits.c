// SPDX-License-Identifier: GPL-2.0-only

#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#include "common/util.h"
#include "image/pixbuf/limits.h"

#define MIB			(1 << 20)
#define MEGA			1e6

#define MEMORY_MAX_MIB		512
/* A Pi Zero has 512 MiB in all. */
#define SMALL_MACHINE_MIB	768
#define SMALL_MEMORY_MAX_MIB	320
/* For the libraries themselves, and the stacks of their threads. */
#define OVERHEAD_MIB		256

#define WORK_MAX_MEGAPIXELS	500
/* These only stop a decoder that runs away, so they are meant to be ample for the slowest Pi. */
#define BASE_SECONDS		5
#define SECONDS_PER_MEGAPIXEL	10

/* As we were started with. */
static struct rlimit given_time;

static int memory_max_mib(void)
{
	double machine_mib = (double)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) / MIB;

	return machine_mib < SMALL_MACHINE_MIB ? SMALL_MEMORY_MAX_MIB : MEMORY_MAX_MIB;
}

void check_file_size(const char *name, uint64_t size)
{
	if (size > (uint64_t)memory_max_mib() * MIB)
		errx(EXIT_BAD_INPUT, "%s: is over the limit of %d MiB", name, memory_max_mib());
}

static void allow_seconds(double seconds)
{
	struct rlimit time = { MIN((rlim_t)seconds, given_time.rlim_cur), given_time.rlim_max };

	setrlimit(RLIMIT_CPU, &time);
}

static uint64_t data_in_use(void)
{
	char *counts = try_read_file("/proc/self/statm");
	uint64_t pages = 0;

	if (!counts || sscanf(counts, "%*u %*u %*u %*u %*u %" SCNu64, &pages) != 1)
		errx(EXIT_FAILURE, "cannot read /proc/self/statm");
	free(counts);

	return pages * sysconf(_SC_PAGESIZE);
}

void impose_limits(void)
{
	uint64_t allowed = data_in_use() + (uint64_t)(memory_max_mib() + OVERHEAD_MIB) * MIB;
	struct rlimit data;

	getrlimit(RLIMIT_DATA, &data);
	data.rlim_cur = MIN(data.rlim_cur, allowed);
	setrlimit(RLIMIT_DATA, &data);
	setrlimit(RLIMIT_CORE, &(struct rlimit){ 0 });

	signal(SIGXCPU, SIG_DFL);
	getrlimit(RLIMIT_CPU, &given_time);
	allow_seconds(BASE_SECONDS);
}

static double area_of(struct extent extent)
{
	return (double)extent.width * extent.height;
}

void check_cost(const struct file *file, struct extent pixels, struct extent decoded,
		struct extent display)
{
	/* A frame is kept as a grey, an alpha and a dot. */
	double kept = 3 * area_of(display) * file->frame_count;
	double bytes = area_of(decoded) * file->format->bytes_per_pixel +
		       area_of(pixels) * file->extra_bytes + kept;
	double megapixels = fmax(area_of(pixels) * file->passes, area_of(decoded)) / MEGA;

	if (pixels.width < 1 || pixels.height < 1)
		file_refuse(file, "it has no pixels");
	if (bytes > (double)memory_max_mib() * MIB)
		errx(EXIT_BAD_INPUT, "%s: decoding this %" PRId64 "x%" PRId64
		     " %s would take %.0f MiB, which is over the limit of %d", file->name,
		     pixels.width, pixels.height, file->format->name, ceil(bytes / MIB),
		     memory_max_mib());
	if (megapixels > WORK_MAX_MEGAPIXELS)
		errx(EXIT_BAD_INPUT,
		     "%s: its %s come to %.0f megapixels, which is over the limit of %d",
		     file->name, file->frame_count ? "frames" : "scans", ceil(megapixels),
		     WORK_MAX_MEGAPIXELS);

	allow_seconds(BASE_SECONDS + SECONDS_PER_MEGAPIXEL *
		      (megapixels + (kept + file->size) / MEGA * !file->is_scalable));
}

GdkPixbuf *new_pixbuf(const struct file *file, struct extent pixels, bool has_alpha,
		      struct extent display)
{
	GdkPixbuf *pixbuf;

	check_cost(file, pixels, pixels, display);
	pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, has_alpha, 8, pixels.width, pixels.height);
	if (!pixbuf)
		errx(EXIT_FAILURE, "out of memory");

	return pixbuf;
}
