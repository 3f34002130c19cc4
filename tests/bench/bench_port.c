// SPDX-License-Identifier: GPL-2.0-only
/* How fast the 7806A's expansion port is, and how long it waits behind a picture. */
#include <errno.h>
#include <unistd.h>

#include "expansion.h"
#include "lib/measure.h"

#define BYTES		100
#define SPACING_STEP_US	20
/* Rounded down, so that as a spacing it means back to back. */
#define BYTE_US(baud)	(10 * 1000000 / (baud))

static const speed_t speeds[] = { B4800, B9600, B19200, B38400 };
static uint8_t tx[1024], rx[sizeof(tx)];
static struct picture picture;

static uint64_t time_read(int line)
{
	uint64_t start = now_ns();

	assert_int_equal(line_try_get(line), 1);
	return now_ns() - start;
}

static void a_line_is_read(struct panel *panel)
{
	int line = port_line(panel, RXD, PULLED_UP), fb = panel_open_fb(panel);
	uint64_t slowest = 0, start, frame;

	panel_sync(panel);
	sleep_ms(REST_MS);
	figure(panel, "port-read", time_read(line));

	picture_noise(&picture, panel, 1);
	panel_show(panel, &picture);
	picture_noise(&picture, panel, 2);
	start = now_ns();
	panel_show(panel, &picture);
	frame = now_ns() - start;

	picture_noise(&picture, panel, 3);
	picture_write(&picture, fb);
	for (start = now_ns(); now_ns() - start < frame; sleep_ms(1)) {
		uint64_t time = time_read(line);

		slowest = MAX(slowest, time);
	}
	assert_return_code(fsync(fb), errno);
	assert_picture(panel, &picture);
	figure(panel, "port-frame", frame);
	figure(panel, "port-read-in-frame", slowest);
}

static uint64_t transfer_rate(int spi, void *answers, size_t count)
{
	uint64_t start = now_ns();

	assert_int_equal(spi_try_transfer(spi, tx, answers, count, 4000000), 0);
	return count * 1000000000ULL / (now_ns() - start);
}

static void spi_moves_bytes(struct panel *panel)
{
	int spi = port_open_spi(panel, 0);

	panel_sync(panel);
	figure(panel, "port-spi-write", transfer_rate(spi, NULL, sizeof(tx)));
	figure(panel, "port-spi-exchange", transfer_rate(spi, rx, BYTES));
}

static size_t bytes_lost(struct panel *panel, int tty, unsigned int spacing_us)
{
	size_t count;

	panel_control(panel, format_text("port spacing %u", spacing_us));
	panel_control(panel, format_text("port count %d", BYTES));
	/* A look at the model's report would hold the driver up for longer than a byte. */
	sleep_ms(BYTES * spacing_us / 1000 + 5);
	assert_int_equal(glass_number(panel, "port-waiting"), 0);
	count = read(tty, rx, BYTES);
	assert_in_range(count, 1, BYTES);
	return BYTES - count;
}

static void the_uart_receives(struct panel *panel)
{
	int tty = port_open_tty(panel, B4800, CREAD);
	unsigned int spacing_us = BYTE_US(38400);

	panel_sync(panel);
	for (size_t i = 0; i < sizeof(speeds) / sizeof(*speeds); i++) {
		unsigned int baud = 4800U << i;

		tty_configure(tty, speeds[i], CREAD);
		figure(panel, format_text("port-lost-%u", baud),
		       bytes_lost(panel, tty, BYTE_US(baud)));
	}
	while (bytes_lost(panel, tty, spacing_us))
		spacing_us += SPACING_STEP_US;
	figure(panel, "port-spacing", spacing_us * 1000ULL);
}

/* In millionths of the processor. */
static void the_uart_listens_to_silence(struct panel *panel)
{
	int tty = port_open_tty(panel, B4800, CREAD);

	for (size_t i = 0; i < sizeof(speeds) / sizeof(*speeds); i++) {
		uint64_t idle, time;

		tty_configure(tty, speeds[i], CREAD);
		sleep_ms(REST_MS);
		idle = idle_ns();
		time = now_ns();
		sleep_ms(200);
		time = now_ns() - time;
		figure(panel, format_text("port-silent-%u", 4800U << i),
		       (time - (idle_ns() - idle)) * 1000000 / time);
	}
}

RUN_BEHAVIOURS(ON_PANEL("gpio-*", a_line_is_read), ON_PANEL("spi-*", spi_moves_bytes),
	       ON_PANEL("uart-*", the_uart_receives),
	       ON_PANEL("uart*", the_uart_listens_to_silence))
