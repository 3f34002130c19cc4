// SPDX-License-Identifier: GPL-2.0-only
/* Each block of Documentation/recipes.md, in order, under Debian's systemd and udev. */

#include "lib/bridge.h"
#include "lib/project.h"

#define AS_A_USER	"setpriv --reuid=nobody --regid=nogroup --groups=video "
#define AS_ROOT		""
#define BRIDGE		"dotpanel-bridge@lcd"

static struct picture expected, seen;

static pid_t start(const char *user, const char *recipe)
{
	job_run("mkdir -p tried; touch tried/%s", recipe);
	return job_start("exec %s/recipes/%s", user, recipe);
}

static void run(const char *user, const char *recipe)
{
	assert_int_equal(job_wait(start(user, recipe)), 0);
}

static void fill(struct picture *picture, int left, int top, int right, int bottom, bool lit)
{
	for (int y = top; y <= bottom; y++)
		for (int x = left; x <= right; x++)
			picture->lit[y][x] = lit;
}

static int count_lit(int left, int top, int right, int bottom)
{
	int count = 0;

	for (int y = top; y <= bottom; y++)
		for (int x = left; x <= right; x++)
			count += seen.lit[y][x];
	return count;
}

static void systemd_starts(struct panel *panel)
{
	debian_boot();
	job_run("systemctl is-active dev-lcd.device");
}

static void two_lines_of_text(struct panel *panel)
{
	run(AS_A_USER, "two-lines-of-text");
	assert_rows(panel, "Kitchen\n21.5°C, 40%");
}

static void a_counter_in_place(struct panel *panel)
{
	pid_t job = start(AS_A_USER, "a-counter-in-place");

	await_rows(panel, "Copying      25%");
	assert_int_equal(job_wait(job), 0);
	assert_rows(panel, "Copying     100%");
}

static void a_glyph_of_your_own(struct panel *panel)
{
	run(AS_A_USER, "a-glyph-of-your-own");
	assert_rows(panel, "\ue001 07:30");
	assert_string_equal(cell_shape(panel, 0, 0), "04 0e 0e 0e 1f 00 04 00");
}

static void half_brightness(struct panel *panel)
{
	run(AS_A_USER, "half-brightness");
	AWAIT(glass_number(panel, "brightness") == 50);
}

static void publish(const char *topic, const char *message)
{
	job_run("mosquitto_pub -h localhost -r -t home/%s -m '%s'", topic, message);
}

static void messages_from_mqtt(struct panel *panel)
{
	job_start("printf 'user root\\nlistener 1883 127.0.0.1\\nallow_anonymous true\\n' >mqtt.conf; "
		  "exec mosquitto -c mqtt.conf 2>mqtt.log");
	job_run("until mosquitto_pub -h localhost -t probe -n 2>/dev/null; do sleep 0.1; done");
	start(AS_A_USER, "messages-from-mqtt");
	publish("weather", "21.5°C and dry");
	publish("battery", "100");
	await_words(panel, "21.5°C and dry*\n🔋 [! ]*");
	publish("alert", "Door open");
	await_words(panel, "   Door open*");
	publish("weather", "-2°C");
	sleep_ms(3000);
	assert_true(shows_words(panel, "   Door open*"));
	await_words(panel, "-2°C *\n🔋 [! ]*");
	job_kill_all();
}

/* qrencode's own drawing has two characters for a cell. The code is 27 dots, and centred. */
static void a_qr_code_with_a_caption(struct panel *panel)
{
	enum { SIDE = 27, MARGIN = 2, LINE = 2 * SIDE + 1 };
	static char cells[SIDE * LINE + 2];

	run(AS_A_USER, "a-qr-code-with-a-caption");
	job_run("qrencode -m 1 -t ASCII -o code.txt http://raspberrypi.local/");
	assert_int_equal(file_load("code.txt", cells, sizeof(cells)), SIDE * LINE);
	glass_picture(panel, &seen);
	for (int y = 0; y < SIDE; y++)
		for (int x = 0; x < SIDE; x++)
			assert_int_equal(seen.lit[MARGIN + y][MARGIN + x],
					 cells[y * LINE + 2 * x] == ' ');
	await_words(panel, "* Scan to *\n* open*");
	assert_in_range(count_lit(40, 0, 127, 31), 80, 400);
}

static void a_message_at_boot_and_at_shutdown(struct panel *panel)
{
	run(AS_ROOT, "a-message-at-boot-and-at-shutdown");
	await_rows(panel, "*\n  is starting");
	panel_unbind(panel);
	job_run("while systemctl -q is-active dotpanel-greeting; do sleep 0.2; done");
	panel_bind(panel);
	await_rows(panel, "*\n  is starting");

	/* This is how a shutdown stops a unit. */
	job_run("systemctl show -p Conflicts dotpanel-greeting | grep -q shutdown.target && "
		"systemctl -q disable --now dotpanel-greeting");
	assert_rows(panel, "    Goodbye");
}

static void a_right_aligned_table(struct panel *panel)
{
	run(AS_A_USER, "a-right-aligned-table");
	assert_rows(panel, "Inside    21.5°C\nOutside   -3.0°C");
}

static void drawing_with_pillow(struct panel *panel)
{
	run(AS_A_USER, "drawing-with-pillow");
	panel_sync(panel);

	/* The letters are in whatever font Pillow has. */
	glass_picture(panel, &seen);
	assert_in_range(count_lit(0, 0, 47, 11), 50, 200);
	expected = seen;
	fill(&expected, 48, 0, 127, 11, false);
	fill(&expected, 0, 12, 127, 21, false);
	fill(&expected, 0, 22, 127, 31, true);
	fill(&expected, 1, 23, 126, 30, false);
	fill(&expected, 2, 24, 96, 29, true);
	assert_picture(panel, &expected);
}

static void a_program_for_luma(struct panel *panel)
{
	run(AS_A_USER, "a-program-for-luma");
	panel_sync(panel);

	glass_picture(panel, &seen);
	assert_in_range(count_lit(0, 0, 95, 7), 150, 400);
	expected = seen;
	fill(&expected, 96, 0, 127, 7, false);
	fill(&expected, 0, 8, 127, 21, false);
	fill(&expected, 0, 22, 127, 31, true);
	fill(&expected, 65, 23, 126, 30, false);
	assert_picture(panel, &expected);
}

static void a_mapped_framebuffer(struct panel *panel)
{
	run(AS_A_USER, "a-mapped-framebuffer");
	picture_blank(&expected, panel);
	for (int y = 0; y < expected.height; y++)
		for (int x = 0; x < expected.width; x++)
			expected.lit[y][x] = (x + y) / 8 % 2 == 0;
	assert_picture(panel, &expected);
}

/* The film is twice as wide as it is high, white on the left and grey on the right. */
static void a_film(struct panel *panel)
{
	job_run("ffmpeg -loglevel error -f lavfi -i color=gray:256x128:r=5:d=1 "
		"-vf drawbox=w=128:c=white:t=fill -c:v mpeg4 film.mp4");
	run(AS_A_USER, "a-film");
	panel_sync(panel);

	glass_picture(panel, &seen);
	assert_int_equal(count_lit(0, 0, 31, 31) + count_lit(96, 0, 127, 31), 0);
	assert_in_range(count_lit(32, 0, 63, 31), 1000, 1024);
	assert_in_range(count_lit(64, 0, 95, 31), 400, 624);
}

static void lcdprocs_server(struct panel *panel)
{
	run(AS_ROOT, "lcdproc-s-server");
	await_rows(panel, "*LCDproc*");
}

static void a_screen_for_lcdproc(struct panel *panel)
{
	pid_t job = start(AS_A_USER, "a-screen-for-lcdproc");

	await_rows(panel, "Backup\n*");
	await_horizontal_bar(panel, 0, 1, 16, 42);
	assert_int_equal(job_wait(job), 0);
}

static void lcd4linux(struct panel *panel)
{
	job_run("systemctl stop lcdproc");
	run(AS_ROOT, "lcd4linux");
	await_rows(panel, "*\nRAM *");
	await_cell(panel, 4, 1, FULL_CELL);
	job_run("systemctl stop lcd4linux");
}

static void no_recipe_was_left_out(struct panel *panel)
{
	job_run("cd /recipes; for name in *; do ls /tmp/tried/$name >/dev/null || exit; done");
}

static void the_unit_stops_with_its_panel(struct panel *panel)
{
	panel_unbind(panel);
	job_run("while systemctl -q is-active " BRIDGE "; do sleep 1; done");
	AWAIT(!file_exists("/run/dotpanel-bridge/lcd"));
	panel_bind(panel);
	job_run("systemctl start " BRIDGE);
	job_run(AS_A_USER "sh -c 'printf back >/run/dotpanel-bridge/lcd'");
	await_rows(panel, "back");
	job_run("systemctl stop " BRIDGE);
}

static void the_unit_takes_a_stable_name_and_can_dim(struct panel *panel)
{
	job_run("systemctl start dotpanel-bridge@dotpanel-vfd-lcd && "
		"printf 'named\\376\\231\\1' >/run/dotpanel-bridge/dotpanel-vfd-lcd");
	await_rows(panel, "named");
	AWAIT(glass_number(panel, "brightness") == 25);
	job_run("systemctl stop dotpanel-bridge@dotpanel-vfd-lcd");
}

static void the_status_unit_leaves_off(struct panel *panel)
{
	panel_print(panel, "\fbefore");
	job_run("systemctl start dotpanel-status@vfd");
	AWAIT(!*panel_attribute(panel, "text"));
	job_run("systemctl stop dotpanel-status@vfd");
	await_rows(panel, "Off");
}

RUN_IN_DEBIAN(EACH_PANEL(systemd_starts),
	      EACH_PANEL(two_lines_of_text),
	      EACH_PANEL(a_counter_in_place),
	      EACH_PANEL(a_glyph_of_your_own),
	      EACH_PANEL(half_brightness),
	      EACH_PANEL(messages_from_mqtt),
	      EACH_PANEL(a_qr_code_with_a_caption),
	      EACH_PANEL(a_message_at_boot_and_at_shutdown),
	      EACH_PANEL(a_right_aligned_table),
	      EACH_PANEL(drawing_with_pillow),
	      EACH_PANEL(a_program_for_luma),
	      EACH_PANEL(a_mapped_framebuffer),
	      EACH_PANEL(a_film),
	      EACH_PANEL(lcdprocs_server),
	      EACH_PANEL(a_screen_for_lcdproc),
	      EACH_PANEL(lcd4linux),
	      EACH_PANEL(no_recipe_was_left_out),
	      EACH_PANEL(the_unit_stops_with_its_panel),
	      EACH_PANEL(the_unit_takes_a_stable_name_and_can_dim),
	      EACH_PANEL(the_status_unit_leaves_off))
