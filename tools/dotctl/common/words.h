/* SPDX-License-Identifier: GPL-2.0-only */
/* Lists of names, or of an overlay's parameters: "NAME=VALUE", or "NAME" for a flag. */
#ifndef DOTCTL_COMMON_WORDS_H
#define DOTCTL_COMMON_WORDS_H

#include <stdbool.h>
#include <stddef.h>

/* Start it at zero. It owns its strings, and a NULL follows the last. */
struct words {
	char **at;
	size_t count;
};

void words_add(struct words *words, const char *format, ...) __attribute__((format(printf, 2, 3)));
void words_add_all(struct words *words, const struct words *more);
/* Adds each part of @text that is not empty. */
void words_split(struct words *words, const char *text, const char *separators);
void words_free(struct words *words);
/* "" past the end. */
const char *words_at(const struct words *words, size_t index);
bool words_have(const struct words *words, const char *word);
bool words_have_all(const struct words *words, const struct words *wanted);
/* The caller frees the string. */
char *words_join(const struct words *words, const char *separator);
/* The word that is most like @typed, or "" if there is none. */
const char *words_nearest(const struct words *words, const char *typed);

/* The caller frees the string. */
char *parameter_name(const char *parameter);
/* "" for a flag, and NULL if it is not there. The last one counts, as it does for the firmware. */
const char *parameter_value(const struct words *parameters, const char *name);
/* Takes out any of @parameter's name. */
void parameter_unset(struct words *parameters, const char *parameter);
/* Adds a parameter, in place of any of its name. */
void parameter_set(struct words *parameters, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

#endif
