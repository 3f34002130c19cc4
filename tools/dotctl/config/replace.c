// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "common/util.h"
#include "config/replace.h"

/* Only the holder of the lock writes a draft, so one name does for all. */
#define DRAFT	"dotctl-setup.new"

/* The lock is on the folder, since a lock on the file would go when the file is replaced. */
int lock_folder_of(const char *path, bool patient)
{
	char *name = format_string("%.*s", (int)(basename(path) - path), path);
	int folder = open(name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (folder >= 0 && !flock(folder, patient ? LOCK_EX : LOCK_EX | LOCK_NB)) {
		/* A run that was killed, or lost its power, may have left one. */
		unlinkat(folder, DRAFT, 0);
	} else if (folder >= 0 && errno == EWOULDBLOCK) {
		close(folder);
		folder = -1;
	} else {
		err(EXIT_FAILURE, "nothing was changed: cannot lock %s", name);
	}
	free(name);

	return folder;
}

/* Returns false with errno set. */
static bool fill(int fd, const char *text, const struct stat *like)
{
	/* FAT has no owners or modes, and a user may not give a file away. */
	if (fchown(fd, like->st_uid, like->st_gid) && errno != EPERM && errno != EINVAL)
		return false;
	if (fchmod(fd, like->st_mode & ALLPERMS) && errno != EPERM)
		return false;

	while (*text) {
		ssize_t written = write(fd, text, strlen(text));

		if (written < 0)
			return false;
		text += written;
	}

	return !fsync(fd);
}

/* A file with no name vanishes even after SIGKILL, so this one gets its name last. FAT has none. */
static bool write_unnamed_draft(int folder, const char *text, const struct stat *like)
{
	int fd = openat(folder, ".", O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600);
	char *self = format_string("/proc/self/fd/%d", fd);
	bool written = fd >= 0 && fill(fd, text, like) &&
		       !linkat(AT_FDCWD, self, folder, DRAFT, AT_SYMLINK_FOLLOW);

	if (fd >= 0)
		close(fd);
	free(self);

	return written;
}

static bool write_named_draft(int folder, const char *text, const struct stat *like)
{
	int fd = openat(folder, DRAFT, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0600);

	return fd >= 0 && fill(fd, text, like) && !close(fd);
}

void replace_file(int folder, const char *path, const char *text, const struct stat *like)
{
	sigset_t all, before;

	/* A signal has to wait until there is no draft. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (!(write_unnamed_draft(folder, text, like) || write_named_draft(folder, text, like)) ||
	    renameat(folder, DRAFT, folder, basename(path))) {
		int error = errno;

		unlinkat(folder, DRAFT, 0);
		errx(EXIT_FAILURE, "nothing was changed: cannot write %s: %s", path, strerror(error));
	}

	/* The user's next step may be to pull the plug. */
	fsync(folder);
	sigprocmask(SIG_SETMASK, &before, NULL);
}
