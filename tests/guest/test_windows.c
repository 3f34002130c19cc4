// SPDX-License-Identifier: GPL-2.0-only
/* Areas, popups and overflow with text, from several programs. */

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "await.h"
#include "guest.h"
#include "job.h"
#include "reading.h"

#define WINDOWS_MAX	64
#define MANY_WRITERS	40
#define BOX		"##### #...# #...# #...# #...# #...# ##### ....."

static const char *node_of(struct panel *panel)
{
	return format_text("/dev/%s", panel_attribute(panel, "lcd"));
}

static void the_shell_shows_a_popup_for_as_long_as_it_sleeps(struct panel *panel)
{
	pid_t job;

	panel_print(panel, "\fbeneath\nit");
	job = job_start("(printf '\\033[LP0,0,0,0;Doorbell'; sleep 2) > %s", node_of(panel));
	await_rows(panel, "Doorbell");
	assert_sysfs_text(panel, "Doorbell");
	assert_int_equal(job_wait(job), 0);
	assert_rows(panel, "beneath\nit");
	assert_sysfs_text(panel, "beneath\nit");
}

static void a_killed_programs_popup_is_gone_when_it_is_reaped(struct panel *panel)
{
	pid_t job;

	panel_print(panel, "\fbeneath");
	job = job_start("exec > %s; printf '\\033[LP0,0,0,0;Doorbell'; exec sleep 100",
			node_of(panel));
	await_rows(panel, "Doorbell");
	assert_return_code(kill(job, SIGKILL), errno);
	assert_int_equal(waitpid(job, NULL, 0), job);
	assert_rows(panel, "beneath");
}

static void two_programs_keep_a_row_each_and_echo_keeps_its_cursor(struct panel *panel)
{
	int clock, weather;

	panel_print(panel, "\f\e[Lx9y0;");
	clock = panel_open_with(panel, "\e[LA0,0,8,1;");
	weather = panel_open_with(panel, "\e[LA0,1,0,1;");
	file_put(clock, "\f12:0");
	file_put(weather, "\f21C\n");
	file_put(clock, "0");
	assert_return_code(close(clock), errno);
	assert_return_code(close(weather), errno);
	panel_print(panel, "echo");
	assert_rows(panel, "12:00    echo\n21C");
}

static void popups_stack_and_a_covered_write_moves_no_line(struct panel *panel)
{
	int lower, upper;
	long long changes;

	panel_print(panel, "\f0123456789");
	lower = panel_open_with(panel, "\e[LP0,0,6,1;lower");
	upper = panel_open_with(panel, "\e[LP3,0,99,1;upper");
	assert_rows(panel, "lowupper");

	changes = glass_number(panel, "line-changes") + glass_number(panel, "writes");
	panel_print(panel, "\rżłćşæåøБ€\e[LG11f;\1\rabcdefghij");
	file_put(lower, "\bR!");
	assert_return_code(fsync(lower), errno);
	assert_int_equal(glass_number(panel, "line-changes") + glass_number(panel, "writes"),
			 changes);

	assert_return_code(close(lower), errno);
	assert_rows(panel, "abcupper");
	assert_return_code(close(upper), errno);
	assert_rows(panel, "abcdefghij");
}

static void a_popup_costs_only_the_cells_that_differ(struct panel *panel)
{
	long long writes;
	int popup;

	panel_print(panel, "\fVolume 40%\nsecond row");
	writes = glass_number(panel, "writes");
	popup = panel_open_with(panel, "\e[LP0,0,0,1;Volume 55%");
	/* An address and two codes, each way. */
	assert_int_equal(glass_number(panel, "writes") - writes, 3);
	assert_return_code(close(popup), errno);
	assert_int_equal(glass_number(panel, "writes") - writes, 6);
}

static void glyphs_that_a_program_left_behind_take_no_slot(struct panel *panel)
{
	for (int slot = 0; slot < GLYPH_SLOTS; slot++)
		panel_print(panel, format_text("\e[LG%d1f11111111111f00;", slot));
	panel_print(panel, "\fПривет мир");
	assert_sysfs_text(panel, "Привет мир");
	panel_print(panel, "\f\3");
	assert_string_equal(shape_in_slot(panel, glass_code(panel, 0, 0)), BOX);
}

static void each_area_has_glyphs_of_its_own(struct panel *panel)
{
	panel_print(panel, "\f");
	panel_print(panel, "\e[LA0,0,1,1;\e[LG11f11111111111f00;\1");
	panel_print(panel, "\e[LA1,0,1,1;\e[LG11f1f1f1f1f1f1f1f;\1");
	assert_string_equal(shape_in_slot(panel, glass_code(panel, 0, 0)), BOX);
	assert_string_equal(cell_shape(panel, 1, 0), FULL_CELL);
}

static const char *shape_in_cell(struct panel *panel, int column, int row)
{
	static struct picture dots;

	glass_picture(panel, &dots);
	return shape_in_picture(&dots, column * SHAPE_WIDTH, row * SHAPE_HEIGHT);
}

static void each_half_of_a_40x4_has_eight_slots(struct panel *panel)
{
	static const char *const rows[] = { "жщюяфдлб", "ąęłńśźżć" };
	char shapes[2][GLYPH_SLOTS][sizeof(BOX)];

	for (int half = 0; half < 2; half++) {
		panel_print(panel, format_text("\f%s", rows[half]));
		for (int column = 0; column < GLYPH_SLOTS; column++)
			memcpy(shapes[half][column], shape_in_cell(panel, column, 0), sizeof(BOX));
	}
	assert_int_equal(shape_meaning(shapes[1][2]), L'ł');

	panel_print(panel, format_text("\f%s\n\n%s", rows[0], rows[1]));
	assert_sysfs_text(panel, "жщюяфдлб\n\nąęłńśźżć");
	/* Repair must bring each half its own shapes. */
	panel_control(panel, "leave scrambled");
	panel_choose(panel, "repair_interval", "1");
	sleep_ms(2500);
	panel_choose(panel, "repair_interval", "0");
	for (int half = 0; half < 2; half++)
		for (int column = 0; column < GLYPH_SLOTS; column++)
			assert_string_equal(shape_in_cell(panel, column, 2 * half),
					    shapes[half][column]);
}

static void a_log_shows_its_last_lines(struct panel *panel)
{
	assert_string_equal(panel_attribute(panel, "overflow"), "scroll");
	job_run("printf '\\fone\\ntwo\\nthree\\n' > %s", node_of(panel));
	assert_rows(panel, "two\nthree");
	job_run("echo a line that is too long > %s", node_of(panel));
	assert_rows(panel, "a line that is t\noo long");

	panel_choose(panel, "overflow", "wrap");
	panel_print(panel, "\f\nthe last row goes on");
	assert_rows(panel, "s on\nthe last row goe");
	assert_int_equal(file_try_write(panel_file(panel, "overflow"), "spill"), EINVAL);
	panel_choose(panel, "overflow", "cut");
	panel_print(panel, "\fa line that is too long");
	assert_rows(panel, "a line that is t");
}

static void names_are_taken_as_people_type_them(struct panel *panel)
{
	static const char *const typed[][3] = {
		{ "rom", "A00\n", "a00" }, { "font", "5X8", "5x8" }, { "overflow", "Wrap", "wrap" },
		{ "encoding", "ISO-8859-1", "latin1" }, { "encoding", "UTF8\n", "utf-8" },
	};

	assert_string_equal(panel_attribute(panel, "rom"), "a02");
	for (size_t i = 0; i < sizeof(typed) / sizeof(*typed); i++) {
		file_write(panel_file(panel, typed[i][0]), typed[i][1]);
		assert_string_equal(panel_attribute(panel, typed[i][0]), typed[i][2]);
	}
	assert_int_equal(file_try_write(panel_file(panel, "rom"), "A002"), EINVAL);
}

static void past_the_limit_a_write_fails_and_the_display_stays(struct panel *panel)
{
	int windows[WINDOWS_MAX], late = panel_open_lcd(panel);

	panel_print(panel, "\fkept");
	for (int i = 0; i < WINDOWS_MAX; i++)
		windows[i] = panel_open_with(panel, i % 2 ? "\e[LA9,1,1,1;" : "\e[LP9,1,1,1;");
	assert_int_equal(write(late, "\e[LP0,0,0,0;late", 16) < 0 ? errno : 0, EBUSY);
	assert_int_equal(write(late, "\fmore", 5) < 0 ? errno : 0, EBUSY);
	panel_sync(panel);
	assert_rows(panel, "kept");

	assert_return_code(close(windows[0]), errno);
	file_put(late, "\e[LP0,0,0,0;late");
	panel_sync(panel);
	assert_rows(panel, "late");
}

static void a_popup_wakes_an_idle_display(struct panel *panel)
{
	int popup;

	panel_print(panel, "\fsame");
	panel_choose(panel, "idle_timeout", "1");
	AWAIT(!glass_number(panel, "on"));
	popup = panel_open_with(panel, "\e[LP0,0,0,0;same");
	assert_rows(panel, "same");
	AWAIT(!glass_number(panel, "on"));
	panel_print(panel, "\fcovered");
	assert_int_equal(glass_number(panel, "on"), 0);
	assert_return_code(close(popup), errno);
	assert_rows(panel, "covered");
	panel_choose(panel, "idle_timeout", "0");
}

static void repair_and_resume_bring_back_what_is_in_sight(struct panel *panel)
{
	panel_print(panel, "\fgrid");
	panel_open_with(panel, "\e[LA0,1,0,1;area");
	panel_open_with(panel, "\e[LP2,0,5,1;popup");

	panel_control(panel, "leave scrambled");
	panel_choose(panel, "repair_interval", "1");
	await_rows(panel, "grpopup\narea");
	panel_choose(panel, "repair_interval", "0");

	panel_control(panel, "leave scrambled");
	suspend_devices();
	panel_sync(panel);
	assert_rows(panel, "grpopup\narea");
}

static void windows_outlive_their_panel(struct panel *panel)
{
	int area = panel_open_with(panel, "\e[LA0,1,0,1;\e[LG11f;\1");
	int popup = panel_open_with(panel, "\e[LP0,0,0,1;popup");

	panel_restart(panel);
	assert_int_equal(write(area, "x", 1) < 0 ? errno : 0, ENODEV);
	assert_int_equal(write(popup, "x", 1) < 0 ? errno : 0, ENODEV);
	close(area);
	close(popup);
	assert_rows(panel, "dotpanel");
}

static void a_child_that_only_inherited_the_file_does_not_wait(struct panel *panel)
{
	const char *page = page_noise(panel, 1);
	long frames;
	pid_t child;
	int lcd;

	panel_print(panel, "\f");
	frames = file_number(panel_debug_file(panel, "frames"));
	lcd = panel_open_lcd(panel);
	file_put(lcd, page);
	child = fork();
	if (!child)
		_exit(0);
	assert_int_equal(waitpid(child, NULL, 0), child);
	assert_int_equal(file_number(panel_debug_file(panel, "frames")), frames);
	assert_return_code(close(lcd), errno);
	assert_rows(panel, page);
}

static void the_first_of_many_writers_still_waits(struct panel *panel)
{
	int lcds[MANY_WRITERS];

	panel_print(panel, "\f");
	for (int i = 0; i < MANY_WRITERS; i++)
		lcds[i] = panel_open_lcd(panel);
	outrank_the_worker(true);
	for (int i = 0; i < MANY_WRITERS; i++)
		file_put(lcds[i], i ? "\e[Lr" : "first");
	assert_return_code(close(lcds[0]), errno);
	outrank_the_worker(false);
	assert_rows(panel, "first");
}

RUN_BEHAVIOURS(ON_PANEL("log", a_log_shows_its_last_lines),
	       ON_PANEL("log", names_are_taken_as_people_type_them),
	       EACH_PANEL(the_shell_shows_a_popup_for_as_long_as_it_sleeps),
	       EACH_PANEL(a_killed_programs_popup_is_gone_when_it_is_reaped),
	       EACH_PANEL(two_programs_keep_a_row_each_and_echo_keeps_its_cursor),
	       EACH_PANEL(popups_stack_and_a_covered_write_moves_no_line),
	       ON_PANEL("backpack", a_popup_costs_only_the_cells_that_differ),
	       ON_PANEL("lcd", glyphs_that_a_program_left_behind_take_no_slot),
	       ON_PANEL("lcd", each_area_has_glyphs_of_its_own),
	       ON_PANEL("halves", each_half_of_a_40x4_has_eight_slots),
	       ON_PANEL("lcd", past_the_limit_a_write_fails_and_the_display_stays),
	       EACH_PANEL(a_popup_wakes_an_idle_display),
	       ON_PANEL("[bg]*", repair_and_resume_bring_back_what_is_in_sight),
	       EACH_PANEL(windows_outlive_their_panel),
	       ON_PANEL("gu128x32", a_child_that_only_inherited_the_file_does_not_wait),
	       ON_PANEL("gu128x32", the_first_of_many_writers_still_waits))
