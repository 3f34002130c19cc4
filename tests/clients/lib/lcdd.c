// SPDX-License-Identifier: GPL-2.0-only
#include <arpa/inet.h>
#include <errno.h>
#include <unistd.h>

#include "lcdd.h"

#define SERVER_PORT	13666

static int client = -1;

static bool connect_client(void)
{
	struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(SERVER_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};

	if (client >= 0)
		close(client);
	client = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
	assert_return_code(client, errno);
	return !connect(client, (struct sockaddr *)&address, sizeof(address));
}

int lcdd_start(struct panel *panel, pid_t *server)
{
	job_run("sed 's/^Size=.*/Size=%dx%d/' " EXAMPLES "/LCDd.conf >LCDd.conf",
		panel_number(panel, "columns"), panel_number(panel, "rows"));
	*server = job_start("exec LCDd -f -c LCDd.conf 2>LCDd.log");
	AWAIT(connect_client());
	return client;
}
