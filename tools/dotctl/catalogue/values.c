// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "catalogue/values.h"
#include "common/util.h"
#include "common/words.h"

bool firmware_number(const char *text, uint32_t *number)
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

const char *parameter_word(const struct parameter *parameter, const char *typed)
{
	/* The firmware looks a key up itself, and it minds the case. */
	int (*differ)(const char *, const char *) = parameter->type == TYPE_KEY ? strcmp : strcasecmp;

	for (const char *const *pair = parameter->synonyms; *pair; pair += 2)
		if (!differ(pair[0], typed))
			return pair[1];
	for (const char *const *word = parameter->words; *word; word++)
		if (!differ(*word, typed))
			return *word;

	return NULL;
}

static bool takes_a_number(const struct parameter *parameter)
{
	return parameter->type != TYPE_TEXT && !*parameter->words;
}

static size_t index_of(const struct values *values, const struct parameter *parameter)
{
	size_t index = 0;

	while (values->overlay->parameters[index] != parameter)
		index++;

	return index;
}

static const struct parameter *parameter_typed(const struct overlay *overlay, const char *typed)
{
	char *name = parameter_name(typed);
	const struct parameter *parameter = parameter_of_overlay(overlay, name);

	free(name);

	return parameter;
}

static char *no_such_parameter(const struct overlay *overlay, const char *typed)
{
	char *name = parameter_name(typed), *trouble;
	struct words names = { 0 };

	for (const struct parameter *const *each = overlay->parameters; *each; each++) {
		words_add(&names, "%s", (*each)->name);
		for (const char *const *alias = (*each)->aliases; *alias; alias++)
			words_add(&names, "%s", *alias);
	}
	trouble = format_string("%s has no parameter \"%s\": the nearest is \"%s\"", overlay->name,
				name, words_nearest(&names, name));
	words_free(&names);
	free(name);

	return trouble;
}

static char *out_of_range(const struct parameter *parameter, const char *typed)
{
	return format_string("\"%s\" will not do: %.*s must be %s", typed, (int)strcspn(typed, "="),
			     typed, parameter->takes);
}

/* Refuses only what the firmware cannot read. A later parameter may yet replace any other. */
static char *read_value(const struct parameter *parameter, const char *typed, struct value *value)
{
	const char *equals = strchr(typed, '='), *text = equals ? equals + 1 : "on";

	if (equals ? !*text : parameter->type != TYPE_FLAG)
		return format_string("\"%s\" will not do: it needs a value, as in %.*s=VALUE", typed,
				     (int)strcspn(typed, "="), typed);

	*value = (struct value){ .typed = typed, .text = parameter_word(parameter, text) ?: text };
	if (!firmware_number(text, &value->number) && takes_a_number(parameter))
		return format_string("\"%s\" will not do: %s", typed, parameter->type == TYPE_FLAG ?
				     "a flag is on or off" : "it takes a number such as 20 or 0x3f");
	if (parameter->type == TYPE_KEY && !parameter_word(parameter, text))
		return out_of_range(parameter, typed);

	return NULL;
}

static char *store(struct values *values, const struct parameter *parameter, const char *typed)
{
	struct value value;
	char *trouble = read_value(parameter, typed, &value);

	if (!trouble)
		values->at[index_of(values, parameter)] = value;

	return trouble;
}

char *values_take(struct values *values, const char *typed)
{
	const struct parameter *parameter = parameter_typed(values->overlay, typed);
	char *trouble;

	if (!parameter)
		return no_such_parameter(values->overlay, typed);

	trouble = store(values, parameter, typed);
	if (trouble || !parameter->implies)
		return trouble;

	return store(values, parameter_typed(values->overlay, parameter->implies),
		     parameter->implies);
}

/* What was given or is the default, whether or not it counts. Its text is NULL if it is neither. */
static struct value raw_value(const struct values *values, const struct parameter *parameter)
{
	struct value value = values->at[index_of(values, parameter)];

	if (!value.typed && parameter->usual) {
		value.text = parameter->usual;
		firmware_number(value.text, &value.number);
	}

	return value;
}

static bool is_on(const struct values *values, const char *name)
{
	const struct parameter *parameter = parameter_of_overlay(values->overlay, name);
	struct value value = raw_value(values, parameter);

	return value.text && (parameter->type != TYPE_FLAG || value.number);
}

static struct value value_of(const struct values *values, const char *name)
{
	const struct parameter *parameter = parameter_of_overlay(values->overlay, name);

	if (!parameter || !is_on(values, name) ||
	    (parameter->when && !is_on(values, parameter->when)) ||
	    (parameter->unless && is_on(values, parameter->unless)))
		return (struct value){ 0 };

	return raw_value(values, parameter);
}

bool value_is_given(const struct values *values, const char *name)
{
	return value_of(values, name).typed;
}

bool value_is_set(const struct values *values, const char *name)
{
	return value_of(values, name).text;
}

uint32_t value_number(const struct values *values, const char *name, uint32_t otherwise)
{
	struct value value = value_of(values, name);

	return value.text ? value.number : otherwise;
}

const char *value_text(const struct values *values, const char *name)
{
	return value_of(values, name).text ?: "";
}

char *values_blame(const struct values *values, const char *name, const char *format, ...)
{
	const char *typed = value_of(values, name).typed;
	char *cause, *trouble;
	va_list arguments;

	va_start(arguments, format);
	cause = format_arguments(format, arguments);
	va_end(arguments);
	if (!typed)
		return cause;

	trouble = format_string("\"%s\" will not do: %s", typed, cause);
	free(cause);

	return trouble;
}

static bool is_in_range(const struct parameter *parameter, const struct value *value)
{
	if (*parameter->words)
		return parameter_word(parameter, value->text);

	return !parameter->spans->step || spans_have(parameter->spans, value->number);
}

static char *check_requirements(const struct values *values, const struct parameter *parameter)
{
	struct words wanted = { 0 };
	char *list, *trouble = NULL;
	bool met = !*parameter->requires;

	for (const char *const *name = parameter->requires; *name; name++) {
		met = met || value_is_set(values, *name);
		words_add(&wanted, "%s", *name);
	}
	list = words_join(&wanted, " or ");
	if (!met)
		trouble = values_blame(values, parameter->name, "it needs %s", list);
	words_free(&wanted);
	free(list);

	return trouble;
}

static char *check_value(const struct values *values, const struct parameter *parameter)
{
	struct value value = value_of(values, parameter->name);

	if (!value.typed)
		return NULL;
	if (!is_in_range(parameter, &value))
		return out_of_range(parameter, value.typed);
	if (parameter->excludes && value_is_set(values, parameter->excludes))
		return values_blame(values, parameter->name, "it cannot go with %s",
				    parameter->excludes);

	return check_requirements(values, parameter);
}

char *values_check(const struct values *values)
{
	char *trouble = NULL;

	for (size_t i = 0; !trouble && values->overlay->parameters[i]; i++)
		trouble = check_value(values, values->overlay->parameters[i]);

	return trouble;
}

char *parameter_spelling(const char *overlay, const char *typed)
{
	const struct parameter *parameter = parameter_typed(overlay_named(overlay), typed);
	struct value value = { 0 };
	char *trouble = parameter ? read_value(parameter, typed, &value) : NULL;
	bool is_known = parameter && !trouble;

	free(trouble);
	if (!is_known)
		return format_string("%s", typed);
	if (!takes_a_number(parameter))
		return format_string("%s=%s", parameter->name, value.text);
	if (parameter->type == TYPE_FLAG)
		return format_string("%s%s", parameter->name, value.number ? "" : "=off");

	return format_string(parameter->type == TYPE_ADDRESS ? "%s=%#x" : "%s=%u", parameter->name,
			     value.number);
}
