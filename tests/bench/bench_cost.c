// SPDX-License-Identifier: GPL-2.0-only
/* What a panel costs the kernel, as its tracer sees it. */
#include <errno.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/measure.h"
#include "lib/scenes.h"
#include "lib/trace.h"

#define ALLOCATIONS	"kmem:kmalloc kmem:kmem_cache_alloc kmem:mm_page_alloc " \
			"percpu:percpu_alloc_percpu "
#define FREES		"kmem:kfree kmem:kmem_cache_free kmem:mm_page_free " \
			"percpu:percpu_free_percpu "
#define BLOCKS_MAX	8192
#define IDLE_MS		30000

static struct {
	uint64_t address;
	uint64_t size;
} blocks[BLOCKS_MAX];
static size_t block_count;

/* The size that a line of the trace allocates, or 0. */
static uint64_t allocated(const char *line)
{
	if (strstr(line, "bytes_alloc="))
		return trace_field(line, "bytes_alloc=", 10);
	if (!strstr(line, " mm_page_alloc:"))
		return 0;

	/* Compound pages are the slabs' own, and huge ones are khugepaged's. */
	if (strstr(line, "__GFP_COMP") || strstr(line, "GFP_TRANSHUGE"))
		return 0;
	return (uint64_t)getpagesize() << trace_field(line, "order=", 10);
}

static void replay(const char *line)
{
	uint64_t address = trace_field(line, strstr(line, " pfn=") ? " pfn=" : " ptr=", 16);
	uint64_t size = allocated(line);

	for (size_t i = 0; i < block_count; i++)
		if (blocks[i].address == address)
			blocks[i] = blocks[--block_count];
	if (size) {
		assert_in_range(block_count, 0, BLOCKS_MAX - 1);
		blocks[block_count].address = address;
		blocks[block_count++].size = size;
	}
}

static void bind_and_use(struct panel *panel)
{
	panel_bind(panel);
	panel_print(panel, "\fText");
	if (panel_has_dots(panel))
		screen_close(screen_open(panel));
}

/* vmalloc() takes these pages in bulk, which leaves nothing in the trace. */
static uint64_t framebuffer_bytes(struct panel *panel)
{
	struct fb_fix_screeninfo fix;
	uint64_t page = getpagesize();
	int fb = panel_open_fb(panel);

	assert_return_code(ioctl(fb, FBIOGET_FSCREENINFO, &fix), errno);
	assert_return_code(close(fb), errno);
	return roundup(fix.smem_len, page);
}

/* All that binding and a first use allocate, and have not freed a while later. */
static void memory(struct panel *panel)
{
	uint64_t bytes = 0;

	/* This program's own pages must be there before the trace starts. */
	panel_unbind(panel);
	bind_and_use(panel);
	panel_unbind(panel);

	trace_set("options/hash-ptr", "0");
	trace_start(ALLOCATIONS FREES);
	bind_and_use(panel);
	/* The names that were looked up are a cache, and not the panel's. */
	file_write("/proc/sys/vm/drop_caches", "2");
	sleep_ms(1000);
	trace_stop();

	block_count = 0;
	for (const char *line; (line = trace_line());)
		replay(line);
	for (size_t i = 0; i < block_count; i++)
		bytes += blocks[i].size;
	assert_int_not_equal(bytes, 0);
	figure(panel, "memory", bytes + (panel_has_dots(panel) ? framebuffer_bytes(panel) : 0));
}

static void refresh(int lcd, struct screen *screen, const char *text, int frame)
{
	time_text(lcd, text);
	if (screen) {
		draw_clock(&screen->picture, frame);
		screen_show(screen);
	}
}

/* Counts every allocation in the kernel, whoever makes it, but for this program's own pages. */
static void refreshing(struct panel *panel)
{
	struct screen *screen = panel_has_dots(panel) ? screen_open(panel) : NULL;
	const char *texts[] = { screen_of_text(0), screen_of_text(1), "\f21 °C, æøå" };
	int lcd = panel_open_lcd(panel), count = 0;

	refresh(lcd, screen, texts[0], 0);
	trace_start(ALLOCATIONS);
	refresh(lcd, screen, texts[1], 1);
	refresh(lcd, screen, texts[2], 2);
	trace_stop();

	for (const char *line; (line = trace_line());) {
		/* Huge pages are khugepaged's, which may wake at any time. */
		if (strstr(line, "GFP_HIGHUSER_MOVABLE") || strstr(line, "GFP_TRANSHUGE"))
			continue;
		print_message("%s", line);
		count++;
	}
	figure(panel, "allocations", count);
	if (screen)
		screen_close(screen);
}

/* How many of the driver's timers and work items run while @panel, if any, is written to. */
static int wake_ups(struct panel *panel)
{
	int count = 0;

	trace_start("workqueue:workqueue_execute_start timer:hrtimer_expire_entry");
	if (panel)
		panel_print(panel, "\fAwake");
	else
		sleep_ms(IDLE_MS);
	trace_stop();

	for (const char *line; (line = trace_line());)
		count += !!strstr(line, "[dotpanel]");
	return count;
}

/* With both devices open, and repair off. */
static void idling(struct panel *panel)
{
	struct screen *screen = panel_has_dots(panel) ? screen_open(panel) : NULL;

	panel_open_lcd(panel);
	assert_int_not_equal(wake_ups(panel), 0);
	if (screen)
		screen_show(screen);
	sleep_ms(100);
	figure(panel, "wake-ups", wake_ups(NULL));
	if (screen)
		screen_close(screen);
}

/* The slowest call of the planner, from each backdrop to the next and through the video. */
static void planning(struct panel *panel)
{
	struct screen *screen = screen_open(panel);
	double slowest_us = 0;

	trace_set("set_ftrace_filter", "dp_7806a_plan");
	trace_set("current_tracer", "function_graph");
	trace_set("options/funcgraph-cpu", "0");
	trace_set("options/funcgraph-overhead", "0");
	trace_start("");
	for (int frame = 0; frame < BACKDROPS + RECORDING_FRAMES; frame++) {
		if (frame < BACKDROPS)
			draw_backdrop(&screen->picture, frame * 3 % BACKDROPS);
		else
			draw_video(&screen->picture, frame);
		screen_show(screen);
	}
	trace_stop();

	for (const char *line; (line = trace_line());)
		if (strstr(line, " us "))
			slowest_us = MAX(slowest_us, strtod(line, NULL));
	trace_set("current_tracer", "nop");
	assert_true(slowest_us > 0);
	figure(panel, "planner", (uint64_t)(slowest_us * 1000));
	screen_close(screen);
}

RUN_BEHAVIOURS(EACH_PANEL(memory), EACH_PANEL(refreshing), EACH_PANEL(idling),
	       EACH_PANEL_IF(panel_is_7806a, planning))
