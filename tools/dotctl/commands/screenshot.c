// SPDX-License-Identifier: GPL-2.0-only
/* dotctl screenshot */

#include <fcntl.h>
#include <png.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "panel/framebuffer.h"
#include "panel/lcd.h"
#include "screen/terminal.h"

struct options {
	const char *file;
	int scale;
};

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	if (key == 's')
		options->scale = parse_number("--scale", value, 1, 32);
	else if (key == ARGP_KEY_ARG && !options->file)
		options->file = value;
	else if (key == ARGP_KEY_SUCCESS && options->scale && !options->file)
		argp_error(state, "--scale needs a file");
	else
		return ARGP_ERR_UNKNOWN;

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "scale", 's', "N", 0, "Make each dot N pixels wide (default 1)", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "[FILE]",
	.doc = "Draw what the panel shows, or save it as a PNG; - is standard output.\v"
	       "Examples:\n"
	       "  dotctl screenshot\n"
	       "  dotctl screenshot --scale=4 panel.png",
};

static void save(const char *path, const void *bytes, size_t count)
{
	bool piped = !strcmp(path, "-");
	int fd = piped ? STDOUT_FILENO : open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);

	if (fd < 0)
		err(EXIT_FAILURE, "cannot create %s", path);
	write_all(fd, bytes, count, piped ? "standard output" : path);
	if (!piped && close(fd))
		err(EXIT_FAILURE, "cannot write to %s", path);
}

static void on_png_error(png_structp png, const char *message)
{
	errx(EXIT_FAILURE, "cannot make a PNG: %s", message);
}

static void write_png(FILE *stream, const struct dots *dots, int scale)
{
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_png_error, NULL);
	png_infop info = png_create_info_struct(png);
	png_text mark = { .compression = PNG_TEXT_COMPRESSION_NONE, .key = SCREENSHOT_KEYWORD,
			  .text = "White is a set dot." };
	int width = dots->width * scale, height = dots->height * scale;
	uint8_t *row = allocate(width, 1);

	if (!info)
		errx(EXIT_FAILURE, "out of memory");

	png_init_io(png, stream);
	png_set_IHDR(png, info, width, height, 8, PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE,
		     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
	png_set_text(png, info, &mark, 1);
	png_write_info(png, info);
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++)
			row[x] = *dot_at(dots, x / scale, y / scale) ? 255 : 0;
		png_write_row(png, row);
	}
	png_write_end(png, NULL);
	png_destroy_write_struct(&png, &info);
	free(row);
}

static void save_png(const char *path, const struct dots *dots, int scale)
{
	char *file = NULL;
	size_t size = 0;
	FILE *stream = open_memstream(&file, &size);

	if (!stream)
		errx(EXIT_FAILURE, "out of memory");
	write_png(stream, dots, scale);
	if (fclose(stream))
		errx(EXIT_FAILURE, "out of memory");

	save(path, file, size);
	free(file);
}

static bool has_dots(const struct page *page)
{
	for (int i = 0; i < page->columns * page->rows; i++)
		if (page->cells[i] == OBJECT_MARK)
			return true;

	return false;
}

/* It is dark if text has taken the display meanwhile. */
static struct dots read_picture(const struct panel *panel)
{
	struct dots dots = dots_dark((int)panel_read_number(panel, "width"),
				     (int)panel_read_number(panel, "height"));
	size_t size, stride = howmany(dots.width, 8);
	char *path = panel_path(panel, "picture");
	uint8_t *pbm = try_read_whole_file(path, &size);

	if (!pbm)
		err(EXIT_FAILURE, "cannot read %s, which is for root and the video group", path);

	/* The rows end the file, whatever the length of its header. */
	for (int y = 0; size > stride * dots.height && y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			*dot_at(&dots, x, y) = pbm[size - (dots.height - y) * stride + x / 8] &
					       0x80 >> x % 8;
	free(pbm);
	free(path);

	return dots;
}

int screenshot_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct page page = { 0 };
	struct panel panel;
	struct dots dots;
	bool is_text;

	parse_command_line(&argp, argc, argv, &options);
	panel = chosen_panel();

	is_text = lcd_read(&panel, &page) && !has_dots(&page);
	if (is_text) {
		dots = dots_of_page(&page);
	} else if (panel_has(&panel, "picture")) {
		dots = read_picture(&panel);
	} else {
		/* An upgrade has left an older driver loaded. */
		struct framebuffer fb = framebuffer_open(&panel, O_RDONLY);

		dots = framebuffer_read(&fb);
	}

	if (options.file)
		save_png(options.file, &dots, options.scale ?: 1);
	else if (is_text)
		print_page(&page);
	else
		print_dots(&dots);
	free(dots.lit);
	free(page.cells);

	return EXIT_SUCCESS;
}
