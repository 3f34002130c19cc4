/* SPDX-License-Identifier: GPL-2.0-only */
/* What dotctl status tells of this machine. All of it is read from the kernel: nothing is sent. */
#ifndef DOTCTL_STATUS_FACTS_H
#define DOTCTL_STATUS_FACTS_H

#include <ifaddrs.h>
#include <limits.h>
#include <netinet/in.h>
#include <stdbool.h>

struct facts {
	char host[HOST_NAME_MAX + 1];
	char address[INET6_ADDRSTRLEN];	/* "" if there is none */
	int hour, minute;
	bool has_temperature;
	double celsius;
	double load;			/* the average of the last minute */
	int processors;
};

struct facts read_facts(void);

/* The one by which others are likeliest to reach us. @routes is the text of /proc/net/route. */
void best_address(const struct ifaddrs *all, const char *routes, char address[INET6_ADDRSTRLEN]);

#endif
