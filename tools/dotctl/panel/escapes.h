/* SPDX-License-Identifier: GPL-2.0-only */
/* The language of /dev/lcd. Each function adds to @out what is to be written there. */
#ifndef DOTCTL_PANEL_ESCAPES_H
#define DOTCTL_PANEL_ESCAPES_H

#include "screen/canvas.h"

/* A cell of a page that escape_page() passes over. */
#define CELL_OF_DOTS	0

/* The file keeps to these cells, and cuts long rows whatever the panel's overflow is. */
void escape_area(struct chars *out, struct box box, bool is_popup);
/* The file is plain again, and its popup goes. */
void escape_plain(struct chars *out);

/* Each row is put in its place, so the panel's overflow plays no part. */
void escape_page(struct chars *out, int column, int row, const struct page *page);
void escape_dots(struct chars *out, int column, int row, const struct dots *dots);
/* Leaves the cursor where @rows lines from echo would, and erases nothing. */
void escape_cursor_below(struct chars *out, int rows);

#endif
