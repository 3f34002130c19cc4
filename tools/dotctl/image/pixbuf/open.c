// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <gio/gio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "image/pixbuf/inspect.h"
#include "image/pixbuf/limits.h"
#include "image/pixbuf/open.h"
#include "image/pixbuf/readers.h"

/* An SVG or an XBM may start with a long comment. */
#define HEAD_SIZE	(64 << 10)
/* From more than this, the sniffer might take a picture's comment for a document. */
#define SNIFFED_SIZE	32
#define OWN_LOADERS	"libgdk-pixbuf-2.0-0"

/*
 * A format has a pattern only if gdk-pixbuf's sniffer misses some of its files. A pattern is a
 * regular expression for the file's first bytes. The first format that matches is taken.
 */
static const struct format formats[] = {
	{ "JPEG", "image/jpeg", OWN_LOADERS, 4, .inspect = inspect_jpeg },
	{ "PNG", "image/png", OWN_LOADERS, 4, .inspect = inspect_png },
	{ "GIF", "image/gif", OWN_LOADERS, 8, .inspect = inspect_gif },
	{ "WebP", "image/webp", "webp-pixbuf-loader", 8, .inspect = inspect_webp },
	{ "AVIF", "image/avif", "heif-gdk-pixbuf", 10, .inspect = inspect_heif },
	{ "JPEG XL", "image/jxl", "libjxl-gdk-pixbuf", .bytes_per_pixel = 16 },
	{ "ICO", "image/x-icon", OWN_LOADERS, .bytes_per_pixel = 4 },
	{ "ICNS", "image/x-icns", OWN_LOADERS, .bytes_per_pixel = 4 },
	{ "HEIC", "image/heif", "heif-gdk-pixbuf", 10, .inspect = inspect_heif,
	  .pattern = "....ftyp(he[iv][cxms]|m[is]f1)" },
	/* The loader drops the alpha of most of those with 16 or 32 bits a pixel. */
	{ "BMP", .bytes_per_pixel = 4, .read = read_masked_bmp, .pattern = MASKED_BMP },
	{ "BMP", "image/bmp", OWN_LOADERS, 4, .inspect = inspect_bmp, .pattern = "BM" },
	{ "PNM", .bytes_per_pixel = 4, .read = read_netpbm, .pattern = "P[1-7][ \t\r\n#]" },
	{ "TIFF", "image/tiff", OWN_LOADERS, 8, .pattern = "II[*+]\\0|MM\\0[*+]" },
	{ "XPM", "image/x-xpixmap", OWN_LOADERS, 4, .pattern = "/\\* XPM" },
	{ "TGA", "image/x-tga", OWN_LOADERS, 4,
	  .pattern = ".(\1[\1\x09]|\\0[\2\3\x0a\x0b]\\0{4})" },
	{ "SVG", "image/svg+xml", "librsvg2-common", 8, .inspect = inspect_svg,
	  .pattern = "\x1f\x8b|[\xef\xbb\xbf \t\r\n]*(?=<).*<svg" },
	{ "XBM", .bytes_per_pixel = 4, .read = read_xbm, .pattern = "#define |[^\\0]*?" XBM_ARRAY },
};

static bool is_in_format(const struct format *format, const char *head, size_t size)
{
	g_autofree char *type = NULL;
	g_autoptr(GRegex) pattern = NULL;

	if (!format->pattern) {
		type = g_content_type_guess(NULL, (const guchar *)head, MIN(size, SNIFFED_SIZE),
					    NULL);
		return g_content_type_is_a(type, format->mime_type);
	}

	pattern = g_regex_new(format->pattern, G_REGEX_RAW | G_REGEX_DOTALL | G_REGEX_ANCHORED, 0,
			      NULL);
	return g_regex_match_full(pattern, head, size, 0, 0, NULL, NULL);
}

static const struct format *recognise(const char *head, size_t size, const char *name)
{
	if (!size)
		errx(EXIT_BAD_INPUT, "%s: is empty", name);

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (is_in_format(&formats[i], head, size))
			return &formats[i];

	errx(EXIT_BAD_INPUT,
	     "%s: is not a PNG, JPEG, GIF, WebP, HEIC, SVG or any other image that dotctl knows",
	     name);
}

static size_t read_block(const struct file *file, char *block)
{
	size_t size = 0, count;

	do {
		count = read_input(file->fd, block + size, HEAD_SIZE - size, file->name);
		size += count;
	} while (count && size < HEAD_SIZE);

	return size;
}

static bool map(struct file *file)
{
	file->bytes = mmap(NULL, file->size, PROT_READ | PROT_WRITE, MAP_PRIVATE, file->fd, 0);

	return file->bytes != MAP_FAILED;
}

/* For a pipe. @block holds the @count bytes that have been read already. */
static void map_a_copy(struct file *file, char *block, size_t count)
{
	int copy = memfd_create("picture", MFD_CLOEXEC);

	if (copy < 0)
		err(EXIT_FAILURE, "cannot keep a copy of %s", file->name);

	for (file->size = 0; count; count = read_block(file, block)) {
		file->size += count;
		check_file_size(file->name, file->size);
		write_all(copy, block, count, "memory");
	}
	file->fd = copy;
	if (!map(file))
		err(EXIT_FAILURE, "cannot keep a copy of %s", file->name);
}

struct file file_open(int fd, const char *name)
{
	struct file file = { .name = name, .fd = fd };
	char *head = allocate(HEAD_SIZE, 1);
	struct stat status;
	size_t count;

	if (!fstat(fd, &status) && S_ISREG(status.st_mode) && !lseek(fd, 0, SEEK_CUR)) {
		check_file_size(name, status.st_size);
		file.size = status.st_size;
	}
	count = read_block(&file, head);
	file.format = recognise(head, count, name);
	if (!file.size || !map(&file))
		map_a_copy(&file, head, count);
	free(head);

	if (!strcmp(file.format->name, "ICO") && unwrap_icon(&file))
		file.format = recognise((const char *)file.bytes, file.size, name);
	if (file.format->inspect)
		file.format->inspect(&file);

	return file;
}
