// SPDX-License-Identifier: GPL-2.0-only
/*
 * The port as an SPI host, with TXD as its chip select. The port keeps only the
 * last byte that it received, so only a transfer that reads nothing can use its buffer.
 */

#include <linux/bitrev.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "port/commands.h"
#include "port/devices.h"

/* How long HB may hold back one buffer. */
#define TIMEOUT_MS	2000

/* A job takes on no more bytes after this long. */
#define JOB_US	2000

/**
 * struct exchange - a transfer under way
 * @port: the port
 * @transfer: what was asked for
 * @lsb_first: the port itself starts with the high bit
 * @sent: bytes that the port has been given
 * @answered: bytes that have gone, and whose answer has been fetched
 */
struct exchange {
	struct dp_port *port;
	struct spi_transfer *transfer;
	bool lsb_first;
	unsigned int sent;
	unsigned int answered;
};

static struct dp_port *port_of(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

/* The SPI core's lock keeps callers apart. */
static void change_setup(struct dp_port *port, u8 mask, u8 bits)
{
	dp_port_want(port, (dp_port_wanted_setup(port) & ~mask) | bits, 0);
}

/* The fastest clock that is not too fast. The core has refused what is below the slowest. */
static void choose_rate(struct dp_port *port, struct spi_transfer *transfer)
{
	u8 rate = 0;

	while (rate < PORT_RATES - 1 && dp_port_rate(rate) > transfer->speed_hz)
		rate++;
	change_setup(port, PORT_RATE, rate);
	transfer->effective_speed_hz = dp_port_rate(rate);
}

static void choose_mode(struct dp_port *port, const struct spi_device *spi)
{
	bool rests_high = spi->mode & SPI_CPOL, second_edge = spi->mode & SPI_CPHA;

	change_setup(port, PORT_CLOCK_RESTS_HIGH | PORT_CLOCK_RISING | PORT_HANDSHAKE,
		     (rests_high ? PORT_CLOCK_RESTS_HIGH : 0) |
		     (rests_high == second_edge ? PORT_CLOCK_RISING : 0) |
		     (port->handshake ? PORT_HANDSHAKE : 0));
}

static int begin_message(void *data)
{
	struct dp_port *port = data;

	port->restarted = false;
	dp_port_sync(port);

	return 0;
}

/* The clock takes its resting level before the device is selected. */
static int port_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct dp_port *port = port_of(message->spi);
	struct spi_transfer *transfer;

	list_for_each_entry(transfer, &message->transfers, transfer_list)
		if (transfer->rx_buf && !port->readable)
			return -EOPNOTSUPP;

	choose_mode(port, message->spi);
	choose_rate(port, list_first_entry(&message->transfers, struct spi_transfer,
					   transfer_list));

	return dp_job_call(&port->jobs, begin_message, port);
}

/* If this fails, so does the transfer; and the line follows when the bus recovers. */
static void port_set_cs(struct spi_device *spi, bool level)
{
	change_setup(port_of(spi), PORT_CONTROL_OUT, level ? PORT_CONTROL_OUT : 0);
	dp_port_update(port_of(spi));
}

static u8 in_wire_order(const struct exchange *exchange, u8 byte)
{
	return exchange->lsb_first ? bitrev8(byte) : byte;
}

static void send_next(struct exchange *exchange)
{
	const struct spi_transfer *transfer = exchange->transfer;
	unsigned int count = min(transfer->len - exchange->sent,
				 transfer->rx_buf ? 1 : PORT_BUFFER_SIZE);
	const u8 *tx = transfer->tx_buf;
	u8 bytes[PORT_BUFFER_SIZE];

	for (unsigned int i = 0; i < count; i++)
		bytes[i] = tx ? in_wire_order(exchange, tx[exchange->sent + i]) : 0;
	dp_port_send(exchange->port, bytes, count);
	exchange->sent += count;
}

/* An unwanted answer is fetched too, lest it pass for the next. */
static int fetch_answer(struct exchange *exchange, u8 status)
{
	u8 *rx = exchange->transfer->rx_buf;

	if (status & PORT_RXC) {
		u8 byte = dp_port_read(exchange->port);

		if (rx)
			rx[exchange->answered] = in_wire_order(exchange, byte);
	} else if (rx) {
		return -EIO;
	}
	exchange->answered = exchange->sent;

	return 0;
}

/* Goes as far as it can without waiting. Returns 1 if the port is still sending. */
static int advance(void *data)
{
	ktime_t until = ktime_add_us(ktime_get(), JOB_US);
	struct exchange *exchange = data;
	struct dp_port *port = exchange->port;

	for (;;) {
		bool unanswered = exchange->answered < exchange->sent;
		u8 status = unanswered ? dp_port_poll(port) : 0;

		if (port->sending)
			return 1;
		/* The device may have seen its chip select move. */
		if (port->restarted)
			return -EIO;
		if (unanswered && fetch_answer(exchange, status))
			return -EIO;
		if (exchange->sent == exchange->transfer->len || ktime_after(ktime_get(), until))
			return 0;

		send_next(exchange);
	}
}

static int port_transfer_one(struct spi_controller *host, struct spi_device *spi,
			     struct spi_transfer *transfer)
{
	struct dp_port *port = port_of(spi);
	struct exchange exchange = {
		.port = port,
		.transfer = transfer,
		.lsb_first = spi->mode & SPI_LSB_FIRST,
	};
	int ret = 0;

	choose_rate(port, transfer);
	while (!ret && exchange.answered < transfer->len) {
		ret = dp_job_call(&port->jobs, advance, &exchange);
		if (ret > 0)
			ret = dp_port_drain(port, TIMEOUT_MS);
	}

	return ret;
}

int dp_port_add_spi(struct dp_port *port)
{
	struct dp_panel *panel = port->panel;
	struct spi_controller *host = devm_spi_alloc_host(dp_panel_parent(panel), 0);

	if (!host)
		return -ENOMEM;

	spi_controller_set_devdata(host, port);
	host->dev.parent = &panel->dev;
	device_set_node(&host->dev, port->node);
	host->num_chipselect = 1;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_LSB_FIRST;
	host->bits_per_word_mask = SPI_BPW_MASK(BITS_PER_BYTE);
	host->max_speed_hz = dp_port_rate(0);
	host->min_speed_hz = dp_port_rate(PORT_RATES - 1);
	host->prepare_message = port_prepare_message;
	host->set_cs = port_set_cs;
	host->transfer_one = port_transfer_one;

	return devm_spi_register_controller(dp_panel_parent(panel), host);
}
