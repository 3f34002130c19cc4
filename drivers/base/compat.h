/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between the kernels that the driver builds for. compat.mk defines HAVE_*. */
#ifndef DOTPANEL_BASE_COMPAT_H
#define DOTPANEL_BASE_COMPAT_H

#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>

#ifdef HAVE_CONTROLS_DEVICE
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
#if !defined(HAVE_OPTIONAL_FB_DEVICE) || defined(CONFIG_FB_DEVICE)
	return !info->dev;
#else
	return false;
#endif
}

#ifdef HAVE_SSIZE_T_TTY_WRITE
#define DP_TTY_WRITE_RESULT	ssize_t
#define DP_TTY_WRITE_COUNT	size_t
#else
#define DP_TTY_WRITE_RESULT	int
#define DP_TTY_WRITE_COUNT	int
#endif

/* The type that a binary attribute has in its read() and in a group's bin_attrs. */
#ifdef HAVE_CONST_BIN_ATTRIBUTE
#define DP_BIN_ATTRIBUTE	const struct bin_attribute
#else
#define DP_BIN_ATTRIBUTE	struct bin_attribute
#endif

static inline void dp_hrtimer_setup(struct hrtimer *timer,
				    enum hrtimer_restart (*expired)(struct hrtimer *))
{
#ifdef HAVE_HRTIMER_SETUP
	hrtimer_setup(timer, expired, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	timer->function = expired;
#endif
}

static inline struct device *dp_gpio_provider(struct gpio_desc *line)
{
#if defined(HAVE_GPIO_DEVICE_TO_DEVICE) && defined(HAVE_GPIOD_TO_GPIO_DEVICE)
	return gpio_device_to_device(gpiod_to_gpio_device(line))->parent;
#else
	return gpiod_to_chip(line)->parent;
#endif
}

static inline struct gpio_desc *dp_spi_chip_select(struct spi_device *spi)
{
#ifdef HAVE_SPI_GET_CSGPIOD
	return spi_get_csgpiod(spi, 0);
#else
	return spi->cs_gpiod;
#endif
}

#ifdef HAVE_I2C_PROBE_NEW
#define DP_I2C_PROBE		probe_new
#else
#define DP_I2C_PROBE		probe
#endif

static inline int dp_pwm_apply(struct pwm_device *pwm, const struct pwm_state *state)
{
#ifdef HAVE_PWM_APPLY_MIGHT_SLEEP
	return pwm_apply_might_sleep(pwm, state);
#else
	return pwm_apply_state(pwm, state);
#endif
}

#ifdef HAVE_FALLIBLE_GPIO_SET
#define DP_GPIO_SET_RESULT	int
#else
#define DP_GPIO_SET_RESULT	void
#endif

#endif
