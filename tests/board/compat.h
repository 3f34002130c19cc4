/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs, for the board alone, between the kernels that the rig boots. */
#ifndef DOTPANEL_BOARD_COMPAT_H
#define DOTPANEL_BOARD_COMPAT_H

#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/serdev.h>

#include "../../drivers/base/compat.h"

#if DP_LINUX_BEFORE(6, 8)
#define SERDEV_WRITE_RESULT	int
#else
#define SERDEV_WRITE_RESULT	ssize_t
#endif

static inline struct serdev_controller *board_serdev_alloc(struct device *dev, size_t size)
{
#if DP_LINUX_BEFORE(6, 8)
	return serdev_controller_alloc(dev, size);
#else
	return serdev_controller_alloc(dev, dev, size);
#endif
}

static inline int board_overlay_apply(void *blob, u32 size, int *changeset)
{
#if DP_LINUX_BEFORE(6, 6)
	return of_overlay_fdt_apply(blob, size, changeset);
#else
	return of_overlay_fdt_apply(blob, size, changeset, NULL);
#endif
}

static inline struct pwm_chip *board_pwmchip_alloc(struct device *dev, unsigned int channels)
{
#if DP_LINUX_BEFORE(6, 9)
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = channels;
	return chip;
#else
	return devm_pwmchip_alloc(dev, channels, 0);
#endif
}

#endif
