// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <endian.h>
#include <fnmatch.h>
#include <fts.h>
#include <glob.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "panel/panel.h"
#include "panel/tree.h"

#define TREE		"/sys/firmware/devicetree/base"
#define ACTIVE_LOW	1

/* The properties that give a panel its lines. */
static const struct signal {
	const char *property, *pin;
	enum role role;
} signals[] = {
	{ "enable-gpios", "E", ROLE_ENABLE },
	{ "rd-gpios", "/RD", ROLE_READ },
	{ "wr-gpios", "/WR", ROLE_PLAIN },
	{ "cs-gpios", "/CS", ROLE_PLAIN },
	{ "rw-gpios", "R/W", ROLE_DIRECTION },
	{ "rs-gpios", "RS", ROLE_PLAIN },
	{ "data-gpios", "DB", ROLE_PLAIN },
	{ "sck-gpios", "SCK", ROLE_PLAIN },
	{ "mosi-gpios", "SIN", ROLE_PLAIN },
	{ "reset-gpios", "/RES", ROLE_PLAIN },
	{ "backlight-gpios", "light", ROLE_PLAIN },
	{ "busy-gpios", "BUSY", ROLE_INPUT },
	{ 0 }
};

/* A node is named by its real path in sysfs. The caller frees the string. */
static char *read_string(const char *node, const char *property)
{
	char *path = format_string("%s/%s", node, property);
	char *string = try_read_file(path);

	free(path);

	return string;
}

static bool has_string(const char *node, const char *property, const char *pattern)
{
	char *string = read_string(node, property);
	bool has = string && !fnmatch(pattern, string, FNM_EXTMATCH);

	free(string);

	return has;
}

static size_t read_cells(const char *node, const char *property, uint32_t *cells, size_t room)
{
	char *path = format_string("%s/%s", node, property);
	FILE *file = fopen(path, "re");
	size_t count = file ? fread(cells, sizeof(*cells), room, file) : 0;

	for (size_t i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	if (file)
		fclose(file);
	free(path);

	return count;
}

static uint32_t read_cell(const char *node, const char *property)
{
	uint32_t cell;

	return read_cells(node, property, &cell, 1) ? cell : 0;
}

/* The nodes that pass @test, in an array that ends with NULL. */
static char **find_nodes(bool (*test)(const char *node, const void *key), const void *key)
{
	char *roots[] = { TREE, NULL };
	FTS *walk = fts_open(roots, FTS_PHYSICAL | FTS_NOCHDIR | FTS_NOSTAT, NULL);
	char **nodes = allocate(1, sizeof(*nodes));
	size_t count = 0;

	if (!walk)
		err(EXIT_FAILURE, "cannot read " TREE);

	for (FTSENT *entry; (entry = fts_read(walk));) {
		if (entry->fts_info != FTS_D || !test(entry->fts_path, key))
			continue;
		nodes = reallocate(nodes, count + 2, sizeof(*nodes));
		nodes[count++] = format_string("%s", entry->fts_path);
		nodes[count] = NULL;
	}
	fts_close(walk);

	return nodes;
}

/* Frees the array, and returns its first node or NULL. */
static char *keep_first(char **nodes)
{
	char *first = nodes[0];

	for (size_t i = 1; first && nodes[i]; i++)
		free(nodes[i]);
	free(nodes);

	return first;
}

/* The directory of the node's device on one of @buses, or NULL. The caller frees it. */
static char *device_of(const char *node, const char *buses)
{
	char *pattern = format_string("/sys/bus/%s/devices/*/of_node", buses);
	char *device = NULL;
	glob_t links = { 0 };

	glob(pattern, GLOB_BRACE, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !device; i++) {
		char *link = links.gl_pathv[i], *target = realpath(link, NULL);

		if (target && !strcmp(target, node))
			device = format_string("%.*s", (int)(strrchr(link, '/') - link), link);
		free(target);
	}
	globfree(&links);
	free(pattern);

	return device;
}

static bool has_phandle(const char *node, const void *phandle)
{
	return read_cell(node, "phandle") == *(const uint32_t *)phandle;
}

/* Fills in @wire from a GPIO specifier, and returns the number of its cells. */
static size_t read_specifier(const uint32_t *cells, size_t count, struct wire *wire)
{
	char *controller = keep_first(find_nodes(has_phandle, cells));
	size_t length = controller ? 1 + read_cell(controller, "#gpio-cells") : 0;
	char *device;

	if (length < 2 || length > 3 || length > count)
		errx(EXIT_FAILURE, "the device tree names no usable GPIO for %s", wire->pin);

	device = device_of(controller, "gpio");
	if (device)
		snprintf(wire->chip, sizeof(wire->chip), "/dev/%s", basename(device));
	wire->offset = cells[1];
	wire->active_low = length == 3 && (cells[2] & ACTIVE_LOW);
	free(device);
	free(controller);

	return length;
}

/* Names the wires of one signal: data lines count up to DB7, and a second strobe is E2. */
static void number_pins(struct wire *wires, size_t count, const char *pin)
{
	bool data = !strcmp(pin, "DB");

	for (size_t i = data ? 0 : 1; i < count; i++)
		snprintf(wires[i].pin, sizeof(wires[i].pin), "%s%d", pin,
			 (int)(data && count <= 8 ? 8 - count + i : i + 1));
}

static void add_wires(struct wiring *wiring, const char *node)
{
	for (const struct signal *signal = signals; signal->property; signal++) {
		uint32_t cells[3 * WIRES_MAX];
		size_t count = read_cells(node, signal->property, cells, ARRAY_SIZE(cells));
		size_t first = wiring->count;

		for (size_t at = 0; at < count && wiring->count < WIRES_MAX;) {
			struct wire *wire = &wiring->wires[wiring->count++];

			snprintf(wire->pin, sizeof(wire->pin), "%s", signal->pin);
			wire->role = signal->role;
			at += read_specifier(cells + at, count - at, wire);
		}
		number_pins(wiring->wires + first, wiring->count - first, signal->pin);
	}
}

static struct wire *add_bit(struct wiring *wiring, const char *pin, enum role role, uint32_t bit)
{
	struct wire *wire = &wiring->wires[wiring->count++];

	*wire = (struct wire){ .role = role, .offset = bit, .on_backpack = true };
	snprintf(wire->pin, sizeof(wire->pin), "%s", pin);
	snprintf(wire->chip, sizeof(wire->chip), "%s", basename(wiring->device));

	return wire;
}

static struct pin_map pin_map_of(const char *node)
{
	char *name = read_string(node, "dotpanel,backpack");
	const struct pin_map *map = name ? pin_map_named(name) : catalogue_pin_maps[0];

	free(name);
	if (!map)
		errx(EXIT_FAILURE, "the device tree names an unknown dotpanel,backpack");

	return *map;
}

/* NULL if the catalogue lacks its compatible. */
static const struct model *model_of_node(const char *node)
{
	char *compatible = read_string(node, "compatible");
	const struct model *model = model_of_compatible(compatible ?: "");

	free(compatible);

	return model;
}

static bool is_on_backpack(const struct wiring *wiring, const char *node)
{
	const struct model *model = model_of_node(node);

	return wiring->device && strstr(wiring->device, "/i2c/") && !(model && model->has_own_i2c);
}

static void add_backpack(struct wiring *wiring, const char *node)
{
	const struct model *model = model_of_node(node);
	struct pin_map map = pin_map_of(node);
	uint32_t enables[] = { map.enable, NO_BIT };

	snprintf(wiring->adapter, sizeof(wiring->adapter), "/dev/i2c-%d",
		 atoi(basename(wiring->device)));
	wiring->address = read_cell(node, "reg");
	wiring->is_mcp23008 = !strcmp(map.chip, "MCP23008");

	if (read_cells(node, "dotpanel,enable-pins", enables, 2) == 2)
		map.rw = NO_BIT;
	read_cells(node, "dotpanel,rw-pin", &map.rw, 1);
	read_cells(node, "dotpanel,rs-pin", &map.rs, 1);
	read_cells(node, "dotpanel,data-pins", map.data, ARRAY_SIZE(map.data));
	read_cells(node, "dotpanel,backlight-pin", &map.light, 1);
	read_cells(node, "dotpanel,backlight-active-low", &map.light_is_low, 1);

	add_bit(wiring, "E", ROLE_ENABLE, enables[0]);
	if (enables[1] != NO_BIT)
		add_bit(wiring, "E2", ROLE_ENABLE, enables[1]);
	if (map.rw != NO_BIT)
		add_bit(wiring, "R/W", ROLE_DIRECTION, map.rw);
	add_bit(wiring, "RS", ROLE_PLAIN, map.rs);
	for (size_t i = 0; i < ARRAY_SIZE(map.data); i++)
		add_bit(wiring, "DB", ROLE_PLAIN, map.data[i]);
	number_pins(wiring->wires + wiring->count - ARRAY_SIZE(map.data), ARRAY_SIZE(map.data), "DB");
	if (model && !model->is_emissive && !read_cell(node, "pwms") &&
	    !read_cell(node, "backlight-gpios"))
		add_bit(wiring, "light", ROLE_PLAIN, map.light)->active_low = map.light_is_low;
}

static char *label_of(const char *node)
{
	return read_string(node, "label") ?: format_string("%s", basename(node));
}

static bool is_panel(const char *node, const void *label)
{
	char *own;
	bool is;

	if (has_string(node, "status", "!(ok|okay)") || has_string(node, "compatible", "spi-gpio"))
		return false;
	/* Our overlays call their nodes dotpanel. The compatible finds those that others wrote. */
	if (fnmatch("dotpanel*", basename(node), 0) && !model_of_node(node))
		return false;

	own = label_of(node);
	is = !label || !strcmp(own, label);
	free(own);

	return is;
}

static char *node_of_bound_panel(const char *choice)
{
	struct panel panel = panel_find(choice);
	char *link = panel_path(&panel, "device/of_node");
	char *node = realpath(link, NULL);

	if (!node)
		err(EXIT_FAILURE, "cannot follow %s", link);
	free(link);

	return node;
}

static char *choose_node(const char *choice)
{
	char **nodes = find_nodes(is_panel, choice);

	if (nodes[0] && nodes[1]) {
		for (char **node = nodes; *node; node++) {
			char *label = label_of(*node);

			warnx("\"%s\" is %s", label, *node + strlen(TREE));
			free(label);
		}
		errx(EXIT_NO_PANEL, "there are several panels: choose one with --panel");
	}
	if (!nodes[0] && !choice)
		errx(EXIT_NO_PANEL, "the device tree has no panel: check the dtoverlay= line");

	return keep_first(nodes) ?: node_of_bound_panel(choice);
}

struct wiring wiring_find(const char *choice)
{
	char *node = choose_node(choice);
	char *parent = format_string("%.*s", (int)(strrchr(node, '/') - node), node);
	/* Such a host serves this panel alone, and takes the panel with it when unbound. */
	bool own_host = has_string(parent, "compatible", "spi-gpio") &&
			!fnmatch("dotpanel*", basename(parent), 0);
	struct wiring wiring = {
		.label = label_of(node),
		.device = device_of(own_host ? parent : node, "{i2c,platform,serial,spi}"),
	};

	if (own_host)
		add_wires(&wiring, parent);
	if (is_on_backpack(&wiring, node))
		add_backpack(&wiring, node);
	add_wires(&wiring, node);
	free(parent);
	free(node);

	return wiring;
}
