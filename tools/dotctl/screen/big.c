// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "screen/big.h"
#include "screen/charset.h"
#include "screen/digits.h"

#define LEAST_DOTS	14

/* All in cells, or all in dots. */
struct face {
	int height;
	int digit_width, small_width;
	int symbol_scale;	/* dots for each dot of a symbol's glyph; 0 in cells */
	int stroke;
	int gap;		/* between digits */
	int mark_gap;		/* beside a colon, a point or a unit */
};

static bool is_digit(uint32_t c)
{
	return c >= '0' && c <= '9';
}

static bool is_mark(uint32_t c)
{
	return c == ':' || c == '.' || c == ',';
}

static bool is_small(uint32_t c)
{
	return !is_digit(c) && !is_mark(c) && c != '-';
}

static bool is_enlarged(const struct face *face, uint32_t c)
{
	return face->symbol_scale > 1 && is_pictograph(c);
}

static int width_of(const struct face *face, uint32_t c)
{
	if (is_enlarged(face, c))
		return CELL_WIDTH * face->symbol_scale;
	if (is_digit(c))
		return face->digit_width;
	if (c == '-')
		return face->digit_width * 2 / 3;

	return is_mark(c) ? face->stroke : face->small_width;
}

static int gap_before(const struct face *face, const struct line *text, size_t i)
{
	if (!i || (is_small(text->cells[i - 1]) && is_small(text->cells[i])))
		return 0;
	if (is_mark(text->cells[i - 1]) || is_mark(text->cells[i]) ||
	    is_small(text->cells[i - 1]) || is_small(text->cells[i]))
		return face->mark_gap;

	return face->gap;
}

static int measure(const struct face *face, const struct line *text)
{
	int width = 0;

	for (size_t i = 0; i < text->length; i++)
		width += gap_before(face, text, i) + width_of(face, text->cells[i]);

	return width;
}

static struct face face_of_cells(int rows)
{
	return (struct face){ .height = rows < 4 ? 2 : 4, .digit_width = DIGIT_COLUMNS,
			      .small_width = 1, .stroke = 1, .gap = 1 };
}

/* The tallest that fits, or else the smallest. */
static struct face face_of_dots(const struct box *box, const struct line *text)
{
	for (int height = MAX(box->height, LEAST_DOTS);; height--) {
		int stroke = height / 7;
		struct face face = {
			.height = height, .digit_width = height * 4 / 7, .small_width = CELL_WIDTH,
			.symbol_scale = height / 10, .stroke = stroke, .gap = stroke,
			.mark_gap = stroke,
		};

		if (height == LEAST_DOTS || measure(&face, text) <= box->width)
			return face;
	}
}

/* The driver gives each of these a glyph slot for as long as it shows. */
static void put_digit(struct canvas *canvas, const struct face *face, int left, int top, int digit)
{
	static const uint32_t parts[] = {
		[PART_NONE] = ' ', [PART_ABOVE] = U'⎺', [PART_BELOW] = U'▂', [PART_BOTH] = U'⚌',
		[PART_BLOCK] = U'█',
	};

	for (int y = 0; y < face->height; y++)
		for (int x = 0; x < DIGIT_COLUMNS; x++)
			canvas_put(canvas, left + x, top + y,
				   parts[digit_part(digit, x, y, face->height)]);
}

static void put_big(struct canvas *canvas, const struct face *face, int left, int top, uint32_t c)
{
	int middle = top + face->height / 2;

	if (is_digit(c)) {
		put_digit(canvas, face, left, top, (int)c - '0');
	} else if (c == '-') {
		for (int x = 0; x < width_of(face, c); x++)
			canvas_put(canvas, left + x, middle - 1, U'▂');
	} else if (c == ':') {
		canvas_put(canvas, left, middle - 1, U'•');
		canvas_put(canvas, left, middle, U'•');
	} else {
		canvas_put(canvas, left, top + face->height - 1, c);
	}
}

static void draw_digit(struct canvas *canvas, const struct face *face, int left, int top, int digit)
{
	int stroke = face->stroke, width = face->digit_width, right = left + width - stroke;
	int half = (face->height - stroke) / 2, rest = face->height - half;
	const struct box segments[] = {
		{ left, top, width, stroke },
		{ right, top, stroke, half + stroke },
		{ right, top + half, stroke, rest },
		{ left, top + face->height - stroke, width, stroke },
		{ left, top + half, stroke, rest },
		{ left, top, stroke, half + stroke },
		{ left, top + half, width, stroke },
	};

	for (size_t i = 0; i < ARRAY_SIZE(segments); i++)
		if (digit_has_segment(digit, (char)('a' + i)))
			canvas_fill(canvas, segments[i]);
}

static void draw_big(struct canvas *canvas, const struct face *face, int left, int top, uint32_t c)
{
	int stroke = face->stroke, bottom = top + face->height - stroke;

	if (is_digit(c)) {
		draw_digit(canvas, face, left, top, (int)c - '0');
	} else if (c == '-') {
		canvas_fill(canvas, (struct box){ left, (top + bottom) / 2, width_of(face, c),
						  stroke });
	} else if (c == ':') {
		canvas_fill(canvas, (struct box){ left, top + face->height / 4, stroke, stroke });
		canvas_fill(canvas, (struct box){ left, bottom - face->height / 4, stroke,
						  stroke });
	} else {
		canvas_fill(canvas, (struct box){ left, bottom, stroke, stroke });
	}
}

static void draw_symbol(struct canvas *canvas, const struct face *face, int left, int top,
			uint32_t c)
{
	const uint8_t *shape = glyph_shape(nearest_glyph(c));
	int scale = face->symbol_scale;

	top += (face->height - (GLYPH_HEIGHT - 1) * scale) / 2;
	for (int y = 0; y < GLYPH_HEIGHT; y++)
		for (int x = 0; x < GLYPH_WIDTH; x++)
			if (shape[y] >> (GLYPH_WIDTH - 1 - x) & 1)
				canvas_fill(canvas, (struct box){ left + x * scale, top + y * scale,
								  scale, scale });
}

/* Small characters stand on the baseline, but a degree sign takes its unit to the top. */
static void add_text(struct canvas *canvas, const struct face *face, int left, int top,
		     const struct line *text)
{
	bool raised = false;

	for (size_t i = 0; i < text->length; i++) {
		uint32_t c = text->cells[i];

		raised = c == U'°' || (raised && is_small(c) && c != ' ');
		left += gap_before(face, text, i);
		if (!is_small(c))
			(canvas->dots.lit ? draw_big : put_big)(canvas, face, left, top, c);
		else if (is_enlarged(face, c))
			draw_symbol(canvas, face, left, top, c);
		else if (canvas->dots.lit)
			canvas_glyph(canvas, left,
				     raised ? top : top + face->height - (GLYPH_HEIGHT - 1), c);
		else
			canvas_put(canvas, left, raised ? top : top + face->height - 1, c);
		left += width_of(face, c);
	}
}

/* A tall box keeps some dots free, to part the digits from what is above and below. */
static struct box box_in_dots(const struct canvas *canvas, struct box box)
{
	int height = box.height * canvas->cell_height, margin = height / 16;

	return (struct box){ box.left * canvas->cell_width, box.top * canvas->cell_height + margin,
			     box.width * canvas->cell_width, height - 2 * margin };
}

bool canvas_big(struct canvas *canvas, struct box box, const struct line *text,
		enum alignment alignment)
{
	struct face face = face_of_cells(box.height);
	int spare;

	if (canvas->dots.lit) {
		box = box_in_dots(canvas, box);
		face = face_of_dots(&box, text);
	}
	spare = box.width - measure(&face, text);
	if (canvas->ascii_only || spare < 0 || face.height > box.height)
		return false;

	if (alignment == ALIGN_CENTER || alignment == ALIGN_RIGHT)
		box.left += alignment == ALIGN_CENTER ? spare / 2 : spare;
	add_text(canvas, &face, box.left, box.top + (box.height - face.height) / 2, text);

	return true;
}
