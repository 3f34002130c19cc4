// SPDX-License-Identifier: GPL-2.0-only
/* The connector: power, reset, and handing the pins to the right port. */
#include "frame.h"

size_t model_size(void)
{
	return sizeof(struct model);
}

/* Strobes and reset rest idle. A /CS that leads nowhere is tied low. */
static u32 resting_levels(const struct model *model)
{
	u32 high = BIT(PIN_RES) | (model->wired & BIT(PIN_CS));

	high |= ~model->wired & BIT(PIN_BACKLIGHT);
	if (model->spec.bus == MODEL_8080)
		high |= BIT(PIN_RW) | BIT(PIN_E) | BIT(PIN_E2);
	if (model->spec.controller->spi.rests_high)
		high |= BIT(PIN_SCK);
	return high;
}

void model_forget(struct model *model)
{
	if (model->spec.controller->forget)
		model->spec.controller->forget(&model->sockets[0].chip);
	model->writes = 0;
	model->rs_writes = 0;
	model->reads = 0;
	model->breaches = 0;
	model->faults = 0;
	model->blankings = 0;
	model->function_changes = 0;
	model->noise.armed = false;
	model->last_write = 0;
}

/* Power comes. The host's pins stay as they are. */
void model_restart(struct model *model)
{
	const struct controller *controller = model->spec.controller;

	model->powered_at = model->now;
	memset(&model->spi, 0, sizeof(model->spi));
	memset(&model->i2c, 0, sizeof(model->i2c));
	memset(model->sockets, 0, sizeof(model->sockets));

	for (unsigned int i = 0; i < model->chips; i++) {
		struct chip *chip = &model->sockets[i].chip;

		chip->model = model;
		chip->spec = &model->spec;
		chip->index = i;
		controller->power_on(chip);
		model->sockets[i].busy_until = model->now + controller->power_on_time;
		if (model_is_parallel(model))
			model_parallel_start(chip);
	}
	model_forget(model);
}

int model_power_on(struct model *model, u64 now, const char *spec, u32 wired)
{
	int chips;

	memset(model, 0, sizeof(*model));
	if (model_parse_spec(&model->spec, spec))
		return -EINVAL;
	chips = model->spec.controller->configure(&model->spec);
	if (chips < 0)
		return chips;

	model->chips = chips;
	model->now = now;
	model->wired = wired;
	model->spare_data_high = model->spec.controller->pulls_data_up;
	model->levels = resting_levels(model);
	model->junk_random = model->spec.seed;
	model_restart(model);
	return 0;
}

/* How long all of @pins have kept their levels: 0 if @change moves one. */
u64 model_steady_for(const struct model *model, const struct pin_change *change, u32 pins)
{
	u64 latest = 0;

	if (change->changed & pins)
		return 0;
	for (; pins; pins &= pins - 1)
		latest = max(latest, model->changed_at[__builtin_ctz(pins)]);
	return model->now - latest;
}

static void end_reset(struct chip *chip)
{
	const struct controller *controller = chip->spec->controller;
	struct chip_socket *socket = socket_of(chip);
	struct model *model = chip->model;

	chip_check_time(chip, "reset pulse", model->now - model->changed_at[PIN_RES],
			controller->reset_pulse);
	chip->four_bit = false;
	chip->half_sent = false;
	memset(&model->spi, 0, sizeof(model->spi));
	controller->reset(chip);
	socket->busy_from = 0;
	socket->busy_until = max(model->powered_at + controller->power_on_time,
				 model->now + controller->reset_time);
}

void model_set_pins(struct model *model, u64 now, u32 driven, u32 levels)
{
	struct pin_change change;

	driven &= model->wired;
	levels = (levels & driven) | (resting_levels(model) & ~driven);
	change.changed = levels ^ model->levels;
	change.newly_driven = driven & ~model->driven;
	model->now = now;
	model->driven = driven;
	model->levels = levels;

	if (change.newly_driven & BIT(PIN_BUSY))
		chip_breach(&model->sockets[0].chip, "contention: the host drives the busy pin");

	for (unsigned int i = 0; i < model->chips; i++) {
		struct chip *chip = &model->sockets[i].chip;

		if (change.changed & levels & BIT(PIN_RES) && model->spec.controller->reset)
			end_reset(chip);
		if (model_is_parallel(model))
			model_parallel_change(chip, &change);
	}
	if (model->spec.bus == MODEL_SPI)
		model_spi_change(model, &change);

	for (u32 pins = change.changed; pins; pins &= pins - 1)
		model->changed_at[__builtin_ctz(pins)] = now;
}

u32 model_get_pins(struct model *model, u64 now, u32 *driven)
{
	u32 lag = model_is_parallel(model) ? 0 : model->spec.controller->busy_pin_lag;
	u32 levels = 0;

	model->now = now;
	*driven = BIT(PIN_BUSY);
	for (unsigned int i = 0; i < model->chips; i++) {
		const struct chip *chip = &model->sockets[i].chip;

		if (chip_says_busy(chip, lag))
			levels |= BIT(PIN_BUSY);
		levels |= model_parallel_output(chip, driven);
	}
	*driven &= model->wired;
	return levels & *driven;
}
