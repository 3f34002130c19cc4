// SPDX-License-Identifier: GPL-2.0-only
/*
 * A UART that the device tree gives to a panel and to another device.
 *
 * A UART takes only its first child, and an overlay's node goes in front of the
 * base tree's. Before the Pi 5 that puts a panel on UART0 in Bluetooth's place,
 * while the header's pins stay dead.
 */

#include <linux/atomic.h>
#include <linux/of.h>
#include <linux/printk.h>
#include <linux/serdev.h>
#include <linux/workqueue.h>

#include "driver/pi/pi.h"
#include "driver/pi/pinmux.h"

/* The GPIO that carries TXD to a Pi's header, and the one that carries it to the radio. */
#define HEADER_TXD	14
#define BLUETOOTH_TXD	32

#define BLUETOOTH_REMEDY \
	"add dtoverlay=disable-bt or dtoverlay=miniuart-bt to config.txt, or choose another UART with uart="

/*
 * A panel that is to give way, and the UART that it is on, with a reference to
 * each. A machine has one Bluetooth, so there is only one at a time.
 */
static struct serdev_device *handover_panel;
static struct device *handover_uart;

/* Returns the child that the UART would take but for @except, with a reference. */
static struct device_node *first_device(const struct device_node *uart,
					const struct device_node *except)
{
	struct device_node *child;

	for_each_available_child_of_node(uart, child)
		if (child != except && of_find_property(child, "compatible", NULL))
			return child;

	return NULL;
}

static bool is_bluetooth(const struct device_node *node)
{
	return of_node_name_eq(node, "bluetooth");
}

static void replace_device(struct serdev_device *panel, struct device_node *node)
{
	struct serdev_controller *controller = panel->ctrl;
	struct serdev_device *serdev;
	int ret;

	serdev = serdev_device_alloc(controller);
	if (!serdev)
		return;

	serdev_device_remove(panel);
	device_set_node(&serdev->dev, of_fwnode_handle(node));
	ret = serdev_device_add(serdev);
	if (ret)
		serdev_device_put(serdev);
}

static void hand_over(struct work_struct *work)
{
	struct serdev_device *panel = handover_panel;
	struct device *uart = handover_uart;
	struct device_node *other = first_device(uart->of_node, panel->dev.of_node);

	/* The lock keeps the UART's driver from adding or removing children meanwhile. */
	device_lock(uart);
	if (other && device_is_registered(&panel->dev))
		replace_device(panel, other);
	device_unlock(uart);

	of_node_put(other);
	put_device(uart);
	serdev_device_put(panel);

	/* Pairs with the cmpxchg() in start_handover(). */
	smp_store_release(&handover_panel, NULL);
}

static DECLARE_WORK(handover_work, hand_over);

/* Serial core puts devices of its own between a UART and its serdev controller. */
static struct device *uart_of(struct serdev_device *serdev)
{
	struct device *uart = &serdev->ctrl->dev;

	for (struct device *above = uart; above; above = above->parent)
		if (above->of_node == serdev->dev.of_node->parent)
			uart = above;

	return uart;
}

/* A probe cannot remove its own device, so this is left to a worker. */
static void start_handover(struct serdev_device *panel)
{
	if (cmpxchg(&handover_panel, NULL, panel))
		return;

	get_device(&panel->dev);
	handover_uart = get_device(uart_of(panel));
	schedule_work(&handover_work);
}

void dp_pi_finish_uart_handover(void)
{
	flush_work(&handover_work);
}

/* With its node disabled, the radio is driven from user space, through the UART's tty. */
static bool leads_to_radio(struct device_node *uart)
{
	struct device_node *bluetooth = of_get_child_by_name(uart, "bluetooth");

	of_node_put(bluetooth);

	return bluetooth && dp_pinmux_has(uart, BLUETOOTH_TXD);
}

/*
 * Refuses a UART that is Bluetooth's, and gives it back. If the tree has led it
 * to the header, the panel works and the radio cannot, so that is only a warning.
 */
int dp_pi_check_uart(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	struct device_node *uart, *other;
	int ret = 0;

	if (!dev->of_node)
		return 0;

	uart = dev->of_node->parent;
	other = first_device(uart, dev->of_node);
	if (is_bluetooth(other) && !dp_pinmux_has(uart, HEADER_TXD)) {
		ret = dev_err_probe(dev, -EBUSY, "Bluetooth has this UART (%pOF); %s\n", uart,
				    BLUETOOTH_REMEDY);
		start_handover(serdev);
	} else if (other) {
		dev_warn(dev, "a UART takes one device, so %pOF is left out; remove it, or choose another UART with uart=\n",
			 other);
	} else if (leads_to_radio(uart)) {
		dev_warn(dev, "this UART (%pOF) leads to Bluetooth, not to the header; %s\n", uart,
			 BLUETOOTH_REMEDY);
	}
	of_node_put(other);

	return ret;
}

/* On any other bus a panel has an address or data lines. */
static bool is_on_uart(const struct device_node *panel)
{
	return !of_find_property(panel, "reg", NULL) &&
	       !of_find_property(panel, "data-gpios", NULL) &&
	       (of_node_name_eq(panel->parent, "serial") ||
		of_find_property(panel, "current-speed", NULL));
}

/* A panel whose node comes second gets no device, and so no probe that could say why. */
void dp_pi_explain_missing_uart(const struct of_device_id *panels)
{
	struct device_node *panel;

	for_each_matching_node(panel, panels) {
		struct device_node *first;

		if (!of_device_is_available(panel) || !is_on_uart(panel))
			continue;

		first = first_device(panel->parent, NULL);
		if (is_bluetooth(first))
			pr_err("dotpanel: %pOF: Bluetooth has this UART (%pOF); %s\n", panel,
			       panel->parent, BLUETOOTH_REMEDY);
		else if (first != panel)
			pr_err("dotpanel: %pOF: %pOF has this UART; remove it, or choose another UART with uart=\n",
			       panel, first);
		of_node_put(first);
	}
}
