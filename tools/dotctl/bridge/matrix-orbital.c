// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of Matrix Orbital's LK and VK displays. A command is FE, a code, and as many
 * arguments as that code takes; any other byte is text. Positions count from 1.
 *
 *	FE 'X'  FE 'G' 3 2  'H' 'i'	clears, and writes "Hi" at column 3 of row 2
 */

#include <string.h>

#include "bridge/matrix-orbital-graphs.h"
#include "bridge/matrix-orbital.h"

#define PREFIX		0xfe
#define HEAD		2	/* the prefix and the code */
#define VFD_LEVELS	4
#define FIRMWARE	0x10

enum code {
	LARGE_DIGIT = '#',
	POLL_KEYPAD = '&',
	SET_I2C_ADDRESS = '3',
	SET_SERIAL_NUMBER = '4',
	READ_SERIAL_NUMBER = '5',
	READ_VERSION = '6',
	READ_MODULE_TYPE = '7',
	SET_BAUD_RATE = '9',
	VERTICAL_BAR = '=',
	SET_STARTUP_SCREEN = '@',
	LIGHT_ON = 'B',
	WRAP_ON = 'C',
	WRAP_OFF = 'D',
	LIGHT_OFF = 'F',
	GO_TO = 'G',
	GO_HOME = 'H',
	UNDERLINE_ON = 'J',
	UNDERLINE_OFF = 'K',
	CURSOR_BACK = 'L',
	CURSOR_FORWARD = 'M',
	DEFINE_GLYPH = 'N',
	SET_CONTRAST = 'P',
	SCROLL_ON = 'Q',
	SCROLL_OFF = 'R',
	BLINK_ON = 'S',
	BLINK_OFF = 'T',
	SET_DEBOUNCE_TIME = 'U',
	OUTPUT_OFF = 'V',
	OUTPUT_ON = 'W',
	CLEAR = 'X',
	SET_VFD_BRIGHTNESS = 'Y',
	LOAD_HORIZONTAL_BARS = 'h',
	LOAD_MEDIUM_DIGITS = 'm',
	LOAD_LARGE_DIGITS = 'n',
	MEDIUM_DIGIT = 'o',
	LOAD_NARROW_BARS = 's',
	LOAD_WIDE_BARS = 'v',
	HORIZONTAL_BAR = '|',
	SET_KEY_REPEAT = '~',
	SAVE_CONTRAST = 0x91,
	REMEMBER = 0x93,
	SAVE_BRIGHTNESS = 0x98,
	SET_BRIGHTNESS = 0x99,
	SET_PWM = 0xc0,
	READ_FAN_SPEED = 0xc1,
};

/* Commands for parts that a panel lacks are here too, or their arguments would show as text. */
static const uint8_t argument_counts[UINT8_MAX + 1] = {
	[LARGE_DIGIT] = 2,
	[SET_I2C_ADDRESS] = 1,
	[SET_SERIAL_NUMBER] = 2,
	[SET_BAUD_RATE] = 1,
	[VERTICAL_BAR] = 2,
	[LIGHT_ON] = 1,
	[GO_TO] = 2,
	[DEFINE_GLYPH] = 1 + MO_GLYPH_HEIGHT,
	[SET_CONTRAST] = 1,
	[SET_DEBOUNCE_TIME] = 1,
	[OUTPUT_OFF] = 1,
	[OUTPUT_ON] = 1,
	[SET_VFD_BRIGHTNESS] = 1,
	[MEDIUM_DIGIT] = 3,
	[HORIZONTAL_BAR] = 4,
	[SET_KEY_REPEAT] = 1,
	[SAVE_CONTRAST] = 1,
	[REMEMBER] = 1,
	[SAVE_BRIGHTNESS] = 1,
	[SET_BRIGHTNESS] = 1,
	[SET_PWM] = 2,
	[READ_FAN_SPEED] = 1,
};

/* Largest first. */
static const struct model {
	uint8_t columns, rows, type;
} models[] = {
	{ 40, 4, 0x0a },	/* LK404-55 */
	{ 20, 4, 0x09 },	/* LK204-25 */
	{ 40, 2, 0x33 },	/* LK402-12 */
	{ 16, 4, 0x04 },	/* LCD1641 */
	{ 20, 2, 0x08 },	/* LK202-25 */
	{ 16, 2, 0x34 },	/* LK162-12 */
	{ 8, 2, 0x01 },		/* LCD0821 */
};

/* Clients take the size from the type, so be the largest model that fits. None has one row. */
static const struct model *model_of(const struct mo_screen *screen)
{
	const struct model *model = models, *last = &models[sizeof(models) / sizeof(*models) - 1];

	while (model != last && (model->columns > screen->columns ||
				 (model->rows > screen->rows && model->rows > last->rows)))
		model++;
	return model;
}

static void go_to(struct mo_screen *screen, int column, int row)
{
	screen->column = column < 0 ? 0 : column;
	screen->row = row < 0 ? 0 : row;
}

static void clear(struct mo_screen *screen)
{
	memset(screen->cells, ' ', sizeof(screen->cells));
	memset(screen->placed, false, sizeof(screen->placed));
	go_to(screen, 0, 0);
}

static void next_row(struct mo_display *display)
{
	struct mo_screen *screen = &display->screen;
	int last = screen->rows - 1;

	if (screen->row < last) {
		go_to(screen, 0, screen->row + 1);
	} else if (display->scrolls) {
		memmove(screen->cells, screen->cells + 1, last * sizeof(*screen->cells));
		memset(screen->cells[last], ' ', sizeof(*screen->cells));
		memmove(screen->placed, screen->placed + 1, last * sizeof(*screen->placed));
		memset(screen->placed[last], false, sizeof(*screen->placed));
		go_to(screen, 0, last);
	} else {
		go_to(screen, 0, 0);
	}
}

/* Moves through the cells in reading order, and from the last round to the first. */
static void step(struct mo_screen *screen, int cells)
{
	int count = screen->columns * screen->rows;
	int index = (screen->row * screen->columns + screen->column + count + cells) % count;

	go_to(screen, index % screen->columns, index / screen->columns);
}

/* A full row wraps only when more comes, so that the last cell can be written with no scroll. */
static void print(struct mo_display *display, uint8_t code)
{
	struct mo_screen *screen = &display->screen;

	if (screen->row >= screen->rows)
		return;
	if (screen->column == screen->columns && display->wraps)
		next_row(display);
	if (screen->column >= screen->columns)
		return;

	if (screen->cells[screen->row][screen->column] == ' ')
		screen->placed[screen->row][screen->column] = display->has_jumped;
	screen->cells[screen->row][screen->column++] = code;
	display->has_jumped = false;
}

static void take_text(struct mo_display *display, uint8_t byte)
{
	struct mo_screen *screen = &display->screen;

	switch (byte) {
	case '\b':
		step(screen, -1);
		screen->cells[screen->row][screen->column] = ' ';
		break;
	case '\n':
		next_row(display);
		break;
	case '\f':
		clear(screen);
		break;
	case '\r':
		screen->column = 0;
		break;
	default:
		print(display, byte >= MO_GLYPHS && byte < ' ' ? ' ' : byte);
		break;
	}
}

static void define_glyph(struct mo_screen *screen, int glyph, const uint8_t *rows)
{
	for (int y = 0; glyph < MO_GLYPHS && y < MO_GLYPH_HEIGHT; y++)
		screen->glyphs[glyph][y] = rows[y] & MO_GLYPH_ROW_MASK;
}

static void change_screen(struct mo_screen *screen, uint8_t code, const uint8_t *args)
{
	switch (code) {
	case CLEAR:
		clear(screen);
		break;
	case GO_TO:
		go_to(screen, args[0] - 1, args[1] - 1);
		break;
	case GO_HOME:
		go_to(screen, 0, 0);
		break;
	case CURSOR_BACK:
	case CURSOR_FORWARD:
		step(screen, code == CURSOR_BACK ? -1 : 1);
		break;
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		screen->underline = code == UNDERLINE_ON;
		break;
	case BLINK_ON:
	case BLINK_OFF:
		screen->blink = code == BLINK_ON;
		break;
	case DEFINE_GLYPH:
		define_glyph(screen, args[0], args + 1);
		break;
	case LOAD_HORIZONTAL_BARS:
		mo_load_horizontal_bars(screen);
		break;
	case HORIZONTAL_BAR:
		mo_draw_horizontal_bar(screen, args[0] - 1, args[1] - 1, args[2], args[3]);
		break;
	case LOAD_NARROW_BARS:
	case LOAD_WIDE_BARS:
		mo_load_vertical_bars(screen, code == LOAD_WIDE_BARS);
		break;
	case VERTICAL_BAR:
		mo_draw_vertical_bar(screen, args[0] - 1, args[1]);
		break;
	case LOAD_MEDIUM_DIGITS:
	case LOAD_LARGE_DIGITS:
		mo_load_digits(screen);
		break;
	case MEDIUM_DIGIT:
		mo_draw_digit(screen, args[1] - 1, args[0] - 1, MO_MEDIUM_DIGIT_ROWS, args[2]);
		break;
	case LARGE_DIGIT:
		mo_draw_digit(screen, args[0] - 1, 0, MO_LARGE_DIGIT_ROWS, args[1]);
		break;
	}
}

static void change_setting(struct mo_display *display, uint8_t code, const uint8_t *args)
{
	const struct model *model;

	switch (code) {
	case GO_TO:
		display->has_jumped = true;
		break;
	case WRAP_ON:
	case WRAP_OFF:
		display->wraps = code == WRAP_ON;
		break;
	case SCROLL_ON:
	case SCROLL_OFF:
		display->scrolls = code == SCROLL_ON;
		break;
	case LIGHT_ON:	/* Its argument is a time limit, but lcd4linux sends a brightness there. */
	case LIGHT_OFF:
		display->lit = code == LIGHT_ON;
		break;
	case SET_BRIGHTNESS:
	case SAVE_BRIGHTNESS:
		display->brightness = args[0];
		break;
	case SET_VFD_BRIGHTNESS:
		if (args[0] < VFD_LEVELS)
			display->brightness = MO_FULL_BRIGHTNESS * (args[0] + 1) / VFD_LEVELS;
		break;
	case SET_STARTUP_SCREEN:
		model = model_of(&display->screen);
		display->to_skip = (size_t)model->columns * model->rows;
		break;
	}
}

static struct mo_reply answer(const struct mo_screen *screen, uint8_t code)
{
	switch (code) {
	case READ_MODULE_TYPE:
		return (struct mo_reply){ 1, { model_of(screen)->type } };
	case READ_VERSION:
		return (struct mo_reply){ 1, { FIRMWARE } };
	case READ_SERIAL_NUMBER:
		return (struct mo_reply){ 2, { 0, 0 } };
	case POLL_KEYPAD:
		return (struct mo_reply){ 1, { 0 } };
	default:
		return (struct mo_reply){ 0 };
	}
}

/* Models with one output take no number for it. Their clients go straight on to a command. */
static bool awaits_output_number(const struct mo_display *display)
{
	return display->length == HEAD &&
	       (display->command[1] == OUTPUT_OFF || display->command[1] == OUTPUT_ON);
}

static struct mo_reply take_command_byte(struct mo_display *display, uint8_t byte)
{
	const uint8_t *code = &display->command[1], *args = &display->command[HEAD];

	if (byte == PREFIX && awaits_output_number(display))
		display->length = 0;
	display->command[display->length++] = byte;
	if (display->length < HEAD || display->length - HEAD < argument_counts[*code])
		return (struct mo_reply){ 0 };

	display->length = 0;
	change_screen(&display->screen, *code, args);
	change_setting(display, *code, args);
	return answer(&display->screen, *code);
}

struct mo_reply mo_feed(struct mo_display *display, uint8_t byte)
{
	if (display->to_skip)
		display->to_skip--;
	else if (display->length || byte == PREFIX)
		return take_command_byte(display, byte);
	else
		take_text(display, byte);
	return (struct mo_reply){ 0 };
}

void mo_hang_up(struct mo_display *display)
{
	display->length = 0;
	display->to_skip = 0;
}

void mo_start(struct mo_display *display, int columns, int rows)
{
	*display = (struct mo_display){
		.screen = { .columns = columns, .rows = rows },
		.wraps = true,
		.lit = true,
		.brightness = MO_BRIGHTNESS_UNSET,
	};
	clear(&display->screen);
}
