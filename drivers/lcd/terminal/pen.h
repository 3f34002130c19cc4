/* SPDX-License-Identifier: GPL-2.0-only */
/* A pen is a cursor that edits one rectangle of a grid, and never a cell outside it. */
#ifndef DOTPANEL_LCD_TERMINAL_PEN_H
#define DOTPANEL_LCD_TERMINAL_PEN_H

#include "lcd/terminal/grid.h"

/* What becomes of text past the last column. */
enum dp_overflow {
	DP_OVERFLOW_CUT,
	DP_OVERFLOW_WRAP,
	DP_OVERFLOW_SCROLL,
	DP_OVERFLOWS,
};

extern const char * const dp_overflow_names[DP_OVERFLOWS];

/* Numbered as in ECMA-48's ED and EL. */
enum dp_extent {
	DP_EXTENT_TO_END,
	DP_EXTENT_FROM_START,
	DP_EXTENT_ALL,
};

/* The last thing that a pen did, where it changes the meaning of the next. */
enum dp_pen_last {
	DP_LAST_OTHER,
	DP_LAST_PUT,
	DP_LAST_JOINER,	/* after a pictograph */
	DP_LAST_RETURN,
};

/**
 * struct dp_pen - a cursor
 * @grid: the cells
 * @rect: the part of them that it may edit; it can be empty
 * @overflow: what it does at the last column and the last row
 * @col: its column in @rect; equal to the width once the row is full
 * @row: its row in @rect; equal to the height while a scroll waits for the next character
 * @return_col: after a carriage return, the column that it left
 * @last: the last operation
 */
struct dp_pen {
	struct dp_grid *grid;
	struct dp_rect rect;
	enum dp_overflow overflow;
	u8 col;
	u8 row;
	u8 return_col;
	enum dp_pen_last last;
};

/* Gives it @rect, as far as that lies on the grid, and brings the cursor inside. */
void dp_pen_confine(struct dp_pen *pen, struct dp_rect rect);

static inline bool dp_pen_has_whole_grid(const struct dp_pen *pen)
{
	return pen->rect.cols == pen->grid->size.cols && pen->rect.rows == pen->grid->size.rows;
}

void dp_pen_put(struct dp_pen *pen, u32 cell);
void dp_pen_put_unicode(struct dp_pen *pen, u32 c);
/* Puts the corner of a bitmap at the cursor, which stays where it is. */
void dp_pen_put_dots(struct dp_pen *pen, const struct dp_bitmap *from, unsigned int width,
		     unsigned int height);
void dp_pen_backspace(struct dp_pen *pen);
void dp_pen_return(struct dp_pen *pen);
void dp_pen_undo_return(struct dp_pen *pen);
void dp_pen_newline(struct dp_pen *pen);

void dp_pen_move_to_col(struct dp_pen *pen, unsigned int col);
void dp_pen_move_to_row(struct dp_pen *pen, unsigned int row);
void dp_pen_step(struct dp_pen *pen, int cells);
void dp_pen_home(struct dp_pen *pen);

/* Each extent includes the cursor's cell. */
void dp_pen_erase_row(struct dp_pen *pen, enum dp_extent extent);
void dp_pen_erase_rect(struct dp_pen *pen, enum dp_extent extent);
/* Erases all of the rectangle, and goes to its top left corner. */
void dp_pen_clear(struct dp_pen *pen);

#endif
