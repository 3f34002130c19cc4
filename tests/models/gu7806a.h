/* SPDX-License-Identifier: GPL-2.0-only */
/* Noritake's 7806A firmware: an LCD emulation, with graphic commands beside it. */
#ifndef DOTPANEL_MODELS_GU7806A_H
#define DOTPANEL_MODELS_GU7806A_H

#include <linux/types.h>

#include "glass.h"
#include "gu7806a-port.h"
#include "rom.h"

#define GU7806A_MAX_WIDTH	160
#define GU7806A_MAX_HEIGHT	64
#define GU7806A_BANKS		2

#define GU7806A_ORDINARY	MICROSECONDS(40)
#define GU7806A_GRAPHIC_DATA	MICROSECONDS(250)

struct chip;

enum gu7806a_font {
	GU7806A_MINI,
	GU7806A_5X7,
	GU7806A_7X7,
	GU7806A_7X15,
	GU7806A_10X14,
	GU7806A_20X28,
};

/* What the next byte with RS high is. */
enum gu7806a_expect {
	GU7806A_CHARACTER,
	GU7806A_LUMINANCE,
	GU7806A_POSITION,
	GU7806A_AREA,
	GU7806A_IMAGE,
	GU7806A_STYLE,
};

struct gu7806a_variant {
	unsigned int width, height, cols;
	u8 least_lines;
	const char *other_lines;	/* as F2 names them */
	enum gu7806a_font glyph_font;
	u32 clear_time, scroll_time;
	bool banks;
};

/* The corners are inside it. */
struct gu7806a_box {
	int left, top, right, bottom;
};

struct gu7806a_style {
	u8 font;
	u8 spacing;
	bool proportional;
};

/* A character drawn in graphic mode. @y is the cursor's, just below it. */
struct gu7806a_letter {
	u8 x, y, width;
	struct gu7806a_style style;
	u16 unicode;
};

struct gu7806a_state {
	const struct gu7806a_variant *variant;
	bool graphic;
	bool prefixed;		/* a serial link has sent 0F */
	enum gu7806a_expect expect;
	u8 parameters[4];
	unsigned int received;	/* parameters or image bytes so far */

	u8 luminance;
	bool luminance_owed;	/* by this host, not by an earlier boot */
	u64 status_barred_until;

	u8 dd_ram[GU7806A_BANKS][128];
	u8 cg_ram[64];
	u8 address, bank;
	bool bank_in_doubt, in_cg_ram;
	u8 shift;		/* cells to the left */
	bool increment, entry_shift;
	bool on, cursor;
	u8 lines;

	struct gu7806a_style style;
	enum chart chart;
	int x, y;
	bool placed;		/* F0 has set x and y, and nothing has disturbed them */
	struct gu7806a_box box;
	u8 image_letter;

	/* The glass in graphic mode, and the characters that are whole on it in reading order. */
	bool dots[GU7806A_MAX_HEIGHT][GU7806A_MAX_WIDTH];
	struct gu7806a_letter letters[GLASS_MAX_LETTERS];
	unsigned int letter_count;

	struct gu7806a_port port;
};

/* gu7806a-lcd.c. Those that return a time give the sheet's, without the cursor's share. */
void gu7806a_lcd_clear(struct gu7806a_state *vfd);
u32 gu7806a_lcd_command(struct chip *chip, u8 command);
u32 gu7806a_lcd_write(struct chip *chip, u8 byte);
u8 gu7806a_lcd_read(struct chip *chip);
void gu7806a_lcd_look(const struct gu7806a_state *vfd, struct model_glass *glass);
void gu7806a_lcd_paint(const struct gu7806a_state *vfd, bool *dots, size_t stride);

/* gu7806a-graphic.c */
void gu7806a_graphic_begin(struct gu7806a_state *vfd, enum gu7806a_expect expect);
u32 gu7806a_graphic_write(struct chip *chip, u8 byte);

/* gu7806a-text.c */
void gu7806a_text_shape(u16 unicode, enum gu7806a_font font, u32 *rows);
void gu7806a_text_write(struct chip *chip, u8 code);
void gu7806a_text_forget(struct gu7806a_state *vfd, const struct gu7806a_box *box, bool all);
void gu7806a_text_look(const struct gu7806a_state *vfd, struct model_glass *glass);

#endif
