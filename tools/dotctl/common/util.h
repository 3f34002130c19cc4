/* SPDX-License-Identifier: GPL-2.0-only */
/* Exit statuses, memory and small files. These functions exit when they fail, unless they "try". */
#ifndef DOTCTL_COMMON_UTIL_H
#define DOTCTL_COMMON_UTIL_H

#include <err.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/param.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

/* Besides EXIT_SUCCESS, and EXIT_FAILURE for trouble with the panel or the system. */
enum {
	EXIT_USAGE = 2,
	EXIT_NO_PANEL = 3,
	EXIT_BAD_INPUT = 4,
};

static inline int clamp(int value, int least, int most)
{
	return MIN(MAX(value, least), most);
}

/* The memory is zeroed. */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
/* The caller frees the string. */
char *format_string(const char *format, ...) __attribute__((format(printf, 1, 2)));
char *format_arguments(const char *format, va_list arguments) __attribute__((format(printf, 1, 0)));

/* A small file without its last newline, which the caller frees; or NULL with errno set. */
char *try_read_file(const char *path);
/* The same for any bytes, all of which are kept. A NUL follows them. */
void *try_read_whole_file(const char *path, size_t *size);
/* Writes to a file that exists. Returns 0, or the errno. */
int try_write_file(const char *path, const char *text);

/* "-" is standard input. Sets @name to what messages should call it. */
int open_input(const char *path, const char **name);
/* Returns 0 at the end. */
size_t read_input(int fd, void *bytes, size_t room, const char *name);
/* @name is for the message. */
void write_all(int fd, const void *bytes, size_t count, const char *name);

#endif
