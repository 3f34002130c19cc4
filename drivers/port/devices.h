/* SPDX-License-Identifier: GPL-2.0-only */
/* Each makes the port a device of its kind, under the panel's. */
#ifndef DOTPANEL_PORT_DEVICES_H
#define DOTPANEL_PORT_DEVICES_H

struct dp_port;

int dp_port_add_gpio(struct dp_port *port);
int dp_port_add_spi(struct dp_port *port);
int dp_port_add_tty(struct dp_port *port);

#endif
