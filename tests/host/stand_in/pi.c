// SPDX-License-Identifier: GPL-2.0-only
/*
 * Preloaded into dotctl, this makes the directory $STAND_IN the root of a Pi, so that a test never
 * reaches this machine's own /boot, /sys or devices. On its I2C bus, a chip or a driver is at an
 * address if there is a file chip-XX or driver-XX. Each transfer adds a line to the file "log".
 * With $STAND_IN_FAT there are no unnamed files, and $STAND_IN_SIGNAL comes during each fsync().
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#define REAL(function)	((typeof(&(function)))dlsym(RTLD_NEXT, #function))

/* The string lasts until the next call. */
static const char *moved(const char *path)
{
	static const char *const places[] = { "/boot", "/sys/", "/dev/lcd", "/dev/i2c", "/stand-in" };
	static char inside[PATH_MAX];

	for (size_t i = 0; i < sizeof(places) / sizeof(*places); i++) {
		if (!strncmp(path, places[i], strlen(places[i])) && getenv("STAND_IN")) {
			snprintf(inside, sizeof(inside), "%s%s", getenv("STAND_IN"), path);
			return inside;
		}
	}
	return path;
}

/* The headers' names for these functions' parameters are reserved ones. */
/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
int open64(const char *path, int flags, ...)
{
	return REAL(open64)(moved(path), flags, 0644);
}

int openat64(int folder, const char *path, int flags, ...)
{
	errno = EOPNOTSUPP;
	if ((flags & O_TMPFILE) == O_TMPFILE && getenv("STAND_IN_FAT"))
		return -1;
	return REAL(openat64)(folder, path, flags, 0644);
}

int fsync(int fd)
{
	const char *number = getenv("STAND_IN_SIGNAL");

	if (number)
		raise(atoi(number));
	return REAL(fsync)(fd);
}

FILE *fopen64(const char *path, const char *mode)
{
	return REAL(fopen64)(moved(path), mode);
}

int access(const char *path, int mode)
{
	return REAL(access)(moved(path), mode);
}

int stat64(const char *path, struct stat64 *status)
{
	return REAL(stat64)(moved(path), status);
}

char *realpath(const char *path, char *resolved)
{
	return REAL(realpath)(moved(path), resolved);
}

int scandir64(const char *path, struct dirent64 ***entries, int (*filter)(const struct dirent64 *),
	      int (*compare)(const struct dirent64 **, const struct dirent64 **))
{
	return REAL(scandir64)(moved(path), entries, filter, compare);
}

static bool has(const char *what, unsigned long address)
{
	char path[64];

	snprintf(path, sizeof(path), "/stand-in/%s-%02lx", what, address);
	return !access(path, F_OK);
}

uid_t geteuid(void)
{
	return getenv("STAND_IN_USER") ? 1000 : 0;
}

int ioctl(int fd, unsigned long request, ...)
{
	static unsigned long address;
	const struct i2c_smbus_ioctl_data *transfer;
	va_list arguments;
	FILE *log;

	va_start(arguments, request);
	transfer = va_arg(arguments, void *);
	va_end(arguments);

	if (request >> 8 != I2C_SLAVE >> 8)
		return REAL(ioctl)(fd, request, transfer);
	if (request == I2C_SLAVE) {
		address = (unsigned long)transfer;
		errno = EBUSY;
		return has("driver", address) ? -1 : 0;
	}

	log = fopen64("/stand-in/log", "a");
	if (!log)
		abort();
	/* Any other read starts with a write of its register. */
	fprintf(log, "%s %02lx\n", request == I2C_SMBUS && transfer->read_write == I2C_SMBUS_READ &&
		transfer->size == I2C_SMBUS_BYTE ? "read" : "write", address);
	fclose(log);
	errno = ENXIO;
	return has("chip", address) ? 0 : -1;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
