/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing a panel on standard output, in a frame. */
#ifndef DOTCTL_SCREEN_TERMINAL_H
#define DOTCTL_SCREEN_TERMINAL_H

#include "screen/dots.h"

void print_page(const struct page *page);
/* In half blocks, or in braille if the terminal is too narrow for those. */
void print_dots(const struct dots *dots);

#endif
