// SPDX-License-Identifier: GPL-2.0-only
/* dotctl screenshot */

#include <fcntl.h>
#include <png.h>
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
	.doc = "Draw what the panel shows, or save it as a PNG; - is standard output.",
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

static void save_png(const char *path, const struct dots *dots, unsigned int scale)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = dots->width * scale,
		.height = dots->height * scale,
		.format = PNG_FORMAT_GRAY,
	};
	png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
	uint8_t *greys = allocate(png.width, png.height);
	void *file = allocate(size, 1);

	for (size_t y = 0; y < png.height; y++)
		for (size_t x = 0; x < png.width; x++)
			greys[y * png.width + x] = *dot_at(dots, x / scale, y / scale) ? 255 : 0;
	if (!png_image_write_to_memory(&png, file, &size, false, greys, 0, NULL))
		errx(EXIT_FAILURE, "cannot make a PNG: %s", png.message);

	save(path, file, size);
	free(file);
	free(greys);
}

int screenshot_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct page page = { 0 };
	struct panel panel;
	struct dots dots;

	parse_command_line(&argp, argc, argv, &options);
	panel = chosen_panel();

	if (lcd_read(&panel, &page)) {
		dots = dots_of_page(&page);
	} else {
		struct framebuffer fb = framebuffer_open(&panel, O_RDONLY);

		dots = framebuffer_read(&fb);
	}

	if (options.file)
		save_png(options.file, &dots, options.scale ?: 1);
	else if (page.cells)
		print_page(&page);
	else
		print_dots(&dots);
	free(dots.lit);
	free(page.cells);

	return EXIT_SUCCESS;
}
