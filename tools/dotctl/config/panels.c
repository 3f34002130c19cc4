// SPDX-License-Identifier: GPL-2.0-only
/* Lines under a filter may be for another Pi that boots this card, so adding leaves them alone. */

#include <string.h>

#include "catalogue/line.h"
#include "common/util.h"
#include "config/panels.h"
#include "overlay/hookup.h"

#define for_each_entry(each, config)				\
	for (const struct entry *each = (config)->entries;	\
	     each && each < (config)->entries + (config)->entry_count; each++)

static struct hookup hookup_of(const struct entry *entry)
{
	struct hookup hookup;

	free(hookup_read(entry, &hookup));

	return hookup;
}

static bool share_a_place(const struct entry *one, const struct entry *other)
{
	struct hookup ours = hookup_of(one), theirs = hookup_of(other);

	return *ours.place && !strcmp(ours.place, theirs.place);
}

static bool share_a_label(const struct entry *one, const struct entry *other)
{
	const char *ours = parameter_value(&one->parameters, "label");
	const char *theirs = parameter_value(&other->parameters, "label");

	return ours && theirs && !strcmp(ours, theirs);
}

const struct entry *panels_find(const struct config *config, const struct entry *entry)
{
	for_each_entry(old, config)
		if (!old->filtered && share_a_place(old, entry))
			return old;
	for_each_entry(old, config)
		if (!old->filtered && share_a_label(old, entry))
			return old;

	return NULL;
}

/* Whether @old is @found, or a further line that the firmware merges into the same node. */
static bool is_same_panel(const struct config *config, const struct entry *old,
			  const struct entry *found)
{
	return found &&
	       lines_share_filters(&config->lines.at[old->line], &config->lines.at[found->line]) &&
	       (old == found || share_a_place(old, found));
}

/* The lines that outlast @old must not make of @entry a panel that the driver refuses. */
static char *clash_with_leftovers(const struct config *config, const struct entry *old,
				  const struct entry *entry)
{
	char *clash = NULL;

	for (size_t number = old->line; !clash && number < config->lines.count; number++) {
		const struct words *words = &config->lines.at[number].words;
		struct entry joined = { .overlay = entry->overlay };
		struct hookup hookup;
		char *trouble;

		if (!config_line_overrules(config, number, old, entry->overlay))
			continue;

		words_add_all(&joined.parameters, &entry->parameters);
		for (size_t i = 0; i < words->count; i++)
			if (config_overlay_takes(config, entry->overlay, words->at[i]))
				words_add(&joined.parameters, "%s", words->at[i]);
		trouble = hookup_read(&joined, &hookup);
		if (trouble)
			clash = format_string("line %zu may go to this panel too, and with it %s",
					      number + 1, trouble);
		free(trouble);
		words_free(&joined.parameters);
	}

	return clash;
}

char *panels_conflict(const struct config *config, const struct entry *entry)
{
	const struct entry *found = panels_find(config, entry);
	struct hookup ours = hookup_of(entry);

	for_each_entry(old, config) {
		struct hookup theirs = hookup_of(old);
		const struct lead *wire = hookup_clash(&ours, &theirs);

		if (old->filtered || is_same_panel(config, old, found))
			continue;
		if (share_a_label(old, entry))
			return format_string("the %s on line %zu has that label: choose another",
					     old->overlay, old->line + 1);
		if (wire)
			return format_string("%s needs GPIO %u, which the %s on line %zu has: "
					     "choose other pins, or take that one out with --remove",
					     wire->pin, wire->gpio, old->overlay, old->line + 1);
	}

	return found ? clash_with_leftovers(config, found, entry) : NULL;
}

/* The order of parameters matters only where a backpack's flag overrules an address. */
static bool says_the_same(const struct entry *old, const struct entry *entry)
{
	return !old->cut && !strcmp(old->overlay, entry->overlay) && share_a_place(old, entry) &&
	       words_have_all(&old->parameters, &entry->parameters) &&
	       words_have_all(&entry->parameters, &old->parameters);
}

void panels_add(struct config *config, const struct entry *entry)
{
	const struct entry *found = panels_find(config, entry);

	if (!found)
		config_append(config, entry);

	for_each_entry(old, config) {
		if (old == found && !says_the_same(old, entry))
			config_replace(config, old, entry);
		else if (old != found && is_same_panel(config, old, found))
			config_remove(config, old);
	}
}

/* So that addr=39 is addr=0x27, and rom=A02 is rom=a02. */
static struct words spelt_alike(const struct entry *entry)
{
	struct words parameters = { 0 };

	for (size_t i = 0; i < entry->parameters.count; i++) {
		char *parameter = parameter_spelling(entry->overlay, entry->parameters.at[i]);

		parameter_set(&parameters, "%s", parameter);
		free(parameter);
	}

	return parameters;
}

/* Whether @parameter only spells out what @old has without saying so, as addr=0x27 does. */
static bool has_by_default(const struct entry *old, const char *name, const char *parameter)
{
	struct overlay_line line;
	char *usual, *spelt;
	bool has;

	free(overlay_line_read(old->overlay, &old->parameters, &line));
	if (!line.values.overlay || !value_is_set(&line.values, name))
		return false;

	usual = format_string("%s=%s", name, value_text(&line.values, name));
	spelt = parameter_spelling(old->overlay, usual);
	has = !strcmp(spelt, parameter);
	free(spelt);
	free(usual);

	return has;
}

/* A default names no panel in particular, so it counts only in the place that @request means. */
static bool suits(const struct entry *old, const struct entry *request)
{
	struct words has = spelt_alike(old), asked = spelt_alike(request);
	bool all = !strcmp(old->overlay, request->overlay);

	for (size_t i = 0; all && i < asked.count; i++) {
		char *name = parameter_name(asked.at[i]);

		all = words_have(&has, asked.at[i]) ||
		      (share_a_place(old, request) && has_by_default(old, name, asked.at[i]));
		free(name);
	}
	words_free(&asked);
	words_free(&has);

	return all;
}

static const struct entry *find_suitable(const struct config *config, const struct entry *request,
					 bool filtered, bool in_its_place)
{
	const struct entry *found = NULL;

	for_each_entry(old, config) {
		if (old->filtered != filtered || !suits(old, request) ||
		    (in_its_place && !share_a_place(old, request)))
			continue;
		if (found && !share_a_place(old, found))
			errx(EXIT_USAGE, "lines %zu and %zu both suit: add a parameter of the one that "
			     "you mean", found->line + 1, old->line + 1);
		found = old;
	}

	return found;
}

const struct entry *panels_named(const struct config *config, const struct entry *request)
{
	/* A bare name implies the default address, chip select or UART, but no set of GPIO lines. */
	bool may_be_elsewhere = request->parameters.count || hookup_of(request).bus == BUS_GPIO;

	for (int filtered = 0; filtered <= 1; filtered++) {
		const struct entry *found = find_suitable(config, request, filtered, true);

		if (!found && may_be_elsewhere)
			found = find_suitable(config, request, filtered, false);
		if (found)
			return found;
	}

	/* This only refuses a request that has several panels to choose from. */
	find_suitable(config, request, false, false);

	return NULL;
}

/* The panel that was @found may have lines under several filters. Each filter's must suit. */
static bool is_named(const struct config *config, const struct entry *old,
		     const struct entry *found, const struct entry *request)
{
	for_each_entry(named, config)
		if (named->filtered == found->filtered && is_same_panel(config, old, named) &&
		    suits(named, request) && (named == found || share_a_place(named, found)))
			return true;

	return false;
}

const struct entry *panels_remove(struct config *config, const struct entry *request)
{
	const struct entry *found = panels_named(config, request);

	for_each_entry(old, config)
		if (found && !strcmp(old->overlay, request->overlay) &&
		    is_named(config, old, found, request))
			config_remove(config, old);

	return found;
}
