// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"
#include "common/wait.h"
#include "config/panels.h"
#include "overlay/hookup.h"
#include "panel/lcd.h"
#include "screen/terminal.h"
#include "setup/prompt.h"
#include "setup/tryout.h"
#include "system/live.h"
#include "system/run.h"

/* The ROMs have the three in the middle at different codes. */
#define TEST_TEXT	"Hello °äñ 123"
#define CURSOR_HOME	"\033[H"

enum sight { RIGHT, BLANK, BOXES, RUBBISH, WRONG_LETTERS, GIVE_UP, SIGHTS };

static const char *const sights[SIGHTS] = {
	[RIGHT] = "The same text",
	[BLANK] = "Nothing",
	[BOXES] = "A row of boxes",
	[RUBBISH] = "Rubbish",
	[WRONG_LETTERS] = "\"Hello\", but wrong letters after it",
	[GIVE_UP] = "Something else, or I give up",
};

struct tryout {
	struct entry *entry;
	struct hookup hookup;
	struct panel panel;
	unsigned int reports[SIGHTS];
};

/* In the order of trying. The first follows the last. */
static const struct pin_map *next_backpack(const struct pin_map *now)
{
	for (const struct pin_map *const *map = catalogue_pin_maps; *map; map++)
		if ((*map)->order == now->order + 1)
			return *map;

	return catalogue_pin_maps[0];
}

/* Returns whether the driver would take that backpack with the entry's address and pins. */
static bool set_backpack(struct tryout *tryout, const struct pin_map *backpack)
{
	struct words *parameters = &tryout->entry->parameters;
	struct hookup hookup;
	char *trouble;
	bool taken;

	for (const struct pin_map *const *map = catalogue_pin_maps; *map; map++)
		parameter_unset(parameters, (*map)->name);
	if (backpack != catalogue_pin_maps[0])
		parameter_set(parameters, "%s", backpack->name);

	/* A flag may bring an address of its own, to which the user has not agreed. */
	parameter_unset(parameters, "addr");
	free(hookup_read(tryout->entry, &hookup));
	if (hookup.address != tryout->hookup.address)
		parameter_set(parameters, "addr=%#x", tryout->hookup.address);

	trouble = hookup_read(tryout->entry, &hookup);
	taken = !trouble;
	free(trouble);

	return taken;
}

/* Returns false if the module has no backpack, or no other will do. */
static bool try_next_backpack(struct tryout *tryout)
{
	const struct pin_map *now, *next;
	struct hookup hookup;

	free(hookup_read(tryout->entry, &hookup));
	now = hookup.pin_map;
	if (!now)
		return false;

	next = next_backpack(now);
	while (!set_backpack(tryout, next) && next != now)
		next = next_backpack(next);
	if (next == now)
		return false;

	printf("Backpacks differ in their pins. Trying the pin map of %s.\n", next->title);
	if (next->order < now->order)
		puts("That was the last one: check the contrast and the backpack's solder joints.");

	return true;
}

static void wait_for_user(const char *advice)
{
	puts(advice);
	prompt_text("Then look again.", "");
}

static void ask_contrast(struct tryout *tryout, unsigned int most)
{
	unsigned long level;
	char *end;

	printf("This module's contrast is a number, up to %u. More is darker.\n", most);
	do
		level = strtoul(prompt_text("Which contrast?", "40"), &end, 10);
	while (*end || level > most);
	parameter_set(&tryout->entry->parameters, "contrast=%lu", level);
}

static void mend_blank(struct tryout *tryout, bool again)
{
	const struct overlay *overlay = tryout->hookup.overlay;
	const struct parameter *contrast = parameter_of_overlay(overlay, "contrast");

	if (contrast)
		ask_contrast(tryout, contrast->spans->most);
	else if (!again && !overlay->model->is_emissive)
		wait_for_user("That is most often the contrast. Turn the small trimmer slowly through its\n"
			      "whole range: on a backpack it is the blue one.");
	else if (!try_next_backpack(tryout))
		wait_for_user("Check the module's power and ground, the level shifter, and that its jumpers\n"
			      "are set for this bus.");
}

static void mend_boxes(struct tryout *tryout, bool again)
{
	puts("The module has power, but no commands reach it. (Boxes on every row are too much\n"
	     "contrast.)");
	if (!try_next_backpack(tryout))
		wait_for_user("Check each wire against the drawing, E and RS first, and that R/W is low.");
}

static void mend_rubbish(struct tryout *tryout, bool again)
{
	if (!again || !try_next_backpack(tryout))
		wait_for_user("That is most often a loose wire, or two data wires swapped. Press each one\n"
			      "home, and check the solder joints and the ground.");
}

static void mend_letters(struct tryout *tryout, bool again)
{
	char *list = panel_read(&tryout->panel, "roms"), *rom = panel_read(&tryout->panel, "rom");
	struct words roms = { 0 };
	size_t next = 0;

	words_split(&roms, list, " ");
	for (size_t i = 0; i + 1 < roms.count; i++)
		if (!strcmp(roms.at[i], rom))
			next = i + 1;

	if (roms.count > 1) {
		printf("The module has another character ROM than %s. Trying %s.\n", rom,
		       roms.at[next]);
		parameter_set(&tryout->entry->parameters, "rom=%s", roms.at[next]);
	} else {
		wait_for_user("This module is made with only one character ROM, so check the data wires.");
	}
	words_free(&roms);
	free(rom);
	free(list);
}

/* Returns false if the bus failed, which lcd_show() would take for the end. */
static bool show_text(const struct panel *panel)
{
	struct lcd lcd = lcd_open(panel);
	struct page page = lcd_blank_page(panel);
	bool reached = !fsync(lcd.fd);

	if (reached) {
		page_write(&page, TEST_TEXT);
		lcd_show(&lcd, &page);
		/* The owner's first echo would otherwise fall off the end of the last row. */
		write_all(lcd.fd, CURSOR_HOME, strlen(CURSOR_HOME), panel->lcd);
		puts("\nThe display should now show:");
		print_page(&page);
	} else {
		printf("The module does not answer: %s. Check its power and wires.\n",
		       strerror(errno));
	}
	free(page.cells);
	close(lcd.fd);

	return reached;
}

static enum sight ask_sight(void)
{
	struct words choices = { 0 };
	enum sight sight;

	for (size_t i = 0; i < SIGHTS; i++)
		words_add(&choices, "%s", sights[i]);
	sight = prompt_choice("What do you see?", &choices);
	words_free(&choices);

	return sight;
}

static bool give_up(void)
{
	live_unload();
	puts("There is more help in /usr/share/doc/dotpanel-dkms/troubleshooting.md.");
	if (!prompt_yes("Go on to config.txt all the same?", false))
		stop();

	return false;
}

/* Each round loads the overlay afresh, which also starts a module whose wire was loose. */
static bool try_until_right(struct tryout *tryout)
{
	static void (*const remedies[SIGHTS])(struct tryout *tryout, bool again) = {
		[BLANK] = mend_blank, [BOXES] = mend_boxes, [RUBBISH] = mend_rubbish,
		[WRONG_LETTERS] = mend_letters,
	};

	for (;;) {
		enum loading loading = live_load(tryout->entry, &tryout->panel);
		enum sight sight;

		if (interrupted())
			stop();
		if (loading == NOT_APPLIED) {
			puts("It cannot be tried now: dtoverlay could not apply it.");
			return false;
		}
		if (loading == NO_PANEL_CAME)
			puts("The driver made no panel of it. \"dmesg | grep dotpanel\" says why.");
		if (loading == NO_PANEL_CAME || !show_text(&tryout->panel)) {
			if (prompt_yes("Try again?", true))
				continue;
			return give_up();
		}

		sight = ask_sight();
		if (sight == RIGHT)
			return true;
		if (sight == GIVE_UP)
			return give_up();
		putchar('\n');
		remedies[sight](tryout, tryout->reports[sight]++);
	}
}

static bool has_panels(void)
{
	size_t count;

	free(panel_list(&count));

	return count;
}

static const char *obstacle(const struct config *config, const struct tryout *tryout)
{
	if (!have_program("dtoverlay"))
		return "this system has no dtoverlay";
	if (geteuid())
		return "that needs sudo";
	if (tryout->hookup.bus == BUS_UART)
		return "a UART takes a new device only at boot";
	/* A second overlay would only rewrite the node under the running driver. */
	if (panels_find(config, tryout->entry) && has_panels())
		return "the driver already has this panel";

	return NULL;
}

bool try_out(const struct config *config, struct entry *entry)
{
	struct tryout tryout = { .entry = entry };
	const char *reason;

	free(hookup_read(entry, &tryout.hookup));
	reason = obstacle(config, &tryout);
	if (reason) {
		printf("\nIt cannot be tried now: %s.\n", reason);
		return false;
	}

	if (tryout.hookup.bus == BUS_I2C)
		printf("\nTrying it writes to whatever is at %s.\n", tryout.hookup.place);
	else
		puts("\nTrying it drives the pins in the drawing, whatever is on them.");

	return prompt_yes("Try it now?", true) && try_until_right(&tryout);
}
