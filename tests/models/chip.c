// SPDX-License-Identifier: GPL-2.0-only
/* What every chip has: a busy time, junk in its RAM and a count of breaches. */
#include "frame.h"

/* A counter through a mixing function, so that any seed will do. */
static u32 next_random(u32 *state)
{
	u32 mixed = *state += 0x9e3779b9;

	mixed = (mixed ^ mixed >> 16) * 0x85ebca6b;
	mixed = (mixed ^ mixed >> 13) * 0xc2b2ae35;
	return mixed ^ mixed >> 16;
}

void chip_junk(struct chip *chip, u8 *ram, size_t size)
{
	while (size--)
		*ram++ = next_random(&chip->model->junk_random);
}

void chip_breach(struct chip *chip, const char *format, ...)
{
	struct model *model = chip->model;
	u32 number = model->breaches++;
	va_list figures;
	char *text;
	int length;

	if (number >= MODEL_BREACHES_KEPT)
		return;
	text = model->breach_text[number];
	length = snprintf(text, MODEL_BREACH_LENGTH, "%llu ", model->now);
	va_start(figures, format);
	vsnprintf(text + length, MODEL_BREACH_LENGTH - length, format, figures);
	va_end(figures);
}

void chip_check_time(struct chip *chip, const char *what, u64 took, u32 least)
{
	if (took < least)
		chip_breach(chip, "%s: %llu ns, needs %u", what, took, least);
}

void chip_blanks(struct chip *chip)
{
	chip->model->blankings++;
}

void chip_changes_function(struct chip *chip)
{
	chip->model->function_changes++;
}

u64 chip_now(const struct chip *chip)
{
	return chip->model->now;
}

static bool held_in_reset(const struct chip *chip)
{
	return chip->spec->controller->reset && !model_level(chip->model, PIN_RES);
}

bool chip_is_busy(const struct chip *chip)
{
	return held_in_reset(chip) || chip->model->now < socket_of(chip)->busy_until;
}

/* What a flag or pin says that rises @lag after the byte. */
bool chip_says_busy(const struct chip *chip, u32 lag)
{
	const struct model *model = chip->model;
	u64 from = socket_of(chip)->busy_from;

	if (model->busy_fault != BUSY_NORMAL)
		return model->busy_fault == BUSY_STUCK_HIGH;
	if (from && model->now >= from && model->now < from + lag)
		return false;
	return chip_is_busy(chip);
}

/* What reaches a busy chip is a breach, and is lost. */
bool chip_accepts(struct chip *chip, const char *what, u8 value)
{
	if (!chip_is_busy(chip))
		return true;
	if (held_in_reset(chip))
		chip_breach(chip, "in reset: %s %02x", what, value);
	else
		chip_breach(chip, "busy: %s %02x is %llu ns early", what, value,
			    socket_of(chip)->busy_until - chip->model->now);
	return false;
}

/* Work starts at once, but on a byte that has had to wait in the UART's buffer. */
void chip_took_byte(struct chip *chip, u32 duration)
{
	struct chip_socket *socket = socket_of(chip);
	struct model *model = chip->model;
	u64 busy_for = duration;

	if (model->stall_one_in && next_random(&model->stall_random) % model->stall_one_in == 0)
		busy_for = max(busy_for, model->stall_us * 1000ULL);

	socket->busy_from = max(model->now, socket->busy_until);
	socket->busy_until = socket->busy_from + busy_for;
	model->writes++;
	model->last_write = model->now;
}

int chip_leave_bus(struct chip *chip, const char *state)
{
	struct parallel_port *port = &socket_of(chip)->parallel;
	bool half = !strcmp(state, "half-byte");
	bool four = !strcmp(state, "4-bit");

	if (!model_is_parallel(chip->model))
		return -EINVAL;
	if (!half && !four && strcmp(state, "8-bit") != 0)
		return -EINVAL;

	chip->half_sent = half || (four && chip->half_sent);
	chip->four_bit = half || four;
	/* The worst half to be left with: a 3 turns it into the slow Return Home. */
	chip->high_nibble = 0;
	port->half_access = ACCESS_WRITE;
	port->half_rs = false;
	port->half_lost = false;
	return 0;
}
