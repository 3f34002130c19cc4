// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "allocations.h"
#include "guest.h"

#define FAIL_NTH	"/proc/thread-self/fail-nth"
#define FAULTS		"/sys/kernel/debug/fail"

bool can_fail_allocations(struct panel *panel)
{
	return file_exists(FAIL_NTH);
}

/* Returns the probe's errno, or -1 if it made fewer than @nth allocations and bound. */
static int bind_with_failure(struct panel *panel, const char *driver, unsigned int nth)
{
	const char *name = panel_device_name(panel);
	int bind = file_open(driver, O_WRONLY), fail_nth = file_open(FAIL_NTH, O_RDWR), error;
	char left = '0';

	file_put(fail_nth, format_text("%u", nth));
	error = write(bind, name, strlen(name)) < 0 ? errno : 0;
	assert_int_equal(pread(fail_nth, &left, 1, 0), 1);
	file_put(fail_nth, "0");
	close(fail_nth);
	close(bind);
	return left == '0' || error ? error : -1;
}

void fail_each_allocation(struct panel *panel, unsigned int step,
			  void (*assert_bound)(struct panel *panel),
			  void (*assert_unbound)(struct panel *panel))
{
	char *driver = realpath(format_text("%s/driver/bind", panel_device(panel)), NULL);
	unsigned int nth = 1, refused = 0;
	int error;

	file_write(FAULTS "slab/ignore-gfp-wait", "N");
	file_write(FAULTS "slab/verbose", "0");
	file_write(FAULTS "_page_alloc/ignore-gfp-wait", "N");
	file_write(FAULTS "_page_alloc/ignore-gfp-highmem", "N");
	file_write(FAULTS "_page_alloc/min-order", "0");
	file_write(FAULTS "_page_alloc/verbose", "0");
	log_expect_traces("test_*: vmalloc error:");

	panel_unbind(panel);
	for (; (error = bind_with_failure(panel, driver, nth)) >= 0; nth += step) {
		set_context("with allocation %u failing, the probe gave %d", nth, error);
		refused += error != 0;
		/* The kernel does without some things, such as debugfs entries. */
		if (!error) {
			assert_bound(panel);
			panel_unbind(panel);
		}
		assert_unbound(panel);
	}
	print_message("%s: about %u allocations; %u failures ended the probe\n", panel->name, nth,
		      refused);
	assert_int_not_equal(refused, 0);
	assert_bound(panel);
	free(driver);
}
