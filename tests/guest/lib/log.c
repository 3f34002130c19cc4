// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "guest.h"

#define RECORDS_MAX	16384

static struct {
	int level;
	char *text;
} records[RECORDS_MAX];
static size_t count, mark;
static const char *expected_traces;

/* A record is "PRIORITY,...;TEXT\n". */
static void catch_up(void)
{
	static int kmsg = -1;
	char record[2048];

	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	assert_return_code(kmsg, errno);

	for (;;) {
		ssize_t length = read(kmsg, record, sizeof(record) - 1);

		if (length < 0 && errno == EAGAIN)
			return;
		if (length < 0 || count == RECORDS_MAX)
			give_up("lines of the kernel's log were lost");
		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		records[count].level = LOG_PRI(strtol(record, NULL, 10));
		records[count++].text = strdup(record + strcspn(record, ";") + 1);
	}
}

static int count_from(size_t first, int level, const char *pattern)
{
	const char *anywhere = format_text("*%s*", pattern);
	int found = 0;

	catch_up();
	for (size_t i = first; i < count; i++)
		found += records[i].level <= level && !fnmatch(anywhere, records[i].text, 0);
	return found;
}

static void print_from(size_t first)
{
	catch_up();
	for (size_t i = first; i < count; i++)
		print_error("kernel: %s\n", records[i].text);
}

void log_mark(void)
{
	catch_up();
	mark = count;
}

int log_count(const char *pattern)
{
	return count_from(mark, LOG_DEBUG, pattern);
}

int log_count_warnings(const char *pattern)
{
	return count_from(mark, LOG_WARNING, pattern);
}

int log_count_since_boot(const char *pattern)
{
	return count_from(0, LOG_DEBUG, pattern);
}

void log_print(void)
{
	print_from(mark);
}

void log_expect_traces(const char *pattern)
{
	expected_traces = pattern;
}

void assert_no_splat(void)
{
	static const char *const signs[] = { "WARNING:", "BUG:", "UBSAN:", "Call trace:" };
	static size_t checked;
	size_t first = checked;
	int found = 0;

	for (size_t i = 0; i < sizeof(signs) / sizeof(*signs); i++)
		found += count_from(first, LOG_WARNING, signs[i]);
	/* The kernel warns of a leak whenever an overlay sets a bus's status at run time. */
	found -= count_from(first, LOG_WARNING, "OF: overlay: WARNING:");
	if (expected_traces)
		found -= count_from(first, LOG_WARNING, expected_traces);
	checked = count;
	if (found)
		give_up("the kernel has logged a fault");
}
