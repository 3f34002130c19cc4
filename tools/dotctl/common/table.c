// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "common/table.h"
#include "common/util.h"

struct table table_start(const char *headings)
{
	struct table table = { 0 };

	for (; *headings; headings += strspn(headings, " ")) {
		int length = strcspn(headings, " ");

		table_add(&table, "%.*s", length, headings);
		headings += length;
	}
	table.columns = table.count;

	return table;
}

void table_add(struct table *table, const char *format, ...)
{
	va_list arguments;

	table->cells = reallocate(table->cells, table->count + 1, sizeof(*table->cells));
	va_start(arguments, format);
	table->cells[table->count++] = format_arguments(format, arguments);
	va_end(arguments);
}

static int characters_in(const char *utf8)
{
	int count = 0;

	for (; *utf8; utf8++)
		count += (*utf8 & 0xc0) != 0x80;

	return count;
}

void table_finish(struct table *table)
{
	int *widths = allocate(table->columns, sizeof(*widths));

	for (size_t i = 0; i < table->count; i++)
		widths[i % table->columns] = MAX(widths[i % table->columns],
						 characters_in(table->cells[i]));

	for (size_t i = 0; i < table->count; i++) {
		char *cell = table->cells[i];
		int padding = widths[i % table->columns] - characters_in(cell);

		if ((i + 1) % table->columns)
			printf("%s%*s  ", cell, padding, "");
		else
			puts(cell);
		free(cell);
	}
	free(table->cells);
	free(widths);
}
