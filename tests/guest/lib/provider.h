/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel hangs on: the GPIO chip, its expander, the I2C adapter, the SPI host or the UART. */
#ifndef DOTPANEL_GUEST_PROVIDER_H
#define DOTPANEL_GUEST_PROVIDER_H

#include "panel.h"

void provider_remove(struct panel *panel);
void provider_restore(struct panel *panel);
/* Waits for the kernel to bind every panel of its own accord. */
void await_all_bound(void);

/* Nothing that the driver makes for this panel is left in sysfs. */
void assert_no_trace(struct panel *panel);

#endif
