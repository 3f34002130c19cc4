/* SPDX-License-Identifier: GPL-2.0-only */
/* The 40-pin header of a Raspberry Pi. */
#ifndef DOTCTL_PANEL_HEADER_H
#define DOTCTL_PANEL_HEADER_H

#define HEADER_PINS	40
#define HEADER_GPIOS	28

/* Where a GPIO is on it, from 1; or 0 if it is not. */
static inline int header_position(unsigned int gpio)
{
	static const char positions[HEADER_GPIOS] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	return gpio < HEADER_GPIOS ? positions[gpio] : 0;
}

#endif
