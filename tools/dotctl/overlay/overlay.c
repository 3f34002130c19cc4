// SPDX-License-Identifier: GPL-2.0-only
/*
 * A parameter is a list of targets, each a phandle and a declaration:
 *
 *	"label"			sets a string
 *	"rs-gpios:4"		sets the cell at byte 4
 *	"read-back?"		sets or deletes a flag
 *	"kind=mjkdz"		brings its own value
 *	"kind{a=x,b=y}"		looks the value up
 *	"+1-2=3!4"		with phandle 0: switches fragments on and off
 */

#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <libfdt.h>
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "common/words.h"
#include "overlay/overlay.h"

#define AWAKE	"__overlay__"
#define DORMANT	"__dormant__"

bool overlay_number(const char *text, uint32_t *number)
{
	static const char *const truths[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	unsigned long long value;
	char *end;

	for (size_t i = 0; i < ARRAY_SIZE(truths); i++) {
		*number = i % 2;
		if (!strcmp(text, truths[i]))
			return true;
	}

	value = strtoull(text, &end, 0);
	*number = (uint32_t)value;

	return isdigit((unsigned char)*text) && !*end && value <= UINT32_MAX;
}

static char *not_a_number(void)
{
	return format_string("it takes a number such as 20 or 0x3f, or on or off if it is a flag");
}

static char *switch_fragments(void *tree, const char *switches, const char *value)
{
	unsigned int fragment;
	uint32_t truth;
	char sign;

	if (!overlay_number(value ?: "on", &truth))
		return not_a_number();

	for (int used; sscanf(switches, "%c%u%n", &sign, &fragment, &used) == 2; switches += used) {
		bool awake = sign == '+' || sign == (truth ? '=' : '!');
		char *path = format_string("/fragment@%u", fragment);
		int node = fdt_path_offset(tree, path);

		if (node >= 0)
			fdt_set_name(tree, fdt_first_subnode(tree, node), awake ? AWAKE : DORMANT);
		free(path);
	}

	return NULL;
}

static void set_cell(void *tree, int node, const char *name, size_t offset, uint32_t number)
{
	int size;
	const void *old = fdt_getprop(tree, node, name, &size);
	size_t kept = old ? size : 0, grown = MAX(kept, offset + sizeof(fdt32_t));
	char *cells = allocate(grown, 1);

	if (old)
		memcpy(cells, old, kept);
	fdt32_st(cells + offset, number);
	fdt_setprop(tree, node, name, cells, (int)grown);
	free(cells);
}

/* @kind is what follows the property's name in a declaration. */
static char *store(void *tree, int node, const char *name, const char *kind, const char *value)
{
	uint32_t number;

	if (*kind != ':' && *kind != '?') {
		if (!value)
			return format_string("it needs a value");
		fdt_setprop_string(tree, node, name, value);
		return NULL;
	}

	if (!overlay_number(value ?: "on", &number))
		return not_a_number();

	if (*kind == ':')
		set_cell(tree, node, name, strtoul(kind + 1, NULL, 10), number);
	else if (number)
		fdt_setprop_empty(tree, node, name);
	else
		fdt_delprop(tree, node, name);

	return NULL;
}

static char *list_keys(const struct words *table)
{
	struct words keys = { 0 };
	char *list, *trouble;

	for (size_t i = 0; i < table->count; i++)
		words_add(&keys, "%.*s", (int)strcspn(table->at[i], "="), table->at[i]);
	list = words_join(&keys, ", ");
	trouble = format_string("it takes %s", list);
	words_free(&keys);
	free(list);

	return trouble;
}

static char *assign(void *tree, int node, const char *declaration, const char *value)
{
	const char *kind = declaration + strcspn(declaration, ":?={");
	const char *source = kind + strcspn(kind, "={");
	char *name = format_string("%.*s", (int)(kind - declaration), declaration), *trouble;
	struct words table = { 0 };

	if (*source == '=')
		value = source + 1;
	if (*source == '{') {
		const char *found;

		words_split(&table, source, "{,}");
		found = parameter_value(&table, value ?: "");
		value = found && !*found ? value : found;
	}

	if (table.count && !value)
		trouble = list_keys(&table);
	else
		trouble = store(tree, node, name, kind, value);
	words_free(&table);
	free(name);

	return trouble;
}

char *overlay_set(void *tree, const char *name, const char *value)
{
	int size;
	const void *found = fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, &size);
	char *targets, *trouble = NULL;

	if (!found)
		return format_string("there is no such parameter");

	/* A copy, since the tree moves as it changes. */
	targets = memcpy(allocate(size + 1, 1), found, size);
	for (const char *at = targets; !trouble && at + sizeof(fdt32_t) < targets + size;) {
		uint32_t phandle = fdt32_ld((const fdt32_t *)at);

		at += sizeof(fdt32_t);
		if (phandle)
			trouble = assign(tree, fdt_node_offset_by_phandle(tree, phandle), at, value);
		else
			trouble = switch_fragments(tree, at, value);
		at += strlen(at) + 1;
	}
	free(targets);

	return trouble;
}

bool overlay_uses(const void *tree, const char *label)
{
	return fdt_getprop(tree, fdt_path_offset(tree, "/__fixups__"), label, NULL);
}

static uint32_t panel_phandle(const void *tree)
{
	const char *path = fdt_getprop(tree, fdt_path_offset(tree, "/__symbols__"), "panel", NULL);

	return path ? fdt_get_phandle(tree, fdt_path_offset(tree, path)) : 0;
}

/* Whether a node is the panel's, or the body of a fragment that adds to it. */
static bool is_part_of(const void *tree, int node, uint32_t panel)
{
	const fdt32_t *target = fdt_getprop(tree, fdt_parent_offset(tree, node), "target", NULL);

	return fdt_get_phandle(tree, node) == panel || (target && fdt32_ld(target) == panel);
}

const void *overlay_property(const void *tree, const char *name, size_t *size)
{
	uint32_t panel = panel_phandle(tree);
	const void *found = NULL;
	bool awake = false;
	int depth = 0;

	*size = 0;
	for (int node = 0; (node = fdt_next_node(tree, node, &depth)) >= 0 && depth > 0;) {
		int length;
		const void *value = fdt_getprop(tree, node, name, &length);
		const char *node_name = fdt_get_name(tree, node, NULL);

		/* The bodies of fragments. The tables beside the fragments have no such child. */
		if (depth <= 2)
			awake = depth == 2 && !strcmp(node_name, AWAKE);
		if (awake && value && (!found || is_part_of(tree, node, panel))) {
			found = value;
			*size = length;
		}
	}

	return found;
}

uint32_t overlay_cell(const void *tree, const char *name)
{
	size_t size;
	const fdt32_t *cells = overlay_property(tree, name, &size);

	return size >= sizeof(*cells) ? fdt32_ld(cells) : 0;
}
