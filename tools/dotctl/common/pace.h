/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting: for the clock, or for the user. */
#ifndef DOTCTL_COMMON_PACE_H
#define DOTCTL_COMMON_PACE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Keeps a steady beat. Start it at zero. */
struct metronome {
	uint64_t due_us;
};

/* Returns @us after the last beat, or at once if that is past. Lost time is not made up. */
void metronome_wait(struct metronome *metronome, uint64_t us);

/* From now on, a signal that would end the program makes ask() answer ANSWER_QUIT. */
void catch_interruptions(void);
/* Once things are tidy, ends the program with the signal that was caught, if any. */
void obey_interruption(void);

/* A line of standard input, trimmed and cut to fit. False at the end, or if interrupted. */
bool read_line(char *line, size_t room);

enum answer { ANSWER_NONE, ANSWER_YES, ANSWER_NO, ANSWER_QUIT };

#define ASK_THE_USER	(-1)

/*
 * Reads y, n or q from standard input; Enter alone is yes. If @delay_ms is other than
 * ASK_THE_USER, or the input has ended, it only waits.
 */
enum answer ask(const char *question, long delay_ms);

#endif
