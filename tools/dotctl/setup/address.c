// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"
#include "common/wait.h"
#include "config/panels.h"
#include "overlay/hookup.h"
#include "setup/address.h"
#include "setup/prompt.h"
#include "system/i2c.h"
#include "system/run.h"

#define ADDRESSES	0x80
#define LOOKS		30
#define LOOK_EVERY_US	100000

/* Returns -1 if it stays off. */
static int open_bus(const char *port)
{
	int fd = i2c_open(port);

	if (fd >= 0 || geteuid())
		return fd;

	run("modprobe -q i2c-dev");
	fd = i2c_open(port);
	if (fd >= 0 || *port || !have_program("dtparam"))
		return fd;

	/* Only for now: from the next boot, the overlay itself turns it on. */
	puts("I2C is off. Turning it on.");
	if (!run("dtparam i2c_arm=on"))
		return -1;

	/* udev has yet to load the host's driver. */
	for (int look = 0; look < LOOKS && fd < 0 && wait_us(LOOK_EVERY_US); look++)
		fd = i2c_open(port);

	return fd;
}

/* Leaves the overlay's own default unsaid. */
static void set_address(struct entry *entry, unsigned int address)
{
	struct hookup hookup;

	parameter_unset(&entry->parameters, "addr");
	free(hookup_read(entry, &hookup));
	if (hookup.address != address)
		parameter_set(&entry->parameters, "addr=%#x", address);
}

static bool is_a_panel_at(const struct config *config, const struct entry *entry,
			  unsigned int address)
{
	struct entry there = { .overlay = entry->overlay };
	bool is;

	words_add_all(&there.parameters, &entry->parameters);
	parameter_unset(&there.parameters, "label");
	set_address(&there, address);
	is = panels_find(config, &there);
	words_free(&there.parameters);

	return is;
}

/* Returns the likeliest address: one that answers, or else a panel's, or else @usual. */
static unsigned int scan(int fd, const struct config *config, const struct entry *entry,
			 unsigned int usual)
{
	unsigned int found = 0, panel = 0, count = 0;

	for (unsigned int address = 0; address < ADDRESSES; address++) {
		enum presence presence = is_display_address(address) ? i2c_probe(fd, address) : ABSENT;

		if (presence != PRESENT && presence != HELD)
			continue;

		if (is_a_panel_at(config, entry, address)) {
			printf("  %#x is a panel that config.txt already has\n", address);
			panel = address;
		} else if (presence == HELD) {
			printf("  %#x belongs to a driver, and was left alone\n", address);
		} else {
			printf("  %#x answers\n", address);
			/* With no jumper closed, a backpack has the last address of its range. */
			found = found == usual ? found : address;
			count++;
		}
	}

	if (!count)
		puts("Nothing new answers. Check the power, and that SDA and SCL are not swapped.\n"
		     "0x3e was not read, since that can hang a module there.");
	if (count > 1)
		puts("Other chips use these addresses too. If in doubt, unplug them and start again.");

	return found ?: panel ?: usual;
}

/* Says why not, if the driver would refuse the module there. */
static bool can_be_at(const struct entry *entry, unsigned int address)
{
	struct entry there = { .overlay = entry->overlay };
	struct hookup hookup;
	char *trouble;
	bool can;

	words_add_all(&there.parameters, &entry->parameters);
	set_address(&there, address);
	trouble = hookup_read(&there, &hookup);
	can = !trouble;
	if (trouble)
		printf("No: %s.\n", trouble);
	words_free(&there.parameters);
	free(trouble);

	return can;
}

/* In hexadecimal with or without 0x, as i2cdetect and the sellers write it. */
static unsigned int ask_address(const struct entry *entry, unsigned int usual)
{
	char *hint = format_string("%#x", usual), *end;
	unsigned long address;

	for (;;) {
		address = strtoul(prompt_text("Which address?", hint), &end, 16);
		if (*end || address >= ADDRESSES || !is_display_address(address))
			puts("Type one from 0x20 to 0x27 or from 0x38 to 0x3f, or q to stop.");
		else if (can_be_at(entry, address))
			break;
	}
	free(hint);

	return address;
}

static bool is_taken(int fd, const struct config *config, const struct entry *entry,
		     unsigned int address)
{
	if (fd < 0 || !i2c_is_held(fd, address) || is_a_panel_at(config, entry, address))
		return false;

	printf("A driver holds %#x, so it is left alone.\n", address);

	return true;
}

void choose_address(const struct config *config, struct entry *entry)
{
	struct hookup hookup;
	unsigned int address;
	bool known;
	int fd;

	free(hookup_read(entry, &hookup));
	address = hookup.address;
	/* A controller with I2C of its own has but one address. */
	known = parameter_value(&entry->parameters, "addr") || address == UNREADABLE_ADDRESS;

	putchar('\n');
	fd = open_bus(hookup.port);
	if (!known && fd < 0) {
		puts("The I2C bus cannot be searched now. Most backpacks are at 0x27 or 0x3f.");
		address = ask_address(entry, address);
	} else if (!known) {
		puts("Looking for it on the I2C bus. This only reads.");
		address = ask_address(entry, scan(fd, config, entry, address));
	}
	while (is_taken(fd, config, entry, address))
		address = ask_address(entry, address);

	if (address != hookup.address)
		set_address(entry, address);
	if (fd >= 0)
		close(fd);
}
