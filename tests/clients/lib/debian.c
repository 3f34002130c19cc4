// SPDX-License-Identifier: GPL-2.0-only
#define _GNU_SOURCE
#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "debian.h"

#define ROOT	"/debian/root"

static const char set_up[] =
	"set -e; mount --make-rprivate /; ifconfig lo up;"
	"mkdir -p /debian /dev/pts; mount -t devpts pts /dev/pts;"
	"ln -sfn /proc/self/fd /dev/fd; ln -sfn fd/1 /dev/stdout;"
	/* QEMU can use its translation of a program again only at the same address. */
	"echo 0 >/proc/sys/kernel/randomize_va_space;"
	"mount -t tmpfs tmp /debian; cd /debian; mkdir image changes work root;"
	"mount -o loop,ro /rig/debian.squashfs image;"
	/* Unpacking is slow under emulation. */
	"echo 0 | tee /sys/block/loop*/queue/read_ahead_kb >/dev/null;"
	"mount -t overlay -o lowerdir=/rig/debian:image,upperdir=changes,workdir=work debian root;"
	"for dir in dev proc sys rig; do mkdir -p root/$dir; mount --rbind /$dir root/$dir; done;"
	"mount -t tmpfs run root/run; mkdir root/run/lock";

void debian_enter(void)
{
	assert_return_code(unshare(CLONE_NEWNS), errno);
	job_run("%s", set_up);

	/* A bare chroot would not do for systemd, which makes namespaces of its own. */
	assert_return_code(chdir(ROOT), errno);
	assert_return_code(mount(".", "/", NULL, MS_MOVE, NULL), errno);
	assert_return_code(chroot("."), errno);
	assert_return_code(chdir("/tmp"), errno);
	setenv("PATH", "/usr/sbin:/usr/bin:/sbin:/bin", 1);
	setenv("LANG", "C.UTF-8", 1);
	assert_int_equal(atexit(job_kill_all), 0);
}

void debian_boot(void)
{
	pid_t init;

	assert_return_code(unshare(CLONE_NEWPID), errno);
	init = fork();
	assert_return_code(init, errno);
	if (!init) {
		/* Its end takes every service with it. */
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		if (!mount("proc", "/proc", "proc", 0, NULL))
			execle("/lib/systemd/systemd", "systemd", "--unit=basic.target", NULL,
			       (char *[]){ "container=rig", NULL });
		_exit(127);
	}
	AWAIT(file_exists("/run/systemd/private"));
	job_run("systemctl start basic.target && udevadm settle");
}
