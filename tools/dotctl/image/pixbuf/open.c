// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <fnmatch.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "image/pixbuf/inspect.h"
#include "image/pixbuf/limits.h"
#include "image/pixbuf/open.h"

/* An SVG may start with a long comment. */
#define HEAD_SIZE	(64 << 10)
#define SIGNATURE_SIZE	16
#define OWN_LOADERS	"libgdk-pixbuf-2.0-0"

static const struct format
	avif = { "AVIF", "image/avif", "heif-gdk-pixbuf", 10, inspect_heif },
	bmp = { "BMP", "image/bmp", OWN_LOADERS, 4, inspect_bmp },
	gif = { "GIF", "image/gif", OWN_LOADERS, 8, inspect_gif },
	heic = { "HEIC", "image/heif", "heif-gdk-pixbuf", 10, inspect_heif },
	icns = { "ICNS", "image/x-icns", OWN_LOADERS, 4, NULL },
	ico = { "ICO", "image/x-icon", OWN_LOADERS, 4, NULL },
	jpeg = { "JPEG", "image/jpeg", OWN_LOADERS, 4, inspect_jpeg },
	jpeg_xl = { "JPEG XL", "image/jxl", "libjxl-gdk-pixbuf", 16, NULL },
	png = { "PNG", "image/png", OWN_LOADERS, 4, inspect_png },
	pnm = { "PNM", NULL, NULL, 4, NULL },
	svg = { "SVG", "image/svg+xml", "librsvg2-common", 8, inspect_svg },
	tga = { "TGA", "image/x-tga", OWN_LOADERS, 4, NULL },
	tiff = { "TIFF", "image/tiff", OWN_LOADERS, 8, inspect_tiff },
	webp = { "WebP", "image/webp", "webp-pixbuf-loader", 8, inspect_webp },
	xbm = { "XBM", "image/x-xbitmap", OWN_LOADERS, 4, NULL },
	xpm = { "XPM", "image/x-xpixmap", OWN_LOADERS, 4, NULL };

/* Shell patterns for the first bytes, in which a NUL reads as '~'. */
static const struct {
	const char *pattern;
	const struct format *format;
} signatures[] = {
	{ "\xff\xd8\xff*", &jpeg },
	{ "\x89PNG*", &png },
	{ "GIF8*", &gif },
	{ "BM*", &bmp },
	{ "P[1-7][ \t\r\n#]*", &pnm },
	{ "RIFF????WEBP*", &webp },
	{ "????ftypavi[fs]*", &avif },
	{ "????ftyp@(he[iv][cxms]|m[is]f1)*", &heic },
	{ "@(II[*+]~|MM~[*+])*", &tiff },
	{ "~~\1~*", &ico },
	{ "icns*", &icns },
	{ "@(\xff\x0a|~~~\x0cJXL )*", &jpeg_xl },
	{ "\x1f\x8b*", &svg },
	{ "/\\* XPM*", &xpm },
	{ "#define *", &xbm },
	{ "?@(\1[\1\x09]|~[\2\3\x0a\x0b]~~~~)*", &tga },
};

static bool is_svg(const char *head, size_t size)
{
	size_t start = strspn(head, "\xef\xbb\xbf \t\r\n");

	return head[start] == '<' && memmem(head, size, "<svg", strlen("<svg"));
}

/* @head ends with a NUL. */
static const struct format *recognise(const char *head, size_t size, const char *name)
{
	char start[SIGNATURE_SIZE + 1] = "";

	if (!size)
		errx(EXIT_BAD_INPUT, "%s: is empty", name);

	for (size_t i = 0; i < MIN(size, SIGNATURE_SIZE); i++)
		start[i] = head[i] ?: '~';
	for (size_t i = 0; i < ARRAY_SIZE(signatures); i++)
		if (!fnmatch(signatures[i].pattern, start, FNM_EXTMATCH))
			return signatures[i].format;
	if (is_svg(head, size))
		return &svg;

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
	char *head = allocate(HEAD_SIZE + 1, 1);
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

	if (file.format == &ico && unwrap_icon(&file))
		file.format = &png;
	if (file.format->inspect)
		file.format->inspect(&file);

	return file;
}
