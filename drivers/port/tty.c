// SPDX-License-Identifier: GPL-2.0-only
/* The port as /dev/ttyDPN. HB is its CTS and MISO its DTR, both asserted when low. */

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/tty_driver.h>

#include "base/compat.h"
#include "port/devices.h"
#include "port/uart.h"

#define LINE_SETTINGS	(PORT_RATE | PORT_PARITY | PORT_PARITY_ODD | PORT_HANDSHAKE)

static struct dp_uart *to_uart(struct tty_port *tty_port)
{
	return container_of(tty_port, struct dp_uart, tty_port);
}

/* If the port is sending, the change follows the last of those bytes. */
static int change_setup(struct dp_uart *uart, u8 mask, u8 bits)
{
	spin_lock_irq(&uart->lock);
	dp_port_want(uart->port, (dp_port_wanted_setup(uart->port) & ~mask) | bits, 0);
	dp_uart_kick(uart);
	spin_unlock_irq(&uart->lock);

	return dp_port_update(uart->port);
}

static int set_dtr(struct dp_uart *uart, bool asserted)
{
	return change_setup(uart, PORT_CONTROL_OUT, asserted ? 0 : PORT_CONTROL_OUT);
}

/* Each rate is twice the one before. */
static u8 nearest_rate(speed_t baud)
{
	u8 rate = 0;

	while (rate < PORT_RATES - 1 && baud >= dp_port_rate(PORT_ASYNC_MODE | rate) * 3 / 2)
		rate++;

	return rate;
}

/* Leaves in @termios what the port really does, and returns that as its setup. */
static u8 apply_termios(struct dp_port *port, struct ktermios *termios)
{
	speed_t baud = tty_termios_baud_rate(termios);
	u8 setup = baud ? nearest_rate(baud) : dp_port_wanted_setup(port) & PORT_RATE;

	if (baud) {
		baud = dp_port_rate(PORT_ASYNC_MODE | setup);
		tty_termios_encode_baud_rate(termios, baud, baud);
	}

	termios->c_cflag &= ~(CSIZE | CSTOPB | CMSPAR);
	termios->c_cflag |= CS8;
	if (!port->readable)
		termios->c_cflag &= ~(CREAD | CRTSCTS);

	if (termios->c_cflag & PARENB)
		setup |= PORT_PARITY | (termios->c_cflag & PARODD ? PORT_PARITY_ODD : 0);
	if (termios->c_cflag & CRTSCTS)
		setup |= PORT_HANDSHAKE;

	return setup;
}

static void port_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct dp_uart *uart = to_uart(tty->port);
	u8 setup = apply_termios(uart->port, &tty->termios);
	u8 mask = LINE_SETTINGS;

	/* A rate of 0 drops DTR, and leaving that rate raises it, as opening does. */
	if (!C_BAUD(tty) || !old || !(old->c_cflag & CBAUD))
		mask |= PORT_CONTROL_OUT;
	if (!C_BAUD(tty))
		setup |= PORT_CONTROL_OUT;

	spin_lock_irq(&uart->lock);
	WRITE_ONCE(uart->receiving, !!C_CREAD(tty));
	uart->hangs_up = C_HUPCL(tty);
	spin_unlock_irq(&uart->lock);

	change_setup(uart, mask, setup);
}

static DP_TTY_WRITE_RESULT port_write(struct tty_struct *tty, const u8 *bytes,
				      DP_TTY_WRITE_COUNT count)
{
	struct dp_uart *uart = to_uart(tty->port);
	unsigned long flags;

	spin_lock_irqsave(&uart->lock, flags);
	count = kfifo_in(&uart->queue, bytes, count);
	if (count && !uart->in_flight)
		dp_uart_kick(uart);
	spin_unlock_irqrestore(&uart->lock, flags);

	return count;
}

static unsigned int port_write_room(struct tty_struct *tty)
{
	return kfifo_avail(&to_uart(tty->port)->queue);
}

/* Those in the port count too, so that a drain lasts until the last bit. */
static unsigned int port_chars_in_buffer(struct tty_struct *tty)
{
	struct dp_uart *uart = to_uart(tty->port);
	unsigned long flags;
	unsigned int count;

	spin_lock_irqsave(&uart->lock, flags);
	count = kfifo_len(&uart->queue) + uart->in_flight;
	spin_unlock_irqrestore(&uart->lock, flags);

	return count;
}

static void port_flush_buffer(struct tty_struct *tty)
{
	struct dp_uart *uart = to_uart(tty->port);
	unsigned long flags;

	spin_lock_irqsave(&uart->lock, flags);
	kfifo_reset(&uart->queue);
	WRITE_ONCE(uart->discarding, true);
	spin_unlock_irqrestore(&uart->lock, flags);

	tty_wakeup(tty);
}

static void set_stopped(struct tty_struct *tty, bool stopped)
{
	struct dp_uart *uart = to_uart(tty->port);
	unsigned long flags;

	spin_lock_irqsave(&uart->lock, flags);
	uart->stopped = stopped;
	dp_uart_kick(uart);
	spin_unlock_irqrestore(&uart->lock, flags);
}

static void port_stop(struct tty_struct *tty)
{
	set_stopped(tty, true);
}

static void port_start(struct tty_struct *tty)
{
	set_stopped(tty, false);
}

static int read_status(void *port)
{
	return dp_port_poll(port);
}

static int port_tiocmget(struct tty_struct *tty)
{
	struct dp_port *port = to_uart(tty->port)->port;
	int lines = dp_port_wanted_setup(port) & PORT_CONTROL_OUT ? 0 : TIOCM_DTR;
	int status;

	if (!port->readable)
		return lines;

	status = dp_job_call(&port->jobs, read_status, port);
	if (status < 0)
		return status;

	return lines | (status & PORT_HB_IN ? 0 : TIOCM_CTS) | (status & PORT_RXC ? 0 : TIOCM_RTS);
}

static int port_tiocmset(struct tty_struct *tty, unsigned int set, unsigned int clear)
{
	return (set | clear) & TIOCM_DTR ? set_dtr(to_uart(tty->port), set & TIOCM_DTR) : 0;
}

static int port_get_icount(struct tty_struct *tty, struct serial_icounter_struct *counts)
{
	struct dp_uart *uart = to_uart(tty->port);

	spin_lock_irq(&uart->lock);
	*counts = uart->counts;
	spin_unlock_irq(&uart->lock);

	return 0;
}

static int port_install(struct tty_driver *driver, struct tty_struct *tty)
{
	struct dp_uart *uart = driver->driver_state;
	int ret = tty_port_install(&uart->tty_port, driver, tty);

	if (!ret)
		tty_port_get(&uart->tty_port);

	return ret;
}

static void port_cleanup(struct tty_struct *tty)
{
	tty_port_put(tty->port);
}

static int port_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void port_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static void port_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations port_tty_ops = {
	.install = port_install,
	.cleanup = port_cleanup,
	.open = port_open,
	.close = port_close,
	.hangup = port_hangup,
	.write = port_write,
	.write_room = port_write_room,
	.chars_in_buffer = port_chars_in_buffer,
	.flush_buffer = port_flush_buffer,
	.stop = port_stop,
	.start = port_start,
	.set_termios = port_set_termios,
	.tiocmget = port_tiocmget,
	.tiocmset = port_tiocmset,
	.get_icount = port_get_icount,
};

static int activate(struct tty_port *tty_port, struct tty_struct *tty)
{
	struct dp_uart *uart = to_uart(tty_port);
	int ret;

	if (uart->removed)
		return -ENODEV;

	port_set_termios(tty, NULL);
	ret = dp_uart_start(uart);
	if (ret)
		set_dtr(uart, false);

	return ret;
}

static void shut_down(struct tty_port *tty_port)
{
	struct dp_uart *uart = to_uart(tty_port);

	dp_uart_stop(uart);
	if (uart->hangs_up)
		set_dtr(uart, false);
}

static void destruct(struct tty_port *tty_port)
{
	struct dp_uart *uart = to_uart(tty_port);

	put_device(&uart->port->panel->dev);
	kfree(uart);
}

static const struct tty_port_operations port_ops = {
	.activate = activate,
	.shutdown = shut_down,
	.destruct = destruct,
};

static void put_uart(void *tty_port)
{
	tty_port_put(tty_port);
}

static void remove_driver(void *data)
{
	struct dp_uart *uart = data;
	struct tty_struct *tty;

	mutex_lock(&uart->tty_port.mutex);
	uart->removed = true;
	mutex_unlock(&uart->tty_port.mutex);

	tty = tty_port_tty_get(&uart->tty_port);
	if (tty) {
		tty_vhangup(tty);
		tty_kref_put(tty);
	}
	tty_unregister_driver(uart->driver);
	tty_driver_kref_put(uart->driver);
}

static int add_driver(struct dp_uart *uart, struct dp_panel *panel)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(1, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	/* With a driver_name, Linux 7 would make a workqueue of that name for every panel. */
	uart->driver = driver;
	driver->driver_state = uart;
	driver->name = "ttyDP";
	driver->name_base = panel->id;
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->subtype = SERIAL_TYPE_NORMAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_cflag = B9600 | CS8 | CREAD | HUPCL | CLOCAL;
	tty_set_operations(driver, &port_tty_ops);

	ret = tty_register_driver(driver);
	if (ret) {
		tty_driver_kref_put(driver);
		return ret;
	}

	return devm_add_action_or_reset(dp_panel_parent(panel), remove_driver, uart);
}

static void remove_node(void *driver)
{
	tty_unregister_device(driver, 0);
}

int dp_port_add_tty(struct dp_port *port)
{
	struct dp_uart *uart = kzalloc(sizeof(*uart), GFP_KERNEL);
	struct dp_panel *panel = port->panel;
	struct device *dev = dp_panel_parent(panel);
	int ret;

	if (!uart)
		return -ENOMEM;

	get_device(&panel->dev);
	dp_uart_init(uart, port);
	tty_port_init(&uart->tty_port);
	uart->tty_port.ops = &port_ops;

	ret = devm_add_action_or_reset(dev, put_uart, &uart->tty_port);
	if (ret)
		return ret;

	ret = add_driver(uart, panel);
	if (ret)
		return ret;

	ret = PTR_ERR_OR_ZERO(tty_port_register_device(&uart->tty_port, uart->driver, 0,
						       &panel->dev));
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, remove_node, uart->driver);
}
