/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between the kernels that the driver builds for. */
#ifndef DOTPANEL_BASE_COMPAT_H
#define DOTPANEL_BASE_COMPAT_H

#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#define DP_LINUX_BEFORE(major, minor) \
	(LINUX_VERSION_MAJOR * 100 + LINUX_VERSION_PATCHLEVEL < (major) * 100 + (minor))

#if !DP_LINUX_BEFORE(6, 10)
static inline bool dp_controls_no_device(struct backlight_device *backlight, struct device *display)
{
	return false;
}

#define DP_BACKLIGHT_IGNORES_FRAMEBUFFERS	.controls_device = dp_controls_no_device
#else
static inline int dp_controls_no_fb(struct backlight_device *backlight, struct fb_info *info)
{
	return 0;
}

#define DP_BACKLIGHT_IGNORES_FRAMEBUFFERS	.check_fb = dp_controls_no_fb
#endif

/* fbdev registers a framebuffer even if it could not make its node. */
static inline bool dp_fb_lost_its_node(const struct fb_info *info)
{
#if DP_LINUX_BEFORE(6, 6) || defined(CONFIG_FB_DEVICE)
	return !info->dev;
#else
	return false;
#endif
}

#if DP_LINUX_BEFORE(6, 6)
#define DP_TTY_WRITE_RESULT	int
#define DP_TTY_WRITE_COUNT	int
#else
#define DP_TTY_WRITE_RESULT	ssize_t
#define DP_TTY_WRITE_COUNT	size_t
#endif

static inline void dp_hrtimer_setup(struct hrtimer *timer,
				    enum hrtimer_restart (*expired)(struct hrtimer *))
{
#if DP_LINUX_BEFORE(6, 13)
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	timer->function = expired;
#else
	hrtimer_setup(timer, expired, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#endif
}

static inline struct device *dp_gpio_provider(struct gpio_desc *line)
{
#if DP_LINUX_BEFORE(6, 7)
	return gpiod_to_chip(line)->parent;
#else
	return gpio_device_to_device(gpiod_to_gpio_device(line))->parent;
#endif
}

static inline struct gpio_desc *dp_spi_chip_select(struct spi_device *spi)
{
#if DP_LINUX_BEFORE(6, 3)
	return spi->cs_gpiod;
#else
	return spi_get_csgpiod(spi, 0);
#endif
}

#if DP_LINUX_BEFORE(6, 3)
#define DP_I2C_PROBE		probe_new
#else
#define DP_I2C_PROBE		probe
#endif

/* A stable series that has the new name keeps the old one too. */
static inline int dp_pwm_apply(struct pwm_device *pwm, const struct pwm_state *state)
{
#if DP_LINUX_BEFORE(6, 8)
	return pwm_apply_state(pwm, state);
#else
	return pwm_apply_might_sleep(pwm, state);
#endif
}

#if DP_LINUX_BEFORE(6, 17)
#define DP_GPIO_SET_RESULT	void
#else
#define DP_GPIO_SET_RESULT	int
#endif

#endif
