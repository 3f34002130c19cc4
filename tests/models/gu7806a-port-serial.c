// SPDX-License-Identifier: GPL-2.0-only
/* Bytes on their way between the 7806A's port and its SPI device or UART peer. */
#include <linux/math64.h>

#include "frame.h"

#define SECOND		MILLISECONDS(1000)
#define IDLE_PEER_BAUD	9600	/* when it follows a port that is no UART */

const char *const port_format_names[] = { "8N1", "8E1", "8O1", NULL };

u32 gu7806a_port_spi_hz(u8 setup)
{
	static const u32 speeds[] = { 4000000, 1000000, 250000, 125000 };

	return speeds[setup & SETUP_RATE];
}

struct uart_format gu7806a_port_uart_format(u8 setup)
{
	struct uart_format format = { 4800 << (setup & SETUP_RATE), PARITY_NONE };

	if (setup & SETUP_PARITY)
		format.parity = setup & SETUP_PARITY_ODD ? PARITY_ODD : PARITY_EVEN;
	return format;
}

static u64 uart_byte_time(struct uart_format format)
{
	return div_u64((format.parity == PARITY_NONE ? 10ULL : 11ULL) * SECOND, format.baud);
}

static u64 port_byte_time(const struct gu7806a_port *port)
{
	if (port->mode == PORT_SYNCHRONOUS)
		return div_u64(8ULL * SECOND, gu7806a_port_spi_hz(port->setup));
	return uart_byte_time(gu7806a_port_uart_format(port->setup));
}

static u8 dequeue(struct port_queue *queue)
{
	u8 byte = queue->bytes[queue->first];

	queue->first = (queue->first + 1) % PORT_QUEUE_SIZE;
	queue->count--;
	return byte;
}

static void record_byte(struct port_record *record, struct gu7806a_port *port, u8 byte)
{
	bool none_lost = record->kept == record->received;

	record->received++;
	record->last_received = port->wire.free_at;
	if (!none_lost || record->kept == PORT_BYTES_KEPT)
		return;

	if (!port->in_run || !record->run_count) {
		if (record->run_count == PORT_RUNS_KEPT)
			return;
		record->runs[record->run_count++].setup = port->setup;
		port->in_run = true;
	}
	record->runs[record->run_count - 1].length++;
	record->bytes[record->kept++] = byte;
}

static void end_port_byte(struct port_outside *outside, struct gu7806a_port *port)
{
	u8 byte = port->buffer[port->sent++];

	record_byte(&outside->record, port, byte);
	if (port->mode == PORT_SYNCHRONOUS) {
		port->received = outside->answers.count ? dequeue(&outside->answers) : ~byte;
		port->flags |= STATUS_RXC;
	}
	if (port->sent == port->length)
		port->flags |= STATUS_TXC;
}

/* Returns whether the port's next byte has started by now. */
static bool start_port_byte(struct chip *chip, struct gu7806a_port *port)
{
	u64 start = port->wire.free_at, now = chip_now(chip);

	if (port->setup & SETUP_HANDSHAKE) {
		start = max(start, chip->model->outside.hold_until);
		if (start > now || gu7806a_port_hb_stays_high(chip)) {
			port->wire.free_at = now;
			return false;
		}
	}
	port->wire = (struct port_wire){ true, start + port_byte_time(port) };
	return true;
}

void gu7806a_port_run_transmitter(struct chip *chip)
{
	struct gu7806a_port *port = &chip->gu7806a.port;

	while (port->sent < port->length && (port->wire.in_use || start_port_byte(chip, port)) &&
	       port->wire.free_at <= chip_now(chip)) {
		port->wire.in_use = false;
		end_port_byte(&chip->model->outside, port);
	}
}

static struct uart_format peer_format(const struct chip *chip)
{
	const struct gu7806a_port *port = &chip->gu7806a.port;

	if (chip->model->outside.format.baud)
		return chip->model->outside.format;
	if (port->mode == PORT_ASYNCHRONOUS)
		return gu7806a_port_uart_format(port->setup);
	return (struct uart_format){ IDLE_PEER_BAUD, PARITY_NONE };
}

static void end_peer_byte(struct chip *chip, struct port_outside *outside)
{
	struct gu7806a_port *port = &chip->gu7806a.port;
	struct uart_format sent = peer_format(chip), wanted = gu7806a_port_uart_format(port->setup);
	u8 byte = dequeue(&outside->to_send);

	outside->record.peer_sent++;
	if (port->mode != PORT_ASYNCHRONOUS)
		return;

	if (port->flags & STATUS_RXC) {
		outside->record.overruns++;
		port->flags |= STATUS_RX_ERR;
		return;
	}
	if (sent.baud != wanted.baud || sent.parity != wanted.parity) {
		outside->record.errors++;
		port->flags |= STATUS_RX_ERR;
	}
	port->received = sent.baud == wanted.baud ? byte : ~byte;
	port->flags |= STATUS_RXC;
}

/* Returns whether the peer's next byte has started by now. */
static bool start_peer_byte(struct chip *chip, struct port_outside *outside)
{
	u64 start = max(outside->wire.free_at, outside->next_start);

	if (start > chip_now(chip) ||
	    (outside->heeds_mb && gu7806a_port_level(chip, LINE_MB) == LEVEL_HIGH))
		return false;
	outside->wire = (struct port_wire){ true, start + uart_byte_time(peer_format(chip)) };
	outside->next_start = start + outside->spacing_us * 1000ULL;
	return true;
}

void gu7806a_port_run_peer(struct chip *chip)
{
	struct port_outside *outside = &chip->model->outside;

	while (outside->to_send.count && (outside->wire.in_use || start_peer_byte(chip, outside)) &&
	       outside->wire.free_at <= chip_now(chip)) {
		outside->wire.in_use = false;
		end_peer_byte(chip, outside);
	}
	/* What has not started by now cannot start in the past. */
	if (!outside->wire.in_use)
		outside->wire.free_at = chip_now(chip);
}
