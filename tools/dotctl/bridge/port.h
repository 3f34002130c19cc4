/* SPDX-License-Identifier: GPL-2.0-only */
/* The pseudo-terminal that clients take for a serial port. These functions exit when they fail. */
#ifndef DOTCTL_BRIDGE_PORT_H
#define DOTCTL_BRIDGE_PORT_H

#include <sys/types.h>

#define PORT_HUNG_UP	(-1)

struct port {
	int master;
	int stand_in;		/* the clients' end, held open while there is no client; or -1 */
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
