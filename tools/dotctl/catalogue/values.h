/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The values that an overlay's parameters end up with, as the Pi's firmware reads them from left
 * to right. A function that returns trouble returns NULL, or a sentence that the caller frees.
 */
#ifndef DOTCTL_CATALOGUE_VALUES_H
#define DOTCTL_CATALOGUE_VALUES_H

#include "catalogue/catalogue.h"

/* Start it with just @overlay set. It keeps pointers into the parameters that it is given. */
struct values {
	const struct overlay *overlay;
	struct value {
		const char *typed;	/* "NAME=VALUE", or NULL if it was not given */
		const char *text;
		uint32_t number;
	} at[PARAMETERS_MAX];
};

/* Takes "NAME=VALUE" or "NAME", unless it returns trouble. */
char *values_take(struct values *values, const char *typed);
/* Holds each value against its range, and against the parameters that it requires or excludes. */
char *values_check(const struct values *values);
/* Trouble that starts by quoting the parameter @name, if that was given. */
char *values_blame(const struct values *values, const char *name, const char *format, ...)
	__attribute__((format(printf, 3, 4)));

/* These take the name of any parameter. One that the overlay lacks, or ignores, has no value. */
bool value_is_given(const struct values *values, const char *name);
/* It is given or has a default; and if it is a flag, it is on. */
bool value_is_set(const struct values *values, const char *name);
uint32_t value_number(const struct values *values, const char *name, uint32_t otherwise);
/* "" if it has none. A word is spelt as in the catalogue. */
const char *value_text(const struct values *values, const char *name);

/* Reads a number as C writes it, or a word such as "on". */
bool firmware_number(const char *text, uint32_t *number);
/* The word of @parameter's that @typed stands for, or NULL. */
const char *parameter_word(const struct parameter *parameter, const char *typed);
/* One spelling for all that mean the same as @typed, or else a copy. The caller frees it. */
char *parameter_spelling(const char *overlay, const char *typed);

#endif
