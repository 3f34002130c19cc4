// SPDX-License-Identifier: GPL-2.0-only
/* The 7806A's expansion port as a tty. */
#include <errno.h>
#include <linux/serial.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "expansion.h"
#include "guest.h"

static uint8_t tx[1100], rx[64];

/* The peer heeds MB, so that no test depends on how soon the driver gets to run. */
static int open_afresh(struct panel *panel, speed_t speed, tcflag_t flags)
{
	int tty = port_open_tty(panel, speed, flags);

	fill_pattern(tx, sizeof(tx));
	panel_control(panel, "port peer follow");
	panel_control(panel, "port flow mb");
	panel_control(panel, "port hb open");
	panel_control(panel, "forget");
	return tty;
}

static void send_all(int tty, const uint8_t *bytes, size_t count)
{
	assert_int_equal(write(tty, bytes, count), count);
	assert_return_code(tcdrain(tty), errno);
}

static void assert_counts_up(int tty, size_t count)
{
	assert_int_equal(tty_gather(tty, rx, count), count);
	for (size_t i = 0; i < count; i++)
		assert_int_equal(rx[i], i);
}

static void has_four_rates_and_three_parities(struct panel *panel)
{
	static const struct { speed_t speed; tcflag_t parity; const char *seen; } cases[] = {
		{ B4800, 0, "4800 8N1" }, { B9600, PARENB, "9600 8E1" },
		{ B19200, PARENB | PARODD, "19200 8O1" }, { B38400, PARODD, "38400 8N1" },
	};

	for (size_t i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		send_all(open_afresh(panel, cases[i].speed, cases[i].parity), tx, 3);
		assert_device_got(panel, "port-uart", cases[i].seen, tx, 3);
	}
}

static void says_what_it_made_of_other_settings(struct panel *panel)
{
	int tty = open_afresh(panel, B115200, CSTOPB | CREAD | CRTSCTS);
	bool readable = panel->name[0] == 'u';
	struct termios termios;

	assert_return_code(tcgetattr(tty, &termios), errno);
	assert_int_equal(cfgetospeed(&termios), B38400);
	assert_int_equal(termios.c_cflag & (CSTOPB | CREAD | CRTSCTS),
			 readable ? CREAD | CRTSCTS : 0);
	tty_configure(tty, B300, 0);
	assert_reports(panel, "port-mode", "uart 4800 8N1 0");
}

static void close_waits_for_the_last_bit_of_a_long_write(struct panel *panel)
{
	int tty = open_afresh(panel, B38400, 0);

	assert_int_equal(write(tty, tx, sizeof(tx)), sizeof(tx));
	close(tty);
	assert_device_got(panel, "port-uart", "38400 8N1", tx, sizeof(tx));
	assert_in_range(glass_number(panel, "port-commands"), 9, 60);
}

static void a_new_rate_follows_the_bytes_on_the_wire(struct panel *panel)
{
	int tty = open_afresh(panel, B4800, 0);

	assert_int_equal(write(tty, "abc", 3), 3);
	sleep_ms(1);
	tty_configure(tty, B19200, 0);
	send_all(tty, (const uint8_t *)"d", 1);
	assert_reports(panel, "port-uart", "4800 8N1 61 62 63");
	assert_string_equal(glass_line(panel, "port-uart", 1), "19200 8N1 64");
}

static void receives_while_it_sends(struct panel *panel)
{
	int tty = open_afresh(panel, B9600, CREAD);

	panel_control(panel, "port count 60");
	send_all(tty, tx, 40);
	assert_in_range(glass_number(panel, "port-sent"), 10, 60);
	assert_counts_up(tty, 60);
	assert_device_got(panel, "port-uart", "9600 8N1", tx, 40);
}

static void a_peer_that_heeds_mb_loses_nothing_at_any_rate(struct panel *panel)
{
	int tty = open_afresh(panel, B38400, CREAD);

	panel_control(panel, "port count 60");
	assert_counts_up(tty, 60);
}

static void what_came_while_it_was_closed_is_dropped(struct panel *panel)
{
	int tty;

	close(open_afresh(panel, B9600, CREAD));
	panel_control(panel, "port send 58");
	sleep_ms(5);
	assert_int_equal(glass_number(panel, "port-sent"), 1);
	tty = open_afresh(panel, B9600, CREAD);
	panel_control(panel, "port count 2");
	assert_counts_up(tty, 2);

	close(tty);
	panel_control(panel, "forget");
	sleep_ms(50);
	assert_int_equal(glass_number(panel, "port-commands"), 0);
}

static void a_faulty_byte_is_marked_and_counted(struct panel *panel)
{
	int tty = open_afresh(panel, B9600, CREAD | PARENB);
	struct serial_icounter_struct before, after;
	struct termios termios;

	assert_return_code(tcgetattr(tty, &termios), errno);
	termios.c_iflag = INPCK | PARMRK;
	assert_return_code(tcsetattr(tty, TCSANOW, &termios), errno);
	assert_return_code(ioctl(tty, TIOCGICOUNT, &before), errno);
	panel_control(panel, "port peer 9600 8O1");
	panel_control(panel, "port send 41");
	assert_int_equal(tty_gather(tty, rx, 3), 3);
	assert_memory_equal(rx, "\xff\0", 2);
	assert_return_code(ioctl(tty, TIOCGICOUNT, &after), errno);
	assert_int_equal(after.frame - before.frame, 1);
}

static int modem_lines(int tty)
{
	int lines;

	assert_return_code(ioctl(tty, TIOCMGET, &lines), errno);
	return lines;
}

static void hb_is_cts(struct panel *panel)
{
	int tty = open_afresh(panel, B9600, CRTSCTS);

	assert_true(modem_lines(tty) & TIOCM_CTS);
	panel_control(panel, "port hb high");
	assert_false(modem_lines(tty) & TIOCM_CTS);
	assert_int_equal(write(tty, tx, 5), 5);
	sleep_ms(20);
	assert_int_equal(glass_number(panel, "port-received"), 0);
	panel_control(panel, "port hb open");
	assert_return_code(tcdrain(tty), errno);
	assert_device_got(panel, "port-uart", "9600 8N1", tx, 5);
}

static void a_flush_drops_what_hb_holds_in_the_port(struct panel *panel)
{
	int tty = open_afresh(panel, B9600, CRTSCTS);

	assert_int_equal(write(tty, tx, 20), 20);
	for (int ms = 0; !glass_number(panel, "port-received"); ms++) {
		assert_in_range(ms, 0, 100);
		sleep_ms(1);
	}
	panel_control(panel, "port hb high");
	assert_return_code(tcflush(tty, TCOFLUSH), errno);
	assert_return_code(tcdrain(tty), errno);
	panel_control(panel, "port hb open");
	sleep_ms(30);
	assert_in_range(glass_number(panel, "port-received"), 1, 10);
}

static void miso_is_dtr(struct panel *panel)
{
	int tty = open_afresh(panel, B9600, 0);
	int dtr = TIOCM_DTR;

	assert_reports(panel, "port-miso", "out 0");
	assert_return_code(ioctl(tty, TIOCMBIC, &dtr), errno);
	assert_reports(panel, "port-miso", "out 1");
	assert_false(modem_lines(tty) & TIOCM_DTR);
	assert_return_code(ioctl(tty, TIOCMBIS, &dtr), errno);
	assert_reports(panel, "port-miso", "out 0");
	close(tty);
	assert_reports(panel, "port-miso", "out 1");
}

static void a_fresh_start_restores_the_settings(struct panel *panel)
{
	int tty = open_afresh(panel, B4800, CREAD | PARENB);

	panel_print(panel, "\033[LI");
	assert_reports(panel, "port-mode", "uart 4800 8E1 0");
	panel_control(panel, "port count 3");
	assert_counts_up(tty, 3);
}

/* As any tty whose device has gone. */
static void unbinding_hangs_up(struct panel *panel)
{
	int tty = open_afresh(panel, B9600, CREAD);
	const char *node = port_tty(panel);

	assert_int_equal(write(tty, tx, 500), 500);
	panel_unbind(panel);
	assert_false(file_exists(node));
	assert_int_equal(read(tty, rx, 1), 0);
	assert_int_equal(write(tty, tx, 1), -1);
	assert_int_equal(errno, EIO);

	panel_bind(panel);
	send_all(open_afresh(panel, B9600, 0), tx, 2);
	assert_device_got(panel, "port-uart", "9600 8N1", tx, 2);
}

static void with_a_handshake_silence_is_polled_seldom_and_costs_no_byte(struct panel *panel)
{
	int tty = open_afresh(panel, B38400, CREAD);

	sleep_ms(100);
	panel_control(panel, "forget");
	sleep_ms(400);
	assert_in_range(glass_number(panel, "port-commands"), 1, 101);

	panel_control(panel, "port count 50");
	assert_counts_up(tty, 50);
	assert_int_equal(glass_number(panel, "port-overruns"), 0);
}

RUN_BEHAVIOURS(ON_PANEL("*uart*", has_four_rates_and_three_parities),
	       ON_PANEL("*uart", says_what_it_made_of_other_settings),
	       ON_PANEL("*uart", close_waits_for_the_last_bit_of_a_long_write),
	       ON_PANEL("*uart", a_new_rate_follows_the_bytes_on_the_wire),
	       ON_PANEL("uart*", receives_while_it_sends),
	       ON_PANEL("uart*", a_peer_that_heeds_mb_loses_nothing_at_any_rate),
	       ON_PANEL("uart", what_came_while_it_was_closed_is_dropped),
	       ON_PANEL("uart", a_faulty_byte_is_marked_and_counted),
	       ON_PANEL("dozing", with_a_handshake_silence_is_polled_seldom_and_costs_no_byte),
	       ON_PANEL("uart", hb_is_cts),
	       ON_PANEL("uart", a_flush_drops_what_hb_holds_in_the_port),
	       ON_PANEL("*uart", miso_is_dtr),
	       ON_PANEL("uart*", a_fresh_start_restores_the_settings),
	       ON_PANEL("uart", unbinding_hangs_up))
