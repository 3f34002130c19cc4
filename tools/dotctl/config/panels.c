// SPDX-License-Identifier: GPL-2.0-only
/* Lines under a filter may be for another Pi that boots this card, so adding leaves them alone. */

#include <string.h>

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
static bool is_same_panel(const struct entry *old, const struct entry *found)
{
	return found && old->filtered == found->filtered &&
	       (old == found || share_a_place(old, found));
}

char *panels_conflict(const struct config *config, const struct entry *entry)
{
	const struct entry *found = panels_find(config, entry);
	struct hookup ours = hookup_of(entry);

	for_each_entry(old, config) {
		struct hookup theirs = hookup_of(old);
		const struct wire *wire = hookup_clash(&ours, &theirs);

		if (old->filtered || is_same_panel(old, found))
			continue;
		if (share_a_label(old, entry))
			return format_string("the %s on line %zu has that label: choose another",
					     old->overlay, old->line + 1);
		if (wire)
			return format_string("%s needs GPIO %u, which the %s on line %zu has: "
					     "choose other pins, or take that one out with --remove",
					     wire->pin, wire->offset, old->overlay, old->line + 1);
	}

	return NULL;
}

void panels_add(struct config *config, const struct entry *entry)
{
	const struct entry *found = panels_find(config, entry);

	if (!found)
		config_append(config, entry);

	for_each_entry(old, config) {
		if (old == found)
			config_replace(config, old, entry);
		else if (is_same_panel(old, found))
			config_remove(config, old);
	}
}

static bool has_the_parameters(const struct entry *old, const struct entry *request)
{
	return words_have_all(&old->parameters, &request->parameters);
}

static bool has_the_place(const struct entry *old, const struct entry *request)
{
	return share_a_place(old, request) &&
	       (!parameter_value(&request->parameters, "label") || share_a_label(old, request));
}

static bool has_both(const struct entry *old, const struct entry *request)
{
	return has_the_parameters(old, request) && has_the_place(old, request);
}

static const struct entry *find_requested(const struct config *config, const struct entry *request,
					  bool filtered)
{
	static bool (*const ways[])(const struct entry *, const struct entry *) = {
		has_both, has_the_parameters, has_the_place,
	};
	const struct entry *found = NULL;

	for (size_t way = 0; way < ARRAY_SIZE(ways) && !found; way++) {
		for_each_entry(old, config) {
			if (old->filtered != filtered || strcmp(old->overlay, request->overlay) ||
			    !ways[way](old, request))
				continue;
			if (found && !is_same_panel(old, found))
				errx(EXIT_USAGE, "lines %zu and %zu both suit: add a parameter of the "
				     "one that you mean", found->line + 1, old->line + 1);
			found = old;
		}
	}

	return found;
}

const struct entry *panels_remove(struct config *config, const struct entry *request)
{
	const struct entry *found = find_requested(config, request, false) ?:
				    find_requested(config, request, true);

	for_each_entry(old, config)
		if (is_same_panel(old, found) && !strcmp(old->overlay, request->overlay))
			config_remove(config, old);

	return found;
}
