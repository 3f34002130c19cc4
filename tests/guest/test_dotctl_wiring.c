// SPDX-License-Identifier: GPL-2.0-only
/* dotctl wiring. The kernel's own list of GPIO lines stands in for the meter. */
#include <fcntl.h>
#include <linux/gpio.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "dotctl.h"
#include "guest.h"

#define PROMPT	"q stops: "

/* libgpiod 1 speaks an interface that a kernel may leave out. */
static bool library_suits_kernel(void)
{
	struct gpioline_info line = { 0 };

	return !file_exists("/lib/libgpiod.so.2") ||
	       !ioctl(file_open("/dev/gpiochip0", O_RDONLY), GPIO_GET_LINEINFO_IOCTL, &line);
}

static void need_lines(void)
{
	if (!library_suits_kernel())
		skip();
}

/* A letter for each line that dotctl holds, by rising number: H, L, or i for an input. */
static const char *levels(void)
{
	static char report[1 << 16];
	char *letters = format_text("%32s", ""), *end = letters;

	file_load("/sys/kernel/debug/gpio", report, sizeof(report));
	for (const char *line = report; (line = strstr(line, "|dotctl"));) {
		line = strchr(line, ')');
		*end++ = !strncmp(line, ") in", 4) ? 'i' :
			 !strncmp(line, ") out hi", 8) ? 'H' : 'L';
	}
	*end = '\0';
	return letters;
}

/* @steps has two words for each step: the pin that is named, and levels(). */
static void assert_walk(struct panel *panel, const char *line, const char *steps, int status)
{
	char pin[8], wanted[32];

	converse(panel, line);
	for (int used; sscanf(steps, "%7s %31s%n", pin, wanted, &used) == 2; steps += used) {
		if (!await_prompt(PROMPT))
			give_up("the walk ended before %s: %.700s", pin, printed);
		assert_printed(format_text("*\n%s (line *", pin));
		assert_string_equal(levels(), wanted);
		reply("\n");
	}
	assert_false(await_prompt(PROMPT));
	assert_int_equal(hang_up(0), status);
	assert_string_equal(levels(), "");
}

/* A walk strobes bytes that mean nothing, but must never make the module speak. */
static void assert_never_read(struct panel *panel)
{
	assert_int_equal(glass_number(panel, "reads"), 0);
	panel_control(panel, "forget");
}

static void assert_works_again(struct panel *panel)
{
	panel_sync(panel);
	assert_never_read(panel);
	shell(panel, "dotctl text works");
	assert_rows(panel, "works");
}

static void a_bound_panel_is_listed_and_left_alone(struct panel *panel)
{
	need_lines();
	shell(panel, "dotctl text kept");
	assert_exit(NULL, format_text("dotctl wiring --check -p /dev/%s",
				      panel_attribute(panel, "lcd")), 0,
		    "PIN *\nE *gpiochip* 21 *40 *in use by the panel\nRS * 20 *38 *\n"
		    "DB4 * 6 *31 *\nDB5 * 13 *33 *\nDB6 * 19 *35 *\nDB7 * 26 *37 *");
	assert_exit(panel, "dotctl wiring", FAILED, "*add --unbind*");
	assert_rows(panel, "kept");
}

static void an_unbound_panel_is_walked_line_by_line(struct panel *panel)
{
	need_lines();
	panel_unbind(panel);
	assert_walk(panel, "dotctl wiring",
		    "E LLLLHL  RS LLLHLL  DB4 HLLLLL  DB5 LHLLLL  DB6 LLHLLL  DB7 LLLLLH", 0);
	assert_false(panel_is_bound(panel));
	panel_bind(panel);
	assert_works_again(panel);
}

/* The lines are DB0 to DB7, RS, /WR, /RD, /RES and BUSY. */
static void low_lines_idle_high_and_rd_is_never_asserted(struct panel *panel)
{
	need_lines();
	assert_walk(panel, "dotctl wiring --unbind",
		    "/WR LLLLLLLLLLHHi  RS LLLLLLLLHHHHi "
		    "DB0 HLLLLLLLLHHHi  DB1 LHLLLLLLLHHHi  DB2 LLHLLLLLLHHHi  DB3 LLLHLLLLLHHHi "
		    "DB4 LLLLHLLLLHHHi  DB5 LLLLLHLLLHHHi  DB6 LLLLLLHLLHHHi  DB7 LLLLLLLHLHHHi "
		    "/RES LLLLLLLLLHHLi", 0);
	assert_printed("*BUSY is an input, and reads *");
	assert_works_again(panel);
}

static void a_gpio_expander_is_walked_too(struct panel *panel)
{
	need_lines();
	assert_walk(panel, "dotctl wiring --unbind",
		    "E LLHLLLLL  R/W LHLLLLLL  RS HLLLLLLL  DB4 LLLLHLLL  DB5 LLLLLHLL "
		    "DB6 LLLLLLHL  DB7 LLLLLLLH  light LLLHLLLL", 0);
	assert_works_again(panel);
}

/* The expander's bit that leads to @pin, as a set. */
static int bit_of(struct panel *panel, const char *pin)
{
	const char *wire = strstr(panel->wiring, format_text(" %s=", pin));

	return wire ? 1 << (strchr(wire, '.')[1] - '0') : 0;
}

static void so_are_the_bits_of_each_backpack(struct panel *panel)
{
	static const char *const pins[][2] = {
		{ "E", "e" }, { "R/W", "rw" }, { "RS", "rs" }, { "DB4", "db4" }, { "DB5", "db5" },
		{ "DB6", "db6" }, { "DB7", "db7" }, { "light", "backlight" },
	};
	int idle = panel_is_wired(panel, "backlight=!*") ? bit_of(panel, "backlight") : 0, used = 0;

	assert_exit(panel, "dotctl wiring --check", 0,
		    format_text("PIN *\nE *%s *in use by the panel\n*", panel_device_name(panel)));
	for (size_t i = 0; i < sizeof(pins) / sizeof(*pins); i++)
		used |= bit_of(panel, pins[i][1]);

	converse(panel, "dotctl wiring --unbind");
	for (size_t i = 0; i < sizeof(pins) / sizeof(*pins); i++) {
		if (!bit_of(panel, pins[i][1]))
			continue;
		assert_true(await_prompt(PROMPT));
		assert_printed(format_text("*\n%s (line *", pins[i][0]));
		assert_int_equal(glass_number(panel, "expander-high") & used,
				 idle ^ bit_of(panel, pins[i][1]));
		reply("\n");
	}
	assert_false(await_prompt(PROMPT));
	assert_int_equal(hang_up(0), 0);
	assert_works_again(panel);
}

static void an_st7032_is_listed_and_has_its_contrast_set(struct panel *panel)
{
	assert_exit(panel, "dotctl list", 0, "*st7032 *i2c *16x2*");
	assert_exit(panel, "dotctl wiring", NO_PANEL, "*no GPIO lines*");
	shell(panel, "dotctl set contrast=40");
	panel_sync(panel);
	assert_int_equal(glass_number(panel, "contrast"), 40);
}

static void so_is_spi_made_from_gpio_lines(struct panel *panel)
{
	need_lines();
	assert_walk(panel, "dotctl wiring --unbind", "/CS LLL  SCK HLH  SIN LHH", 0);
	assert_works_again(panel);
}

static void the_driver_comes_back_however_the_walk_ends(struct panel *panel)
{
	/* On the debug kernel, finding the lines alone takes a second. */
	uint64_t slowness_us = on_debug_kernel() ? 1000000 : 0;
	uint64_t start = now_us();

	need_lines();
	shell(panel, "dotctl wiring --unbind --delay=3");
	assert_in_range(now_us() - start, 18000000, 19000000 + slowness_us);
	assert_works_again(panel);

	shell(panel, "echo q | dotctl wiring --unbind");
	assert_null(strstr(printed, "RS (line"));
	assert_works_again(panel);

	converse(panel, "exec dotctl wiring --unbind");
	assert_true(await_prompt(PROMPT));
	assert_int_equal(hang_up(SIGINT), 128 + SIGINT);
	assert_works_again(panel);
}

static void lines_in_trouble_are_named_and_passed_over(struct panel *panel)
{
	need_lines();
	assert_exit(panel, "dotctl wiring --check", FAILED,
		    "*\nDB4 * 302 *free\nDB5 * 303 *held by fan\nDB6 * 304 *also given to DB7\n"
		    "*cannot have 3 of its lines*");
	assert_walk(panel, "dotctl wiring", "E LHL  RS HLL  DB4 LLH", FAILED);
	assert_never_read(panel);
}

static void nothing_is_walked_if_a_read_might_follow(struct panel *panel)
{
	long long changes = glass_number(panel, "line-changes");

	need_lines();
	assert_exit(panel, "dotctl wiring --delay=0", FAILED,
		    "*R/W * 316 *held by fan*DB7 * 999 *no such line*no line is walked*");
	assert_int_equal(glass_number(panel, "line-changes"), changes);
}

static void only_a_library_that_the_kernel_refuses_is_blamed(struct panel *panel)
{
	bool suits = library_suits_kernel();

	assert_exit(panel, "dotctl wiring --unbind --check", suits ? 0 : FAILED,
		    suits ? "PIN *free*" : "*needs a kernel with GPIO_CDEV_V1*libgpiod 2*");
	assert_works_again(panel);
}

static void a_panel_must_be_chosen_and_have_lines(void)
{
	assert_exit(NULL, "dotctl wiring", NO_PANEL, "*\"clash\" is /*choose one with --panel*");
	assert_exit(NULL, "dotctl wiring -p attic", NO_PANEL, "*no panel \"attic\"*");
	assert_exit(NULL, "dotctl wiring -p uart", NO_PANEL, "*no GPIO lines*");
}

RUN_BEHAVIOURS(ON_PANEL("header", a_bound_panel_is_listed_and_left_alone),
	       ON_PANEL("header", an_unbound_panel_is_walked_line_by_line),
	       ON_PANEL("8080", low_lines_idle_high_and_rd_is_never_asserted),
	       ON_PANEL("expander", a_gpio_expander_is_walked_too),
	       ON_PANEL("backpack-*", so_are_the_bits_of_each_backpack),
	       ON_PANEL("st7032", an_st7032_is_listed_and_has_its_contrast_set),
	       ON_PANEL("soft-spi", so_is_spi_made_from_gpio_lines),
	       ON_PANEL("header", the_driver_comes_back_however_the_walk_ends),
	       ON_PANEL("clash", lines_in_trouble_are_named_and_passed_over),
	       ON_PANEL("no-rw", nothing_is_walked_if_a_read_might_follow),
	       ON_PANEL("header", only_a_library_that_the_kernel_refuses_is_blamed),
	       ONCE(a_panel_must_be_chosen_and_have_lines))
