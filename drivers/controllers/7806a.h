/* SPDX-License-Identifier: GPL-2.0-only */
/* Noritake 7806A: what its LCD mode and its graphic mode share. */
#ifndef DOTPANEL_CONTROLLERS_7806A_H
#define DOTPANEL_CONTROLLERS_7806A_H

#include "hd44780.h"
#include "plan-7806a.h"

#define GU_SELECT_TOP_AREA	0xe8
#define GU_SET_GRAPHIC_CURSOR	0xf0
#define GU_SET_AREA		0xf1
#define GU_SET_FONT		0xf2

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
	return style->proportional || style->font->mini;
}

/* 7806a-draw.c */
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

/* 7806a-repair.c */
unsigned int dp_7806a_redraw(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int at, unsigned int count);

#endif
