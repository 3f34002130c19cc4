// SPDX-License-Identifier: GPL-2.0-only
/* dotctl bridge: client -> port -> Matrix Orbital display in memory -> output -> /dev/lcd */

#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "bridge/output.h"
#include "bridge/port.h"
#include "commands/command.h"
#include "common/wait.h"

/* Clients send a frame in many small writes. This is long enough to catch them all. */
#define GATHER_US	10000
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
		{ "rom-codes", 'r', NULL, 0, "Take codes past 127 as the ROM's, not as text", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.doc = "Offer the panel as a Matrix Orbital serial display, for LCDproc and lcd4linux.\v"
	       "Prints the path of a pseudo-terminal, and serves it until it is interrupted.\n\n"
	       "Examples:\n"
	       "  dotctl bridge --link=/tmp/display",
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

/* Returns whether there was any. A client that never pauses cannot keep us here. */
static bool take_backlog(void)
{
	size_t total = 0, count;

	while (total < BACKLOG_MAX && (count = take_input()))
		total += count;

	return total;
}

static void serve(void)
{
	uint64_t due_us = NEVER;

	while (!interrupted()) {
		if (wait_for_input(port.ready, due_us) && take_backlog() && due_us == NEVER)
			due_us = now_us() + GATHER_US;
		if (now_us() >= due_us) {
			due_us = NEVER;
			output_show(&output, &display);
		}
	}

	/* A client that stops just before us has sent its goodbye. */
	if (take_backlog() || due_us != NEVER)
		output_show(&output, &display);
}

int bridge_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct panel panel;

	parse_command_line(&argp, argc, argv, &options);
	panel = chosen_panel();
	start_display(&panel);
	output_open(&output, &panel, options.rom_codes);

	catch_interruptions();
	panel_carry_on(true);
	port_open(&port, output.lcd);
	if (atexit(clean_up))
		errx(EXIT_FAILURE, "out of memory");
	if (options.link)
		port_link(&port, options.link);
	if (puts(port.path) == EOF || fflush(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");
	notify_ready();

	serve();
	output_restore_light(&output);
	panel_wait(&panel, output.lcd);

	return EXIT_SUCCESS;
}
