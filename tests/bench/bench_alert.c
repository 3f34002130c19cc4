// SPDX-License-Identifier: GPL-2.0-only
/*
 * How soon an alert is on the display. dotctl's time includes starting it; LCDd's client is
 * connected already, and has its screen made.
 */
#include <stdlib.h>
#include <unistd.h>

#include "../clients/lib/lcdd.h"
#include "lib/measure.h"

#define ALERTS		40
#define ALERT		"Backup failed"
#define USUAL		"All is well"
/* LCDd draws eight frames a second. The alerts come at every part of a frame. */
#define FRAME_US	125000
#define SETTLE_MS	400

static int client;

static void alert_by_dotctl(struct panel *panel)
{
	job_start("exec dotctl -p %s text --for=0.6 -- '" ALERT "'", panel->name);
}

static void end_by_dotctl(struct panel *panel)
{
	await_rows(panel, USUAL);
	job_kill_all();
}

static void alert_by_lcdd(struct panel *panel)
{
	file_put(client, "screen_set alert -priority alert\n");
}

static void end_by_lcdd(struct panel *panel)
{
	file_put(client, "screen_set alert -priority hidden\n");
	await_rows(panel, USUAL);
}

static uint64_t mean_delay(struct panel *panel, void (*alert)(struct panel *),
			   void (*end)(struct panel *))
{
	uint64_t sum = 0;

	for (int i = 0; i < ALERTS; i++) {
		uint64_t start;

		usleep(FRAME_US + (i * FRAME_US / ALERTS + FRAME_US - now_ns() / 1000 % FRAME_US));
		start = now_ns();
		alert(panel);
		sleep_ms(SETTLE_MS);
		sum += glass_number(panel, "last-write") - start;
		assert_rows(panel, ALERT);
		end(panel);
	}
	return sum / ALERTS;
}

static void an_alert_arrives(struct panel *panel)
{
	pid_t server;

	job_run("dotctl -p %s text " USUAL, panel->name);
	figure(panel, "alert", mean_delay(panel, alert_by_dotctl, end_by_dotctl));

	bridge_start(panel);
	client = lcdd_start(panel, &server);
	file_put(client, "hello\nscreen_add usual\nscreen_set usual -heartbeat off\n"
			 "widget_add usual w string\nwidget_set usual w 1 1 {" USUAL "}\n"
			 "screen_add alert\nscreen_set alert -heartbeat off -priority hidden\n"
			 "widget_add alert w string\nwidget_set alert w 1 1 {" ALERT "}\n");
	await_rows(panel, USUAL);
	figure(panel, "alert-lcdd", mean_delay(panel, alert_by_lcdd, end_by_lcdd));
}

RUN_IN_DEBIAN(ON_PANEL("16x2", an_alert_arrives))
