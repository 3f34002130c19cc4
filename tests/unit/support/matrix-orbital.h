/* SPDX-License-Identifier: GPL-2.0-only */
/* One Matrix Orbital display for a test program to send to. */
#ifndef DOTPANEL_TESTS_SUPPORT_MATRIX_ORBITAL_H
#define DOTPANEL_TESTS_SUPPORT_MATRIX_ORBITAL_H

#include "../random.h"
#include "tools/dotctl/bridge/matrix-orbital.h"

extern struct mo_display display;

/* Returns the last byte's reply. */
struct mo_reply display_send(const char *bytes, size_t count);
#define SEND(literal)	display_send(literal, sizeof(literal) - 1)

/* Starts a display of any size. */
void display_start_at_random(struct random *random);
/* Text and commands, whole and broken, with mostly small arguments. */
void display_send_at_random(struct random *random);

#endif
