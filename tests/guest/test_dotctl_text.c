// SPDX-License-Identifier: GPL-2.0-only
/* dotctl text, and the screenshot of it. */
#include <signal.h>

#include "await.h"
#include "dotctl.h"
#include "guest.h"
#include "reading.h"

static void text_replaces_what_was_there(struct panel *panel)
{
	panel_print(panel, "\fold\nstuff\033[LL\033[Lx");
	shell(panel, "dotctl text Hello world");
	assert_rows(panel, "Hello world");
	shell(panel, "dotctl screenshot");
	assert_string_equal(printed_rows(), "Hello world");
	shell(panel, "dotctl text ''");
	assert_rows(panel, "");
}

static void text_is_wrapped_and_aligned(struct panel *panel)
{
	shell(panel, "dotctl text -a right The quick brown fox jumps over the lazy dog");
	assert_rows(panel, " The quick brown fox\n jumps over the lazy\n                 dog");
	shell(panel, "printf 'cafe\\314\\201\\r\\nau lait\\r\\n' | dotctl text --align=center");
	assert_rows(panel, "        café\n      au lait");
	shell(panel, "dotctl text --no-wrap The quick brown fox jumps");
	assert_rows(panel, "The quick brown fox");
	assert_exit(panel, "seq 6 | dotctl text", 0, "*needs 6 rows, and only 4 fit*");
	assert_rows(panel, "1\n2\n3\n4");
}

static void a_row_leaves_the_others_alone(struct panel *panel)
{
	shell(panel, "seq 1001 1004 | dotctl text && dotctl text --row=1 b");
	assert_rows(panel, "1001\nb\n1003\n1004");
	shell(panel, "dotctl text --row=2 ''");
	assert_rows(panel, "1001\nb\n\n1004");
}

static void files_come_in_any_encoding(struct panel *panel)
{
	static const char *const cases[][3] = {
		{ "\\377\\376\\026\\004\\351\\000", "", "Жé" },
		{ "\\000A\\000\\351", "", "Aé" },
		{ "\\351\\223", "-e cp1252", "é“" },
		{ "\\202\\341", "-e cp437", "éß" },
		{ "\\366\\361", "-e koi8-r", "ЖЯ" },
		{ "\\204\\107", "-e shift_jis", "Ж" },
	};

	for (size_t i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		shell(panel, format_text("printf '%s' >file && dotctl text %s -f file", cases[i][0],
					 cases[i][1]));
		assert_rows(panel, cases[i][2]);
	}
}

static void bad_text_leaves_the_glass_alone(struct panel *panel)
{
	shell(panel, "dotctl text kept");
	assert_exit(panel, "printf 'ok\\ncaf\\351!' | dotctl text", BAD_INPUT,
		    "*line 2*--encoding*");
	assert_exit(panel, "dotctl text -f missing", BAD_INPUT, "*missing: No such file*");
	assert_exit(panel, "dotctl text -f /pictures/grey.png", BAD_INPUT, "*not UTF-8*");
	assert_rows(panel, "kept");
}

static void escapes_run_only_when_asked(struct panel *panel)
{
	shell(panel, "printf 'a\\fb\\033[Ldc\\b\\1\\302\\233' | dotctl text");
	assert_rows(panel, "a?bdc???");
	shell(panel, "printf '\\fa\\033[Lx3y1;b\\0' | dotctl text --escapes");
	assert_rows(panel, "a\n   b\ue000");
}

static void text_suits_the_panels_own_encoding(struct panel *panel)
{
	shell(panel, "dotctl set encoding=latin1 && dotctl text éЖ!");
	assert_rows(panel, "é?!");
	shell(panel, "dotctl set encoding=raw && dotctl text éЖ! && dotctl set encoding=utf-8");
	assert_rows(panel, "?\?!");
}

static void follow_shows_lines_as_they_come(struct panel *panel)
{
	converse(panel, "dotctl text --follow");
	reply("1\n");
	await_rows(panel, "1");
	reply("two\nthree\nf\xc3");
	await_rows(panel, "three\nf");
	reply("\xb6ur\n");
	await_rows(panel, "three\nföur");
	assert_int_equal(hang_up(0), 0);
}

static void a_marquee_scrolls_at_its_speed(struct panel *panel)
{
	uint64_t start;

	converse(panel,
		 "printf 'abcdefghijklmnopqrst\\nstill' | dotctl text -m --speed=2 --loops=1");
	await_rows(panel, "bcdefghijklmnopq\nstill");
	start = now_us();
	await_rows(panel, "klmnopqrst    ab\nstill");
	assert_in_range(now_us() - start, 4300000, 4700000);
	assert_int_equal(hang_up(0), 0);
	assert_rows(panel, "abcdefghijklmnop\nstill");

	shell(panel, "dotctl text --marquee short");
	converse(panel, "exec dotctl text --marquee --speed=20 abcdefghijklmnopqrst");
	sleep_ms(5000);
	assert_int_equal(hang_up(SIGTERM), 128 + SIGTERM);
}

static void a_png_of_text_has_its_letters(struct panel *panel)
{
	struct panel *viewer = panel_named("g16080");
	static struct picture seen;

	shell(panel, "printf '\\n T' | dotctl text && dotctl screenshot shot.png");
	shell(viewer, "dotctl image --fit=none shot.png");
	glass_picture(viewer, &seen);
	assert_string_equal(shape_in_picture(&seen, (160 - 96) / 2 + 6, (80 - 18) / 2 + 9),
			    "##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. .....");
}

RUN_BEHAVIOURS(EACH_PANEL(text_replaces_what_was_there),
	       ON_PANEL("big", text_is_wrapped_and_aligned),
	       ON_PANEL("big", a_row_leaves_the_others_alone),
	       ON_PANEL("big", files_come_in_any_encoding),
	       ON_PANEL("big", text_suits_the_panels_own_encoding),
	       ON_PANEL("lcd", bad_text_leaves_the_glass_alone),
	       ON_PANEL("lcd", follow_shows_lines_as_they_come),
	       ON_PANEL("lcd", a_marquee_scrolls_at_its_speed),
	       ON_PANEL("lcd", a_png_of_text_has_its_letters),
	       ON_PANEL("lcd", escapes_run_only_when_asked))
