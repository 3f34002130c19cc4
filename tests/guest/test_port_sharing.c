// SPDX-License-Identifier: GPL-2.0-only
/* The expansion port and the glass share one bus, and neither spoils the other. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "await.h"
#include "expansion.h"
#include "guest.h"

/* More than a change of mode takes. */
#define UNDER_WAY_BYTES	50

static struct picture picture;
static uint8_t tx[32], rx[sizeof(tx)];

/* One exchange through the port, checked at both ends. */
typedef void traffic(struct panel *panel, int port, unsigned int turn);

static void toggle_and_read(struct panel *panel, int line, unsigned int turn)
{
	assert_int_equal(line_try_set(line, turn % 2), 0);
	assert_int_equal(line_try_get(line), turn % 2);
}

static void exchange_bytes(struct panel *panel, int spi, unsigned int turn)
{
	assert_int_equal(spi_try_transfer(spi, tx + turn, rx, 4, 1000000), 0);
	for (unsigned int i = 0; i < 4; i++)
		assert_int_equal(rx[i], tx[turn + i] ^ 0xff);
}

static void ask_and_hear(struct panel *panel, int tty, unsigned int turn)
{
	assert_int_equal(write(tty, tx + turn, 1), 1);
	panel_control(panel, format_text("port send %02x", turn));
	assert_int_equal(tty_gather(tty, rx, 1), 1);
	assert_int_equal(rx[0], turn);
}

static traffic *open_port(struct panel *panel, int *port)
{
	fill_pattern(tx, sizeof(tx));
	if (strstr(panel->name, "gpio")) {
		*port = port_output(panel, TXD, false);
		return toggle_and_read;
	}
	if (strstr(panel->name, "spi")) {
		*port = port_open_spi(panel, 0);
		return exchange_bytes;
	}
	*port = port_open_tty(panel, B9600, CREAD);
	return ask_and_hear;
}

static bool can_answer(struct panel *panel)
{
	return !strcmp(panel->name, "gpio") || !strcmp(panel->name, "spi") ||
	       !strcmp(panel->name, "uart");
}

/* Counted in bytes, not time: each exchange is over while most of the frame is still to come. */
static void traffic_cuts_into_a_picture(struct panel *panel)
{
	int port, fb = panel_open_fb(panel);
	traffic *exchange = open_port(panel, &port);
	long long frame_bytes, start = glass_number(panel, "writes");

	picture_noise(&picture, panel, 1);
	frame_bytes = picture.width * picture.height / 8;
	/* On a slow kernel the worker never sleeps, and the bytes would count our wait for the CPU. */
	outrank_the_worker(true);
	picture_write(&picture, fb);
	for (int ms = 0; glass_number(panel, "writes") - start < UNDER_WAY_BYTES; ms++) {
		assert_in_range(ms, 0, 1000);
		sleep_ms(1);
	}
	for (unsigned int turn = 1; turn <= 4; turn++) {
		long long before = glass_number(panel, "writes");

		exchange(panel, port, turn);
		assert_in_range(glass_number(panel, "writes") - before, 1, frame_bytes / 2);
		if (turn == 1)
			assert_in_range(glass_number(panel, "writes") - start, 0, frame_bytes - 1);
	}
	outrank_the_worker(false);
	assert_return_code(fsync(fb), errno);
	assert_picture(panel, &picture);

	exchange(panel, port, 5);
	assert_picture(panel, &picture);
}

static void traffic_mixes_with_text_and_repair(struct panel *panel)
{
	int port, lcd = panel_open_lcd(panel);
	traffic *exchange = open_port(panel, &port);

	file_write(panel_file(panel, "repair_interval"), "1");
	sleep_ms(990);
	for (unsigned int turn = 0; turn < 12; turn++) {
		const char *page = page_noise(panel, turn);

		file_put(lcd, format_text("\f%s%s", turn % 2 ? "\033[LC" : "\033[Lc", page));
		exchange(panel, port, turn);
		assert_return_code(fsync(lcd), errno);
		/* Restating the font takes the module through graphic mode for a moment. */
		await_rows(panel, page);
	}
	file_write(panel_file(panel, "repair_interval"), "0");
}

static void every_use_is_back_after_a_sleep(void)
{
	static const char *const names[] = { "gpio", "spi", "uart" };
	traffic *exchanges[3];
	int ports[3];

	for (int i = 0; i < 3; i++) {
		exchanges[i] = open_port(panel_named(names[i]), &ports[i]);
		exchanges[i](panel_named(names[i]), ports[i], 1);
	}
	panel_control(panel_named("gpio"), "leave port");
	panel_control(panel_named("spi"), "leave port");

	file_write("/sys/module/suspend/parameters/pm_test_delay", "0");
	file_write("/sys/power/pm_test", "devices");
	file_write("/sys/power/state", "freeze");

	for (int i = 0; i < 3; i++)
		panel_sync(panel_named(names[i]));
	assert_reports(panel_named("gpio"), "port-txd", "out 1");
	assert_reports(panel_named("gpio"), "port-mb", "in z");
	assert_reports(panel_named("spi"), "port-mode", "spi 0 1000000 0");
	for (int i = 0; i < 3; i++)
		exchanges[i](panel_named(names[i]), ports[i], 2);
}

RUN_BEHAVIOURS(EACH_PANEL_IF(can_answer, traffic_cuts_into_a_picture),
	       EACH_PANEL_IF(can_answer, traffic_mixes_with_text_and_repair),
	       ONCE(every_use_is_back_after_a_sleep))
