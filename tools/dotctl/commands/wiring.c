// SPDX-License-Identifier: GPL-2.0-only
/* dotctl wiring */

#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "catalogue/catalogue.h"
#include "commands/command.h"
#include "common/ask.h"
#include "common/table.h"
#include "common/wait.h"
#include "panel/backpack.h"
#include "panel/gpio.h"
#include "panel/tree.h"

struct options {
	bool check, unbind;
	long delay_ms;
};

struct survey {
	struct wiring wiring;
	char *driver;		/* its directory in sysfs, while it is bound */
	struct backpack backpack;
	struct line_state {
		struct gpio_info info;
		char *trouble;	/* why we cannot have it, or NULL */
		struct gpio *gpio;
	} lines[WIRES_MAX];
};

/* Not on the stack, since the lines and the driver are put back at exit. */
static struct survey the_survey;
static char *unbound_driver;

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	if (key == 'c')
		options->check = true;
	else if (key == 'd')
		options->delay_ms = parse_delay(value);
	else if (key == 'u')
		options->unbind = true;
	else
		return ARGP_ERR_UNKNOWN;

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "check", 'c', NULL, 0, "Only list the lines; move none", 0 },
		{ "delay", 'd', "SECONDS", 0, "Ask nothing, and hold each line this long", 0 },
		{ "unbind", 'u', NULL, 0, "Take the panel from its driver meanwhile", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.doc = "List a panel's GPIO lines and who holds them. Then assert each in turn, "
	       "for a meter or an LED.\v"
	       "Examples:\n"
	       "  dotctl wiring --check\n"
	       "  sudo dotctl wiring --unbind",
};

static char *bound_driver(const struct wiring *wiring)
{
	char *link, *driver;

	if (!wiring->device)
		return NULL;

	link = format_string("%s/driver", wiring->device);
	driver = realpath(link, NULL);
	free(link);

	return driver;
}

/* Returns 0, or the errno. */
static int tell_driver(const char *driver, const char *verb, const struct wiring *wiring)
{
	char *path = format_string("%s/%s", driver, verb);
	int error = try_write_file(path, basename(wiring->device));

	free(path);

	return error;
}

static void unbind(struct survey *survey)
{
	int error = tell_driver(survey->driver, "unbind", &survey->wiring);

	if (error)
		errx(EXIT_FAILURE, "cannot unbind %s: %s%s", survey->wiring.label, strerror(error),
		     error == EACCES ? "; use sudo" : "");
	unbound_driver = survey->driver;
	survey->driver = NULL;
}

/* Returns false if the driver would not take the panel back. */
static bool put_back(struct survey *survey)
{
	int error = 0;

	for (size_t i = survey->wiring.count; i--;) {
		if (survey->lines[i].gpio)
			gpio_release(survey->lines[i].gpio);
		survey->lines[i].gpio = NULL;
	}

	if (unbound_driver)
		error = tell_driver(unbound_driver, "bind", &survey->wiring);
	if (error)
		warnx("cannot bind %s again: %s; see dmesg", survey->wiring.label, strerror(error));
	free(unbound_driver);
	unbound_driver = NULL;

	return !error;
}

static void put_back_at_exit(void)
{
	put_back(&the_survey);
}

static char *find_trouble(const struct survey *survey, size_t index, struct gpio_info *info)
{
	const struct wire *wires = survey->wiring.wires, *wire = &wires[index];

	if (!*wire->chip)
		return format_string("its GPIO chip is missing");
	if (wire->on_backpack && wire->offset >= BACKPACK_BITS)
		return format_string("the chip has no such line");
	if (!wire->on_backpack && gpio_describe(wire->chip, wire->offset, info)) {
		if (errno == EINVAL)
			return format_string("the chip has no such line");
		err(EXIT_FAILURE, "cannot read %s", wire->chip);
	}

	for (const struct wire *other = wires; other < wires + survey->wiring.count; other++)
		if (other != wire && other->offset == wire->offset &&
		    !strcmp(other->chip, wire->chip))
			return format_string("also given to %s", other->pin);

	/* A driver that is bound has got every line that it asked for. */
	if (info->used && !survey->driver)
		return format_string("held by %s", *info->consumer ? info->consumer : "the kernel");

	return NULL;
}

/* Where a line is on a Pi's 40-pin header, or 0. */
static int header_pin(const struct gpio_info *info)
{
	unsigned int number;
	char more;

	return sscanf(info->name, "GPIO%2u%c", &number, &more) == 1 ? header_position(number) : 0;
}

/* Returns how many lines are in trouble. */
static int list_lines(struct survey *survey)
{
	struct table table = table_start("PIN CHIP LINE HEADER STATE");
	int troubled = 0;

	for (size_t i = 0; i < survey->wiring.count; i++) {
		const struct wire *wire = &survey->wiring.wires[i];
		struct line_state *line = &survey->lines[i];

		line->trouble = find_trouble(survey, i, &line->info);
		troubled += !!line->trouble;

		table_add(&table, "%s", wire->pin);
		table_add(&table, "%s", *wire->chip ? basename(wire->chip) : "-");
		table_add(&table, "%u", wire->offset);
		if (header_pin(&line->info))
			table_add(&table, "%d", header_pin(&line->info));
		else
			table_add(&table, "-");
		table_add(&table, "%s", line->trouble ?: survey->driver ? "in use by the panel" :
									   "free");
	}
	table_finish(&table);

	return troubled;
}

static bool is_troubled(const struct survey *survey, enum role role)
{
	for (size_t i = 0; i < survey->wiring.count; i++)
		if (survey->wiring.wires[i].role == role && survey->lines[i].trouble)
			return true;

	return false;
}

/* A module at 5 V that drives the data lines destroys the Pi, so no read may be possible. */
static bool can_rule_out_reads(const struct survey *survey)
{
	return !is_troubled(survey, ROLE_READ) && !is_troubled(survey, ROLE_DIRECTION) &&
	       !is_troubled(survey, ROLE_ENABLE);
}

static void take_lines(struct survey *survey)
{
	if (*survey->wiring.adapter)
		survey->backpack = backpack_take(&survey->wiring);

	for (size_t i = 0; i < survey->wiring.count; i++) {
		const struct wire *wire = &survey->wiring.wires[i];
		enum gpio_state idle = wire->active_low ? GPIO_HIGH : GPIO_LOW;
		struct line_state *line = &survey->lines[i];

		if (line->trouble || wire->on_backpack)
			continue;
		line->gpio = gpio_take(wire->chip, wire->offset,
				       wire->role == ROLE_INPUT ? GPIO_INPUT : idle);
		if (!line->gpio)
			err(EXIT_FAILURE, "cannot take the line of %s", wire->pin);
	}
}

static const char *level_name(bool high)
{
	return high ? "high" : "low";
}

static void drive(struct survey *survey, size_t index, bool asserted)
{
	const struct wire *wire = &survey->wiring.wires[index];
	bool high = asserted != wire->active_low;

	if (wire->on_backpack)
		backpack_set(&survey->backpack, wire->offset, high);
	else if (gpio_set(survey->lines[index].gpio, high))
		err(EXIT_FAILURE, "cannot move the line of %s", wire->pin);
}

/* Returns false if the user has had enough. */
static bool walk_line(struct survey *survey, size_t index, long delay_ms)
{
	const struct wire *wire = &survey->wiring.wires[index];
	enum answer answer;

	if (wire->role == ROLE_INPUT) {
		int level = gpio_get(survey->lines[index].gpio);

		if (level < 0)
			err(EXIT_FAILURE, "cannot read the line of %s", wire->pin);
		printf("%s is an input, and reads %s.\n", wire->pin, level_name(level));
		return true;
	}
	if (wire->role == ROLE_READ) {
		printf("%s stays %s, or the module would drive the data lines.\n", wire->pin,
		       level_name(wire->active_low));
		return true;
	}

	drive(survey, index, true);
	printf("%s (line %u) is now %s.\n", wire->pin, wire->offset, level_name(!wire->active_low));
	answer = ask("Enter goes on, q stops:", delay_ms);
	drive(survey, index, false);

	return answer != ANSWER_QUIT;
}

static void walk(struct survey *survey, long delay_ms)
{
	if (survey->driver)
		errx(EXIT_FAILURE, "the driver has %s: to walk its lines, add --unbind",
		     survey->wiring.label);
	if (!can_rule_out_reads(survey))
		errx(EXIT_FAILURE, "no line is walked unless E, R/W and /RD are free: "
				   "the module might drive the data lines");

	take_lines(survey);
	puts("\nEach line is idle until its turn.");
	for (size_t i = 0; i < survey->wiring.count; i++)
		if (!survey->lines[i].trouble && !walk_line(survey, i, delay_ms))
			break;
}

int wiring_command(int argc, char **argv)
{
	struct options options = { .delay_ms = ASK_THE_USER };
	struct survey *survey = &the_survey;
	bool rebound;
	int troubled;

	parse_command_line(&argp, argc, argv, &options);
	survey->wiring = wiring_find(panel_choice());
	if (!survey->wiring.count)
		errx(EXIT_NO_PANEL, "%s has no GPIO lines: its pins are those of its bus",
		     survey->wiring.label);

	catch_interruptions();
	atexit(put_back_at_exit);
	survey->driver = bound_driver(&survey->wiring);
	if (survey->driver && options.unbind)
		unbind(survey);

	troubled = list_lines(survey);
	fflush(stdout);
	if (!options.check)
		walk(survey, options.delay_ms);
	rebound = put_back(survey);
	obey_interruption();

	if (troubled)
		warnx("%s cannot have %d of its lines", survey->wiring.label, troubled);

	return troubled || !rebound ? EXIT_FAILURE : EXIT_SUCCESS;
}
