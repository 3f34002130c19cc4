// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "await.h"
#include "guest.h"
#include "provider.h"

static void tell_driver(struct panel *panel, const char *verb)
{
	const char *expander = strstr(panel->wiring, "=0x");
	const char *host = "rig-gpio";

	if (panel_is_on_i2c(panel)) {
		long bus = strtol(panel_device_name(panel), NULL, 10);

		file_write(format_text("/sys/bus/platform/drivers/rig-i2c/%s", verb),
			   bus ? format_text("rig-i2c-%ld", bus) : "rig-i2c");
		return;
	}
	if (expander) {
		file_write(format_text("/sys/bus/i2c/drivers/pcf857x/%s", verb),
			   format_text("0-00%.2s", expander + strlen("=0x")));
		return;
	}
	if (panel_is_wired(panel, "spi=*"))
		host = "rig-spi";
	if (panel_is_wired(panel, "uart=*"))
		host = "rig-uart";
	file_write(format_text("/sys/bus/platform/drivers/%s/%s", host, verb), host);
}

static bool has_child(struct panel *panel, const char *pattern)
{
	glob_t found;

	if (glob(format_text("%s/%s", panel_device(panel), pattern), GLOB_BRACE, NULL, &found))
		return false;
	globfree(&found);
	return true;
}

void provider_remove(struct panel *panel)
{
	/* The device may go with its host. */
	for (struct panel *each = all_panels(); each->name; each++)
		panel_device(each);
	tell_driver(panel, "unbind");
}

void provider_restore(struct panel *panel)
{
	tell_driver(panel, "bind");
}

void await_all_bound(void)
{
	for (struct panel *each = all_panels(); each->name; each++)
		AWAIT(has_child(each, "dotpanel/*/lcd"));
}

void assert_no_trace(struct panel *panel)
{
	assert_false(has_child(panel, "{driver,dotpanel,backlight,graphics,misc}"));
}
