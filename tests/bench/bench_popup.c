// SPDX-License-Identifier: GPL-2.0-only
/* What a popup of six cells costs, coming and going, and what a write beneath it does. */
#include <errno.h>
#include <unistd.h>

#include "lib/measure.h"

static long long activity(struct panel *panel)
{
	return glass_number(panel, "line-changes") + glass_number(panel, "i2c-writes");
}

static void a_popup_comes_and_goes(struct panel *panel)
{
	int popup = panel_open_lcd(panel);
	long long before;
	uint64_t start;

	panel_print(panel, "\f0123456789abcdef\nghijklmnopqrstuv");
	sleep_ms(REST_MS);
	figure(panel, "popup-comes", time_text(popup, "\e[LP5,1,6,1;ALERT!"));
	assert_rows(panel, "0123456789abcdef\nghijkALERT!rstuv");

	before = activity(panel);
	panel_print(panel, "\e[Lx5y1;hidden");
	figure(panel, "popup-covered", activity(panel) - before);

	sleep_ms(REST_MS);
	start = now_ns();
	assert_return_code(close(popup), errno);
	figure(panel, "popup-goes", now_ns() - start);
	assert_rows(panel, "0123456789abcdef\nghijkhiddenrstuv");
}

RUN_BEHAVIOURS(ON_PANEL("pcf8574", a_popup_comes_and_goes))
