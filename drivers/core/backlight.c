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

/* The switch may be on the same expander as the bus, so only the worker moves it. */
int dp_backlight_apply(struct dp_backlight *bl, unsigned int level, bool force)
{
	struct dp_bus *bus = bl->worker->ctl->bus;
	unsigned long on = !!level;
	int ret;

	if (level == bl->level && !force)
		return 0;

	bl->level = level;
	if (bus->has_backlight)
		bus->ops->set_backlight(bus, on);
	if (bl->pwm) {
		ret = set_duty_cycle(bl->pwm, level);
		if (ret)
			return ret;
	}

	return bl->line ? gpiod_set_array_value_cansleep(1, &bl->line, NULL, &on) : 0;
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

	return bl->line || ctl->bus->has_backlight;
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
	bl->line = dp_property_line(dev, "backlight", 0, GPIOD_OUT_HIGH);
	if (IS_ERR(bl->line))
		return PTR_ERR(bl->line);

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

	return devm_delayed_work_autocancel(dev, &bl->flash_end, end_flash);
}
