/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds the UTF-8 in a row of a client that takes each byte for a cell. No I/O. */
#ifndef DOTCTL_BRIDGE_LAYOUT_H
#define DOTCTL_BRIDGE_LAYOUT_H

#include "bridge/matrix-orbital.h"

/* Marks a cell that holds one of the client's codes, and not a Unicode character. */
#define CLIENT_CODE	(UINT32_C(1) << 31)

struct row_layout {
	uint32_t cells[MO_MAX_COLUMNS];
	int cursor;	/* the cursor's column, if it is in this row */
};

/* Each cell takes exactly one of the panel's. Without @decode, all hold the client's codes. */
struct row_layout lay_out_row(const struct mo_screen *screen, int row, bool decode);

#endif
