// SPDX-License-Identifier: GPL-2.0-only
/* dotctl's commands keep to their cells, beside each other and beside plain writers. */
#include <string.h>
#include <unistd.h>

#include "await.h"
#include "dotctl.h"
#include "guest.h"
#include "job.h"
#include "mode.h"
#include "reading.h"

#define LETTER_T	"##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ....."
#define FULL_ROWS	"0123456789abcdef\nABCDEFGHIJKLMNOP"
/* The panel's text device, for a line of the shell. */
#define LCD		"/dev/$(cat $(grep -lx $DOTCTL_PANEL /sys/class/dotpanel/*/label | "	\
			"sed s/label/lcd/))"

static const char *const overflows[] = { "wrap", "scroll", "cut" };
static struct picture expected, seen;

static void preview(struct panel *panel, const char *command)
{
	shell(panel, format_text("dotctl %s --preview=%s%s", command, panel->name,
				 panel_is(panel, "ws0010") ? ",width=100" : ""));
	printed_picture(&expected);
}

/* The glass has the expected dots in these rows of dots. */
static void assert_dots(struct panel *panel, int top, int bottom)
{
	glass_picture(panel, &seen);
	for (int y = top; y < bottom; y++)
		assert_memory_equal(seen.lit[y], expected.lit[y], seen.width);
}

static const char *shape_at(struct panel *panel, int x, int y)
{
	glass_picture(panel, &seen);
	return shape_in_picture(&seen, x, y);
}

static void an_echo_follows_the_text(struct panel *panel)
{
	for (int i = 0; i < 3; i++) {
		panel_choose(panel, "overflow", overflows[i]);
		shell(panel, "dotctl text Hi; echo Hello >" LCD);
		assert_sysfs_text(panel, "Hi\nHello");
		shell(panel, "dotctl clear; echo Hello >" LCD);
		assert_sysfs_text(panel, "Hello");
	}
}

static void full_rows_are_as_echo_would_leave_them(struct panel *panel)
{
	for (int i = 0; i < 3; i++) {
		const char *by_echo;

		panel_choose(panel, "overflow", overflows[i]);
		panel_print(panel, "\f" FULL_ROWS "\nnext\n");
		by_echo = glass_rows(panel);

		shell(panel, "dotctl text '" FULL_ROWS "'");
		assert_rows(panel, FULL_ROWS);
		panel_print(panel, "next\n");
		assert_rows(panel, by_echo);
	}
}

static void an_echo_follows_drawn_text(struct panel *panel)
{
	shell(panel, "dotctl text 月亮; echo T >" LCD);
	preview(panel, "text 月亮");
	assert_dots(panel, 0, 16);
	assert_string_equal(shape_at(panel, 0, 16), LETTER_T);
}

static void a_place_leaves_the_cursor_and_the_rest(struct panel *panel)
{
	for (int i = 0; i < 3; i++) {
		panel_choose(panel, "overflow", overflows[i]);
		panel_print(panel, "\fab");
		shell(panel, "dotctl text --row=1 0123456789abcdef && dotctl text --for=0.1 up && "
			     "dotctl bar --area=4x1+12+0 100 && dotctl clear --area=2x0+13+0");
		panel_print(panel, "c");
		assert_sysfs_text(panel, "abc         █  █\n0123456789abc  f");
		assert_string_equal(panel_attribute(panel, "overflow"), overflows[i]);
	}

	assert_exit(panel, "dotctl clear --area=4x1+13+0", BAD_USAGE, "*has 16x2 cells*");
	assert_exit(panel, "dotctl bar --for=1 full", BAD_USAGE, "*must be a number*");
	assert_sysfs_text(panel, "abc         █  █\n0123456789abc  f");
}

static void a_programs_glyphs_take_slots_only_while_in_sight(struct panel *panel)
{
	for (int glyph = 0; glyph < GLYPH_SLOTS; glyph++)
		panel_print(panel, format_text("\033[LG%d150a150a150a150%d;", glyph, glyph));
	panel_write(panel, "\f\0\1\2\3\4\5\6\7", 9);
	shell(panel, "dotctl text --row=1 'Привет мир'");
	assert_sysfs_text(panel, "\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007\nPrivet mir");

	assert_exit(panel, "dotctl clear; dotctl text 'Привет мир'", 0, "");
	assert_sysfs_text(panel, "Привет мир");
	assert_string_equal(cell_shape(panel, 0, 0), "1f 11 11 11 11 11 11 00");
	shell(panel, "dotctl text --big 7");
	assert_string_equal(cell_shape(panel, 0, 0), "1f 1f 00 00 00 00 00 00");
}

static void a_caption_keeps_the_photograph(struct panel *panel)
{
	shell(panel, "seq 10 | dotctl text; dotctl image /photo.jpg; dotctl text --row=9 T");
	preview(panel, "image /photo.jpg");
	assert_dots(panel, 0, 72);
	assert_string_equal(shape_at(panel, 0, 72), LETTER_T);
	assert_string_equal(shape_at(panel, 80, 72), SHAPE_BLANK);
}

static void each_command_shows_in_its_area_as_previewed(struct panel *panel)
{
	static const char *const commands[] = {
		"image /photo.jpg --area=5x2+3+0", "bar --area=0x1+9+1 10 50 100 70",
		"bar --row=1 -l T --suffix=T 30", "text --area=6x2+10+0 月",
		"text --area=0x2+4+0 -b 7",
	};

	for (size_t i = 0; i < sizeof(commands) / sizeof(*commands); i++) {
		shell(panel, format_text("dotctl clear && dotctl %s", commands[i]));
		preview(panel, commands[i]);
		assert_picture(panel, &expected);
	}
}

static void drawn_text_never_spills_into_a_neighbour(struct panel *panel)
{
	shell(panel, "dotctl text 'a\nb\nc' && dotctl text --area=0x1+0+0 月亮 && "
		     "dotctl text --row=1 안녕");
	assert_rows(panel, "yue liang\nannyeong\nc");

	shell(panel, "dotctl bar --row=5 50 && dotctl text --row=4 月");
	preview(panel, "bar --row=5 50");
	assert_dots(panel, 40, 48);

	/* With nothing below it is drawn, and so is the text that takes its place. */
	shell(panel, "dotctl text --row=7 月 && dotctl text --row=7 亮");
	preview(panel, "text --row=7 亮");
	assert_dots(panel, 56, 80);
}

static void pictures_and_whole_screens_follow_invert(struct panel *panel)
{
	static const char *const commands[] = { "bar -l T 50", "image /photo.jpg --area=0x0" };

	panel_choose(panel, "invert", "1");
	for (int i = 0; i < 2; i++) {
		shell(panel, format_text("dotctl %s", commands[i]));
		preview(panel, commands[i]);
		for (int y = 0; y < expected.height; y++)
			for (int x = 0; x < expected.width; x++)
				expected.lit[y][x] ^= true;
		assert_picture(panel, &expected);
	}
	panel_choose(panel, "invert", "0");
}

static void two_writers_keep_their_rows(struct panel *panel)
{
	long long blankings;
	pid_t job;

	shell(panel, "dotctl text T; dotctl bar --row=1 0");
	preview(panel, "bar --row=1 100");
	blankings = glass_number(panel, "blankings");

	job = job_start("for i in $(seq 5 5 100); do dotctl -p %s bar --row=1 $i || exit; done",
			panel->name);
	for (int turn = 0; turn < 70; turn++) {
		panel_print(panel, format_text("\033[Lx0y0;T %d", turn));
		assert_string_equal(shape_at(panel, 0, 4), LETTER_T);
		/* The top of the bar's frame. */
		assert_memory_equal(seen.lit[20], expected.lit[20], seen.width);
	}
	assert_int_equal(job_wait(job), 0);
	assert_dots(panel, 16, 32);
	assert_string_equal(shape_at(panel, 0, 4), LETTER_T);
	assert_int_equal(glass_number(panel, "blankings"), blankings);
}

static void a_marquee_runs_beside_a_bar(struct panel *panel)
{
	long long blankings;
	pid_t job;

	shell(panel, "dotctl clear; dotctl bar --row=1 0");
	blankings = glass_number(panel, "blankings");
	job = job_start("exec dotctl -p %s text --row=0 -m --loops=1 --speed=10 'T%20s'",
			panel->name, "end");
	for (int value = 20; value <= 100; value += 20) {
		shell(panel, format_text("dotctl bar --row=1 %d", value));
		sleep_ms(400);
		preview(panel, format_text("bar --row=1 %d", value));
		assert_dots(panel, 16, 32);
	}
	assert_int_equal(job_wait(job), 0);
	assert_dots(panel, 16, 32);
	assert_string_equal(shape_at(panel, 0, 4), LETTER_T);
	assert_int_equal(glass_number(panel, "blankings"), blankings);
}

static void the_text_device_is_enough(struct panel *panel)
{
	static const char *const commands[] = { "text 月亮", "bar 20 80", "image /photo.jpg" };

	shell(panel, "mkdir /tmp/nodes && mv /dev/fb* /tmp/nodes");
	for (int i = 0; i < 3; i++) {
		shell(panel, format_text("dotctl %s && dotctl bar --for=0.1 50", commands[i]));
		preview(panel, commands[i]);
		assert_picture(panel, &expected);
	}
	shell(panel, "mv /tmp/nodes/* /dev");
}

static void a_whole_screen_of_dots_does_not_blink(struct panel *panel)
{
	long long blankings;

	shell(panel, "dotctl bar 10 20");
	blankings = glass_number(panel, "blankings");
	shell(panel, "dotctl bar 20 10 && dotctl text --big 7 && dotctl status --once");
	assert_int_equal(glass_number(panel, "blankings"), blankings);
}

static void leave_panned(struct panel *panel, const struct picture *picture)
{
	int fb = panel_open_fb(panel);

	mode_set(fb, 1, 4);
	mode_write(fb, picture, 3 * picture->height);
	mode_pan(fb, 3 * picture->height);
	close(fb);
}

static void a_panned_framebuffer_is_no_obstacle(struct panel *panel)
{
	static struct picture left;

	picture_patches(&left, panel, 1);
	leave_panned(panel, &left);
	shell(panel, "dotctl image /photo.jpg");
	preview(panel, "image /photo.jpg");
	assert_picture(panel, &expected);

	leave_panned(panel, &left);
	assert_exit(panel, "dotctl set depth=24", BAD_USAGE, "*");
	assert_exit(panel, "dotctl set depth=32 && dotctl set depth", 0, "32\n");
	assert_picture(panel, &left);

	leave_panned(panel, &left);
	shell(panel, "dotctl text kept && dotctl set depth=32");
	assert_rows(panel, "kept");

	leave_panned(panel, &left);
	shell(panel, "dotctl text --big 7 && dotctl set depth=32");
	preview(panel, "text --big 7");
	assert_picture(panel, &expected);
}

RUN_BEHAVIOURS(EACH_PANEL(an_echo_follows_the_text),
	       ON_PANEL("lcd", full_rows_are_as_echo_would_leave_them),
	       ON_PANEL("g16080", an_echo_follows_drawn_text),
	       ON_PANEL("lcd", a_place_leaves_the_cursor_and_the_rest),
	       ON_PANEL("lcd", a_programs_glyphs_take_slots_only_while_in_sight),
	       ON_PANEL("g16080", a_caption_keeps_the_photograph),
	       EACH_PANEL_IF(panel_has_dots, each_command_shows_in_its_area_as_previewed),
	       ON_PANEL("g16080", drawn_text_never_spills_into_a_neighbour),
	       ON_PANEL("gu128x32", pictures_and_whole_screens_follow_invert),
	       ON_PANEL("gu128x32", two_writers_keep_their_rows),
	       ON_PANEL("gu128x32", a_marquee_runs_beside_a_bar),
	       ON_PANEL("gu128x32", the_text_device_is_enough),
	       EACH_PANEL_IF(panel_has_dots, a_whole_screen_of_dots_does_not_blink),
	       ON_PANEL("g*", a_panned_framebuffer_is_no_obstacle))
