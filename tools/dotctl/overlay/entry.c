// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "overlay/entry.h"

char *entry_text(const struct entry *entry)
{
	char *parameters = words_join(&entry->parameters, ",");
	char *text = format_string(OVERLAY_PREFIX "%s%s%s", entry->overlay, *parameters ? "," : "",
				   parameters);

	free(parameters);

	return text;
}
