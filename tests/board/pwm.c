// SPDX-License-Identifier: GPL-2.0-only
/* A PWM chip. A channel that is disabled rests low, whatever its polarity. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pwm.h>

#include "board.h"
#include "compat.h"

static int channel_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	const struct wire *wire = &board_wires[PORT_PWM + pwm->hwpwm];
	u64 high = state->duty_cycle;

	if (state->polarity == PWM_POLARITY_INVERSED)
		high = state->period - high;
	if (!state->enabled)
		high = 0;

	guard(board)();
	if (!wire->panel)
		return 0;
	if (wire->panel->pwm_error)
		return -wire->panel->pwm_error;
	wire->panel->pwm_high_ns = high;
	wire->panel->pwm_period_ns = state->period;
	panel_drive(wire->panel, ktime_get_ns(), wire->pins, wire->pins, high ? wire->pins : 0);
	return 0;
}

static const struct pwm_ops channel_ops = {
	.apply = channel_apply,
};

static int board_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = board_pwmchip_alloc(&pdev->dev, BOARD_PWM_CHANNELS);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &channel_ops;
	return devm_pwmchip_add(&pdev->dev, chip);
}

static const struct of_device_id board_pwm_ids[] = {
	{ .compatible = "dotpanel,rig-pwm" },
	{ }
};
MODULE_DEVICE_TABLE(of, board_pwm_ids);

struct platform_driver board_pwm_driver = {
	.probe = board_pwm_probe,
	.driver = {
		.name = "rig-pwm",
		.of_match_table = board_pwm_ids,
	},
};
