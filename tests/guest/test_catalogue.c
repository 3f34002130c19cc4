// SPDX-License-Identifier: GPL-2.0-only
/* The driver takes exactly the overlay lines that dotctl does, and makes the same panels of them. */
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "dotctl.h"
#include "driver.h"
#include "guest.h"

#define PLATFORM	"/sys/bus/platform"
#define PANEL		"/sys/class/dotpanel/dotpanel0"

static unsigned int differences;

static void differ(const char *line, const char *how)
{
	print_error("%s: %s\n", line, how);
	differences++;
}

static const char *attribute(const char *pattern)
{
	const char *text = "(missing)";
	glob_t found = { 0 };

	if (!glob(format_text(PANEL "/%s", pattern), 0, NULL, &found))
		text = file_read(found.gl_pathv[0]);
	globfree(&found);

	return text;
}

/* In any order. Each word of @wanted ends with a blank. */
static bool has_the_words(const char *text, const char *wanted)
{
	char *rest = format_text("%s", text);
	const char *padded = format_text(" %s", wanted);

	for (const char *word; (word = strsep(&rest, " "));)
		if (!strstr(padded, format_text(" %s ", word)))
			return false;

	return strlen(text) + 1 == strlen(wanted);
}

/* No module is attached, so the update may fail. The text is worked out all the same. */
static void show(const char *text)
{
	int lcd = open("/dev/lcd", O_WRONLY);

	file_put(lcd, format_text("\f%s", text));
	fsync(lcd);
	close(lcd);
}

static void check_fact(const char *line, const char *name, const char *wanted)
{
	const char *text;

	if (!strcmp(name, "/dev/lcd")) {
		show(wanted);
		return;
	}

	/* An LCD's light is only on or off, unless PWM dims it. */
	if (!strcmp(name, "emissive"))
		text = file_number("/sys/class/backlight/dotpanel0/max_brightness") > 1 ? "1" : "0";
	else
		text = attribute(name);

	if (strcmp(text, wanted) && !has_the_words(text, wanted))
		differ(line, format_text("%s is \"%s\", but dotctl has \"%s\"", name, text, wanted));
}

/* Returns whether the driver took it. @record is as tests/guest/boards/catalogue.py writes it. */
static bool try_line(const char *device, char *record)
{
	const char *line = strsep(&record, "\t"), *driver = strsep(&record, "\t");
	bool should_take = !strcmp(strsep(&record, "\t"), "taken"), taken, bound;

	set_context("%s", line);
	file_write(format_text(PLATFORM "/devices/%s/driver_override", device), driver);
	bound = !file_try_write(format_text(PLATFORM "/drivers/%s/bind", driver), device);
	/* The kernel probes a UART's child in the background. Binding it again waits for that. */
	file_try_write("/sys/bus/serial/drivers/dotpanel-serdev/bind", "serial0-0");
	taken = file_exists(PANEL);

	if (taken && !should_take)
		differ(line, format_text("the driver takes it, but dotctl says: %s", record));
	if (!taken && should_take)
		differ(line, "the driver refuses it, but dotctl takes it");
	for (char *fact; taken && should_take && (fact = strsep(&record, "\t"));) {
		const char *name = strsep(&fact, "=");

		check_fact(line, name, fact);
	}

	if (bound)
		file_write(format_text(PLATFORM "/drivers/%s/unbind", driver), device);
	assert_false(file_exists(PANEL));

	return taken;
}

static void the_driver_and_dotctl_agree_on_every_line(void)
{
	FILE *lines = fopen("/rig/lines", "re");
	unsigned int count = 0, taken = 0;
	char *record = NULL, device[16];
	size_t room;

	assert_non_null(lines);
	file_write(PLATFORM "/drivers_autoprobe", "0");
	driver_load();
	/* Hundreds of probes are meant to fail, and the console is slow. */
	file_write("/proc/sys/kernel/printk", "2");

	while (getdelim(&record, &room, '\0', lines) > 0) {
		snprintf(device, sizeof(device), "line-%u", count++);
		taken += try_line(device, record);
	}
	free(record);
	fclose(lines);

	print_message("%u lines, of which the driver took %u\n", count, taken);
	assert_int_equal(differences, 0);
	assert_in_range(taken, count / 4, count - count / 4);
}

static void the_catalogue_has_every_module_of_the_driver(void)
{
	shell(NULL, "sed -n 's/^alias of:N\\*T\\*C\\([^*]*\\) dotpanel$/\\1/p' /rig/modules/modules.alias |"
		    "sort | diff /rig/compatibles -");
}

RUN_BEHAVIOURS(ONCE(the_catalogue_has_every_module_of_the_driver),
	       ONCE(the_driver_and_dotctl_agree_on_every_line))
