/* SPDX-License-Identifier: GPL-2.0-only */
/* Noritake 7806A: what its LCD mode and its graphic mode share. */
#ifndef DOTPANEL_CONTROLLERS_7806A_PRIVATE_H
#define DOTPANEL_CONTROLLERS_7806A_PRIVATE_H

#include "controllers/7806a/step.h"
#include "controllers/hd44780/hd44780.h"

#define GU_SELECT_TOP_AREA	0xe8
#define GU_SET_GRAPHIC_CURSOR	0xf0
#define GU_SET_AREA		0xf1
#define GU_SET_FONT		0xf2
#define   GU_MINI_FONT		'A'

enum {
	GU_WAIT_IMAGE = HD44780_WAIT_OWN,
	GU_WAIT_AREA,
	GU_WAIT_DISPLAY_CONTROL,
	GU_WAIT_CURSOR,		/* added to the others while the cursor is on */
	GU_WAIT_NIBBLE,		/* between the halves of a byte */
};

/* In a frame's settings, and in a font's codes. */
enum { GU_PLAIN_BANDS };
enum { GU_FONT_LETTER, GU_LINES_LETTER };

/**
 * struct dp_7806a - the state of a module
 * @hd: its LCD mode
 * @plan: room to plan a picture
 * @slice_ended_at: the bus's count of bytes when repair last drew
 */
struct dp_7806a {
	struct dp_hd44780 hd;
	struct dp_7806a_plan plan;
	unsigned long slice_ended_at;
};

/* Only the module knows where a proportional character starts. */
static inline bool dp_7806a_goes_by_rows(const struct dp_style *style)
{
	return style->proportional || style->font->codes[GU_FONT_LETTER] == GU_MINI_FONT;
}

/* draw.c */
void dp_7806a_set_area(struct dp_bus *bus, const struct dp_7806a_step *step);
void dp_7806a_put_image(struct dp_bus *bus, const struct dp_7806a_step *step,
			const struct dp_bitmap *picture, unsigned int count);
void dp_7806a_clear_area(struct dp_bus *bus, u8 left, u8 top, u8 right, u8 bottom);
void dp_7806a_erase(struct dp_controller *ctl);
void dp_7806a_draw_text(struct dp_controller *ctl, const struct dp_frame *wanted);
void dp_7806a_draw_picture(struct dp_controller *ctl, const struct dp_frame *wanted);
void dp_7806a_seek(struct dp_bus *bus, const struct dp_style *style, unsigned int col,
		   unsigned int row);
void dp_7806a_put_codes(struct dp_bus *bus, const u8 *codes, unsigned int start, unsigned int end);
unsigned int dp_7806a_inked_end(const u8 *codes, unsigned int start, unsigned int end);

/* repair.c */
unsigned int dp_7806a_redraw(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int at, unsigned int count);

#endif
