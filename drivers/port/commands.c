// SPDX-License-Identifier: GPL-2.0-only
/* Commands F4 to F8, and what is known of the port between them. */

#include <linux/delay.h>

#include "port/commands.h"

#define PORT_CONFIGURE		0xf4
#define READ_PORT_STATUS	0xf5
#define PORT_OUT		0xf6	/* "Serial Send" in the serial modes */
#define PORT_IN			0xf7	/* "Serial Read" */
#define PORT_BUFFER_SEND	0xf8

/* The sheet gives neither the clock's tolerance nor the gap between bytes, so allow for both. */
#define CLOCK_SLACK_DIVISOR	32
#define GAP_US			10

/* In bits a second. */
u32 dp_port_rate(u8 setup)
{
	static const u32 clocks[PORT_RATES] = { 4000000, 1000000, 250000, 125000 };
	static const u32 bauds[PORT_RATES] = { 4800, 9600, 19200, 38400 };

	return (setup & PORT_ASYNC_MODE ? bauds : clocks)[setup & PORT_RATE];
}

u32 dp_port_byte_us(u8 setup)
{
	u32 bits = BITS_PER_BYTE;

	/* A start bit and a stop bit. */
	if (setup & PORT_ASYNC_MODE)
		bits += setup & PORT_PARITY ? 3 : 2;

	return DIV_ROUND_UP(bits * USEC_PER_SEC, dp_port_rate(setup));
}

static void put(struct dp_port *port, u8 command, u8 byte)
{
	dp_bus_write(dp_port_bus(port), command, DP_WAIT_ORDINARY);
	dp_bus_write(dp_port_bus(port), DP_RS | byte, DP_WAIT_ORDINARY);
}

static u8 get(struct dp_port *port, u8 command)
{
	dp_bus_write(dp_port_bus(port), command, DP_WAIT_ORDINARY);

	return dp_bus_read(dp_port_bus(port), DP_RS);
}

/* Sends what differs from the wanted state, unless that would cut a transmission. */
void dp_port_sync(struct dp_port *port)
{
	u16 wanted = READ_ONCE(port->wanted);
	u8 setup = wanted, latch = wanted >> BITS_PER_BYTE;

	if (port->sending)
		return;

	if (port->stale || setup != port->setup) {
		put(port, PORT_CONFIGURE, setup);
		port->stale = false;
		port->setup = setup;
		/* "All ports are subsequently set low." */
		port->latch = 0;
	}
	if (latch != port->latch) {
		put(port, PORT_OUT, latch);
		port->latch = latch;
	}
}

/* Only while the port is not ->sending, and no more than its buffer holds. */
void dp_port_send(struct dp_port *port, const u8 *bytes, unsigned int count)
{
	u32 wire_us;

	dp_port_sync(port);
	if (count == 1) {
		put(port, PORT_OUT, bytes[0]);
	} else {
		put(port, PORT_BUFFER_SEND, count);
		for (unsigned int i = 0; i < count; i++)
			dp_bus_write(dp_port_bus(port), DP_RS | bytes[i], DP_WAIT_ORDINARY);
	}

	dp_bus_flush(dp_port_bus(port));
	wire_us = count * (dp_port_byte_us(port->setup) + GAP_US);
	port->sent_at = ktime_add_us(ktime_get(), wire_us + wire_us / CLOCK_SLACK_DIVISOR);
	port->sending = true;
}

/* Finds out whether the port is still ->sending. Returns its status, or 0 if it cannot be read. */
u8 dp_port_poll(struct dp_port *port)
{
	u8 status = port->readable ? get(port, READ_PORT_STATUS) : 0;

	if (dp_port_bus(port)->error)
		return 0;

	if (!(status & PORT_TX_PEND) && ((status & PORT_TXC) || dp_port_overdue(port)))
		port->sending = false;

	return status;
}

/* The levels of the lines, or the byte received. Only on a port that is ->readable. */
u8 dp_port_read(struct dp_port *port)
{
	return get(port, PORT_IN);
}

/* Drops what HB is holding back. The sheet has no command for that but to configure again. */
void dp_port_abandon(struct dp_port *port)
{
	port->sending = false;
	port->stale = true;
	dp_port_sync(port);
}

static int update(void *port)
{
	dp_port_sync(port);

	return 0;
}

int dp_port_update(struct dp_port *port)
{
	return dp_job_call(&port->jobs, update, port);
}

struct drain {
	struct dp_port *port;
	unsigned int timeout_ms;
};

/* Returns how many microseconds to wait before asking again, or 0. */
static int check_drained(void *data)
{
	const struct drain *drain = data;
	struct dp_port *port = drain->port;
	s64 left_us;

	if (port->sending)
		dp_port_poll(port);
	if (!port->sending)
		return 0;

	left_us = ktime_us_delta(port->sent_at, ktime_get());
	if (left_us >= 0)
		return left_us + 1;
	if (-left_us < drain->timeout_ms * USEC_PER_MSEC)
		return PORT_HELD_POLL_US;

	dp_port_abandon(port);

	return -ETIMEDOUT;
}

/* Waits, off the bus, until all has been sent. What is @timeout_ms late is dropped. */
int dp_port_drain(struct dp_port *port, unsigned int timeout_ms)
{
	struct drain drain = { port, timeout_ms };
	int ret;

	while ((ret = dp_job_call(&port->jobs, check_drained, &drain)) > 0)
		usleep_range(ret, ret + ret / 8);

	return ret;
}

static void run_sync(struct dp_job *job)
{
	dp_port_sync(container_of(job, struct dp_port, sync_job));
}

void dp_port_restarted(struct dp_port *port)
{
	port->stale = true;
	port->restarted = true;
	if (dp_port_overdue(port))
		port->sending = false;
	dp_job_post(&port->jobs, &port->sync_job);
}

static bool an_output_is_wrong(struct dp_port *port)
{
	u8 outputs = ~port->setup & PORT_ALL_LINES;

	return port->readable && outputs && ((dp_port_read(port) ^ port->latch) & outputs);
}

/* Configuring drops every level and pull-up for a moment, so where there is one it takes proof. */
static void run_repair(struct dp_job *job)
{
	struct dp_port *port = container_of(job, struct dp_port, repair_job);

	if (!port->latch || an_output_is_wrong(port))
		port->stale = true;
	else
		put(port, PORT_OUT, port->latch);
	dp_port_sync(port);
}

void dp_port_repair(struct dp_port *port)
{
	dp_job_post(&port->jobs, &port->repair_job);
}

void dp_port_init(struct dp_port *port, u8 setup)
{
	port->readable = dp_port_bus(port)->readable;
	dp_port_want(port, setup, 0);
	dp_job_init(&port->sync_job, run_sync, NULL);
	dp_job_init(&port->repair_job, run_repair, NULL);
}
