// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <libfdt.h>
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "overlay/catalog.h"
#include "overlay/hookup.h"
#include "overlay/overlay.h"

#define SPECIFIER_CELLS	3
/* What dtc leaves for a label of the board's. An expander's label is the overlay's own. */
#define BOARD_PHANDLE	0xffffffff

enum { GPIO_SDA = 2, GPIO_SCL = 3, GPIO_CE1 = 7, GPIO_CE0 = 8, GPIO_MOSI = 10, GPIO_SCLK = 11 };
enum { GPIO_TXD = 14 };

static char *check_name(const char *overlay, const char *name)
{
	struct words names = catalog_parameters(overlay);
	char *trouble = NULL;

	if (!words_have(&names, name))
		trouble = format_string("%s has no parameter \"%s\": the nearest is \"%s\"", overlay,
					name, words_nearest(&names, name));
	words_free(&names);

	return trouble;
}

static char *set_value(void *tree, const char *overlay, const char *name, const char *parameter)
{
	const char *value = parameter[strlen(name)] ? parameter + strlen(name) + 1 : NULL;

	if (strlen(parameter) > CONFIG_PARAMETER_MAX)
		return format_string("config.txt has room for only %d characters",
				     CONFIG_PARAMETER_MAX);
	for (const char *c = parameter; *c; c++)
		if (iscntrl((unsigned char)*c) || *c == ' ' || *c == '#')
			return format_string("config.txt cannot hold a blank or a # there");
	if (value ? !*value : catalog_needs_value(overlay, name))
		return format_string("it needs a value, as in %s=VALUE", name);

	return overlay_set(tree, name, value);
}

static char *set_parameter(void *tree, const char *overlay, const char *parameter)
{
	char *name = parameter_name(parameter);
	char *trouble = check_name(overlay, name);
	char *cause = trouble ? NULL : set_value(tree, overlay, name, parameter);

	if (cause)
		trouble = format_string("\"%s\" will not do: %s", parameter, cause);
	free(cause);
	free(name);

	return trouble;
}

static void add_wire(struct hookup *hookup, const char *pin, unsigned int gpio)
{
	struct wire *wire = &hookup->wires[hookup->count];

	if (hookup->count == WIRES_MAX)
		return;

	snprintf(wire->pin, sizeof(wire->pin), "%s", pin);
	wire->offset = gpio;
	hookup->count++;
}

static void read_string(const void *tree, const char *name, char *string, size_t room)
{
	size_t size;
	const char *value = overlay_property(tree, name, &size);

	snprintf(string, room, "%.*s", (int)size, value ?: "");
}

static void read_bus(const void *tree, const struct entry *entry, struct hookup *hookup)
{
	const char *port = parameter_value(&entry->parameters, "i2c-path") ?:
			   parameter_value(&entry->parameters, "uart");

	snprintf(hookup->port, sizeof(hookup->port), "%s", port ?: "");
	hookup->address = overlay_cell(tree, "reg");

	if (overlay_uses(tree, "i2c_arm")) {
		hookup->bus = BUS_I2C;
		if (!port) {
			add_wire(hookup, "SDA", GPIO_SDA);
			add_wire(hookup, "SCL", GPIO_SCL);
		}
		hookup->shared = hookup->count;
	} else if (overlay_uses(tree, "spi0")) {
		hookup->bus = BUS_SPI;
		add_wire(hookup, "SCK", GPIO_SCLK);
		add_wire(hookup, "SIN", GPIO_MOSI);
		hookup->shared = hookup->count;
		add_wire(hookup, "/CS", hookup->address ? GPIO_CE1 : GPIO_CE0);
	} else if (overlay_uses(tree, "uart0")) {
		hookup->bus = BUS_UART;
		if (!port)
			add_wire(hookup, "SIN", GPIO_TXD);
	}
}

static void read_lines(const void *tree, const struct entry *entry, struct hookup *hookup)
{
	const char *pwm = parameter_value(&entry->parameters, "pin_pwm");
	uint32_t gpio;

	for (const struct signal *signal = signals; signal->property; signal++) {
		size_t size, first = hookup->count;
		const fdt32_t *cells = overlay_property(tree, signal->property, &size);

		for (size_t i = 0; i + SPECIFIER_CELLS <= size / sizeof(*cells); i += SPECIFIER_CELLS)
			if (fdt32_ld(&cells[i]) == BOARD_PHANDLE)
				add_wire(hookup, signal->pin, fdt32_ld(&cells[i + 1]));
		number_pins(hookup->wires + first, hookup->count - first, signal->pin);
	}

	/* The pin controller has this one, so it is in no property of the panel's. */
	if (pwm && overlay_number(pwm, &gpio))
		add_wire(hookup, "light", gpio);
}

/* By what the overlays name their nodes after. */
static void name_place(struct hookup *hookup)
{
	const struct wire *line = hookup_wire(hookup, "RS") ?: hookup_wire(hookup, "/CS");
	size_t room = sizeof(hookup->place);

	if (hookup->bus == BUS_I2C)
		snprintf(hookup->place, room, "I2C address %#x%s%s", hookup->address,
			 *hookup->port ? " on " : "", hookup->port);
	else if (hookup->bus == BUS_SPI)
		snprintf(hookup->place, room, "chip select %u", hookup->address);
	else if (hookup->bus == BUS_UART)
		snprintf(hookup->place, room, "%s", *hookup->port ? hookup->port : "uart0");
	else if (line)
		snprintf(hookup->place, room, "GPIO %u", line->offset);
}

static char *check_hookup(const struct entry *entry, const struct hookup *hookup)
{
	const char *address = parameter_value(&entry->parameters, "addr");
	uint32_t asked;

	if (hookup->bus == BUS_I2C && !is_display_address(hookup->address))
		return format_string("addr is %#x, but must be 0x20 to 0x27, or 0x38 to 0x3f",
				     hookup->address);
	if (address && overlay_number(address, &asked) && asked != hookup->address)
		return format_string("a later parameter overrules addr=%s: put it last", address);
	if (hookup->bus == BUS_SPI && hookup->address > 1)
		return format_string("ce is %u, but must be 0 or 1", hookup->address);

	for (const struct wire *wire = hookup->wires; wire < hookup->wires + hookup->count; wire++)
		for (const struct wire *other = hookup->wires; other < wire; other++)
			if (other->offset == wire->offset)
				return format_string("GPIO %u cannot be both %s and %s", wire->offset,
						     other->pin, wire->pin);

	return NULL;
}

char *hookup_read(const struct entry *entry, struct hookup *hookup)
{
	char *trouble = NULL;
	size_t size;
	void *tree;

	*hookup = (struct hookup){ 0 };
	if (!words_have(catalog_names(), entry->overlay))
		return format_string("there is no overlay \"%s\": the nearest is \"%s\"",
				     entry->overlay, words_nearest(catalog_names(), entry->overlay));

	tree = catalog_load(entry->overlay);
	for (size_t i = 0; i < entry->parameters.count; i++) {
		char *another = set_parameter(tree, entry->overlay, entry->parameters.at[i]);

		if (trouble)
			free(another);
		else
			trouble = another;
	}

	read_string(tree, "compatible", hookup->compatible, sizeof(hookup->compatible));
	hookup->columns = overlay_cell(tree, "display-width-chars");
	hookup->rows = overlay_cell(tree, "display-height-chars");
	hookup->reads_back = overlay_property(tree, "read-back", &size);
	read_bus(tree, entry, hookup);
	read_lines(tree, entry, hookup);
	name_place(hookup);
	free(tree);

	return trouble ?: check_hookup(entry, hookup);
}

const struct wire *hookup_wire(const struct hookup *hookup, const char *pin)
{
	for (size_t i = 0; i < hookup->count; i++)
		if (!strcmp(hookup->wires[i].pin, pin))
			return &hookup->wires[i];

	return NULL;
}

const struct wire *hookup_clash(const struct hookup *one, const struct hookup *other)
{
	for (size_t i = 0; i < one->count; i++)
		for (size_t j = 0; j < other->count; j++)
			if (one->wires[i].offset == other->wires[j].offset &&
			    (i >= one->shared || j >= other->shared))
				return &one->wires[i];

	return NULL;
}
