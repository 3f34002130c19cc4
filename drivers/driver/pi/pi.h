/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that only a Raspberry Pi needs. Its owners stack overlays that know nothing of each other,
 * so its device tree may give a pin or a UART to two devices. These functions find that out, and
 * say what to change in config.txt.
 */
#ifndef DOTPANEL_DRIVER_PI_PI_H
#define DOTPANEL_DRIVER_PI_PI_H

#include <linux/kconfig.h>
#include <linux/mod_devicetable.h>

struct device;
struct serdev_device;
struct spi_device;

#if IS_ENABLED(CONFIG_DOTPANEL_RASPBERRYPI)

int dp_pi_check_pins(struct device *dev);

void dp_pi_warn_of_spi_pins(struct spi_device *spi);
void dp_pi_explain_missing_spi(const struct of_device_id *panels);

int dp_pi_check_uart(struct serdev_device *serdev);
void dp_pi_finish_uart_handover(void);
void dp_pi_explain_missing_uart(const struct of_device_id *panels);

#else

static inline int dp_pi_check_pins(struct device *dev) { return 0; }

static inline void dp_pi_warn_of_spi_pins(struct spi_device *spi) { }
static inline void dp_pi_explain_missing_spi(const struct of_device_id *panels) { }

static inline int dp_pi_check_uart(struct serdev_device *serdev) { return 0; }
static inline void dp_pi_finish_uart_handover(void) { }
static inline void dp_pi_explain_missing_uart(const struct of_device_id *panels) { }

#endif

#endif
