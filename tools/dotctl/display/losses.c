// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "common/util.h"
#include "display/losses.h"
#include "screen/chars.h"

#define UNICODE_END	0x110000
#define NAMED_MAX	8

static uint8_t noted[UNICODE_END / NBBY];
static uint32_t fresh[NAMED_MAX];
static size_t fresh_count;

void note_loss(uint32_t c)
{
	if (isset(noted, c))
		return;

	setbit(noted, c);
	if (fresh_count < NAMED_MAX)
		fresh[fresh_count] = c;
	fresh_count++;
}

void report_losses(void)
{
	char names[NAMED_MAX * 48], *end = names;

	for (size_t i = 0; i < MIN(fresh_count, NAMED_MAX); i++) {
		char bytes[4];

		if (fresh[i] == REPLACEMENT_CHARACTER)
			end += sprintf(end, ", a control character or a bad byte");
		else
			end += sprintf(end, ", %.*s (U+%04X)", (int)put_utf8(fresh[i], bytes),
				       bytes, fresh[i]);
	}

	if (fresh_count > NAMED_MAX)
		warnx("shown as \"?\":%s and %zu more", names + 1, fresh_count - NAMED_MAX);
	else if (fresh_count)
		warnx("shown as \"?\":%s", names + 1);
	fresh_count = 0;
}
