// SPDX-License-Identifier: GPL-2.0-only
/* What holds for the checker of overlay lines, whatever is typed. */
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include "catalogue/line.h"
#include "common/util.h"
#include "random.h"

#include <cmocka.h>

#define ROUNDS		20000
#define MOST_WORDS	5

static const char *const texts[] = {
	"", "0", "1", "2", "4", "7", "8", "12", "16", "020", "0x14", "0x20", "0x3F", "40", "80", "100",
	"180", "240", "8192", "4294967295", "4294967296", "-1", "on", "off", "A02", "russian", "drawn",
	"5X8", "mini", "UTF8", "spi", "1=2", "é",
};

static size_t count_of(const void *const *list)
{
	size_t count = 0;

	while (list[count])
		count++;

	return count;
}

#define PICK(random, list)	((list)[random_below(random, count_of((const void *const *)(list)))])

static struct words random_parameters(struct random *random, const struct overlay *overlay)
{
	struct words parameters = { 0 };

	for (unsigned int left = random_below(random, MOST_WORDS); left; left--) {
		const struct parameter *parameter = PICK(random, overlay->parameters);
		const char *alias = random_below(random, 2) ? *parameter->aliases : NULL;
		const char *name = alias ?: parameter->name;

		if (parameter->type == TYPE_FLAG && random_below(random, 2))
			words_add(&parameters, "%s", name);
		else
			words_add(&parameters, "%s=%s", name,
				  texts[random_below(random, ARRAY_SIZE(texts))]);
	}

	return parameters;
}

static void assert_layout_is_sound(const struct layout *layout)
{
	assert_in_range(layout->columns, 1, 80);
	assert_in_range(layout->rows, 1, 16);
	assert_int_equal(!layout->width, !layout->height);
	if (layout->font->width)
		assert_true(layout->columns * layout->cell_width <= layout->width);
}

static void assert_respelling_changes_nothing(const struct overlay_line *line,
					      const struct words *parameters)
{
	const char *overlay = line->values.overlay->name;
	struct words respelt = { 0 };
	struct overlay_line again;

	for (size_t i = 0; i < parameters->count; i++) {
		char *spelling = parameter_spelling(overlay, parameters->at[i]);

		words_add(&respelt, "%s", spelling);
		free(spelling);
	}
	assert_null(overlay_line_read(overlay, &respelt, &again));
	assert_memory_equal(&again.layout, &line->layout, sizeof(line->layout));
	assert_int_equal(again.leads.count, line->leads.count);
	for (size_t i = 0; i < again.leads.count; i++)
		assert_int_equal(again.leads.at[i].gpio, line->leads.at[i].gpio);
	words_free(&respelt);
}

static void a_line_is_refused_or_gives_a_sound_panel_in_any_spelling(void **state)
{
	struct random random = random_start(1);
	unsigned int taken = 0;

	for (int round = 0; round < ROUNDS; round++) {
		const struct overlay *overlay = PICK(&random, catalogue_overlays);
		struct words parameters = random_parameters(&random, overlay);
		struct overlay_line line;
		char *trouble = overlay_line_read(overlay->name, &parameters, &line);

		if (trouble) {
			assert_null(strstr(trouble, "(null)"));
		} else {
			assert_layout_is_sound(&line.layout);
			assert_respelling_changes_nothing(&line, &parameters);
			taken++;
		}
		words_free(&parameters);
		free(trouble);
	}
	assert_in_range(taken, ROUNDS / 4, ROUNDS - ROUNDS / 4);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_line_is_refused_or_gives_a_sound_panel_in_any_spelling),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
