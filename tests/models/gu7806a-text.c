// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 7806A's text in graphic mode. The real shapes are not known, so the models' fonts are
 * scaled to each size, and a list of what was drawn lets a test read the glass.
 */
#include "controller.h"

#define SOURCE_HEIGHT	7
#define TALLEST		28

static const struct {
	const char *name;
	int width, height;
} fonts[] = {
	[GU7806A_MINI] = { "mini", 5, 5 },
	[GU7806A_5X7] = { "5x7", 5, 7 },
	[GU7806A_7X7] = { "7x7", 7, 7 },
	[GU7806A_7X15] = { "7x15", 7, 15 },
	[GU7806A_10X14] = { "10x14", 10, 14 },
	[GU7806A_20X28] = { "20x28", 20, 28 },
};

/* Which of @from dots lies under the middle of dot @n of @to. */
static int sample(int n, int to, int from)
{
	return (2 * n + 1) * from / (2 * to);
}

/* Gives as many rows as @font has, from the top, with bit 0 on the left. */
void gu7806a_text_shape(u16 unicode, enum gu7806a_font font, u32 *rows)
{
	int width = fonts[font].width, height = fonts[font].height;
	int columns = width == WIDE_SHAPE_WIDTH ? WIDE_SHAPE_WIDTH : SHAPE_WIDTH;
	u8 shape[SHAPE_HEIGHT];
	int lift;

	if (columns == WIDE_SHAPE_WIDTH)
		wide_shape_lookup(unicode, shape);
	else
		shape_lookup(unicode, shape);
	/* These fonts have no row for a descender. */
	lift = shape[SOURCE_HEIGHT] && !shape[0];

	for (int y = 0; y < height; y++) {
		u32 source = shape[sample(y, height, SOURCE_HEIGHT) + lift];

		rows[y] = 0;
		for (int x = 0; x < width; x++)
			rows[y] |= (source >> (columns - 1 - sample(x, width, columns)) & 1) << x;
	}
}

/* Returns the width, which for proportional text is that of the ink. */
static int letter_shape(const struct gu7806a_letter *letter, u32 *rows)
{
	enum gu7806a_font font = letter->style.font;
	u32 ink = 0;
	int margin;

	gu7806a_text_shape(letter->unicode, font, rows);
	if (!letter->style.proportional)
		return fonts[font].width;

	for (int y = 0; y < fonts[font].height; y++)
		ink |= rows[y];
	if (!ink)
		return fonts[font].width / 2;

	margin = __builtin_ctz(ink);
	for (int y = 0; y < fonts[font].height; y++)
		rows[y] >>= margin;
	return 32 - __builtin_clz(ink) - margin;
}

/* "Characters are positioned above the current cursor position": 0,7 fills rows 0 to 6. */
static int letter_top(const struct gu7806a_letter *letter)
{
	return letter->y - fonts[letter->style.font].height;
}

static int next_x(const struct gu7806a_letter *letter)
{
	return letter->x + letter->width +
	       letter->style.spacing * (letter->style.font == GU7806A_20X28 ? 2 : 1);
}

static bool is_whole(const struct gu7806a_state *vfd, const struct gu7806a_letter *letter)
{
	int top = letter_top(letter);
	u32 rows[TALLEST] = {};

	if (letter->y > vfd->variant->height)
		return false;

	letter_shape(letter, rows);
	for (int y = top; y < letter->y; y++)
		for (int x = 0; x < letter->width; x++)
			if (vfd->dots[y][letter->x + x] != (rows[y - top] >> x & 1))
				return false;
	return true;
}

/* Strikes off the characters that meet @box: @all of them, or those that it has spoilt. */
void gu7806a_text_forget(struct gu7806a_state *vfd, const struct gu7806a_box *box, bool all)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < vfd->letter_count; i++) {
		const struct gu7806a_letter *letter = &vfd->letters[i];
		bool meets = letter->x <= box->right && letter->x + letter->width > box->left &&
			     letter->y > box->top && letter_top(letter) <= box->bottom;

		if (!meets || (!all && is_whole(vfd, letter)))
			vfd->letters[kept++] = *letter;
	}
	vfd->letter_count = kept;
}

static void remember(struct gu7806a_state *vfd, const struct gu7806a_letter *letter)
{
	struct gu7806a_letter *place;
	struct gu7806a_box box = {
		letter->x, letter_top(letter), letter->x + letter->width - 1, letter->y - 1,
	};
	bool whole = is_whole(vfd, letter);

	gu7806a_text_forget(vfd, &box, whole);
	if (!whole || vfd->letter_count == GLASS_MAX_LETTERS)
		return;

	for (place = &vfd->letters[vfd->letter_count++]; place > vfd->letters; place--) {
		if (place[-1].y == letter->y ? place[-1].x < letter->x : place[-1].y < letter->y)
			break;
		*place = place[-1];
	}
	*place = *letter;
}

void gu7806a_text_write(struct chip *chip, u8 code)
{
	struct gu7806a_state *vfd = &chip->gu7806a;
	struct gu7806a_letter letter = {
		.x = vfd->x,
		.y = vfd->y,
		.style = vfd->style,
		.unicode = chart_lookup(vfd->chart, code),
	};
	int top = letter_top(&letter);
	u32 rows[TALLEST] = {};

	if (!vfd->placed) {
		chip_breach(chip, "character %02x with no graphic cursor set", code);
		return;
	}
	if (code < 0x10 || (letter.style.font == GU7806A_MINI && (code < 0x20 || code > 0x5f))) {
		chip_breach(chip, "no character %02x in the graphic %s font", code,
			    fonts[letter.style.font].name);
		return;
	}

	letter.width = letter_shape(&letter, rows);
	if (top < 0 || letter.x + letter.width > (int)vfd->variant->width) {
		chip_breach(chip, "character %02x at %u,%u runs off the glass", code, letter.x,
			    letter.y);
		return;
	}

	for (int y = top; y < letter.y && y < (int)vfd->variant->height; y++)
		for (int x = 0; x < letter.width; x++)
			vfd->dots[y][letter.x + x] |= rows[y - top] >> x & 1;
	remember(vfd, &letter);
	vfd->x = next_x(&letter);
}

static bool continues(const struct gu7806a_letter *last, const struct gu7806a_letter *next)
{
	return next->y == last->y && next->x == next_x(last) &&
	       !memcmp(&next->style, &last->style, sizeof(next->style));
}

void gu7806a_text_look(const struct gu7806a_state *vfd, struct model_glass *glass)
{
	for (unsigned int i = 0; i < vfd->letter_count; i++) {
		const struct gu7806a_letter *letter = &vfd->letters[i];

		glass->letters[glass->letter_count++] = (struct glass_letter){
			.font = fonts[letter->style.font].name,
			.unicode = letter->unicode,
			.x = letter->x,
			.y = letter->y,
			.spacing = letter->style.spacing,
			.proportional = letter->style.proportional,
			.continues = i && continues(letter - 1, letter),
		};
	}
}
