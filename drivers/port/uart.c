// SPDX-License-Identifier: GPL-2.0-only
/*
 * The port holds one received byte and has no interrupt, so it is polled twice
 * for each. Only a peer that waits for MB lets a silent line be polled less.
 */

#include <linux/minmax.h>
#include <linux/tty.h>
#include <linux/tty_flip.h>

#include "base/compat.h"
#include "port/uart.h"

/* Reading the status and then the byte; and F8 with its size. */
#define RECEIVE_WORDS		4
#define SEND_WORDS		2

#define SHORTEST_REST_US	10
#define SILENT_REST_US		4000
#define SILENT_AFTER_MS		20
#define RETRY_US		(100 * USEC_PER_MSEC)
#define CLOSING_TIMEOUT_MS	10

/* What is left of half a byte's time once a byte has been received. */
static int spare_us(struct dp_port *port, u32 word_us)
{
	return dp_port_byte_us(port->setup) / 2 - RECEIVE_WORDS * word_us;
}

static u32 word_us(struct dp_port *port)
{
	return max(dp_bus_cost_us(dp_port_bus(port), DP_RS, DP_WAIT_ORDINARY), 1U);
}

/* Nothing is received while the buffer is being filled, so a listener sends in small pieces. */
static unsigned int piece_size(struct dp_uart *uart)
{
	int words = spare_us(uart->port, word_us(uart->port)) / (int)word_us(uart->port);

	return uart->receiving ? clamp_t(int, words - SEND_WORDS, 1, PORT_BUFFER_SIZE) :
				 PORT_BUFFER_SIZE;
}

/* RX ERR does not say whether it was parity, framing or an overrun. */
static void receive(struct dp_uart *uart, u8 status)
{
	bool faulty = status & PORT_RX_ERR;
	u8 byte;

	/* A byte that is left in the port keeps MB high, which tells the peer to wait. */
	if (!(status & PORT_RXC) || !READ_ONCE(uart->receiving) ||
	    !tty_buffer_space_avail(&uart->tty_port))
		return;

	byte = dp_port_read(uart->port);
	if (dp_port_bus(uart->port)->error)
		return;

	uart->received_at = ktime_get();
	spin_lock_irq(&uart->lock);
	uart->counts.rx++;
	uart->counts.frame += faulty;
	spin_unlock_irq(&uart->lock);

	tty_insert_flip_char(&uart->tty_port, byte, faulty ? TTY_FRAME : TTY_NORMAL);
	tty_flip_buffer_push(&uart->tty_port);
}

/* A peer that holds HB for good must not outlast a flush, or the end of the handshake. */
static bool should_abandon(struct dp_uart *uart, u8 status)
{
	struct dp_port *port = uart->port;

	return port->sending && (status & PORT_HB_IN) && dp_port_overdue(port) &&
	       (READ_ONCE(uart->discarding) ||
		(port->setup & ~dp_port_wanted_setup(port) & PORT_HANDSHAKE));
}

static void transmit(struct dp_uart *uart, u8 status)
{
	struct dp_port *port = uart->port;
	u8 bytes[PORT_BUFFER_SIZE];
	unsigned int count = 0;
	bool progress;

	dp_port_sync(port);

	spin_lock_irq(&uart->lock);
	/* Bytes are better kept here than in the port, which cannot give them back. */
	if (!uart->stopped && !((port->setup & PORT_HANDSHAKE) && (status & PORT_HB_IN)))
		count = kfifo_out(&uart->queue, bytes, piece_size(uart));
	progress = count || uart->in_flight;
	uart->in_flight = count;
	uart->counts.tx += count;
	uart->discarding = false;
	spin_unlock_irq(&uart->lock);

	if (count)
		dp_port_send(port, bytes, count);
	if (progress)
		tty_port_tty_wakeup(&uart->tty_port);
}

static void poll_port(struct dp_job *job)
{
	struct dp_uart *uart = container_of(job, struct dp_uart, poll);
	struct dp_port *port = uart->port;
	u8 status = dp_port_poll(port);

	receive(uart, status);
	if (should_abandon(uart, status))
		dp_port_abandon(port);
	if (!port->sending && !dp_port_bus(port)->error)
		transmit(uart, status);
}

static bool may_poll_slowly(struct dp_uart *uart)
{
	return uart->port->handshake && !uart->port->sending && kfifo_is_empty(&uart->queue) &&
	       ktime_ms_delta(ktime_get(), uart->received_at) >= SILENT_AFTER_MS;
}

/* Returns 0 if there is no call for another poll. */
static u32 rest_us(struct dp_uart *uart)
{
	struct dp_port *port = uart->port;
	s64 left_us = ktime_us_delta(port->sent_at, ktime_get());

	if (uart->receiving && may_poll_slowly(uart))
		return SILENT_REST_US;
	if (uart->receiving)
		return max(spare_us(port, word_us(port)), SHORTEST_REST_US);
	if (port->sending && left_us >= 0)
		return left_us + 1;
	if (port->sending || (!uart->stopped && !kfifo_is_empty(&uart->queue)))
		return PORT_HELD_POLL_US;

	return 0;
}

static void schedule_next_poll(struct dp_job *job, int error)
{
	struct dp_uart *uart = container_of(job, struct dp_uart, poll);
	u32 delay_us;

	if (error == -ENODEV)
		return;

	spin_lock_irq(&uart->lock);
	delay_us = error ? RETRY_US : rest_us(uart);
	if (uart->active && delay_us)
		hrtimer_start(&uart->timer, ns_to_ktime((u64)delay_us * NSEC_PER_USEC),
			      HRTIMER_MODE_REL);
	spin_unlock_irq(&uart->lock);
}

static enum hrtimer_restart poll_is_due(struct hrtimer *timer)
{
	struct dp_uart *uart = container_of(timer, struct dp_uart, timer);

	dp_job_post(&uart->port->jobs, &uart->poll);

	return HRTIMER_NORESTART;
}

void dp_uart_kick(struct dp_uart *uart)
{
	lockdep_assert_held(&uart->lock);

	if (uart->active)
		dp_job_post(&uart->port->jobs, &uart->poll);
}

/* What came while no one listened may have come at another rate. */
static int empty_receiver(void *port)
{
	dp_port_sync(port);
	if (dp_port_poll(port) & PORT_RXC)
		dp_port_read(port);

	return 0;
}

int dp_uart_start(struct dp_uart *uart)
{
	int ret = dp_job_call(&uart->port->jobs, empty_receiver, uart->port);

	if (ret)
		return ret;

	spin_lock_irq(&uart->lock);
	uart->active = true;
	uart->stopped = false;
	dp_uart_kick(uart);
	spin_unlock_irq(&uart->lock);

	return 0;
}

/* Once this returns, the worker has no more to do with the UART. */
void dp_uart_stop(struct dp_uart *uart)
{
	spin_lock_irq(&uart->lock);
	uart->active = false;
	kfifo_reset(&uart->queue);
	spin_unlock_irq(&uart->lock);

	hrtimer_cancel(&uart->timer);
	/* This waits behind any poll. */
	dp_port_drain(uart->port, CLOSING_TIMEOUT_MS);

	spin_lock_irq(&uart->lock);
	uart->in_flight = 0;
	spin_unlock_irq(&uart->lock);
}

void dp_uart_init(struct dp_uart *uart, struct dp_port *port)
{
	uart->port = port;
	spin_lock_init(&uart->lock);
	INIT_KFIFO(uart->queue);
	dp_job_init(&uart->poll, poll_port, schedule_next_poll);
	dp_hrtimer_setup(&uart->timer, poll_is_due);
}
