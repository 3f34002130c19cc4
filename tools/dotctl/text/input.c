// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <sys/stat.h>

#include "common/util.h"
#include "common/wait.h"
#include "text/input.h"

#define TEXT_MAX_MIB	1
#define READ_SIZE	4096
/* A pipe gets a hint if it is still open this long after its first text, or has had none. */
#define HINT_AFTER_TEXT_US	US_PER_SECOND
#define HINT_IN_SILENCE_US	(4 * US_PER_SECOND)
/* Time enough to empty a full pipe, and too short to be seen. */
#define BATCH_US	20000

static void decode(struct source *source, const void *bytes, size_t count)
{
	struct chars raw = { 0 };

	if (!decoder_feed(&source->decoder, bytes, count, &raw))
		errx(EXIT_BAD_INPUT, "%s: %s", source->name, source->decoder.error);

	if (source->keeps_escapes)
		chars_append(&source->text, raw.at, raw.count);
	else
		filter_feed(&source->filter, &raw, &source->text);
	free(raw.at);
}

void source_read_words(struct source *source, const char *name, char *const *words)
{
	source->name = name;
	source->fd = -1;
	for (; *words; words++) {
		if (**words)
			decode(source, *words, strlen(*words));
		if (words[1])
			decode(source, " ", 1);
	}
	decode(source, NULL, 0);
}

void source_open(struct source *source, const char *path)
{
	source->fd = open_input(path, &source->name);
}

size_t source_read(struct source *source)
{
	char bytes[READ_SIZE];
	size_t count = read_input(source->fd, bytes, sizeof(bytes), source->name);

	decode(source, bytes, count);
	if (!count)
		source->fd = -1;

	return count;
}

static bool is_pipe(int fd)
{
	struct stat status;

	return !fstat(fd, &status) && (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
}

void source_read_all(struct source *source)
{
	uint64_t hint_us = is_pipe(source->fd) ? now_us() + HINT_IN_SILENCE_US : NEVER;
	size_t total = 0;

	while (source->fd >= 0) {
		if (!wait_for_input(source->fd, hint_us)) {
			warnx("waiting for %s to end; --live or --follow shows lines as they come",
			      source->name);
			hint_us = NEVER;
			continue;
		}
		if (!total && hint_us != NEVER)
			hint_us = now_us() + HINT_AFTER_TEXT_US;

		total += source_read(source);
		if (total > TEXT_MAX_MIB << 20)
			errx(EXIT_BAD_INPUT, "%s: is over the limit of %d MiB; try --follow",
			     source->name, TEXT_MAX_MIB);
	}
}

void source_free(struct source *source)
{
	decoder_free(&source->decoder);
	free(source->text.at);
}

struct feed feed_open(const char *path, const char *encoding)
{
	struct feed feed = { .reader.decoder.encoding = encoding };

	feed.fd = open_input(path, &feed.name);

	return feed;
}

/* Returns false at the end of the batch. */
static bool read_more(struct feed *feed)
{
	char bytes[READ_SIZE];
	size_t count;

	if (feed->fd < 0 || (feed->pause_us && now_us() >= feed->pause_us) ||
	    !wait_for_input(feed->fd, 0)) {
		feed->pause_us = 0;
		return false;
	}

	feed->pause_us = feed->pause_us ?: now_us() + BATCH_US;
	count = read_input(feed->fd, bytes, sizeof(bytes), feed->name);
	reader_feed(&feed->reader, bytes, count);
	if (!count)
		feed->fd = -1;

	return true;
}

const struct chars *feed_next_line(struct feed *feed)
{
	const struct chars *line;

	do
		line = reader_next_line(&feed->reader);
	while (!line && read_more(feed));

	return line;
}

const struct chars *feed_next_screen(struct feed *feed, int lines)
{
	const struct chars *screen = NULL;

	while (!screen && read_more(feed))
		screen = reader_screen(&feed->reader, lines);

	return screen;
}

void feed_free(struct feed *feed)
{
	reader_free(&feed->reader);
}
