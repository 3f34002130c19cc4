// SPDX-License-Identifier: GPL-2.0-only
/* The status screens at every size, and the choice of an address. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <arpa/inet.h>
#include <cmocka.h>
#include <net/if.h>

#include "common/util.h"
#include "status/layout.h"

#define ROUTES	"Iface\tDestination\tGateway\tFlags\tRefCnt\tUse\tMetric\tMask\n"	\
		"docker0\t000011AC\t00000000\t0001\t0\t0\t0\t0000FFFF\n"		\
		"wlan0\t00000000\t0101A8C0\t0003\t0\t0\t600\t00000000\n"		\
		"eth0\t00000000\t0101A8C0\t0003\t0\t0\t100\t00000000"

static const struct facts pi = { "kitchen", "192.168.100.200", 9, 41, true, 47.6, 2, 4 };

/* Every screen in turn. Each row ends with @separator, and has no blanks at its end. */
static const char *screens(const struct facts *facts, int columns, int rows, const char *separator)
{
	static char text[16384];
	char *end = text;

	for (int turn = 0, count = 1; turn < count; turn++) {
		struct canvas canvas = canvas_of_cells(columns, rows, false);

		count = draw_status(&canvas, facts, turn);
		for (int y = 0; y < rows; y++) {
			for (int x = 0; x < columns; x++)
				end += put_utf8(page_row(&canvas.page, y)[x], end);
			while (end > text && end[-1] == ' ')
				end--;
			end = stpcpy(end, separator);
		}
		canvas_free(&canvas);
	}
	return text;
}

static void the_common_sizes_are_laid_out(void **state)
{
	assert_string_equal(screens(&pi, 8, 2, "|"),
			    "kitchen|09:41|192.168.|100.200|CPU 48°C|Ld 2.00|");
	assert_string_equal(screens(&pi, 16, 1, "|"), "kitchen    09:41|192.168.100.200|"
			    "CPU  48°C ███▍··|Load 2.00 ███···|");
	assert_string_equal(screens(&pi, 16, 2, "|"), "kitchen    09:41|192.168.100.200|"
			    "CPU  48°C ███▍··|Load 2.00 ███···|"
			    "█⎺█ █⚌█•█▂█   █|█▂█ ▂▂█•  █   █|");
	assert_string_equal(screens(&pi, 40, 4, "|"),
			    "█⎺█ █⎺█ █ █   █  kitchen|"
			    "█ █ █▂█•█▂█   █  192.168.100.200|"
			    "█ █   █•  █   █  CPU  48°C ███████▏·····|"
			    "█▂█ ▂▂█   █   █  Load 2.00 ██████▋······|");
}

static void no_size_loses_a_fact(void **state)
{
	static const char *const addresses[] = { "10.0.0.2", "192.168.100.200",
						 "2001:db8:aaaa:bbbb:cccc:dddd:eeee:ffff" };
	struct facts facts = pi;

	for (int n = 0; n < 3 * 33 * 4; n++) {
		int columns = 8 + n / 3 % 33, rows = 1 + n / 3 / 33;
		const char *text;

		memcpy(facts.address, addresses[n % 3], strlen(addresses[n % 3]) + 1);
		text = screens(&facts, columns, rows, "");
		assert_non_null(strstr(text, "kitchen"));
		assert_non_null(strstr(text, "48°C"));
		assert_non_null(strstr(text, "2.00"));
		assert_true(strstr(text, "09:41") || strstr(text, "•"));
		/* On wider panels the clock comes between the rows of a long address. */
		if (columns < 32 || n % 3 < 2)
			assert_non_null(strstr(text, facts.address));
	}
}

static void a_tiny_panel_is_safe(void **state)
{
	struct facts facts = { .load = 1234.5, .processors = 1 };

	memset(facts.host, 'h', sizeof(facts.host) - 1);
	memset(facts.address, '1', sizeof(facts.address) - 1);
	for (int width = 1; width < 120; width += 7) {
		struct canvas canvas = canvas_of_dots(width, 1 + width / 3, 6, 8);

		assert_true(draw_status(&canvas, &facts, width) > 0);
		canvas_free(&canvas);
	}
}

static void the_likeliest_address_is_chosen(void **state)
{
	/* From the worst to the best. Each is tried at the head of the list and at its tail. */
	static char *const ranked[][2] = {
		{ "eth0", "169.254.7.7" }, { "eth0", "2001:db8::1" }, { "wlan0", "192.168.1.3" },
		{ "eth0", "192.168.1.2" },
	};
	struct sockaddr_in6 sockets[ARRAY_SIZE(ranked)] = { 0 };
	struct ifaddrs entries[ARRAY_SIZE(ranked)];
	char address[INET6_ADDRSTRLEN];

	for (size_t i = 0; i < ARRAY_SIZE(ranked); i++) {
		bool six = strchr(ranked[i][1], ':');

		sockets[i].sin6_family = six ? AF_INET6 : AF_INET;
		inet_pton(sockets[i].sin6_family, ranked[i][1],
			  six ? (void *)&sockets[i].sin6_addr :
				&((struct sockaddr_in *)&sockets[i])->sin_addr);
		entries[i] = (struct ifaddrs){ .ifa_name = ranked[i][0], .ifa_flags = IFF_RUNNING,
					       .ifa_addr = (struct sockaddr *)&sockets[i] };
		for (int tail = 0; i && tail < 2; tail++) {
			entries[i - tail].ifa_next = &entries[i - !tail];
			entries[i - !tail].ifa_next = NULL;
			best_address(&entries[i - tail], ROUTES, address);
			assert_string_equal(address, ranked[i][1]);
		}
	}

	entries[3].ifa_flags = IFF_RUNNING | IFF_LOOPBACK;
	entries[2].ifa_flags = IFF_UP;
	best_address(&entries[2], "", address);
	assert_string_equal(address, "");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_common_sizes_are_laid_out),
		cmocka_unit_test(no_size_loses_a_fact),
		cmocka_unit_test(a_tiny_panel_is_safe),
		cmocka_unit_test(the_likeliest_address_is_chosen),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
