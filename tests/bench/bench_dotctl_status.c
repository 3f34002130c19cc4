// SPDX-License-Identifier: GPL-2.0-only
/* What dotctl status costs while it runs. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "job.h"
#include "lib/measure.h"

#define SECONDS	60

/* The whole machine's time counts, and so the driver's and the bus's too. */
static void a_minute_of_status(struct panel *panel)
{
	pid_t job = job_start("exec dotctl -p %s status", panel->name);
	uint64_t start, idle;
	const char *status;

	sleep(6);
	start = now_ns();
	idle = idle_ns();
	sleep(SECONDS);
	idle = idle_ns() - idle;
	figure(panel, "status-busy", (now_ns() - start - idle) / SECONDS);

	status = file_read(format_text("/proc/%d/status", job));
	figure(panel, "status-peak",
	       strtoull(strstr(status, "VmHWM:") + strlen("VmHWM:"), NULL, 10) * 1024);
	assert_int_equal(job_stop(job), 0);
}

RUN_BEHAVIOURS(EACH_PANEL(a_minute_of_status))
