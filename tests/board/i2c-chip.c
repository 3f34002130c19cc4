// SPDX-License-Identifier: GPL-2.0-only
/* What answers at a panel's I2C address: an expander in front of the module, or the module. */
#include <linux/debugfs.h>
#include <linux/module.h>

#include "board.h"

static void present_pins(struct panel *panel, u64 now)
{
	struct i2c_chip *chip = &panel->i2c;
	struct expander_pins state = expander_pins(&chip->expander);
	u32 pins = 0, driven = 0, levels = 0, weak = 0;
	unsigned int pin;

	for (pin = 0; pin < EXPANDER_MAX_PINS; pin++) {
		pins |= chip->leads_to[pin];
		if ((state.low | state.high | state.pulled_up) & BIT(pin))
			driven |= chip->leads_to[pin];
		if (!(state.low & BIT(pin)))
			levels |= chip->leads_to[pin];
		if (state.pulled_up & BIT(pin))
			weak |= chip->leads_to[pin];
	}
	panel->weak = weak;
	panel_drive(panel, now, pins, driven, levels ^ chip->inverted);
}

/* The pins rise with the module's power, however long the guest has been held up since. */
void i2c_chip_power_on(struct panel *panel)
{
	if (!panel->i2c.has_expander)
		return;
	expander_power_on(&panel->i2c.expander, panel->i2c.expander.kind);
	present_pins(panel, panel->time);
}

bool i2c_chip_start(struct panel *panel, u64 now, bool reading)
{
	if (!panel->i2c.has_expander)
		return model_i2c_start(panel->model, panel_time(panel, now), reading);
	expander_start(&panel->i2c.expander);
	return true;
}

void i2c_chip_write(struct panel *panel, u64 now, u8 byte)
{
	panel->i2c.writes++;
	if (!panel->i2c.has_expander) {
		model_i2c_byte(panel->model, panel_time(panel, now), byte);
		return;
	}
	expander_write(&panel->i2c.expander, byte);
	present_pins(panel, now);
}

u8 i2c_chip_read(struct panel *panel, u64 now)
{
	struct i2c_chip *chip = &panel->i2c;
	u16 held = chip->grounded, high = 0;
	u32 driven, levels;
	unsigned int pin;

	levels = model_get_pins(panel->model, panel_time(panel, now), &driven);
	for (pin = 0; pin < EXPANDER_MAX_PINS; pin++) {
		if (driven & chip->leads_to[pin])
			held |= BIT(pin);
		if (levels & chip->leads_to[pin])
			high |= BIT(pin);
	}
	return expander_read(&chip->expander, held, high);
}

size_t i2c_chip_report(const struct panel *panel, char *text, size_t size)
{
	const struct i2c_chip *chip = &panel->i2c;
	struct expander_pins pins = expander_pins(&chip->expander);
	size_t length;

	length = scnprintf(text, size, "i2c-writes %lu\ni2c-transfers %lu\ni2c-longest %llu\n",
			   chip->writes, chip->transfers, chip->longest_ns);
	if (chip->has_expander)
		length += scnprintf(text + length, size - length,
				    "expander-low %u\nexpander-high %u\n", pins.low,
				    pins.high | pins.pulled_up);
	return length;
}

/* Either way, the chip and the module lose all that they held. */
static int plugged_set(void *data, u64 plugged)
{
	struct panel *panel = data;
	u64 now;

	guard(board)();
	now = panel_time(panel, ktime_get_ns());
	panel->i2c.plugged = plugged;
	i2c_chip_power_on(panel);
	return model_control(panel->model, now, "power-cycle");
}
DEFINE_DEBUGFS_ATTRIBUTE(plugged_fops, NULL, plugged_set, "%llu\n");

void i2c_chip_add_files(struct panel *panel, struct dentry *dir)
{
	debugfs_create_file_unsafe("plugged", 0200, dir, panel, &plugged_fops);
	debugfs_create_u32("fail_offset", 0644, dir, &panel->i2c.fail_offset);
	debugfs_create_u16("grounded", 0644, dir, &panel->i2c.grounded);
}
