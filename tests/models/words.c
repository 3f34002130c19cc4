// SPDX-License-Identifier: GPL-2.0-only
/* The words that a model takes: its spec and its controls. */
#include "words.h"

#define DEFAULT_BAUD	9600

static const struct controller *const controllers[] = {
	&hd44780u_model, &samsung_16t202_model, &ws0010_model,
	&gu128x32_model, &gu160x64_model, &lc7981_model,
	&aip31068_model, &st7032_model,
};

static const char *const bus_names[] = { "6800", "8080", "spi", "uart", "i2c", NULL };
static const char *const rom_names[] = { "a00", "a02", "russian", NULL };
static const char *const levels[] = { "low", "high", NULL };
static const char *const busy_faults[] = { "normal", "stuck-high", "stuck-low", NULL };

static bool split(struct words *words, const char *text)
{
	static const char gaps[] = " =\t\n";

	memset(words, 0, sizeof(*words));
	while (*(text += strspn(text, gaps))) {
		size_t length = strcspn(text, gaps);

		if (words->count == MAX_WORDS || length >= MODEL_WORD_LENGTH)
			return false;
		memcpy(words->word[words->count++], text, length);
		text += length;
	}
	return true;
}

static bool set_key(struct model_spec *spec, const char *key, const char *value)
{
	const struct {
		const char *key;
		u32 *number;
		u32 least;
	} numbers[] = {
		{ "baud", &spec->baud, 1 },
		{ "cols", &spec->cols, 1 },
		{ "rows", &spec->rows, 1 },
		{ "width", &spec->width, 1 },
		{ "height", &spec->height, 1 },
		{ "linear", &spec->linear, 0 },
		{ "fast", &spec->fast, 0 },
		{ "five-volts", &spec->five_volts, 0 },
		{ "seed", &spec->seed, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (is(key, numbers[i].key))
			return read_number(value, numbers[i].number) &&
			       *numbers[i].number >= numbers[i].least;

	if (is(key, "bus") && choose(value, bus_names) >= 0) {
		spec->bus = choose(value, bus_names);
		return true;
	}
	if (is(key, "ram") && spec->controller == &lc7981_model)
		return read_number(value, &spec->ram) && spec->ram;
	if (is(key, "rom") && spec->controller == &hd44780u_model) {
		spec->rom = choose(value, rom_names);
		return spec->rom >= 0;
	}
	return false;
}

int model_parse_spec(struct model_spec *spec, const char *text)
{
	struct words words;

	*spec = (struct model_spec){ .baud = DEFAULT_BAUD };
	if (!split(&words, text))
		return -EINVAL;

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (is(words.word[0], controllers[i]->name))
			spec->controller = controllers[i];
	if (!spec->controller)
		return -EINVAL;
	if (spec->controller->buses == BIT(MODEL_I2C))
		spec->bus = MODEL_I2C;

	for (unsigned int i = 1; i < words.count; i += 2)
		if (!set_key(spec, words.word[i], words.word[i + 1]))
			return -EINVAL;
	return spec->controller->buses & BIT(spec->bus) ? 0 : -EINVAL;
}

static int leave(struct model *model, const char *state)
{
	int err = 0;

	for (unsigned int i = 0; i < model->chips && !err; i++)
		err = model->spec.controller->leave(&model->sockets[i].chip, state);
	return err;
}

static int stall(struct model *model, const struct words *words)
{
	u32 us, one_in, seed;

	if (!read_number(words->word[1], &us) || !read_number(words->word[2], &one_in) ||
	    !read_number(words->word[3], &seed))
		return -EINVAL;
	model->stall_us = us;
	model->stall_one_in = one_in;
	model->stall_random = seed;
	return 0;
}

int model_control(struct model *model, u64 now, const char *text)
{
	struct words words;
	const char *verb = words.word[0], *object = words.word[1];

	model->now = now;
	if (!split(&words, text))
		return -EINVAL;

	if (is(verb, "port") && model->spec.controller->control_port)
		return model->spec.controller->control_port(&model->sockets[0].chip, &words);
	if (is(verb, "noise"))
		return noise_control(model, &words);
	if (words.count == 2 && is(verb, "leave"))
		return leave(model, object);
	if (words.count == 4 && is(verb, "stall"))
		return stall(model, &words);

	if (words.count == 1 && is(verb, "power-cycle"))
		model_restart(model);
	else if (words.count == 1 && is(verb, "forget"))
		model_forget(model);
	else if (words.count == 2 && is(verb, "busy") && choose(object, busy_faults) >= 0)
		model->busy_fault = choose(object, busy_faults);
	else if (words.count == 2 && is(verb, "spare-data") && choose(object, levels) >= 0)
		model->spare_data_high = choose(object, levels);
	else
		return -EINVAL;
	return 0;
}
