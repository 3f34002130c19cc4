/* SPDX-License-Identifier: GPL-2.0-only */
/* The port's commands, for its three uses. Names are those of the sheet's bit tables. */
#ifndef DOTPANEL_PORT_COMMANDS_H
#define DOTPANEL_PORT_COMMANDS_H

#include <linux/bits.h>

#include "core/jobs.h"
#include "core/panel.h"

#define PORT_LINES		7
#define PORT_ALL_LINES		GENMASK(PORT_LINES - 1, 0)
#define PORT_BUFFER_SIZE	128U

/* Port Configure. In I/O mode the other bits are 1 for each input. */
#define PORT_IO_MODE		BIT(7)
#define PORT_ASYNC_MODE		BIT(6)
#define PORT_CONTROL_OUT	BIT(5)	/* the spare line: TXD if synchronous, else MISO */
#define PORT_HANDSHAKE		BIT(4)
#define PORT_CLOCK_RESTS_HIGH	BIT(3)
#define PORT_CLOCK_RISING	BIT(2)
#define PORT_PARITY		BIT(3)
#define PORT_PARITY_ODD		BIT(2)
#define PORT_RATE		GENMASK(1, 0)
#define PORT_RATES		4

/* Read Port Status */
#define PORT_HB_IN		BIT(4)
#define PORT_TX_PEND		BIT(3)
#define PORT_TXC		BIT(2)
#define PORT_RXC		BIT(1)
#define PORT_RX_ERR		BIT(0)

/* How often to ask after bytes that HB holds back. */
#define PORT_HELD_POLL_US	1000

/**
 * struct dp_port - one port; it is freed with its panel
 * @panel: that panel
 * @part: its place there
 * @jobs: what it wants done on the panel's bus
 * @use: what the device tree makes of it
 * @node: the child node that says so
 * @readable: the module can be read
 * @handshake: the SPI host waits for HB, or the UART's peer for MB
 * @wanted: the byte for Port Configure, and above it the one for Port Out in I/O mode
 * @sync_job: makes the module match @wanted
 * @repair_job: the same, for a round of repair
 * @setup: the last byte of Port Configure. This and the rest are the worker's own.
 * @latch: the last byte of Port Out in I/O mode
 * @stale: the module may not hold those two
 * @restarted: the module has been started afresh, which may have cut a transmission
 * @sending: the port may still have bytes to send
 * @sent_at: when those will have gone, unless HB holds them back
 */
struct dp_port {
	struct dp_panel *panel;
	struct dp_part part;
	struct dp_jobs jobs;
	const struct dp_port_use *use;
	struct fwnode_handle *node;
	bool readable;
	bool handshake;
	u16 wanted;
	struct dp_job sync_job;
	struct dp_job repair_job;
	u8 setup;
	u8 latch;
	bool stale;
	bool restarted;
	bool sending;
	ktime_t sent_at;
};

static inline struct dp_bus *dp_port_bus(struct dp_port *port)
{
	return port->panel->controller.bus;
}

void dp_port_init(struct dp_port *port, u8 setup);
u32 dp_port_rate(u8 setup);
u32 dp_port_byte_us(u8 setup);

/* Says what the port should be, from any context. The last word stands, even through failures. */
static inline void dp_port_want(struct dp_port *port, u8 setup, u8 latch)
{
	WRITE_ONCE(port->wanted, setup | latch << BITS_PER_BYTE);
}

static inline u8 dp_port_wanted_setup(const struct dp_port *port)
{
	return READ_ONCE(port->wanted);
}

/* These wait for the worker. */
int dp_port_update(struct dp_port *port);
int dp_port_drain(struct dp_port *port, unsigned int timeout_ms);

/* These are for the worker. */
void dp_port_restarted(struct dp_port *port);
void dp_port_repair(struct dp_port *port);

/* These are for jobs. */
void dp_port_sync(struct dp_port *port);
void dp_port_send(struct dp_port *port, const u8 *bytes, unsigned int count);
u8 dp_port_poll(struct dp_port *port);
u8 dp_port_read(struct dp_port *port);
void dp_port_abandon(struct dp_port *port);

static inline bool dp_port_overdue(const struct dp_port *port)
{
	return !ktime_before(ktime_get(), port->sent_at);
}

#endif
