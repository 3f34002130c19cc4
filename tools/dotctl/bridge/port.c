// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "bridge/port.h"
#include "common/util.h"

#define TERMINALS	"/dev/pts/"

/* Unread replies go, or the next client would take one for the display's type. */
static void await_client(const struct port *port)
{
	struct termios raw;

	if (tcgetattr(port->slave, &raw))
		err(EXIT_FAILURE, "cannot read the settings of %s", port->path);

	cfmakeraw(&raw);
	if (tcsetattr(port->slave, TCSANOW, &raw) || tcflush(port->slave, TCIFLUSH))
		err(EXIT_FAILURE, "cannot set up %s", port->path);
}

/* An owner who is not in the group cannot do this, and then the port is theirs alone. */
static void share(const struct port *port, int like)
{
	struct stat node;
	bool shared = !fstat(like, &node) && (node.st_mode & S_IWGRP) &&
		      !fchown(port->slave, -1, node.st_gid);

	if (fchmod(port->slave, shared ? 0660 : 0600))
		err(EXIT_FAILURE, "cannot set the permissions of %s", port->path);
}

/*
 * A client's TIOCEXCL outlasts it on a pseudo-terminal, and only a file that is already open can
 * undo that. So we never close the clients' end, and count them instead of waiting for a hang-up.
 */
static void watch_clients(struct port *port)
{
	struct epoll_event input = { .events = EPOLLIN };

	port->visits = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	port->ready = epoll_create1(EPOLL_CLOEXEC);
	/* inotify merges equal events that come in a row. The folder's events keep them apart. */
	if (port->visits < 0 || port->ready < 0 ||
	    inotify_add_watch(port->visits, port->path, IN_OPEN | IN_CLOSE) < 0 ||
	    inotify_add_watch(port->visits, TERMINALS, IN_OPEN | IN_CLOSE) < 0 ||
	    epoll_ctl(port->ready, EPOLL_CTL_ADD, port->visits, &input) ||
	    epoll_ctl(port->ready, EPOLL_CTL_ADD, port->master, &input))
		err(EXIT_FAILURE, "cannot watch %s for clients", port->path);
}

void port_open(struct port *port, int like)
{
	*port = (struct port){ .master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC) };
	if (port->master < 0 || grantpt(port->master) || unlockpt(port->master) ||
	    ptsname_r(port->master, port->path, sizeof(port->path)))
		err(EXIT_FAILURE, "cannot make a pseudo-terminal");

	port->slave = open(port->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (port->slave < 0)
		err(EXIT_FAILURE, "cannot open %s", port->path);

	await_client(port);
	watch_clients(port);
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

static void count_client(struct port *port, uint32_t event)
{
	if (event & IN_OPEN)
		port->clients++;
	else
		port->clients = event & IN_CLOSE && port->clients ? port->clients - 1 : 0;

	port->deserted = !port->clients;
	if (port->deserted && ioctl(port->slave, TIOCNXCL))
		err(EXIT_FAILURE, "cannot open %s to the next client", port->path);
}

static void count_clients(struct port *port)
{
	_Alignas(struct inotify_event) char events[4096];
	ssize_t size;

	while ((size = read(port->visits, events, sizeof(events))) > 0) {
		for (const char *at = events; at < events + size;) {
			const struct inotify_event *event = (const void *)at;

			/* The folder's events have a name, unless they are of the folder itself. */
			if (!event->len && !(event->mask & IN_ISDIR))
				count_client(port, event->mask);
			at += sizeof(*event) + event->len;
		}
	}
}

ssize_t port_read(struct port *port, void *bytes, size_t size)
{
	ssize_t count;

	/* This comes first, so that all that a client wrote is read before its leaving counts. */
	count_clients(port);
	count = read(port->master, bytes, size);
	if (count > 0)
		return count;
	if (count < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "cannot read from %s", port->path);
	if (!port->deserted)
		return 0;

	port->deserted = false;
	await_client(port);
	return PORT_HUNG_UP;
}

/* As on a serial line, replies that nobody reads are lost in the end. */
void port_reply(const struct port *port, const void *bytes, size_t count)
{
	if (write(port->master, bytes, count) < 0 && errno != EAGAIN && errno != EIO)
		err(EXIT_FAILURE, "cannot write to %s", port->path);
}
