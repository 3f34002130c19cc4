// SPDX-License-Identifier: GPL-2.0-only

#include "catalogue/line.h"
#include "common/util.h"

static char *no_such_overlay(const char *name)
{
	struct words names = { 0 }, modules = { 0 };
	char *list, *trouble;

	for (const struct overlay *const *overlay = catalogue_overlays; *overlay; overlay++)
		words_add(&names, "%s", (*overlay)->name);
	for (const struct model *const *model = catalogue_models; *model; model++)
		words_add(&modules, "%s", (*model)->key);
	list = words_join(&modules, " ");
	trouble = format_string("there is no overlay \"%s\": the nearest is \"%s\", and the modules are %s",
				name, words_nearest(&names, name), list);
	words_free(&modules);
	words_free(&names);
	free(list);

	return trouble;
}

char *overlay_line_read(const char *overlay, const struct words *parameters,
			struct overlay_line *line)
{
	struct values *values = &line->values;
	char *trouble = NULL;

	*line = (struct overlay_line){ .values.overlay = overlay_named(overlay) };
	if (!values->overlay)
		return no_such_overlay(overlay);

	for (size_t i = 0; i < parameters->count; i++) {
		char *another = values_take(values, parameters->at[i]);

		if (trouble)
			free(another);
		else
			trouble = another;
	}
	line->leads = leads_read(values);

	trouble = trouble ?: values_check(values);
	trouble = trouble ?: layout_read(values, &line->layout);

	return trouble ?: leads_check(values, &line->leads);
}
