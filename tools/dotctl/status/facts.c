// SPDX-License-Identifier: GPL-2.0-only

#include <arpa/inet.h>
#include <ctype.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "common/util.h"
#include "status/facts.h"

#define THERMAL_ZONE	"/sys/class/thermal/thermal_zone%d/%s"
#define SELF_ASSIGNED	0xa9fe	/* 169.254 */

enum rank { USELESS, LINK_LOCAL_IPV4, OTHER_IPV6, OTHER_IPV4, DEFAULT_IPV4 };

/* The interface of the default route with the lowest metric, or "". */
static void default_interface(const char *routes, char interface[IF_NAMESIZE])
{
	unsigned int lowest = UINT_MAX, metric, mask;
	char name[IF_NAMESIZE];

	*interface = '\0';
	/* The first line has the headings. */
	while ((routes = strchr(routes, '\n'))) {
		if (sscanf(++routes, "%15s %*x %*x %*x %*d %*d %u %x", name, &metric, &mask) != 3 ||
		    mask || metric >= lowest)
			continue;
		lowest = metric;
		snprintf(interface, IF_NAMESIZE, "%s", name);
	}
}

static const struct in_addr *ipv4_of(const struct ifaddrs *entry)
{
	return &((const struct sockaddr_in *)entry->ifa_addr)->sin_addr;
}

static const struct in6_addr *ipv6_of(const struct ifaddrs *entry)
{
	return &((const struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;
}

static enum rank rank_of(const struct ifaddrs *entry, const char *default_name)
{
	if (!entry->ifa_addr || (entry->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING)
		return USELESS;
	if (entry->ifa_addr->sa_family == AF_INET6)
		return IN6_IS_ADDR_LINKLOCAL(ipv6_of(entry)) ? USELESS : OTHER_IPV6;
	if (entry->ifa_addr->sa_family != AF_INET)
		return USELESS;
	if (ntohl(ipv4_of(entry)->s_addr) >> 16 == SELF_ASSIGNED)
		return LINK_LOCAL_IPV4;

	return strcmp(entry->ifa_name, default_name) ? OTHER_IPV4 : DEFAULT_IPV4;
}

void best_address(const struct ifaddrs *all, const char *routes, char address[INET6_ADDRSTRLEN])
{
	char default_name[IF_NAMESIZE];
	enum rank best = USELESS;

	default_interface(routes, default_name);
	*address = '\0';
	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
		enum rank rank = rank_of(entry, default_name);

		if (rank <= best)
			continue;
		best = rank;
		if (entry->ifa_addr->sa_family == AF_INET6)
			inet_ntop(AF_INET6, ipv6_of(entry), address, INET6_ADDRSTRLEN);
		else
			inet_ntop(AF_INET, ipv4_of(entry), address, INET6_ADDRSTRLEN);
	}
}

static void read_address(struct facts *facts)
{
	struct ifaddrs *all;
	char *routes;

	if (getifaddrs(&all))
		return;

	routes = try_read_file("/proc/net/route");
	best_address(all, routes ?: "", facts->address);
	free(routes);
	freeifaddrs(all);
}

/* Without its domain. The kernel takes any bytes for a name, and the display must not run them. */
static void read_host(struct facts *facts)
{
	if (gethostname(facts->host, sizeof(facts->host)))
		err(EXIT_FAILURE, "cannot read the host's name");

	facts->host[strcspn(facts->host, ".")] = '\0';
	for (char *c = facts->host; *c; c++)
		if (!isprint((unsigned char)*c))
			*c = '?';
}

static char *try_read_zone(int zone, const char *attribute)
{
	char path[64];

	snprintf(path, sizeof(path), THERMAL_ZONE, zone, attribute);

	return try_read_file(path);
}

/* The first that is named for the processor, or else the first of all. */
static int processor_zone(void)
{
	char *type;

	for (int zone = 0; (type = try_read_zone(zone, "type")); zone++) {
		bool found = strstr(type, "cpu") || strstr(type, "soc") || strstr(type, "pkg");

		free(type);
		if (found)
			return zone;
	}

	return 0;
}

static void read_temperature(struct facts *facts)
{
	char *text = try_read_zone(processor_zone(), "temp");

	facts->has_temperature = text && *text;
	if (facts->has_temperature)
		facts->celsius = strtod(text, NULL) / 1000;
	free(text);
}

static void read_time(struct facts *facts)
{
	struct timespec now;
	struct tm local;

	/* time() can lag behind the timer that woke us. tzset() notices a new time zone. */
	clock_gettime(CLOCK_REALTIME, &now);
	tzset();
	localtime_r(&now.tv_sec, &local);
	facts->hour = local.tm_hour;
	facts->minute = local.tm_min;
}

struct facts read_facts(void)
{
	struct facts facts = { .processors = MAX((int)sysconf(_SC_NPROCESSORS_ONLN), 1) };

	read_host(&facts);
	read_address(&facts);
	read_time(&facts);
	read_temperature(&facts);
	if (getloadavg(&facts.load, 1) != 1)
		errx(EXIT_FAILURE, "cannot read the load average");

	return facts;
}
