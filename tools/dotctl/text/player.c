// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "common/wait.h"
#include "text/big.h"
#include "text/player.h"

static bool is_scrolling(const struct player *player)
{
	return player->marquee.due_us != NEVER;
}

static void show_step(struct player *player)
{
	composition_show(&player->composition, player->display, &player->style,
			 player->marquee.step);
}

/*
 * A text that has not changed is shown again, in case it was overwritten. It is not laid out
 * again, and it scrolls on.
 */
static void put(struct player *player, const struct chars *text, bool is_new)
{
	struct composition *composition = &player->composition;
	struct display *display = player->display;
	bool starts = is_new || display_is_withdrawn(display);

	chars_copy(&player->text, text);
	if (player->big && show_big(display, player->style.alignment, text))
		return;

	if (is_new) {
		composition_free(composition);
		*composition = compose(display, &player->style, text);
	}
	if (starts)
		marquee_stop(&player->marquee);
	show_step(player);
	if (starts && player->style.scrolls)
		marquee_start(&player->marquee, composition_steps(composition, display),
			      composition->strips.cell_width ?: 1);
}

/* Waits for @fd, or scrolls a step. Returns whether @fd can be read. */
static bool play(struct player *player, int fd)
{
	bool readable = display_wait(player->display, fd, player->marquee.due_us);

	if (display_is_withdrawn(player->display)) {
		marquee_stop(&player->marquee);
	} else if (now_us() >= player->marquee.due_us) {
		marquee_advance(&player->marquee);
		show_step(player);
		marquee_schedule(&player->marquee);
	}

	return readable;
}

static void play_to_end(struct player *player)
{
	while (is_scrolling(player))
		play(player, -1);
}

void player_show(struct player *player, const struct chars *text)
{
	marquee_stop(&player->marquee);
	put(player, text, true);
	play_to_end(player);
}

static void replace(struct player *player, const struct chars *text)
{
	struct display *display = player->display;
	bool is_new = !chars_equal(text, &player->text);

	if (display->place.popup_us && !chars_trimmed_count(text))
		display_withdraw(display);
	else
		put(player, text, display_renew(display) || is_new);
}

static const struct chars *next_text(const struct player *player, struct feed *feed)
{
	const struct style *style = &player->style;

	if (!style->keep_last)
		return feed_next_line(feed);

	return feed_next_screen(feed, player->big ? 1 : most_lines(player->display, style));
}

/* A panel gets only the newest text, so that it never falls behind. A preview gets each. */
static void take_batch(struct player *player, struct feed *feed)
{
	struct chars newest = { 0 };
	const struct chars *text;
	bool unshown = false;

	while ((text = next_text(player, feed))) {
		unshown = player->display->lcd.panel;
		if (unshown)
			chars_copy(&newest, text);
		else
			replace(player, text);
	}
	if (unshown)
		replace(player, &newest);
	free(newest.at);
}

void player_follow(struct player *player, struct feed *feed)
{
	marquee_stop(&player->marquee);
	while (feed->fd >= 0)
		if (play(player, feed->fd))
			take_batch(player, feed);

	/* A marquee that has no end of its own ends with its input, where it can be read. */
	if (player->marquee.loops || player->display->place.popup_us) {
		play_to_end(player);
	} else if (player->marquee.step) {
		marquee_stop(&player->marquee);
		show_step(player);
	}
}

void player_free(struct player *player)
{
	composition_free(&player->composition);
	free(player->text.at);
}
