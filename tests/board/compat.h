/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs, for the board alone, between the kernels that the rig boots. Kbuild asks. */
#ifndef DOTPANEL_BOARD_COMPAT_H
#define DOTPANEL_BOARD_COMPAT_H

#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/serdev.h>

#include "../../drivers/base/compat.h"

#ifndef HAVE_SSIZE_T_SERDEV_WRITE
#define SERDEV_WRITE_RESULT	int
#else
#define SERDEV_WRITE_RESULT	ssize_t
#endif

static inline struct serdev_controller *board_serdev_alloc(struct device *dev, size_t size)
{
#ifndef HAVE_SERDEV_HOST
	return serdev_controller_alloc(dev, size);
#else
	return serdev_controller_alloc(dev, dev, size);
#endif
}

static inline int board_overlay_apply(void *blob, u32 size, int *changeset)
{
#ifndef HAVE_OVERLAY_BASE
	return of_overlay_fdt_apply(blob, size, changeset);
#else
	return of_overlay_fdt_apply(blob, size, changeset, NULL);
#endif
}

static inline struct pwm_chip *board_pwmchip_alloc(struct device *dev, unsigned int channels)
{
#ifndef HAVE_PWMCHIP_ALLOC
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
