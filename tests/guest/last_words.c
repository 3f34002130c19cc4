// SPDX-License-Identifier: GPL-2.0-only
/* Powers off with text and a picture still pending. tests/host/test_shutdown.py reads the glass. */
#include <sys/reboot.h>

#include "guest.h"

static void power_off_without_waiting(void)
{
	static struct picture picture;
	struct panel *graphic = panel_named("graphic");
	int fb = panel_open_fb(graphic);

	file_write("/sys/kernel/debug/board/print_at_power_off", "1");
	picture_checkerboard(&picture, graphic);
	picture_draw_mapped(&picture, fb);
	for (struct panel *panel = all_panels(); panel->name; panel++)
		if (panel != graphic)
			file_put(panel_open_lcd(panel), "\fPowering off");
	file_put(panel_open_lcd(panel_named("backpack")), "\033[L-");
	reboot(RB_POWER_OFF);
	fail();
}

RUN_BEHAVIOURS(ONCE(power_off_without_waiting))
