// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>

#include "common/util.h"
#include "system/i2c.h"

#define TREE	"/sys/firmware/devicetree/base"
#define DEVICES	"/sys/bus/i2c/devices"

/* The real path of the bus's node in sysfs, or NULL. */
static char *find_node(const char *port)
{
	char *name = *port ? format_string(TREE "/aliases/%s", port) :
			     format_string(TREE "/__symbols__/i2c_arm");
	char *target = *port == '/' ? format_string("%s", port) : try_read_file(name);
	char *path = format_string(TREE "%s", target ?: "");
	char *node = target ? realpath(path, NULL) : NULL;

	free(path);
	free(target);
	free(name);

	return node;
}

static int is_adapter(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "i2c-", strlen("i2c-"));
}

/* By its node and not its number, which on some boards is that of a monitor's or a PMIC's bus. */
static int open_if_at(const char *adapter, const char *node)
{
	char *link = format_string(DEVICES "/%s/of_node", adapter), *own = realpath(link, NULL);
	char *device = format_string("/dev/%s", adapter);
	int fd = own && !strcmp(own, node) ? open(device, O_RDWR | O_CLOEXEC) : -1;

	free(device);
	free(own);
	free(link);

	return fd;
}

int i2c_open(const char *port)
{
	struct dirent **adapters = NULL;
	char *node = find_node(port);
	int count = node ? scandir(DEVICES, &adapters, is_adapter, versionsort) : 0, fd = -1;

	for (int i = 0; i < count; i++) {
		if (fd < 0)
			fd = open_if_at(adapters[i]->d_name, node);
		free(adapters[i]);
	}
	free(adapters);
	free(node);

	return fd;
}

bool i2c_is_held(int fd, unsigned int address)
{
	return ioctl(fd, I2C_SLAVE, (unsigned long)address) && errno == EBUSY;
}

enum presence i2c_probe(int fd, unsigned int address)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data receive_byte = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	if (ioctl(fd, I2C_SLAVE, (unsigned long)address))
		return errno == EBUSY ? HELD : UNKNOWN;
	if (address == UNREADABLE_ADDRESS)
		return UNKNOWN;

	return ioctl(fd, I2C_SMBUS, &receive_byte) ? ABSENT : PRESENT;
}
