/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a test in the guest needs. A helper that cannot do its job fails the test.
 *
 *	static void text_shows(struct panel *panel)
 *	{
 *		panel_print(panel, "\fA\nB");
 *		assert_rows(panel, "A\nB");
 *	}
 *
 *	RUN_BEHAVIOURS(EACH_PANEL(text_shows))
 */
#ifndef DOTPANEL_GUEST_GUEST_H
#define DOTPANEL_GUEST_GUEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "driver.h"
#include "file.h"
#include "glass.h"
#include "log.h"
#include "page.h"
#include "panel.h"
#include "picture.h"
#include "run.h"

/* Its checks make everything much slower. */
static inline bool on_debug_kernel(void)
{
	return file_exists("/sys/kernel/debug/kmemleak");
}

#endif
