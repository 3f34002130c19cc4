// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"

static void *checked(void *memory)
{
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");

	return memory;
}

void *allocate(size_t count, size_t size)
{
	return checked(calloc(count ?: 1, size));
}

void *reallocate(void *memory, size_t count, size_t size)
{
	return checked(reallocarray(memory, count ?: 1, size));
}

char *format_arguments(const char *format, va_list arguments)
{
	char *string;

	return checked(vasprintf(&string, format, arguments) < 0 ? NULL : string);
}

char *format_string(const char *format, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, format);
	string = format_arguments(format, arguments);
	va_end(arguments);

	return string;
}

char *try_read_file(const char *path)
{
	FILE *file = fopen(path, "re");
	char *text = NULL;
	size_t size = 0;
	ssize_t length;
	int error;

	if (!file)
		return NULL;

	length = getdelim(&text, &size, '\0', file);
	error = ferror(file) ? errno : 0;
	fclose(file);

	if (length <= 0 || error) {
		free(text);
		errno = error;
		return error ? NULL : allocate(1, 1);
	}
	if (text[length - 1] == '\n')
		text[length - 1] = '\0';

	return text;
}

void *try_read_whole_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), error;
	char *bytes = NULL;
	ssize_t count;

	if (fd < 0)
		return NULL;

	for (*size = 0;; *size += count) {
		bytes = reallocate(bytes, *size + BUFSIZ, 1);
		count = read(fd, bytes + *size, BUFSIZ);
		if (count <= 0)
			break;
	}
	bytes[*size] = '\0';
	error = errno;
	close(fd);

	if (count < 0) {
		free(bytes);
		errno = error;
		return NULL;
	}

	return bytes;
}

int try_write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	int error;

	if (fd < 0)
		return errno;

	error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);

	return error;
}

int open_input(const char *path, const char **name)
{
	bool piped = !strcmp(path, "-");
	int fd = piped ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		err(EXIT_BAD_INPUT, "cannot open %s", path);
	*name = piped ? "standard input" : path;

	return fd;
}

size_t read_input(int fd, void *bytes, size_t room, const char *name)
{
	ssize_t count = TEMP_FAILURE_RETRY(read(fd, bytes, room));

	if (count < 0)
		err(EXIT_BAD_INPUT, "cannot read %s", name);

	return count;
}

void write_all(int fd, const void *bytes, size_t count, const char *name)
{
	for (size_t done = 0; done < count;) {
		ssize_t written = write(fd, (const char *)bytes + done, count - done);

		if (written >= 0)
			done += written;
		else if (errno != EINTR)
			err(EXIT_FAILURE, "cannot write to %s", name);
	}
}
