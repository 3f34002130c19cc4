// SPDX-License-Identifier: GPL-2.0-only
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include "canvas.h"

#include <cmocka.h>

struct dp_bitmap canvas_bitmap(struct canvas *canvas)
{
	return (struct dp_bitmap){ canvas->width, canvas->height, canvas->width / 8, canvas->bits };
}

static bool is_lit(const struct canvas *canvas, unsigned int x, unsigned int y)
{
	return canvas->bits[(y * canvas->width + x) / 8] & (1U << x % 8);
}

void canvas_set(struct canvas *canvas, unsigned int x, unsigned int y, bool lit)
{
	if (lit != is_lit(canvas, x, y))
		canvas->bits[(y * canvas->width + x) / 8] ^= 1U << x % 8;
}

void canvas_area(struct canvas *canvas, struct dp_7806a_step area)
{
	assert_true(area.letter && strchr("FCIOo", area.letter));
	for (unsigned int y = area.y1; y <= area.y2; y++) {
		for (unsigned int x = area.x1; x <= area.x2; x++) {
			bool edge = x == area.x1 || x == area.x2 || y == area.y1 || y == area.y2;

			if (area.letter == 'I')
				canvas_set(canvas, x, y, !is_lit(canvas, x, y));
			else if (area.letter == 'F' || area.letter == 'C')
				canvas_set(canvas, x, y, area.letter == 'F');
			else if (edge)
				canvas_set(canvas, x, y, area.letter == 'O');
		}
	}
}

void canvas_noise(struct canvas *canvas, struct random *random, struct dp_7806a_step area,
		  unsigned int percent_lit)
{
	for (unsigned int y = area.y1; y <= area.y2; y++)
		for (unsigned int x = area.x1; x <= area.x2; x++)
			canvas_set(canvas, x, y, random_below(random, 100) < percent_lit);
}

struct dp_7806a_step canvas_whole(const struct canvas *canvas, u8 letter)
{
	return (struct dp_7806a_step){ letter, 0, 0, canvas->width - 1, canvas->height - 1 };
}

static void check_byte(u8 byte, const struct dp_7806a_costs *costs)
{
	if (costs->serial && (byte == 0x0f || byte >= 0xfe))
		fail_msg("%02X on a serial link", byte);
}

static unsigned int draw_image(struct canvas *glass, const struct dp_7806a_step *step,
			       struct canvas *wanted, const struct dp_7806a_costs *costs)
{
	unsigned int across = step->x2 - step->x1 + 1, down = step->y2 - step->y1 + 1;
	bool vertical = step->letter == 'v';
	unsigned int bytes = vertical ? across : down, dots = vertical ? down : across;
	struct dp_bitmap source = canvas_bitmap(wanted);

	assert_in_range(dots, 1, 8);
	for (unsigned int i = 0; i < bytes; i++) {
		u8 byte = dp_7806a_step_byte(step, &source, i);

		check_byte(byte, costs);
		for (unsigned int dot = 0; dot < dots; dot++)
			canvas_set(glass, step->x1 + (vertical ? i : dot),
				   step->y1 + (vertical ? dot : i), byte & (0x80U >> dot));
	}
	return bytes;
}

u64 canvas_obey(struct canvas *glass, const struct dp_7806a_plan *plan, struct canvas *wanted,
		const struct dp_7806a_costs *costs)
{
	u64 cost = 0;

	assert_in_range(plan->count, 0, DP_7806A_MAX_STEPS);
	for (const struct dp_7806a_step *step = plan->steps; step < plan->steps + plan->count;
	     step++) {
		unsigned int bytes = 0;

		assert_in_range(step->x2, step->x1, glass->width - 1);
		assert_in_range(step->y2, step->y1, glass->height - 1);
		check_byte(step->x1, costs);
		check_byte(step->y1, costs);
		check_byte(step->x2, costs);
		check_byte(step->y2, costs);

		if (step->letter == 'v' || step->letter == 'h')
			bytes = draw_image(glass, step, wanted, costs);
		else
			canvas_area(glass, *step);
		assert_int_equal(dp_7806a_step_bytes(step), bytes);
		cost += costs->area + (u64)bytes * costs->image_byte;
	}
	return cost;
}
