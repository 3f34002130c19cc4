/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The expansion port of a Noritake 7806A: the seven lines of its serial connector,
 * which a parallel host may use as GPIOs, as an SPI host or as a UART.
 */
#ifndef DOTPANEL_PORT_PORT_H
#define DOTPANEL_PORT_PORT_H

#include <linux/stddef.h>

struct dp_panel;
struct dp_port;

#if IS_ENABLED(CONFIG_DOTPANEL_PORT)
/* Before the worker starts. Returns the port, NULL if it is not in use, or an error. */
struct dp_port *dp_port_probe(struct dp_panel *panel);
/* Once the panel is in sysfs. */
int dp_port_add(struct dp_port *port);
#else
static inline struct dp_port *dp_port_probe(struct dp_panel *panel) { return NULL; }
static inline int dp_port_add(struct dp_port *port) { return 0; }
#endif

#endif
