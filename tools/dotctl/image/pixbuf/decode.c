// SPDX-License-Identifier: GPL-2.0-only

/* Frames can be had only through calls that gdk-pixbuf has deprecated and not replaced. */
#define GLIB_DISABLE_DEPRECATION_WARNINGS
#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common/util.h"
#include "image/pixbuf/decode.h"
#include "image/pixbuf/limits.h"

/* Pixels to a dot, each way, where the size is ours to choose. */
#define OVERSAMPLING	4
/* A smaller JPEG is quick to decode whole, and may be a drawing whose detail matters. */
#define SHRUNK_PIXELS_MIN	(1 << 19)
#define SHRINK_MAX	8
#define SRGB_GAMMA	2.2
#define BLOCK_SIZE	(1 << 20)

struct progress {
	const struct file *file;
	const struct fitting *fitting;
	int64_t rows_left;
};

static struct extent display_of(const struct fitting *fitting)
{
	return (struct extent){ fitting->width, fitting->height };
}

static struct extent wanted_pixels(struct extent pixels, const struct fitting *fitting, bool turned)
{
	struct extent display = { OVERSAMPLING * fitting->width, OVERSAMPLING * fitting->height };

	if (turned)
		display = (struct extent){ display.height, display.width };

	return fitted_extent(pixels, display, fitting->fit);
}

/* The sizes are exactly libjpeg's, so that nothing is scaled twice. */
static struct extent shrunk(struct extent pixels, const struct fitting *fitting)
{
	/* Its Exif may yet turn it. */
	struct extent upright = wanted_pixels(pixels, fitting, false);
	struct extent turned = wanted_pixels(pixels, fitting, true);

	for (int by = SHRINK_MAX; by > 1; by /= 2) {
		struct extent less = { howmany(pixels.width, by), howmany(pixels.height, by) };

		if (less.width * less.height >= SHRUNK_PIXELS_MIN &&
		    less.width >= MAX(upright.width, turned.width) &&
		    less.height >= MAX(upright.height, turned.height))
			return less;
	}

	return pixels;
}

/* Refuses a size that would cost too much. */
static struct extent size_to_decode(const struct file *file, struct extent pixels,
				    const struct fitting *fitting)
{
	bool has_pixels = pixels.width > 0 && pixels.height > 0;
	struct extent size = pixels;

	if (has_pixels && file->is_scalable)
		size = wanted_pixels(pixels, fitting, fitting->quarter_turns % 2);
	else if (has_pixels && file->can_shrink)
		size = shrunk(pixels, fitting);
	check_cost(file, pixels, size, display_of(fitting));

	return size;
}

static void on_size(GdkPixbufLoader *loader, int width, int height, struct progress *progress)
{
	struct extent size = size_to_decode(progress->file, (struct extent){ width, height },
					    progress->fitting);

	gdk_pixbuf_loader_set_size(loader, size.width, size.height);
	progress->rows_left = size.height;
}

static void on_rows(GdkPixbufLoader *loader, int x, int y, int width, int height,
		    struct progress *progress)
{
	progress->rows_left -= height;
}

static _Noreturn void refuse(const struct file *file, GError *error)
{
	file_refuse(file, error ? g_strchomp(error->message) : "it is broken");
}

/* A large file need not stay in memory behind the loader. */
static void release(const uint8_t *bytes, size_t count)
{
	uintptr_t page = sysconf(_SC_PAGESIZE);

	if ((uintptr_t)bytes % page == 0 && count % page == 0)
		madvise((void *)bytes, count, MADV_DONTNEED);
}

static GdkPixbufLoader *load(const struct file *file, const struct fitting *fitting)
{
	const char *type = file->format->mime_type;
	GdkPixbufLoader *loader = gdk_pixbuf_loader_new_with_mime_type(type, NULL);
	struct progress progress = { file, fitting, 1 };
	GError *error = NULL;

	if (!loader)
		errx(EXIT_BAD_INPUT, "%s: there is no loader for %s: install the package %s",
		     file->name, file->format->name, file->format->package);

	g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), &progress);
	g_signal_connect(loader, "area-updated", G_CALLBACK(on_rows), &progress);
	for (size_t at = 0; at < file->size; at += BLOCK_SIZE) {
		size_t count = MIN(file->size - at, BLOCK_SIZE);

		if (!gdk_pixbuf_loader_write(loader, file->bytes + at, count, &error))
			refuse(file, error);
		release(file->bytes + at, count);
	}

	if (file->may_end_unnoticed && progress.rows_left > 0)
		file_refuse(file, ENDS_EARLY);
	/* Once all the rows have come, it does not matter what is missing after them. */
	if (!gdk_pixbuf_loader_close(loader, &error) && !file->may_end_unnoticed)
		refuse(file, error);

	return loader;
}

static GdkPixbuf *load_unstreamed(const struct file *file, const struct fitting *fitting)
{
	char *path = format_string("/proc/self/fd/%d", file->fd);
	GError *error = NULL;
	int width = 0, height = 0;
	GdkPixbuf *pixbuf;

	gdk_pixbuf_get_file_info(path, &width, &height);
	size_to_decode(file, (struct extent){ width, height }, fitting);
	pixbuf = gdk_pixbuf_new_from_file(path, &error);
	if (!pixbuf)
		refuse(file, error);
	free(path);

	return pixbuf;
}

static void correct_gamma(GdkPixbuf *pixbuf, double gamma)
{
	int channels = gdk_pixbuf_get_n_channels(pixbuf);
	int width = gdk_pixbuf_get_width(pixbuf);
	uint8_t *row = gdk_pixbuf_get_pixels(pixbuf);
	double exponent = 1 / gamma / SRGB_GAMMA;
	uint8_t corrected[UINT8_MAX + 1];

	for (int i = 0; i <= UINT8_MAX; i++)
		corrected[i] = lround(UINT8_MAX * pow((double)i / UINT8_MAX, exponent));

	for (int y = gdk_pixbuf_get_height(pixbuf); y--; row += gdk_pixbuf_get_rowstride(pixbuf))
		for (uint8_t *pixel = row; pixel < row + width * channels; pixel += channels)
			for (int i = 0; i < 3; i++)
				pixel[i] = corrected[pixel[i]];
}

struct decoded decode(const struct file *file, const struct fitting *fitting)
{
	struct decoded decoded = { 0 };
	const char *orientation;

	if (file->pixels.width)
		size_to_decode(file, file->pixels, fitting);

	if (file->format->read) {
		decoded.first = file->format->read(file, display_of(fitting));
	} else if (file->cannot_stream) {
		decoded.first = load_unstreamed(file, fitting);
	} else {
		GdkPixbufLoader *loader = load(file, fitting);

		decoded.first = gdk_pixbuf_loader_get_pixbuf(loader);
		if (file->frame_count > 1)
			decoded.animation = gdk_pixbuf_loader_get_animation(loader);
	}
	if (!decoded.first)
		refuse(file, NULL);
	if (file->gamma)
		correct_gamma(decoded.first, file->gamma);

	orientation = gdk_pixbuf_get_option(decoded.first, "orientation");
	decoded.orientation = orientation ? atoi(orientation) : file->orientation;
	decoded.left_out = gdk_pixbuf_get_option(decoded.first, "multipage") ?
			   "has several pages, and only the first is shown" : file->left_out;

	return decoded;
}

void each_frame(const struct file *file, const struct decoded *decoded,
		void (*visit)(GdkPixbuf *frame, size_t index, void *data), void *data)
{
	GdkPixbufAnimationIter *player;
	GTimeVal time = { 0 };

	if (!decoded->animation) {
		visit(decoded->first, 0, data);
		return;
	}

	player = gdk_pixbuf_animation_get_iter(decoded->animation, &time);
	if (!player)
		refuse(file, NULL);

	g_time_val_add(&time, 1000L * EVEN_DELAY_MS / 2);
	for (size_t i = 0; i < file->frame_count; i++) {
		GdkPixbuf *frame;

		gdk_pixbuf_animation_iter_advance(player, &time);
		frame = gdk_pixbuf_animation_iter_get_pixbuf(player);
		if (!frame)
			refuse(file, NULL);
		visit(frame, i, data);
		g_time_val_add(&time, 1000L * EVEN_DELAY_MS);
	}
	g_object_unref(player);
}
