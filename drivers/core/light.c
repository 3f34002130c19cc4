// SPDX-License-Identifier: GPL-2.0-only

#include <linux/backlight.h>
#include <linux/devm-helpers.h>
#include <linux/gpio/consumer.h>

#include "compat.h"
#include "panel.h"
#include "property.h"

/* As long as mainline's charlcd flashes. */
#define FLASH_TIME	(4 * HZ)

/* Switches within this time share one uevent. */
#define ANNOUNCE_TIME	(HZ / 2)

static bool is_awake(const struct dp_light *light)
{
	return light->powered && !light->blanked && !light->idle && !light->suspended;
}

void dp_light_describe(const struct dp_light *light, struct dp_frame *frame)
{
	if (!is_awake(light) || (light->glows && !light->brightness))
		frame->on = false;
	frame->brightness = max(light->brightness, 1U);
}

bool dp_light_lamp_wanted(const struct dp_light *light)
{
	return is_awake(light) && (light->brightness || light->flashing);
}

/* The line may be on the same expander as the bus, so only the worker moves it. */
int dp_light_switch_lamp(struct dp_light *light, bool on, bool unknown)
{
	unsigned long level = on;

	if (!light->lamp || (on == light->lamp_on && !unknown))
		return 0;

	light->lamp_on = on;

	return gpiod_set_array_value_cansleep(1, &light->lamp, NULL, &level);
}

static void change(struct dp_panel *panel, bool *setting, bool value)
{
	mutex_lock(&panel->lock);
	if (*setting != value)
		dp_idle_wake(panel);
	*setting = value;
	dp_refresh_request(panel);
	mutex_unlock(&panel->lock);
}

void dp_light_blank(struct dp_panel *panel, bool blanked)
{
	change(panel, &panel->light.blanked, blanked);
}

void dp_light_suspend(struct dp_panel *panel, bool suspended)
{
	change(panel, &panel->light.suspended, suspended);
}

static bool is_lit_by_lamp(const struct dp_light *light)
{
	return light->lamp && !light->glows;
}

static void announce(struct work_struct *work)
{
	struct dp_light *light = container_of(work, struct dp_light, announcement.work);

	backlight_force_update(light->backlight, BACKLIGHT_UPDATE_SYSFS);
}

/* As backlight_device_set_brightness(), which would send a uevent for every switch. */
void dp_light_set_lamp(struct dp_panel *panel, bool on)
{
	struct dp_light *light = &panel->light;
	struct backlight_device *backlight = light->backlight;

	if (!is_lit_by_lamp(light) || READ_ONCE(light->brightness) == on)
		return;

	mutex_lock(&backlight->ops_lock);
	backlight->props.brightness = on;
	backlight_update_status(backlight);
	mutex_unlock(&backlight->ops_lock);
	schedule_delayed_work(&light->announcement, ANNOUNCE_TIME);
}

static void end_flash(struct work_struct *work)
{
	struct dp_panel *panel = container_of(work, struct dp_panel, light.flash_end.work);

	change(panel, &panel->light.flashing, false);
}

void dp_light_flash(struct dp_panel *panel)
{
	struct dp_light *light = &panel->light;

	if (!is_lit_by_lamp(light))
		return;

	cancel_delayed_work_sync(&light->flash_end);
	change(panel, &light->flashing, true);
	schedule_delayed_work(&light->flash_end, FLASH_TIME);
}

static int update_status(struct backlight_device *backlight)
{
	struct dp_panel *panel = bl_get_data(backlight);

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->light.brightness, backlight->props.brightness);
	panel->light.powered = !backlight_is_blank(backlight);
	dp_idle_wake(panel);
	dp_refresh_request(panel);
	mutex_unlock(&panel->lock);

	return 0;
}

static const struct backlight_ops light_ops = {
	.update_status = update_status,
	/* Or the panel would go dark with the HDMI console. */
	DP_BACKLIGHT_IGNORES_FRAMEBUFFERS,
};

int dp_light_probe(struct dp_panel *panel)
{
	struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
	};
	unsigned int levels = panel->controller.model->levels;
	struct device *dev = dp_panel_parent(panel);
	struct dp_light *light = &panel->light;
	int ret;

	light->lamp = dp_property_line(dev, "backlight", 0, GPIOD_OUT_HIGH);
	if (IS_ERR(light->lamp))
		return PTR_ERR(light->lamp);

	light->glows = levels;
	light->brightness = levels ?: !!light->lamp;
	light->powered = true;
	properties.max_brightness = light->brightness;
	properties.brightness = light->brightness;

	light->backlight = devm_backlight_device_register(dev, dev_name(&panel->dev), dev, panel,
							  &light_ops, &properties);
	if (IS_ERR(light->backlight))
		return dev_err_probe(dev, PTR_ERR(light->backlight), "cannot add the backlight\n");

	ret = devm_delayed_work_autocancel(dev, &light->announcement, announce);
	if (ret)
		return ret;

	return devm_delayed_work_autocancel(dev, &light->flash_end, end_flash);
}
