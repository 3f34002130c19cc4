// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "controllers/runs.h"

/* Most of a picture is unchanged, and this many bytes compare at once. */
#define STRIDE	8

/*
 * Finds the next run, or returns false. A run takes in any gap that is no
 * dearer to rewrite than to seek over. With a seek cost of 1:
 *
 *   shown   12:59:58 up
 *   wanted  13:00:00 on
 *   runs     ----------
 *
 * Each gap is settled on its own, so no other choice of runs is cheaper.
 */
bool dp_next_run(struct dp_runs *runs)
{
	unsigned int at = runs->end;

	while (at + STRIDE <= runs->size && !memcmp(runs->shown + at, runs->wanted + at, STRIDE))
		at += STRIDE;
	while (at < runs->size && runs->shown[at] == runs->wanted[at])
		at++;
	if (at == runs->size)
		return false;

	runs->start = at;
	for (runs->end = at; at < runs->size && at - runs->end <= runs->seek_cost; at++)
		if (runs->shown[at] != runs->wanted[at])
			runs->end = at + 1;

	return true;
}
