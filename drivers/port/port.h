/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The expansion port of a Noritake 7806A: the seven lines of its serial connector,
 * which a parallel host may use as GPIOs, as an SPI host or as a UART.
 */
#ifndef DOTPANEL_PORT_PORT_H
#define DOTPANEL_PORT_PORT_H

#include "../core/errand.h"

struct dp_panel;
struct dp_port_use;
struct fwnode_handle;

/**
 * struct dp_port - one port
 * @use: what the device tree makes of it; NULL if nothing, and then the rest is unset
 * @node: the child node that says so
 * @readable: the module can be read
 * @handshake: the SPI host waits for HB, or the UART's peer for MB
 * @wanted: the byte for Port Configure, and above it the one for Port Out in I/O mode
 * @settle: makes the module match @wanted
 * @mend: the same, for a round of repair
 * @setup: the last byte of Port Configure. This and the rest are the worker's own.
 * @latch: the last byte of Port Out in I/O mode
 * @stale: the module may not hold those two
 * @restarted: the module has been started afresh, which may have cut a transmission
 * @sending: the port may still have bytes to send
 * @quiet_at: when those will have gone, unless HB holds them back
 */
struct dp_port {
	const struct dp_port_use *use;
	struct fwnode_handle *node;
	bool readable;
	bool handshake;
	u16 wanted;
	struct dp_errand settle;
	struct dp_errand mend;
	u8 setup;
	u8 latch;
	bool stale;
	bool restarted;
	bool sending;
	ktime_t quiet_at;
};

/* The first comes before the worker starts, and the second once the panel is in sysfs. */
int dp_port_probe(struct dp_panel *panel);
int dp_port_add(struct dp_panel *panel);

/* For the worker: as it starts the module afresh, and once in a round of repair. */
void dp_port_forget(struct dp_panel *panel);
void dp_port_repair(struct dp_panel *panel);

#endif
