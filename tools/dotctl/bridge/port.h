/* SPDX-License-Identifier: GPL-2.0-only */
/* The pseudo-terminal that clients take for a serial port. These functions exit when they fail. */
#ifndef DOTCTL_BRIDGE_PORT_H
#define DOTCTL_BRIDGE_PORT_H

#include <stdbool.h>
#include <sys/types.h>

#define PORT_HUNG_UP	(-1)

struct port {
	int master;
	int slave;		/* the clients' end, which we hold open too */
	int visits;		/* an inotify file that tells when they open and close it */
	int ready;		/* can be read when port_read() has something to do */
	int clients;
	bool deserted;		/* the last client has left, and PORT_HUNG_UP has yet to say so */
	char path[32];
	const char *link;	/* NULL if there is none */
};

/* Whoever may write to the file @like through its group may use the port too. */
void port_open(struct port *port, int like);
/* Replaces a link to another pseudo-terminal, and nothing else. */
void port_link(struct port *port, const char *link);
void port_unlink(const struct port *port);

/* Never waits. Returns the count of bytes, or PORT_HUNG_UP once after the last client has left. */
ssize_t port_read(struct port *port, void *bytes, size_t size);
void port_reply(const struct port *port, const void *bytes, size_t count);

#endif
