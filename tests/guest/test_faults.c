// SPDX-License-Identifier: GPL-2.0-only
/* Seeded faults of every kind. One round of repair must heal each. */
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "guest.h"
#include "scene.h"

#define TEXT_FAULTS	49
#define PICTURE_FAULTS	14
/* Every change of a scene takes at least this many transfers. */
#define TRANSFERS	6
#define WORDS		1024

enum fault { STRAY, LOST, FLIPPED, SCRAMBLED, POWER_LOSS, STUCK_BUSY, BUS_ERROR, FAULTS };

static const char *const fault_names[FAULTS] = {
	"stray strobe", "lost strobe", "flipped bit", "scrambled RAM", "power loss", "stuck busy",
	"bus error",
};

static struct scene scene;
static struct random dice;
static int healed[FAULTS];
static uint64_t longest_us[2];

static unsigned int roll(unsigned int limit)
{
	return random_below(&dice, limit);
}

static bool can_have(struct panel *panel, enum fault fault)
{
	if (fault == STUCK_BUSY)
		return panel_is_wired(panel, "busy=*") || panel_is_paced_by_flag(panel);
	if (fault == BUS_ERROR)
		return panel_is_wired(panel, "spi=*") || panel_is_wired(panel, "uart=*") ||
		       panel_is_on_i2c(panel);
	return true;
}

/* One that the wiring has: DB4-DB7 on any bus, and the others or RS where it carries them. */
static unsigned int any_bit(struct panel *panel)
{
	bool serial = panel_is_serial(panel);
	unsigned int first = serial || panel_is_wired(panel, "db0=*") ? 0 : 4;
	unsigned int end = serial && panel_is(panel, "gu*") ? 8 : 9;

	return 1U << (first + roll(end - first));
}

/* On I2C an update may be one transfer, so there the failure moves through its bytes. */
static void fail_a_transfer(struct panel *panel)
{
	unsigned int good = panel_is_wired(panel, "uart=*") ? 0 : roll(TRANSFERS);

	if (panel_is_on_i2c(panel)) {
		file_write(panel_board_file(panel, "fail_offset"), format_text("%u", good));
		good = 0;
	}
	panel_fail_transfers(panel, good, 1);
}

static void before_the_update(struct panel *panel, enum fault fault)
{
	if (fault == LOST)
		panel_control(panel, format_text("noise lose %u", roll(TRANSFERS)));
	if (fault == FLIPPED)
		panel_control(panel,
			      format_text("noise flip %u %u", roll(TRANSFERS), any_bit(panel)));
	if (fault == STUCK_BUSY)
		panel_control(panel, roll(2) ? "busy stuck-high" : "busy stuck-low");
	if (fault == BUS_ERROR)
		fail_a_transfer(panel);
}

static void during_the_update(struct panel *panel, enum fault fault)
{
	usleep(roll(2000));
	if (fault == STRAY)
		panel_control(panel, format_text("noise stray %u", roll(WORDS)));
	if (fault == SCRAMBLED)
		panel_control(panel, "leave scrambled");
	if (fault == POWER_LOSS)
		panel_control(panel, "power-cycle");
}

static void assert_it_struck(struct panel *panel, enum fault fault)
{
	if (fault == STRAY || fault == LOST || fault == FLIPPED)
		assert_int_equal(glass_number(panel, "faults"), 1);
	assert_string_equal(file_read(panel_board_file(panel, "fail")), "0");
}

static void suffer(struct panel *panel, enum fault fault)
{
	uint64_t took;

	before_the_update(panel, fault);
	scene_change(&scene, &dice);
	during_the_update(panel, fault);
	if (fsync(scene.fd))
		assert_int_equal(fault, BUS_ERROR);
	assert_it_struck(panel, fault);

	took = panel_repair_once(panel);
	assert_scene(&scene);
	healed[fault]++;
	if (took > longest_us[scene.is_picture])
		longest_us[scene.is_picture] = took;

	/* A module that is out of step sees breaches in whatever it is sent. */
	panel_control(panel, "busy normal");
	panel_control(panel, "forget");
}

/* The driver gives up on a stuck signal for good, so that fault gets it afresh each time. */
static void restart(struct panel *panel, bool is_picture)
{
	panel_restart(panel);
	scene_start(&scene, panel, is_picture);
}

static void suffer_many(struct panel *panel, bool is_picture, int count)
{
	dice = random_start(panel_seed(panel, is_picture));
	restart(panel, is_picture);
	for (int n = 0; n < count; n++) {
		enum fault fault = (enum fault)(n % FAULTS);

		if (!can_have(panel, fault))
			fault = (enum fault)roll(FLIPPED + 1);
		set_context("fault %d, %s", n, fault_names[fault]);
		suffer(panel, fault);
		if (fault == STUCK_BUSY) {
			assert_return_code(close(scene.fd), errno);
			restart(panel, is_picture);
		}
	}
}

static void text_heals_from_every_fault(struct panel *panel)
{
	suffer_many(panel, false, TEXT_FAULTS);
}

static void a_picture_heals_from_every_fault(struct panel *panel)
{
	suffer_many(panel, true, PICTURE_FAULTS);
}

static void every_kind_of_fault_was_tried(void)
{
	for (int fault = 0; fault < FAULTS; fault++) {
		print_message("healed: %d of %s\n", healed[fault], fault_names[fault]);
		assert_int_not_equal(healed[fault], 0);
	}
	print_message("longest, with an interval of 1000 ms: text %d ms, picture %d ms\n",
		      (int)(longest_us[false] / 1000), (int)(longest_us[true] / 1000));
}

RUN_BEHAVIOURS(EACH_PANEL(text_heals_from_every_fault),
	       EACH_PANEL_IF(panel_has_dots, a_picture_heals_from_every_fault),
	       ONCE(every_kind_of_fault_was_tried))
