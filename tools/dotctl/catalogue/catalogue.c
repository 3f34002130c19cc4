// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "catalogue/catalogue.h"

/* The first item of a list of pointers whose @member is the string @wanted, or NULL. */
#define FIND(list, member, wanted) ({					\
	size_t at_ = 0;							\
									\
	while ((list)[at_] && strcmp((list)[at_]->member, wanted))	\
		at_++;							\
	(list)[at_];							\
})

const struct overlay *overlay_named(const char *name)
{
	return FIND(catalogue_overlays, name, name);
}

const struct model *model_named(const char *name)
{
	return FIND(catalogue_models, name, name);
}

const struct model *model_of_compatible(const char *compatible)
{
	return FIND(catalogue_models, compatible, compatible);
}

const struct rom *rom_of_model(const struct model *model, const char *name)
{
	return FIND(model->roms, name, name);
}

const struct rom *rom_of_id(const char *id)
{
	return FIND(catalogue_roms, id, id);
}

const struct pin_map *pin_map_named(const char *name)
{
	return FIND(catalogue_pin_maps, name, name);
}

static bool is_called(const struct parameter *parameter, const char *name)
{
	for (const char *const *alias = parameter->aliases; *alias; alias++)
		if (!strcmp(*alias, name))
			return true;

	return !strcmp(parameter->name, name);
}

const struct parameter *parameter_of_overlay(const struct overlay *overlay, const char *name)
{
	for (size_t i = 0; overlay && overlay->parameters[i]; i++)
		if (is_called(overlay->parameters[i], name))
			return overlay->parameters[i];

	return NULL;
}

const struct parameter *parameter_of_setting(const char *name)
{
	for (const struct overlay *const *overlay = catalogue_overlays; *overlay; overlay++) {
		const struct parameter *parameter = parameter_of_overlay(*overlay, name);

		if (parameter && parameter->is_setting)
			return parameter;
	}

	return NULL;
}

bool catalogue_has_parameter(const char *overlay, const char *name)
{
	return parameter_of_overlay(overlay_named(overlay), name);
}

bool spans_have(const struct span *spans, uint32_t number)
{
	for (const struct span *span = spans; span->step; span++)
		if (number >= span->least && number <= span->most &&
		    !((number - span->least) % span->step))
			return true;

	return false;
}
