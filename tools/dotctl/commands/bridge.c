// SPDX-License-Identifier: GPL-2.0-only
/* dotctl bridge: client -> port -> Matrix Orbital display in memory -> output -> /dev/lcd */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/timerfd.h>
#include <sys/un.h>
#include <unistd.h>

#include "bridge/output.h"
#include "bridge/port.h"
#include "commands/command.h"

/* Clients send a frame in many small writes. This is long enough to catch them all. */
#define GATHER_NS	10000000L
/* More than a pseudo-terminal can hold. */
#define BACKLOG_MAX	(128 * 1024)

struct options {
	const char *link;
	bool rom_codes;
};

/* Static, for clean_up(). */
static struct port port;
static struct output output;
static struct mo_display display;

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	if (key == 'l')
		options->link = value;
	else if (key == 'r')
		options->rom_codes = true;
	else
		return ARGP_ERR_UNKNOWN;

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "link", 'l', "PATH", 0, "Keep a link to the pseudo-terminal at PATH", 0 },
		{ "rom-codes", 'r', NULL, 0, "Take codes past 127 as the ROM's, not Latin-1", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.doc = "Offer the panel as a Matrix Orbital serial display, for LCDproc and lcd4linux.\v"
	       "Prints the path of a pseudo-terminal, and serves it until it is interrupted.",
};

static void start_display(const struct panel *panel)
{
	long columns = panel_read_number(panel, "columns"), rows = panel_read_number(panel, "rows");

	if (columns < 1 || columns > MO_MAX_COLUMNS || rows < 1 || rows > MO_MAX_ROWS)
		errx(EXIT_NO_PANEL, "%s has %ldx%ld cells, and the bridge takes 1x1 to %dx%d",
		     panel->name, columns, rows, MO_MAX_COLUMNS, MO_MAX_ROWS);
	mo_start(&display, (int)columns, (int)rows);
}

static void clean_up(void)
{
	port_unlink(&port);
	output_restore_light(&output);
}

static int catch_stop_signals(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (fd < 0 || sigprocmask(SIG_BLOCK, &signals, NULL))
		err(EXIT_FAILURE, "cannot catch signals");

	return fd;
}

/* Tells systemd, if it asked, that clients may start. The protocol is in sd_notify(3). */
static void notify_ready(void)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *path = getenv("NOTIFY_SOCKET") ?: "";
	size_t length = strlen(path);
	int fd;

	if (!length || length > sizeof(address.sun_path))
		return;

	memcpy(address.sun_path, path, length);
	if (*path == '@')
		*address.sun_path = '\0';
	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (fd < 0 || sendto(fd, "READY=1", strlen("READY=1"), 0, (struct sockaddr *)&address,
			     offsetof(struct sockaddr_un, sun_path) + length) < 0)
		err(EXIT_FAILURE, "cannot tell systemd at %s that the bridge is ready", path);
	close(fd);
}

/* Returns the count of bytes. Replies go at once: LCDproc waits only half a millisecond. */
static size_t take_input(void)
{
	uint8_t bytes[4096];
	ssize_t count = port_read(&port, bytes, sizeof(bytes));

	if (count == PORT_HUNG_UP) {
		mo_hang_up(&display);
		return 0;
	}
	for (ssize_t i = 0; i < count; i++) {
		struct mo_reply reply = mo_feed(&display, bytes[i]);

		if (reply.length)
			port_reply(&port, reply.bytes, reply.length);
	}

	return count;
}

/* Also makes the timer unreadable again. 0 stops it. */
static void set_timer(int timer, long nanoseconds)
{
	const struct itimerspec once = { .it_value.tv_nsec = nanoseconds };

	if (timerfd_settime(timer, 0, &once, NULL))
		err(EXIT_FAILURE, "cannot set a timer");
}

/* Returns at a signal, and says whether there is input still to be shown. */
static bool serve(int signals)
{
	enum { INPUT, TIMER, STOP, SOURCES };
	struct pollfd sources[SOURCES] = {
		[INPUT] = { .fd = port.master, .events = POLLIN },
		[TIMER] = { .fd = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC), .events = POLLIN },
		[STOP] = { .fd = signals, .events = POLLIN },
	};
	bool gathering = false;

	if (sources[TIMER].fd < 0)
		err(EXIT_FAILURE, "cannot make a timer");

	while (!sources[STOP].revents) {
		if (poll(sources, SOURCES, -1) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "cannot wait for a client");
		if (sources[INPUT].revents && take_input() && !gathering) {
			set_timer(sources[TIMER].fd, GATHER_NS);
			gathering = true;
		}
		if (sources[TIMER].revents) {
			set_timer(sources[TIMER].fd, 0);
			gathering = false;
			output_show(&output, &display);
		}
	}
	close(sources[TIMER].fd);

	return gathering;
}

/* A client that stops just before us has sent its goodbye. One that goes on cannot keep us. */
static bool take_backlog(void)
{
	size_t total = 0, count;

	while (total < BACKLOG_MAX && (count = take_input()))
		total += count;

	return total;
}

int bridge_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct panel panel;
	bool unshown;
	int signals;

	parse_command_line(&argp, argc, argv, &options);
	panel = chosen_panel();
	start_display(&panel);
	output_open(&output, &panel, options.rom_codes);

	signals = catch_stop_signals();
	port_open(&port, output.lcd);
	if (atexit(clean_up))
		errx(EXIT_FAILURE, "out of memory");
	if (options.link)
		port_link(&port, options.link);
	if (puts(port.path) == EOF || fflush(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");
	notify_ready();

	unshown = serve(signals);
	if (take_backlog() || unshown)
		output_show(&output, &display);
	output_restore_light(&output);
	panel_wait(&panel, output.lcd);

	return EXIT_SUCCESS;
}
