// SPDX-License-Identifier: GPL-2.0-only
/* The text now shown, as UTF-8. The kernel's own encoder would make us depend on CONFIG_NLS. */

#include "lcd/charset/charset.h"

/* Leaves room for a NUL. Whatever can be shown is below U+10000, so three bytes are enough. */
static bool append(char *buffer, size_t size, size_t *length, u16 c)
{
	static const u8 leads[] = { 0x00, 0xc0, 0xe0 };
	unsigned int more = (c >= 0x80) + (c >= 0x800);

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
		if (!append(buffer, size, &length, view->cells[i]))
			break;
		if ((i + 1) % view->cols == 0 && !append(buffer, size, &length, '\n'))
			break;
	}
	if (size)
		buffer[length] = '\0';
	return length;
}
