/* SPDX-License-Identifier: GPL-2.0-only */
/* A UART that the device tree gives to a panel and to another device. */
#ifndef DOTPANEL_DRIVER_SERDEV_SHARE_H
#define DOTPANEL_DRIVER_SERDEV_SHARE_H

#include <linux/mod_devicetable.h>

struct serdev_device;

int dp_serdev_check_port(struct serdev_device *serdev);
void dp_serdev_finish_handover(void);
void dp_serdev_explain_missing(const struct of_device_id *panels);

#endif
