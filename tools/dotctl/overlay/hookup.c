// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "catalogue/line.h"
#include "common/util.h"
#include "overlay/hookup.h"

static char *check_fits_config(const char *parameter)
{
	if (strlen(parameter) > CONFIG_PARAMETER_MAX)
		return format_string("\"%s\" will not do: config.txt has room for only %d characters",
				     parameter, CONFIG_PARAMETER_MAX);
	for (const char *c = parameter; *c; c++)
		if (iscntrl((unsigned char)*c) || *c == ' ' || *c == '#')
			return format_string("\"%s\" will not do: config.txt cannot hold a blank or a # there",
					     parameter);

	return NULL;
}

/* The driver would take such a line, but the panel would not be where its owner said. */
static char *check_address_holds(const struct entry *entry, const struct hookup *hookup)
{
	const char *address = parameter_value(&entry->parameters, "addr");
	uint32_t asked;

	if (address && firmware_number(address, &asked) && asked != hookup->address)
		return format_string("a later parameter overrules addr=%s: put it last", address);

	return NULL;
}

/* By what the overlays name their nodes after. */
static void name_place(struct hookup *hookup)
{
	const struct lead *line = hookup_lead(hookup, "RS") ?: hookup_lead(hookup, "/CS");
	size_t room = sizeof(hookup->place);

	if (hookup->bus == BUS_I2C)
		snprintf(hookup->place, room, "I2C address %#x%s%s", hookup->address,
			 *hookup->port ? " on " : "", hookup->port);
	else if (hookup->bus == BUS_SPI)
		snprintf(hookup->place, room, "chip select %u", hookup->address);
	else if (hookup->bus == BUS_UART)
		snprintf(hookup->place, room, "%s", *hookup->port ? hookup->port : "uart0");
	else if (line)
		snprintf(hookup->place, room, "GPIO %u", line->gpio);
}

char *hookup_read(const struct entry *entry, struct hookup *hookup)
{
	struct overlay_line line;
	char *trouble = overlay_line_read(entry->overlay, &entry->parameters, &line);
	const struct values *values = &line.values;
	const struct link *link;

	*hookup = (struct hookup){ .overlay = values->overlay, .leads = line.leads };
	if (!values->overlay)
		return trouble;

	link = values->overlay->link;
	hookup->bus = link->bus;
	hookup->address = value_number(values, link->bus == BUS_I2C ? "addr" : "ce", 0);
	hookup->reads_back = value_is_set(values, "read_back");
	hookup->pin_map = link->is_backpack ? chosen_pin_map(values) : NULL;
	snprintf(hookup->port, sizeof(hookup->port), "%s", value_text(values, link->port ?: ""));
	name_place(hookup);

	for (size_t i = 0; !trouble && i < entry->parameters.count; i++)
		trouble = check_fits_config(entry->parameters.at[i]);

	return trouble ?: check_address_holds(entry, hookup);
}

const struct lead *hookup_lead(const struct hookup *hookup, const char *pin)
{
	for (size_t i = 0; i < hookup->leads.count; i++)
		if (!strcmp(hookup->leads.at[i].pin, pin))
			return &hookup->leads.at[i];

	return NULL;
}

const struct lead *hookup_clash(const struct hookup *one, const struct hookup *other)
{
	const struct leads *ours = &one->leads, *theirs = &other->leads;

	for (size_t i = 0; i < ours->count; i++)
		for (size_t j = 0; j < theirs->count; j++)
			if (ours->at[i].gpio == theirs->at[j].gpio &&
			    (i >= ours->shared || j >= theirs->shared))
				return &ours->at[i];

	return NULL;
}

bool is_display_address(unsigned int address)
{
	for (const struct overlay *const *overlay = catalogue_overlays; *overlay; overlay++) {
		const struct parameter *parameter = parameter_of_overlay(*overlay, "addr");

		if (parameter && spans_have(parameter->spans, address))
			return true;
	}

	return false;
}
