/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of a config.txt, each with what it says and the filters that it stands under. */
#ifndef DOTCTL_CONFIG_LINES_H
#define DOTCTL_CONFIG_LINES_H

#include "common/words.h"

/* What keeps the parameters of a dtoverlay= or dtparam= line apart. */
#define PARAMETER_SEPARATORS	", \t"

/* Under [none], which only [all] ends, every other line counts as LINE_OTHER. */
enum line_kind {
	LINE_OTHER,
	LINE_ALL,
	LINE_FILTER,
	LINE_INCLUDE,
	LINE_OVERLAY,
	LINE_PARAMETERS,
	LINE_OS_PREFIX,
	LINE_OVERLAY_PREFIX,
	LINE_UPSTREAM_KERNEL,
};

/*
 * The members that are offsets into @text:
 *
 *	"  dtparam=rom=a02  # European\r\n"
 *	   ^start  ^value ^end        ^ending
 */
struct config_line {
	char *text;
	int start, value, end, ending;
	enum line_kind kind;
	struct words words;	/* the value's */
	struct words filters;	/* empty under [all] */
	char *edited;		/* the lines that take its place, or NULL */
	bool removed;		/* of an overlay: nothing in @edited is one */
};

struct config_lines {
	const char *mark;	/* the byte order mark, or "" */
	const char *ending;	/* the one that most lines have */
	struct config_line *at;
	size_t count;
};

struct config_lines config_lines_read(const char *text);
void config_lines_free(struct config_lines *lines);

/* Whether the firmware reads @line on every Pi on which it reads @other. */
bool line_applies_with(const struct config_line *line, const struct config_line *other);
bool lines_share_filters(const struct config_line *one, const struct config_line *other);
/* As in "[pi4] [gpio4=1]". The caller frees the string. */
char *line_filters_text(const struct config_line *line);

#endif
