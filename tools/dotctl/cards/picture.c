// SPDX-License-Identifier: GPL-2.0-only
/* The driver sends only what changed, so a card picks its commands by how it draws. */

#include "cards/cards.h"
#include "common/util.h"

/* Any fewer are cheaper in horizontal bytes. */
#define RIBBON_ROWS	6

static struct dots dark_screen(const struct trial *trial)
{
	return dots_dark(trial->fb.width, trial->fb.height);
}

static void light(struct dots *dots, int x, int y)
{
	if (dots_contain(dots, x, y))
		*dot_at(dots, x, y) = true;
}

/* A wedge is wrong if it is mirrored either way. This one's right angle is at the top left. */
static void draw_wedge(struct dots *dots, int left, int top, int size)
{
	for (int y = 0; y < size; y++)
		for (int x = 0; x < size - y; x++)
			light(dots, left + x, top + y);
}

static struct dots bordered(const struct trial *trial)
{
	struct dots dots = dark_screen(trial);

	for (int y = 0; y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			*dot_at(&dots, x, y) = !x || !y || x == dots.width - 1 ||
					       y == dots.height - 1 ||
					       y == x * dots.height / dots.width;
	draw_wedge(&dots, dots.width - 12, 2, MIN(8, dots.height - 4));

	return dots;
}

static void border(struct trial *trial)
{
	struct dots dots = bordered(trial);

	expect_dots(trial, &dots, "a border on all four edges, one diagonal and a wedge");
	free(dots.lit);
}

static void checks(struct trial *trial)
{
	struct dots dots = dark_screen(trial);

	/* Each frame changes every dot, in a way that no area command can. */
	for (int phase = 0; phase < 2; phase++) {
		for (int y = 0; y < dots.height; y++)
			for (int x = 0; x < dots.width; x++)
				*dot_at(&dots, x, y) = (x / 2 + y / 2 + phase) % 2;
		framebuffer_show(&trial->fb, &dots);
	}
	expect_dots(trial, &dots, "even checks, with no tear");
	free(dots.lit);
}

/* Slanting stripes, so that only an image can draw them. */
static void draw_ribbon(struct dots *dots, int left, int top, int width)
{
	for (int y = 0; y < RIBBON_ROWS; y++)
		for (int x = 0; x < width; x++)
			if ((x + y) % 4 < 2)
				light(dots, left + x, top + y);
}

static void bands(struct trial *trial)
{
	struct dots dots = dark_screen(trial);
	int width = dots.width / 8;

	for (int step = 0; step < 8; step++) {
		draw_ribbon(&dots, step * width, step, width - 2);
		framebuffer_show(&trial->fb, &dots);
	}
	expect_dots(trial, &dots, "eight ribbons, 6 dots high, that step down from the top edge");
	free(dots.lit);
}

/* A saw is cheapest in horizontal bytes if it fills them: 8 dots, or 6 on a serial link. */
static void columns(struct trial *trial)
{
	struct dots dots = dark_screen(trial);

	for (int left = 18, size = 5; size <= 8; left += 24, size++) {
		for (int top = 0; top < dots.height; top += size)
			draw_wedge(&dots, left, top, size);
		framebuffer_show(&trial->fb, &dots);
	}
	expect_dots(trial, &dots, "saws whose teeth point right");
	free(dots.lit);
}

/* A serial link cannot carry these bytes, as dots or as a place. */
static void reserved(struct trial *trial)
{
	static const uint8_t bytes[] = { 0x0f, 0xfe, 0xff };
	struct dots dots = dark_screen(trial);

	for (int top = 15; top >= 0; top -= 15) {
		for (int x = 15; x < dots.width - 15; x += 2)
			for (int y = 0; y < 8; y++)
				if (bytes[x / 2 % ARRAY_SIZE(bytes)] & 0x80 >> y)
					light(&dots, x, top + y);
		framebuffer_show(&trial->fb, &dots);
	}
	expect_dots(trial, &dots, "two like fences");
	free(dots.lit);
}

static void modes(struct trial *trial)
{
	long brightest = brightest_level(&trial->panel);
	struct dots dots = bordered(trial);
	struct page page = lcd_blank_page(&trial->panel);

	page_write(&page, "This must not show");
	lcd_show(&trial->lcd, &page);
	framebuffer_show(&trial->fb, &dots);
	if (brightest > 1) {
		set_brightness_level(trial, brightest - 1);
		set_brightness_level(trial, brightest);
	}
	expect_dots(trial, &dots, "the whole picture, and no text");
	expect_text(trial, "Text alone", "nothing left of the picture");
	free(page.cells);
	free(dots.lit);
}

/* Downwards, so that the start address falls through 0. */
static void scroll(struct trial *trial)
{
	struct dots dots = dark_screen(trial);

	for (int offset = 30; offset >= 0; offset -= 3) {
		for (int y = 0; y < dots.height; y++)
			for (int x = 0; x < dots.width; x++)
				*dot_at(&dots, x, y) = (x + y + offset) / 8 % 2;
		framebuffer_show(&trial->fb, &dots);
	}
	expect_dots(trial, &dots, "unbroken stripes");
	free(dots.lit);
}

static void repair(struct trial *trial)
{
	struct dots dots = bordered(trial);

	setting_change(&trial->changes, "repair_interval", "1");
	expect_dots(trial, &dots, "steady, with no flash each second");
	setting_change(&trial->changes, "repair_interval", "0");
	free(dots.lit);
}

#define USE_PLAIN_BANDS	"dotctl set plain_bands=1, and add plain_bands to the overlay"

const struct card picture_cards[] = {
	{ "border", "*", true, border,
	  "the size of the display and of its RAM, and the order of dots in a byte",
	  "check the overlay's width and height" },
	{ "checks", "*", true, checks,
	  "the timing of a whole picture",
	  "raise wait and wait_image, lower speed, or leave out pin_busy and read_back" },
	{ "bands", "*-7806A", true, bands,
	  "that an image may start on any row, and be under 8 rows high",
	  USE_PLAIN_BANDS },
	{ "columns", "*-7806A", true, columns,
	  "that bit 7 is the left dot of a horizontal byte",
	  USE_PLAIN_BANDS },
	{ "reserved", "*-7806A", true, reserved,
	  "pictures that hold 0F, FE and FF, which SPI and the UART cannot carry",
	  "use the parallel bus" },
	{ "scroll", "@(G16080*|LC7981)", true, scroll,
	  "the start address, which the overlay's ram puts to use",
	  "leave ram out of the overlay" },
	{ "repair", "*-7806A", true, repair,
	  "that a picture stays in sight while it is repaired",
	  "raise the overlay's repair, or set it to 0" },
	{ "modes", "*", true, modes,
	  "what a change between text and pictures leaves on the display",
	  "use font=drawn, which never leaves graphic mode" },
	{ 0 }
};
