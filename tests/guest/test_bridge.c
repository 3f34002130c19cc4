// SPDX-License-Identifier: GPL-2.0-only
/* dotctl bridge, with this program as its client. tests/clients/ has the real ones. */

#include <errno.h>
#include <fcntl.h>
#include <linux/capability.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "await.h"
#include "guest.h"
#include "job.h"

#define PORT	"/tmp/port"
#define ERRORS	"/tmp/errors"
#define VIDEO	44

#define SEND(port, literal) \
	assert_int_equal(write(port, literal, sizeof(literal) - 1), sizeof(literal) - 1)

static pid_t bridge;

static void launch(struct panel *panel, const char *options)
{
	job_kill_all();
	job_run("mkdir -p /dev/pts; [ -e /dev/pts/ptmx ] || mount -t devpts pts /dev/pts; : >path");
	/* Jobs run without it, as the unit does: it would let them open an exclusive terminal. */
	assert_return_code(prctl(PR_CAPBSET_DROP, CAP_SYS_ADMIN), errno);
	bridge = job_start("exec dotctl bridge -p %s %s >path 2>" ERRORS, panel->name, options);
}

static int open_port(void)
{
	return file_open(PORT, O_RDWR | O_NOCTTY);
}

static int start_with(struct panel *panel, const char *options)
{
	panel_restart(panel);
	launch(panel, format_text("--link " PORT " %s", options));
	AWAIT(*file_read("path"));
	return open_port();
}

static int start(struct panel *panel)
{
	return start_with(panel, "");
}

static void assert_complaint(const char *words)
{
	if (!strstr(file_read(ERRORS), words))
		give_up("the bridge said \"%s\", with no \"%s\"", file_read(ERRORS), words);
}

static bool has_reply(int port)
{
	return poll(&(struct pollfd){ .fd = port, .events = POLLIN }, 1, 100) > 0;
}

static void text_shows(struct panel *panel)
{
	SEND(start(panel), "\376X21\260C\376G\3\2\176ok");
	await_rows(panel, "21°C\n  *ok");
}

static void utf8_shows_and_later_columns_stay(struct panel *panel)
{
	SEND(start(panel), "21.5°C\376G\14\1" "45%\376G\1\2" "21.5\260C     45%");
	await_rows(panel, "21.5°C     45%\n21.5°C     45%");
}

static void full_rows_stay_whatever_the_overflow(struct panel *panel)
{
	int port = start(panel);

	for (int scroll = 0; scroll < 2; scroll++) {
		file_write(panel_file(panel, "overflow"), scroll ? "scroll" : "wrap");
		file_put(port, format_text("\376X%d123456789abcdefGHIJKLMNOPQRSTUV", scroll));
		await_rows(panel, format_text("%d123456789abcdef\nGHIJKLMNOPQRSTUV", scroll));
	}
}

static void a_popup_covers_it_and_does_no_harm(struct panel *panel)
{
	int port = start(panel), popup = panel_open_lcd(panel);

	file_put(popup, "\033[LP0,0,0,1;alarm");
	SEND(port, "\376h\376|\1\1\0\2\376G\1\2below");
	await_rows(panel, "alarm\nbelow");
	close(popup);
	await_cell(panel, 0, 0, "18 18 18 18 18 18 18 18");
}

static void rom_codes_pass_if_asked(struct panel *panel)
{
	SEND(start_with(panel, "--rom-codes"), "21\337\261");
	await_rows(panel, "21°ｱ");
}

static void a_bar_is_solid_whatever_the_rom(struct panel *panel)
{
	SEND(start(panel), "\376h\376|\1\2\0\7");
	await_cell(panel, 0, 1, FULL_CELL);
	await_cell(panel, 1, 1, "18 18 18 18 18 18 18 18");
	assert_string_equal(file_read(ERRORS), "");
}

static void a_font_with_no_glyphs_draws_a_warning(struct panel *panel)
{
	SEND(start(panel), "\376h\376|\1\1\0\11");
	for (int tries = 0; !strstr(glass_line(panel, "string", 0) ?: "", "|##|");)
		assert_true(keep_waiting(&tries));
	assert_complaint("\"drawn\"");
}

static void bars_are_drawn_where_there_are_no_slots(struct panel *panel)
{
	SEND(start(panel), "\376h\376|\1\1\0\3");
	await_cell(panel, 0, 0, "1c 1c 1c 1c 1c 1c 1c 1c");
}

static void the_display_tells_its_type(struct panel *panel)
{
	int port = start(panel);
	char type = 0;

	SEND(port, "\3767");
	assert_true(has_reply(port));
	assert_int_equal(read(port, &type, 1), 1);
	assert_int_equal(type, 0x34);
}

static void a_client_leaves_nothing_for_the_next(struct panel *panel)
{
	int port = start(panel);

	SEND(port, "first\3766\376N\1");
	close(port);
	await_rows(panel, "first");

	port = open_port();
	assert_false(has_reply(port));
	SEND(port, "\376Xsecond");
	await_rows(panel, "second");
}

static bool send_as_a_job(const char *text)
{
	return !job_wait(job_start("printf '\\f%s' 2>/dev/null >" PORT, text));
}

/* It holds two files, whose closings come as a pair. */
static pid_t start_exclusive_client(const char *text)
{
	int port = open_port(), other = open_port();
	pid_t client;

	assert_return_code(ioctl(port, TIOCEXCL), errno);
	assert_int_equal(write(port, text, strlen(text)), strlen(text));
	client = fork();
	assert_return_code(client, errno);
	if (!client)
		_exit(pause());
	close(port);
	close(other);
	return client;
}

static void it_outlasts_a_killed_client_that_had_the_port_to_itself(struct panel *panel)
{
	/* The first is killed in the middle of a command, and the second before it has written. */
	static const char *const last_words[] = { "first\376G", "" };

	close(start(panel));
	assert_true(send_as_a_job("ready"));
	await_rows(panel, "ready");
	for (int i = 0; i < 2; i++) {
		pid_t client = start_exclusive_client(last_words[i]);

		assert_false(send_as_a_job("intruder"));
		kill(client, SIGKILL);
		assert_int_equal(waitpid(client, NULL, 0), client);
		AWAIT(send_as_a_job(format_text("next %d", i)));
		await_rows(panel, format_text("next %d", i));
	}
	assert_int_equal(job_stop(bridge), 0);
}

static void a_visitor_does_not_disturb_the_client(struct panel *panel)
{
	int port = start(panel);

	SEND(port, "a\376G\3");
	close(open_port());
	await_rows(panel, "a");
	SEND(port, "\2b");
	await_rows(panel, "a\n  b");
}

static void it_warns_once_of_bus_errors_and_carries_on(struct panel *panel)
{
	int port = start(panel);

	for (int round = 0; round < 3; round++) {
		panel_fail_transfers(panel, 0, 1);
		file_put(port, format_text("\fround %d", round));
		await_rows(panel, format_text("round %d", round));
	}
	panel_fail_transfers(panel, 0, 1000000);
	SEND(port, "\fgoodbye");
	assert_int_equal(job_stop(bridge), 0);
	panel_fail_transfers(panel, 0, 0);
	await_rows(panel, "goodbye");

	assert_complaint("Remote I/O error");
	assert_null(strchr(file_read(ERRORS), '\n'));
}

static void unread_replies_do_not_stall_it(struct panel *panel)
{
	int port = start(panel);
	char questions[1000];

	for (size_t i = 0; i < sizeof(questions); i++)
		questions[i] = "\3765"[i % 2];
	for (int round = 0; round < 100; round++)
		assert_int_equal(write(port, questions, sizeof(questions)), sizeof(questions));
	SEND(port, "alive");
	await_rows(panel, "alive");
}

static void an_unchanged_screen_leaves_the_panel_alone(struct panel *panel)
{
	int port = start(panel);

	SEND(port, "same");
	await_rows(panel, "same");
	panel_print(panel, "\fother");
	SEND(port, "\376K\376Hsame\376G\0\0\376B\0");
	sleep_ms(100);
	assert_rows(panel, "other");
	SEND(port, "S");
	await_rows(panel, "Same");
}

static void brightness_follows_and_is_put_back(struct panel *panel)
{
	int port = start(panel);

	SEND(port, "dim\376\231\1");
	AWAIT(glass_number(panel, "brightness") == 25);
	SEND(port, "\376F");
	AWAIT(!glass_number(panel, "on"));
	assert_int_equal(job_stop(bridge), 0);
	assert_rows(panel, "dim");
	assert_int_equal(glass_number(panel, "brightness"), 100);
}

static void the_backlight_follows(struct panel *panel)
{
	int port = start(panel);

	SEND(port, "\376F");
	AWAIT(!glass_number(panel, "backlight"));
	SEND(port, "\376B\0");
	AWAIT(glass_number(panel, "backlight"));
}

static void last_words_show_and_the_link_goes(struct panel *panel)
{
	struct stat link;

	SEND(start(panel), "goodbye");
	assert_int_equal(job_stop(bridge), 0);
	assert_rows(panel, "goodbye");
	assert_int_equal(lstat(PORT, &link), -1);
}

static void the_port_is_open_to_the_panels_group(struct panel *panel)
{
	struct stat port;

	assert_return_code(fstat(start(panel), &port), errno);
	assert_int_equal(port.st_mode & 0777, 0600);

	job_run("cd /dev; chgrp %d %s; chmod 660 %s", VIDEO, panel_attribute(panel, "lcd"),
		panel_attribute(panel, "lcd"));
	launch(panel, "");
	AWAIT(*file_read("path"));
	assert_return_code(stat(file_read("path"), &port), errno);
	assert_int_equal(port.st_mode & 0777, 0660);
	assert_int_equal(port.st_gid, VIDEO);
}

static void a_file_in_the_links_place_is_kept(struct panel *panel)
{
	panel_print(panel, "\fkept");
	job_run("echo precious >file");
	launch(panel, "--link file");
	assert_int_equal(job_wait(bridge), 1);
	assert_complaint("file: File exists");
	assert_string_equal(file_read("file"), "precious");
	assert_rows(panel, "kept");
}

static void it_ends_when_the_panel_goes(struct panel *panel)
{
	int port = start(panel);

	panel_unbind(panel);
	SEND(port, "anyone?");
	assert_int_equal(job_wait(bridge), 1);
	assert_complaint("No such device");
	panel_restart(panel);
}

static bool is_in_text_mode(struct panel *panel)
{
	return strcmp(panel->name, "mini") != 0;
}

RUN_BEHAVIOURS(EACH_PANEL_IF(is_in_text_mode, text_shows),
	       ON_PANEL("lcd", utf8_shows_and_later_columns_stay),
	       ON_PANEL("lcd", full_rows_stay_whatever_the_overflow),
	       ON_PANEL("lcd", a_popup_covers_it_and_does_no_harm),
	       ON_PANEL("lcd", rom_codes_pass_if_asked),
	       ON_PANEL("lcd*", a_bar_is_solid_whatever_the_rom),
	       ON_PANEL("mini", a_font_with_no_glyphs_draws_a_warning),
	       ON_PANEL("g16080", bars_are_drawn_where_there_are_no_slots),
	       ON_PANEL("lcd", the_display_tells_its_type),
	       ON_PANEL("lcd", a_client_leaves_nothing_for_the_next),
	       ON_PANEL("lcd", it_outlasts_a_killed_client_that_had_the_port_to_itself),
	       ON_PANEL("lcd", a_visitor_does_not_disturb_the_client),
	       ON_PANEL("backpack", it_warns_once_of_bus_errors_and_carries_on),
	       ON_PANEL("lcd", unread_replies_do_not_stall_it),
	       ON_PANEL("lcd", an_unchanged_screen_leaves_the_panel_alone),
	       ON_PANEL("vfd", brightness_follows_and_is_put_back),
	       ON_PANEL("lcd", the_backlight_follows),
	       ON_PANEL("lcd", last_words_show_and_the_link_goes),
	       ON_PANEL("lcd", the_port_is_open_to_the_panels_group),
	       ON_PANEL("lcd", a_file_in_the_links_place_is_kept),
	       ON_PANEL("lcd", it_ends_when_the_panel_goes))
