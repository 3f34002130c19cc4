/* SPDX-License-Identifier: GPL-2.0-only */
/* A program that keeps drawing on a panel: pictures if it has dots, and otherwise text. */
#ifndef DOTPANEL_GUEST_ANIMATION_H
#define DOTPANEL_GUEST_ANIMATION_H

#include <sys/types.h>

#include "panel.h"

/* How much of the display changes with each frame. */
enum motion { A_CORNER, A_THIRD, EVERYTHING, MOTIONS };
enum route { BY_WRITE, BY_MAPPING };

/* Starts with a display that is full of noise. */
pid_t animation_start(struct panel *panel, enum motion motion, enum route route);
void animation_stop(pid_t writer);

/* From write() to the return of fsync(), for a frame in which everything changes. */
uint64_t frame_time_us(struct panel *panel);
/* Keeps syncing and closing the panel's devices for this long. Returns the longest call. */
uint64_t slowest_waiter_us(struct panel *panel, unsigned int ms);

#endif
