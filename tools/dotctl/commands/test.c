// SPDX-License-Identifier: GPL-2.0-only
/* dotctl test */

#define _GNU_SOURCE
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "cards/cards.h"
#include "commands/command.h"
#include "common/ask.h"
#include "common/table.h"
#include "common/wait.h"

struct options {
	struct arguments names;
	long delay_ms;
	bool list;
};

/* Not on the stack, since the settings are put back at exit. */
static struct trial the_trial;

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	if (key == 'd')
		options->delay_ms = parse_delay(value);
	else if (key == 'l')
		options->list = true;
	else if (key == ARGP_KEY_ARGS)
		options->names = remaining_arguments(state);
	else
		return ARGP_ERR_UNKNOWN;

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "delay", 'd', "SECONDS", 0, "Ask nothing, and show each screen this long", 0 },
		{ "list", 'l', NULL, 0, "List the panel's cards", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "[CARD...]",
	.doc = "Show test cards on the panel and in the terminal, and ask whether they agree.\v"
	       "Examples:\n"
	       "  dotctl test\n"
	       "  dotctl test --delay=2 rows",
};

/* The cards that suit the panel, in an array that ends with NULL. The caller frees it. */
static const struct card **suitable_cards(const struct trial *trial)
{
	static const struct card *const decks[] = { text_cards, picture_cards };
	const struct card **cards = allocate(1, sizeof(*cards));
	size_t count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(decks); i++) {
		for (const struct card *card = decks[i]; card->name; card++) {
			if (fnmatch(card->models, trial->model, FNM_EXTMATCH) ||
			    (card->needs_dots && !*trial->panel.fb))
				continue;
			cards = reallocate(cards, count + 2, sizeof(*cards));
			cards[count++] = card;
			cards[count] = NULL;
		}
	}

	return cards;
}

static void list_cards(const struct card **cards)
{
	struct table table = table_start("CARD TRIES");

	for (; *cards; cards++) {
		table_add(&table, "%s", (*cards)->name);
		table_add(&table, "%s", (*cards)->tries);
	}
	table_finish(&table);
}

static const struct card *card_named(const struct card **cards, const char *name)
{
	for (; *cards; cards++)
		if (!strcmp((*cards)->name, name))
			return *cards;

	errx(EXIT_NO_PANEL, "this panel has no card \"%s\": see \"dotctl test --list\"", name);
}

static void put_settings_back(void)
{
	changes_undo(&the_trial.changes);
}

static void begin(struct trial *trial)
{
	/* A repair would hide the very faults that we look for. */
	static const char *const plain[][2] = {
		{ "encoding", "utf-8" }, { "power", "on" }, { "invert", "0" },
		{ "proportional", "0" }, { "idle_timeout", "0" }, { "repair_interval", "0" },
	};
	char *fonts = panel_read(&trial->panel, "fonts");

	catch_interruptions();
	trial->changes.panel = &trial->panel;
	atexit(put_settings_back);

	for (size_t i = 0; i < ARRAY_SIZE(plain); i++)
		if (setting_exists(&trial->panel, plain[i][0]))
			setting_change(&trial->changes, plain[i][0], plain[i][1]);
	fonts[strcspn(fonts, " ")] = '\0';
	setting_change(&trial->changes, "font", fonts);
	free(fonts);

	trial->lcd = lcd_open(&trial->panel);
	if (*trial->panel.fb)
		trial->fb = framebuffer_open(&trial->panel, O_WRONLY);
}

static void clear_framebuffer(const struct trial *trial)
{
	struct dots dark = dots_dark(trial->fb.width, trial->fb.height);

	framebuffer_show(&trial->fb, &dark);
	free(dark.lit);
}

static void run_card(struct trial *trial, const struct card *card)
{
	if (trial->stopped)
		return;

	printf("\nCard \"%s\" tries %s.\n", card->name, card->tries);
	if (brightest_level(&trial->panel))
		set_brightness_level(trial, brightest_level(&trial->panel));
	if (card->needs_dots)
		clear_framebuffer(trial);
	trial->card = card;
	card->run(trial);
}

static void end(struct trial *trial)
{
	changes_undo(&trial->changes);
	lcd_show(&trial->lcd, &(struct page){ 0 });
	obey_interruption();
}

static void report(const struct trial *trial)
{
	char *bus = panel_read(&trial->panel, "bus");
	struct utsname system;

	uname(&system);
	printf("\n%s, %s bus, Linux %s: %d of %d screens confirmed\n", trial->model, bus,
	       system.release, trial->confirmed, trial->seen);
	if (trial->differed)
		printf("These differed. Please report them, with your dtoverlay= line:\n%s",
		       trial->differed);
	free(bus);
}

static void run_cards(struct trial *trial, const struct card **cards, struct arguments names)
{
	for (size_t i = 0; i < names.count; i++)
		card_named(cards, names.at[i]);

	begin(trial);
	for (size_t i = 0; names.count ? i < names.count : !!cards[i]; i++)
		run_card(trial, names.count ? card_named(cards, names.at[i]) : cards[i]);
	end(trial);
	report(trial);
}

int test_command(int argc, char **argv)
{
	struct options options = { .delay_ms = ASK_THE_USER };
	struct trial *trial = &the_trial;
	const struct card **cards;

	parse_command_line(&argp, argc, argv, &options);
	trial->panel = chosen_panel();
	trial->model = panel_read(&trial->panel, "model");
	trial->delay_ms = options.delay_ms;

	cards = suitable_cards(trial);
	if (options.list)
		list_cards(cards);
	else
		run_cards(trial, cards, options.names);
	free(cards);

	return trial->differed ? EXIT_FAILURE : EXIT_SUCCESS;
}
