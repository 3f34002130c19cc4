// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "catalogue/leads.h"
#include "common/util.h"

static void add(struct leads *leads, const char *pin, uint32_t number)
{
	if (number != NO_BIT && leads->count < LEADS_MAX)
		leads->at[leads->count++] = (struct lead){ pin, number };
}

static void add_the_bus(struct leads *leads, const struct values *values)
{
	const struct link *link = values->overlay->link;

	if (link->port && value_is_set(values, link->port))
		return;

	for (const struct lead *lead = link->leads; lead->pin; lead++)
		add(leads, lead->pin, lead->gpio);
	leads->shared = link->bus == BUS_UART ? 0 : leads->count;

	for (uint32_t select = 0; link->selects[select].pin; select++)
		if (select == value_number(values, "ce", 0))
			add(leads, link->selects[select].pin, link->selects[select].gpio);
}

struct leads leads_read(const struct values *values)
{
	struct leads leads = { 0 };

	add_the_bus(&leads, values);
	for (const struct parameter *const *each = values->overlay->parameters; *each; each++)
		if ((*each)->pin && (*each)->type != TYPE_BIT)
			add(&leads, (*each)->pin, value_number(values, (*each)->name, NO_BIT));

	return leads;
}

const struct pin_map *chosen_pin_map(const struct values *values)
{
	const struct pin_map *chosen = catalogue_pin_maps[0];

	for (const struct pin_map *const *map = catalogue_pin_maps; *map; map++)
		if (value_is_set(values, (*map)->name))
			chosen = *map;

	return chosen;
}

/*
 * The overlay gives the data bits as one property, and the enables as another. So once a parameter
 * gives one of a kind, the rest of that kind are the common backpack's, whatever the flags say.
 */
static struct leads backpack_bits(const struct values *values, const struct pin_map *map)
{
	static const char *const data[][2] = {
		{ "pin_d4", "DB4" }, { "pin_d5", "DB5" }, { "pin_d6", "DB6" }, { "pin_d7", "DB7" },
	};
	const struct pin_map *common = catalogue_pin_maps[0], *data_map = map;
	bool two_halves = value_is_set(values, "pin_en2");
	struct leads bits = { 0 };

	for (size_t i = 0; i < ARRAY_SIZE(data); i++)
		if (value_is_set(values, data[i][0]))
			data_map = common;

	add(&bits, "E", value_number(values, "pin_en", (two_halves ? common : map)->enable));
	add(&bits, "E2", value_number(values, "pin_en2", NO_BIT));
	add(&bits, "R/W", value_number(values, "pin_rw", two_halves ? NO_BIT : map->rw));
	add(&bits, "RS", value_number(values, "pin_rs", map->rs));
	for (size_t i = 0; i < ARRAY_SIZE(data); i++)
		add(&bits, data[i][1], value_number(values, data[i][0], data_map->data[i]));
	if (!values->overlay->model->is_emissive)
		add(&bits, "light", value_number(values, "pin_bl", map->light));

	return bits;
}

/* The later of two leads that have the same number, or NULL. */
static const struct lead *find_twins(const struct leads *leads, const struct lead **earlier)
{
	for (const struct lead *lead = leads->at; lead < leads->at + leads->count; lead++)
		for (*earlier = leads->at; *earlier < lead; ++*earlier)
			if ((*earlier)->gpio == lead->gpio)
				return lead;

	return NULL;
}

static char *check_bits(const struct leads *bits, const struct pin_map *map)
{
	const struct lead *earlier, *twin = find_twins(bits, &earlier);

	if (!twin)
		return NULL;

	return format_string("bit %u of the backpack cannot be both %s and %s: give each pin its own "
			     "bit from 0 to 7. On %s, RS is %u, E %u, DB4 to DB7 %u to %u and the light %u",
			     twin->gpio, earlier->pin, twin->pin, map->title, map->rs, map->enable,
			     map->data[0], map->data[3], map->light);
}

static char *check_backpack(const struct values *values)
{
	const struct pin_map *map = chosen_pin_map(values);
	struct leads bits = backpack_bits(values, map);
	bool can_read = false;

	for (size_t i = 0; i < bits.count; i++)
		can_read = can_read || (map->can_read && !strcmp(bits.at[i].pin, "R/W"));

	if (!spans_have(map->addresses, value_number(values, "addr", 0)))
		return values_blame(values, "addr", "on %s addr must be %s", map->title,
				    map->addresses_in_words);
	if (value_is_set(values, "read_back") && !can_read)
		return values_blame(values, "read_back", "it needs a %s with a bit for R/W",
				    catalogue_pin_maps[0]->chip);

	return check_bits(&bits, map);
}

/* Nothing but a 7806A's status tells when HB has let a byte go. */
static char *check_handshake(const struct values *values)
{
	if (!value_is_set(values, "port_handshake") || strcmp(value_text(values, "port"), "spi"))
		return NULL;
	if (!value_is_set(values, "read_back"))
		return values_blame(values, "port_handshake", "with port=spi it needs read_back");
	if (!value_is_set(values, "8bit") && !values->overlay->model->reads_on_4_bits)
		return values_blame(values, "port_handshake",
				    "with port=spi it needs 8bit, as the %s cannot be read on 4 bits",
				    values->overlay->model->name);

	return NULL;
}

char *leads_check(const struct values *values, const struct leads *leads)
{
	const struct lead *earlier, *twin = find_twins(leads, &earlier);
	char *trouble;

	if (twin)
		return format_string("GPIO %u cannot be both %s and %s", twin->gpio, earlier->pin,
				     twin->pin);

	trouble = values->overlay->link->is_backpack ? check_backpack(values) : NULL;

	return trouble ?: check_handshake(values);
}
