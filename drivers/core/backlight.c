// SPDX-License-Identifier: GPL-2.0-only

#include <linux/backlight.h>
#include <linux/devm-helpers.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "base/compat.h"
#include "base/property.h"
#include "core/backlight.h"

/* As long as mainline's charlcd flashes. */
#define FLASH_TIME	(4 * HZ)

#define PWM_LEVELS	255

/* Switches within this time share one uevent. */
#define UEVENT_DELAY	(HZ / 2)

#define RETRY_DELAY	HZ

static bool is_awake(const struct dp_backlight *bl)
{
	return bl->powered && !bl->blanked && !bl->idle->expired && !bl->suspended;
}

void dp_backlight_describe(const struct dp_backlight *bl, struct dp_frame *frame)
{
	if (!is_awake(bl) || (bl->emissive && !bl->brightness))
		frame->on = false;
	frame->brightness = max(bl->brightness, 1U);
}

unsigned int dp_backlight_wanted(const struct dp_backlight *bl)
{
	return is_awake(bl) && (bl->brightness || bl->flashing) ? bl->lit_brightness : 0;
}

/* It stays enabled at 0, since a disabled PWM may rest at either level. */
static int set_duty_cycle(struct pwm_device *pwm, unsigned int level)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, level, PWM_LEVELS);
	state.enabled = true;

	return dp_pwm_apply(pwm, &state);
}

/* A failure of the PWM does not keep the lines from being set. */
static int set_light(struct dp_backlight *bl)
{
	struct dp_bus *bus = bl->worker->ctl->bus;
	int pwm_ret = 0, lines_ret = 0;

	if (bus->has_backlight)
		bus->ops->set_backlight(bus, bl->level);
	if (bl->pwm)
		pwm_ret = set_duty_cycle(bl->pwm, bl->level);
	if (bl->line_count)
		lines_ret = gpiod_set_array_value_cansleep(bl->line_count, bl->lines, NULL,
							   &bl->lines_on);

	return pwm_ret ?: lines_ret;
}

/*
 * The switch may be on the same expander as the bus, so only the worker moves it. A display
 * is of use without its light, so a failure is logged here and does not fail the refresh.
 */
void dp_backlight_apply(struct dp_backlight *bl, unsigned int level, bool force)
{
	unsigned long lines_on = level ? READ_ONCE(bl->colours.chosen) : 0;
	int ret;

	if (level == bl->level && lines_on == bl->lines_on && !force && !bl->failed)
		return;

	bl->level = level;
	bl->lines_on = lines_on;
	ret = set_light(bl);
	if (ret && !bl->failed)
		dev_err_ratelimited(bl->worker->dev, "cannot set the backlight: %pe\n",
				    ERR_PTR(ret));
	bl->failed = ret;

	/* A setting that was refused as invalid would only be refused again. */
	if (ret && ret != -EINVAL)
		schedule_delayed_work(&bl->retry, RETRY_DELAY);
}

static void retry(struct work_struct *work)
{
	struct dp_backlight *bl = container_of(work, struct dp_backlight, retry.work);

	mutex_lock(bl->worker->lock);
	dp_worker_request(bl->worker);
	mutex_unlock(bl->worker->lock);
}

static void change(struct dp_backlight *bl, bool *setting, bool value)
{
	mutex_lock(bl->worker->lock);
	if (*setting != value)
		dp_idle_wake(bl->idle);
	*setting = value;
	dp_worker_request(bl->worker);
	mutex_unlock(bl->worker->lock);
}

void dp_backlight_blank(struct dp_backlight *bl, bool blanked)
{
	change(bl, &bl->blanked, blanked);
}

void dp_backlight_suspend(struct dp_backlight *bl, bool suspended)
{
	change(bl, &bl->suspended, suspended);
}

static bool is_backlit(const struct dp_backlight *bl)
{
	return !bl->emissive && bl->device->props.max_brightness;
}

static void send_uevent(struct work_struct *work)
{
	struct dp_backlight *bl = container_of(work, struct dp_backlight, uevent.work);

	backlight_force_update(bl->device, BACKLIGHT_UPDATE_SYSFS);
}

/* As backlight_device_set_brightness(), which would send a uevent for every switch. */
void dp_backlight_switch(struct dp_backlight *bl, bool on)
{
	if (!is_backlit(bl) || !!READ_ONCE(bl->brightness) == on)
		return;

	mutex_lock(&bl->device->ops_lock);
	bl->device->props.brightness = on ? READ_ONCE(bl->lit_brightness) : 0;
	backlight_update_status(bl->device);
	mutex_unlock(&bl->device->ops_lock);
	schedule_delayed_work(&bl->uevent, UEVENT_DELAY);
}

static void end_flash(struct work_struct *work)
{
	struct dp_backlight *bl = container_of(work, struct dp_backlight, flash_end.work);

	change(bl, &bl->flashing, false);
}

void dp_backlight_flash(struct dp_backlight *bl)
{
	if (!is_backlit(bl))
		return;

	cancel_delayed_work_sync(&bl->flash_end);
	change(bl, &bl->flashing, true);
	schedule_delayed_work(&bl->flash_end, FLASH_TIME);
}

static int update_status(struct backlight_device *device)
{
	struct dp_backlight *bl = bl_get_data(device);

	mutex_lock(bl->worker->lock);
	WRITE_ONCE(bl->brightness, device->props.brightness);
	if (bl->brightness)
		WRITE_ONCE(bl->lit_brightness, bl->brightness);
	bl->powered = !backlight_is_blank(device);
	dp_idle_wake(bl->idle);
	dp_worker_request(bl->worker);
	mutex_unlock(bl->worker->lock);

	return 0;
}

static const struct backlight_ops class_ops = {
	.update_status = update_status,
	/* Or the panel would go dark with the HDMI console. */
	DP_BACKLIGHT_IGNORES_FRAMEBUFFERS,
};

/* One line switches the whole light, or one switches each of its colours. */
static int get_lines(struct dp_backlight *bl, struct device *dev)
{
	int colours = dp_colours_count(dev);

	if (colours < 0)
		return colours;

	for (int n = 0; n < max(colours, 1); n++) {
		bl->lines[n] = dp_property_line(dev, "backlight", n, GPIOD_OUT_HIGH);
		if (IS_ERR(bl->lines[n]))
			return PTR_ERR(bl->lines[n]);
		bl->line_count += !!bl->lines[n];
	}
	if (bl->line_count < colours)
		return dev_err_probe(dev, -EINVAL, "backlight-gpios: needs a line for each of %s\n",
				     DP_COLOUR_NAMES);

	return dp_colours_probe(&bl->colours, bl->worker);
}

static int get_pwm(struct dp_backlight *bl, struct device *dev)
{
	struct pwm_args args;

	if (bl->emissive)
		return dp_property_refuse(dev, "pwms", "this module has no backlight");
	if (!device_property_present(dev, "pwms"))
		return 0;

	bl->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(bl->pwm))
		return dev_err_probe(dev, PTR_ERR(bl->pwm), "pwms: cannot get the PWM\n");

	pwm_get_args(bl->pwm, &args);
	if (!args.period)
		return dev_err_probe(dev, -EINVAL, "pwms: the period must not be 0\n");

	return 0;
}

static unsigned int count_levels(const struct dp_backlight *bl)
{
	const struct dp_controller *ctl = bl->worker->ctl;

	if (bl->emissive)
		return ctl->model->levels;
	if (bl->pwm)
		return PWM_LEVELS;

	return bl->line_count || ctl->bus->has_backlight;
}

int dp_backlight_probe(struct dp_backlight *bl, struct dp_idle *idle, const char *name)
{
	struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
	};
	struct device *dev = idle->worker->dev;
	int ret;

	bl->worker = idle->worker;
	bl->idle = idle;
	ret = get_lines(bl, dev);
	if (ret)
		return ret;

	bl->emissive = idle->worker->ctl->model->levels;
	ret = get_pwm(bl, dev);
	if (ret)
		return ret;

	bl->brightness = count_levels(bl);
	bl->lit_brightness = bl->brightness;
	bl->powered = true;
	properties.max_brightness = bl->brightness;
	properties.brightness = bl->brightness;

	bl->device = devm_backlight_device_register(dev, name, dev, bl, &class_ops, &properties);
	if (IS_ERR(bl->device))
		return dev_err_probe(dev, PTR_ERR(bl->device), "cannot add the backlight\n");

	ret = devm_delayed_work_autocancel(dev, &bl->uevent, send_uevent);
	if (ret)
		return ret;

	ret = devm_delayed_work_autocancel(dev, &bl->retry, retry);
	if (ret)
		return ret;

	return devm_delayed_work_autocancel(dev, &bl->flash_end, end_flash);
}
