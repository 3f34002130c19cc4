/* SPDX-License-Identifier: GPL-2.0-only */
/* All of dotctl's waiting: for the clock, for input, and for a signal to stop. */
#ifndef DOTCTL_COMMON_WAIT_H
#define DOTCTL_COMMON_WAIT_H

#include <stdbool.h>
#include <stdint.h>

#define US_PER_SECOND	UINT64_C(1000000)
/* A deadline that does not come. */
#define NEVER		UINT64_MAX

/* Deadlines are in this time, which setting the clock does not change. */
uint64_t now_us(void);
/* When the time of day is next at a multiple of @seconds. */
uint64_t next_tick_us(int seconds);
/* @us after the beat that was due at @last_us, or now if that is past: lost time is not made up. */
uint64_t next_beat_us(uint64_t last_us, uint64_t us);

/*
 * For a command that has to tidy up. From now on a signal that would end the program ends its
 * waits instead: the present one, and all that follow.
 */
void catch_interruptions(void);
bool interrupted(void);
/* Once things are tidy, ends the program with the signal that was caught, if any. */
void obey_interruption(void);

/* Returns whether @fd can be read; false at the deadline, or if interrupted. @fd may be -1. */
bool wait_for_input(int fd, uint64_t deadline_us);
/* These two return false if interrupted. */
bool wait_until(uint64_t deadline_us);
bool wait_us(uint64_t us);

#endif
