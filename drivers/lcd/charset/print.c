// SPDX-License-Identifier: GPL-2.0-only
/* The text now shown, as UTF-8. The kernel's own encoder would make us depend on CONFIG_NLS. */

#include "lcd/charset/charset.h"

#define OBJECT_MARK	0xfffc

/* Leaves room for a NUL. */
static bool append(char *buffer, size_t size, size_t *length, u32 c)
{
	static const u8 leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	if (*length + 1 + more >= size)
		return false;

	buffer[(*length)++] = (char)(leads[more] | c >> (6 * more));
	while (more--)
		buffer[(*length)++] = (char)(0x80 | ((c >> (6 * more)) & 0x3f));
	return true;
}

size_t dp_charset_utf8(const struct dp_view *view, char *buffer, size_t size)
{
	unsigned int i, count = view->cols * view->rows;
	size_t length = 0;

	for (i = 0; i < count; i++) {
		u32 c = view->cells[i] == DP_CELL_DOTS ? OBJECT_MARK : view->cells[i];

		if (!append(buffer, size, &length, c))
			break;
		if ((i + 1) % view->cols == 0 && !append(buffer, size, &length, '\n'))
			break;
	}
	if (size)
		buffer[length] = '\0';
	return length;
}
