// SPDX-License-Identifier: GPL-2.0-only
/* The 6800 and 8080 ports, 4 or 8 bits wide. */
#include "frame.h"

/* A strobe that is first driven this soon after power has been active all along. */
#define POWER_RISE	MILLISECONDS(1)

static const struct parallel_timing *timing_of(const struct chip *chip)
{
	return &chip->spec->controller->parallel;
}

static bool is_8080(const struct chip *chip)
{
	return chip->spec->bus == MODEL_8080;
}

static u32 active_strobes(const struct chip *chip)
{
	u32 levels = chip->model->levels;

	if (is_8080(chip))
		return ~levels & (BIT(PIN_RW) | BIT(PIN_E));
	return levels & BIT(PIN_E + chip->index);
}

static u32 address_pins(const struct chip *chip)
{
	return BIT(PIN_RS) | BIT(PIN_CS) | (is_8080(chip) ? 0 : BIT(PIN_RW));
}

static u32 data_pins(const struct chip *chip)
{
	return chip->four_bit ? MODEL_HIGH_DATA_PINS : MODEL_DATA_PINS;
}

static bool reads_status(const struct chip *chip, const struct parallel_port *port)
{
	return port->rs == chip->spec->controller->status_rs;
}

static u8 fetch_byte(struct chip *chip, const struct parallel_port *port)
{
	const struct controller *controller = chip->spec->controller;
	bool flag = chip_says_busy(chip, 0);

	if (controller->no_busy_flag)
		flag = chip->model->busy_fault == BUSY_STUCK_HIGH;
	if (chip->four_bit && controller->no_four_bit_reads) {
		chip_breach(chip, "read: this module cannot be read on a 4-bit bus");
		return 0xff;
	}
	if (reads_status(chip, port))
		return flag << 7 | (controller->status(chip) & 0x7f);
	return chip_accepts(chip, "read with RS", port->rs) ? controller->read(chip) : 0xff;
}

static void start_read(struct chip *chip, struct parallel_port *port)
{
	if (chip->index && chip->model->sockets[0].parallel.access == ACCESS_READ)
		chip_breach(chip, "contention: both halves are read at once");

	if (chip->half_sent) {
		port->output = port->read_byte << 4;
		return;
	}
	port->read_byte = fetch_byte(chip, port);
	port->output = port->read_byte;
}

static void start_strobe(struct chip *chip, struct parallel_port *port,
			 const struct pin_change *change)
{
	const struct parallel_timing *timing = timing_of(chip);
	const struct model *model = chip->model;

	if (change->newly_driven & active_strobes(chip) &&
	    model->now - model->powered_at < POWER_RISE) {
		port->access = ACCESS_INHERITED;
		return;
	}
	if (model_level(model, PIN_CS)) {
		port->access = ACCESS_OTHER;
		return;
	}

	chip_check_time(chip, "address set-up", model_steady_for(model, change, address_pins(chip)),
			timing->address_setup);
	if (port->last_access != ACCESS_NONE)
		chip_check_time(chip, "cycle", model->now - port->started, timing->cycle);

	/* On either bus this pin is low in a write. */
	port->access = model_level(model, PIN_RW) ? ACCESS_READ : ACCESS_WRITE;
	port->started = model->now;
	port->rs = model_level(model, PIN_RS);
	port->contended = false;
	if (port->access == ACCESS_READ)
		start_read(chip, port);
}

/* Moves the nibble phase on. Returns whether the strobe has ended a byte. */
static bool ends_byte(struct chip *chip, struct parallel_port *port)
{
	bool may_resynchronise = port->access == ACCESS_WRITE && !port->rs;
	u64 now = chip->model->now;

	if (!chip->four_bit)
		return true;

	chip->half_sent = !chip->half_sent;
	if (chip->half_sent) {
		port->half_access = port->access;
		port->half_rs = port->rs;
		port->half_at = now;
		port->half_lost = false;
		return false;
	}

	if (!may_resynchronise && (port->half_access != port->access || port->half_rs != port->rs))
		chip_breach(chip, "nibbles: the halves of a byte differ in RS or direction");
	if (port->access == ACCESS_WRITE)
		chip_check_time(chip, "nibble gap", now - port->half_at,
				timing_of(chip)->nibble_gap);
	return true;
}

static void end_read(struct chip *chip, struct parallel_port *port)
{
	struct chip_socket *socket = socket_of(chip);
	struct model *model = chip->model;

	if (!ends_byte(chip, port))
		return;
	model->reads++;
	if (!reads_status(chip, port))
		socket->busy_until = max(socket->busy_until,
					 model->now + timing_of(chip)->after_read);
}

static void latch(struct chip *chip, struct parallel_port *port, u32 word)
{
	const struct controller *controller = chip->spec->controller;
	const struct model *model = chip->model;
	u32 spare = model->spare_data_high ? ~model->wired : 0;
	u8 byte = ((word & model->wired) | spare) & data_pins(chip);

	port->rs = word & MODEL_WORD_RS;
	if (controller->strobe)
		controller->strobe(chip, port->rs, byte >> 4);

	if (!ends_byte(chip, port)) {
		chip->high_nibble = byte >> 4;
		port->half_lost = !chip_accepts(chip, "nibble", chip->high_nibble);
		return;
	}
	if (chip->four_bit) {
		if (port->half_lost)
			return;
		byte = chip->high_nibble << 4 | byte >> 4;
	}
	if (!chip_accepts(chip, port->rs ? "RS=1 byte" : "RS=0 byte", byte))
		return;
	chip_took_byte(chip, controller->write(chip, port->rs, byte));
	chip->model->rs_writes += port->rs;
}

static void end_write(struct chip *chip, struct parallel_port *port,
		      const struct pin_change *change)
{
	struct model *model = chip->model;
	u32 floating = model->wired & ~model->driven & data_pins(chip);
	u32 word = (model->levels & MODEL_DATA_PINS) | (port->rs ? MODEL_WORD_RS : 0);

	chip_check_time(chip, "data set-up", model_steady_for(model, change, data_pins(chip)),
			timing_of(chip)->data_setup);
	if (floating)
		chip_breach(chip, "floating: nothing drives data lines %02x in a write", floating);
	if (noise_lets_through(model, &word))
		latch(chip, port, word);
}

/* A strobe of the host's may be under way, and goes on afterwards. */
void model_parallel_stray(struct chip *chip, u32 word)
{
	struct parallel_port *port = &socket_of(chip)->parallel;
	enum access access = port->access;
	bool rs = port->rs;

	port->access = ACCESS_WRITE;
	latch(chip, port, word);
	port->access = access;
	port->rs = rs;
}

static void end_strobe(struct chip *chip, struct parallel_port *port,
		       const struct pin_change *change)
{
	if (port->access == ACCESS_READ || port->access == ACCESS_WRITE) {
		port->last_access = port->access;
		port->ended = chip->model->now;
		chip_check_time(chip, "strobe width", port->ended - port->started,
				timing_of(chip)->strobe);
	}
	if (port->access == ACCESS_READ)
		end_read(chip, port);
	else if (port->access == ACCESS_WRITE)
		end_write(chip, port, change);
	port->access = ACCESS_NONE;
}

static void check_hold(struct chip *chip, const struct parallel_port *port, u32 changed)
{
	u32 held = address_pins(chip) | (port->last_access == ACCESS_WRITE ? data_pins(chip) : 0);

	if (port->last_access != ACCESS_NONE && changed & held)
		chip_check_time(chip, "hold", chip->model->now - port->ended,
				timing_of(chip)->hold);
}

static void check_active_strobe(struct chip *chip, struct parallel_port *port, u32 changed)
{
	u32 contended = chip->model->driven & data_pins(chip);
	u32 strobes = active_strobes(chip);

	if (strobes & (strobes - 1) && changed & strobes)
		chip_breach(chip, "strobes: /WR and /RD are both low");
	if (port->access == ACCESS_WRITE && changed & data_pins(chip) &&
	    !timing_of(chip)->late_data && chip->model->now > port->started)
		chip_breach(chip, "late data: it changes once the strobe has started");
	if (port->access == ACCESS_READ && contended && !port->contended) {
		chip_breach(chip, "contention: the host drives lines %02x in a read", contended);
		port->contended = true;
	}
}

void model_parallel_start(struct chip *chip)
{
	if (active_strobes(chip))
		socket_of(chip)->parallel.access = ACCESS_INHERITED;
}

void model_parallel_change(struct chip *chip, const struct pin_change *change)
{
	struct parallel_port *port = &socket_of(chip)->parallel;
	u32 guarded = port->access == ACCESS_OTHER ? BIT(PIN_CS) : address_pins(chip);

	if (!active_strobes(chip)) {
		end_strobe(chip, port, change);
		check_hold(chip, port, change->changed);
		return;
	}

	if (port->access == ACCESS_NONE)
		start_strobe(chip, port, change);
	else if (port->access != ACCESS_INHERITED && change->changed & guarded)
		chip_breach(chip, "address: RS, R/W or /CS changes during a strobe");

	if (port->access == ACCESS_READ || port->access == ACCESS_WRITE)
		check_active_strobe(chip, port, change->changed);
}

/* Adds the pins that the chip drives to @driven. Too soon, every bit is wrong. */
u32 model_parallel_output(const struct chip *chip, u32 *driven)
{
	const struct parallel_port *port = &socket_of(chip)->parallel;
	bool settled = chip->model->now - port->started >= timing_of(chip)->access;

	if (port->access != ACCESS_READ)
		return 0;
	*driven |= data_pins(chip);
	return (settled ? port->output : ~port->output) & data_pins(chip);
}
