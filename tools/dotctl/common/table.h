/* SPDX-License-Identifier: GPL-2.0-only */
/* Columns that line up, on standard output. */
#ifndef DOTCTL_COMMON_TABLE_H
#define DOTCTL_COMMON_TABLE_H

#include <stddef.h>

struct table {
	size_t columns, count;
	char **cells;
};

/* @headings has a word for each column. */
struct table table_start(const char *headings);
/* Adds the next cell, row after row. */
void table_add(struct table *table, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Prints the table and frees it. */
void table_finish(struct table *table);

#endif
