// SPDX-License-Identifier: GPL-2.0-only
/* Sanyo LC7981, as on the SDEC G16080-2: a bank of registers before one linear RAM. */

#include <linux/device.h>

#include "base/property.h"
#include "controllers/generated/charts.h"
#include "controllers/lc7981/private.h"

/* The modes that the module's sheet lists, 12 and 1C, leave the display off. */
#define MODE_ON			BIT(5)
#define MODE_MASTER		BIT(4)
#define MODE_BLINK		BIT(3)
#define MODE_CURSOR		BIT(2)
#define MODE_GRAPHIC		BIT(1)

#define CELL_HEIGHT		8

/* A row is an even number of bytes, and no more cells than a frame holds. */
#define WIDTH_STEP		16
#define MAX_WIDTH		(DP_MAX_COLS * 6)
#define MAX_HEIGHT		128

static void set_mode(struct dp_controller *ctl, const struct dp_frame *frame, bool on)
{
	u8 mode = MODE_MASTER | (on ? MODE_ON : 0);
	struct lc7981 *lc = ctl->state;

	if (frame->is_picture)
		mode |= MODE_GRAPHIC;
	else
		mode |= (frame->text.cursor.underline ? MODE_CURSOR : 0) |
			(frame->text.cursor.blink ? MODE_BLINK : 0);

	if (mode != lc->mode)
		dp_lc7981_write(ctl, MODE_CONTROL, mode);
	lc->mode = mode;
}

static void set_up(struct dp_controller *ctl, const struct dp_frame *wanted, bool on)
{
	const struct dp_text *text = &wanted->text;
	unsigned int pitch = 8 - 1, bytes = wanted->picture.stride;
	struct lc7981 *lc = ctl->state;

	if (!wanted->is_picture) {
		pitch = (wanted->style.font->pitch - 1) << 4 | (wanted->style.font->width - 1);
		bytes = text->cols;
	}

	lc->mode = 0;
	lc->address = -1;
	lc->selected = -1;
	ctl->bus->synced = true;
	set_mode(ctl, wanted, on);
	dp_lc7981_write(ctl, CHARACTER_PITCH, pitch);
	dp_lc7981_write(ctl, NUMBER_OF_CHARACTERS, bytes - 1);
	dp_lc7981_write(ctl, TIME_DIVISIONS, ctl->display.height - 1);
	dp_lc7981_write(ctl, CURSOR_POSITION, CELL_HEIGHT - 1);
	dp_lc7981_write(ctl, START_ADDRESS_LOW, lc->start & 0xff);
	dp_lc7981_write(ctl, START_ADDRESS_HIGH, lc->start >> 8);

	/* The top of one more row of cells is in sight. */
	if (!wanted->is_picture && ctl->display.height % wanted->style.font->pitch)
		for (unsigned int col = 0; col < text->cols; col++)
			dp_lc7981_write_ram(ctl, text->rows * text->cols + col, DP_CODE_BLANK);
}

static void lc7981_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	struct lc7981 *lc = ctl->state;

	lc->start = 0;
	lc->stale_flips = 1;
	set_up(ctl, wanted, false);
	dp_frame_invalidate(ctl->shown, wanted);
}

static void lc7981_show_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	const struct dp_text *text = &wanted->text;

	if (!wanted->on)
		set_mode(ctl, wanted, false);
	dp_lc7981_write_changes(ctl, 0, ctl->shown->text.codes, text->codes,
				text->cols * text->rows);
	if (text->cursor.underline || text->cursor.blink)
		dp_lc7981_seek(ctl, text->cursor.row * text->cols + text->cursor.col);
	set_mode(ctl, wanted, wanted->on);
}

static void lc7981_show_picture(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	struct lc7981 *lc = ctl->state;

	if (!wanted->on)
		set_mode(ctl, wanted, false);

	/* After a start and in a repair, ->shown only marks what to send, and cannot be moved. */
	if (lc->ram_size && lc->mode & MODE_ON && !wanted->repairing)
		dp_lc7981_move_to(ctl, wanted);
	else
		dp_lc7981_write_changes(ctl, lc->start, ctl->shown->picture.bits,
					wanted->picture.bits, dp_bitmap_size(&wanted->picture));
	set_mode(ctl, wanted, wanted->on);
}

static bool lc7981_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
				unsigned int step)
{
	struct lc7981 *lc = ctl->state;

	/* Either page may be out of sight when its turn comes, so each is written anew. */
	lc->stale_flips = 2;
	lc->round_start = lc->start;
	set_up(ctl, frame, frame->on);

	return false;
}

/* A position counts from where the round found the screen, so a scroll makes it miss nothing. */
static unsigned int lc7981_verify(struct dp_controller *ctl, const struct dp_frame *frame,
				  unsigned int at, unsigned int count)
{
	u8 *shown = frame->is_picture ? ctl->shown->picture.bits : ctl->shown->text.codes;
	unsigned int size = frame->is_picture ? dp_bitmap_size(&frame->picture) :
						frame->text.cols * frame->text.rows;
	unsigned int end = min(at + count, size);
	struct lc7981 *lc = ctl->state;

	for (; at < end; at++) {
		u16 address = lc->round_start + at, offset = address - lc->start;

		if (offset < size)
			shown[offset] = dp_lc7981_verify_ram(ctl, address, shown[offset]);
	}
	lc->address = -1;

	return end < size ? end : 0;
}

static int read_size(struct dp_controller *ctl)
{
	struct dp_display *display = &ctl->display;
	struct device *dev = ctl->bus->dev;
	int ret;

	/* The compatible names one module. */
	if (display->width)
		return 0;

	ret = dp_property_number(dev, "display-width-dots", WIDTH_STEP, MAX_WIDTH, &display->width);
	if (ret)
		return ret;

	ret = dp_property_number(dev, "display-height-dots", CELL_HEIGHT, MAX_HEIGHT,
				 &display->height);
	if (ret)
		return ret;
	if (!display->width || !display->height)
		return dev_err_probe(dev, -EINVAL,
				     "display-%s-dots: missing; give the size of the display\n",
				     display->width ? "height" : "width");
	if (display->width % WIDTH_STEP)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-dots: is %u, but must be a multiple of %u\n",
				     display->width, WIDTH_STEP);

	return 0;
}

static int lc7981_probe(struct dp_controller *ctl)
{
	int ret;

	ret = read_size(ctl);
	if (ret)
		return ret;

	return dp_lc7981_probe_ram(ctl);
}

static const struct dp_controller_ops lc7981_ops = {
	.state_size = sizeof(struct lc7981),
	.probe = lc7981_probe,
	.start = lc7981_start,
	.show_text = lc7981_show_text,
	.show_picture = lc7981_show_picture,
	.resend_modes = lc7981_resend_modes,
	.verify = lc7981_verify,
};

#define ROM_FONT(wide, high)								\
	{ .name = #wide "x" #high, .kind = DP_FONT_CELLS, .width = (wide),		\
	  .pitch = (high), .col_step = 2 }

/* A size in the device tree takes the first font that gives it. */
static const struct dp_font lc7981_fonts[] = {
	ROM_FONT(8, 8),
	ROM_FONT(6, 8),
	{ .name = "drawn", .kind = DP_FONT_DRAWN, .width = 6, .pitch = 8 },
	ROM_FONT(7, 8),
	ROM_FONT(8, 10), ROM_FONT(7, 10), ROM_FONT(6, 10),
	ROM_FONT(8, 12), ROM_FONT(7, 12), ROM_FONT(6, 12),
	ROM_FONT(8, 16), ROM_FONT(7, 16), ROM_FONT(6, 16),
	{ }
};

static const struct dp_rom lc7981_roms[] = {
	{ "lc7981", &dp_chart_lc7981 },
	{ }
};

#define LC7981_MODEL(model_name, dots_wide, dots_high) {				\
	.name = (model_name),								\
	.ops = &lc7981_ops,								\
	.interface = {									\
		.has = DP_HAS_PARALLEL | DP_HAS_RESET | DP_HAS_BUSY_FLAG,		\
		.strobe = { .setup_ns = 140, .width_ns = 450, .cycle_ns = 1000 },	\
		.status_rs = true,							\
		.waits = {								\
			[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 15),			\
			[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 10000),		\
			[DP_WAIT_RESET] = DP_WAIT("reset", 1000),			\
		},									\
	},										\
	.display.width = (dots_wide),							\
	.display.height = (dots_high),							\
	.display.fonts = lc7981_fonts,							\
	.roms = lc7981_roms,								\
	.properties = { LC7981_RAM_SIZE },						\
}

const struct dp_model dp_g16080 = LC7981_MODEL("G16080-2", 160, 80);
const struct dp_model dp_lc7981 = LC7981_MODEL("LC7981", 0, 0);
