// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "bridge/port.h"
#include "common/util.h"

#define TERMINALS	"/dev/pts/"

/*
 * With its other end closed the master polls as hung up, so we hold that end between clients.
 * Unread replies go, or the next client would take one for the display's type.
 */
static void await_client(struct port *port)
{
	struct termios raw;

	port->stand_in = open(port->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (port->stand_in < 0 || tcgetattr(port->stand_in, &raw))
		err(EXIT_FAILURE, "cannot open %s", port->path);

	cfmakeraw(&raw);
	if (tcsetattr(port->stand_in, TCSANOW, &raw) || tcflush(port->stand_in, TCIFLUSH))
		err(EXIT_FAILURE, "cannot set up %s", port->path);
}

/* An owner who is not in the group cannot do this, and then the port is theirs alone. */
static void share(const struct port *port, int like)
{
	struct stat node;
	bool shared = !fstat(like, &node) && (node.st_mode & S_IWGRP) &&
		      !fchown(port->stand_in, -1, node.st_gid);

	if (fchmod(port->stand_in, shared ? 0660 : 0600))
		err(EXIT_FAILURE, "cannot set the permissions of %s", port->path);
}

void port_open(struct port *port, int like)
{
	*port = (struct port){ .master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC) };
	if (port->master < 0 || grantpt(port->master) || unlockpt(port->master) ||
	    ptsname_r(port->master, port->path, sizeof(port->path)))
		err(EXIT_FAILURE, "cannot make a pseudo-terminal");

	await_client(port);
	share(port, like);
}

/* "" if @link is no link. */
static const char *target_of(const char *link)
{
	static char target[PATH_MAX];
	ssize_t length = readlink(link, target, sizeof(target) - 1);

	target[length < 0 ? 0 : length] = '\0';
	return target;
}

void port_link(struct port *port, const char *link)
{
	if (!strncmp(target_of(link), TERMINALS, strlen(TERMINALS)))
		unlink(link);
	if (symlink(port->path, link))
		err(EXIT_FAILURE, "cannot make the link %s", link);
	port->link = link;
}

void port_unlink(const struct port *port)
{
	if (port->link && !strcmp(target_of(port->link), port->path))
		unlink(port->link);
}

ssize_t port_read(struct port *port, void *bytes, size_t size)
{
	ssize_t count = read(port->master, bytes, size);

	if (count > 0) {
		/* Or we would never learn that the client has left. */
		if (port->stand_in >= 0)
			close(port->stand_in);
		port->stand_in = -1;
		return count;
	}
	if (count < 0 && errno == EAGAIN)
		return 0;
	if (count < 0 && errno != EIO)
		err(EXIT_FAILURE, "cannot read from %s", port->path);

	await_client(port);
	return PORT_HUNG_UP;
}

/* As on a serial line, replies that nobody reads are lost in the end. */
void port_reply(const struct port *port, const void *bytes, size_t count)
{
	if (write(port->master, bytes, count) < 0 && errno != EAGAIN && errno != EIO)
		err(EXIT_FAILURE, "cannot write to %s", port->path);
}
