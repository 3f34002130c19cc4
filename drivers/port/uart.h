/* SPDX-License-Identifier: GPL-2.0-only */
/* The port as a UART: uart.c moves the bytes, and tty.c shows them to the tty layer. */
#ifndef DOTPANEL_PORT_UART_H
#define DOTPANEL_PORT_UART_H

#include <linux/hrtimer.h>
#include <linux/kfifo.h>
#include <linux/serial.h>
#include <linux/tty.h>

#include "port/commands.h"

#define DP_UART_QUEUE_SIZE	1024

/**
 * struct dp_uart - one UART. Open files keep it, and it keeps the panel.
 * @tty_port: as the tty layer knows it
 * @driver: its own, so that its number is the panel's
 * @removed: no more may open it. Under the mutex of @tty_port.
 * @port: the port
 * @poll: looks at the port, and moves what can be moved
 * @timer: posts the next @poll
 * @received_at: when a poll last found a byte; the worker's own
 * @lock: guards the rest, and what is wanted of the port
 * @active: polls go on
 * @receiving: they look for received bytes
 * @stopped: they send nothing
 * @discarding: they drop what HB is holding back
 * @hangs_up: the last close drops DTR
 * @in_flight: bytes that the port has been given and has not yet sent
 * @counts: for TIOCGICOUNT
 * @queue: bytes that wait for the port
 */
struct dp_uart {
	struct tty_port tty_port;
	struct tty_driver *driver;
	bool removed;
	struct dp_port *port;
	struct dp_job poll;
	struct hrtimer timer;
	ktime_t received_at;
	spinlock_t lock; /* see above */
	bool active;
	bool receiving;
	bool stopped;
	bool discarding;
	bool hangs_up;
	unsigned int in_flight;
	struct serial_icounter_struct counts;
	DECLARE_KFIFO(queue, u8, DP_UART_QUEUE_SIZE);
};

void dp_uart_init(struct dp_uart *uart, struct dp_port *port);
int dp_uart_start(struct dp_uart *uart);
void dp_uart_stop(struct dp_uart *uart);

/* With the lock: something has changed that a poll should see. */
void dp_uart_kick(struct dp_uart *uart);

#endif
