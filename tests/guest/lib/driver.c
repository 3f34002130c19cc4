// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "guest.h"

void driver_load(void)
{
	int module = file_open("/rig/modules/dotpanel.ko", O_RDONLY);

	assert_return_code(syscall(SYS_finit_module, module, "", 0), errno);
	close(module);
}

int driver_try_unload(void)
{
	return syscall(SYS_delete_module, "dotpanel", O_NONBLOCK) ? errno : 0;
}

void suspend_devices(void)
{
	file_write("/sys/module/suspend/parameters/pm_test_delay", "0");
	file_write("/sys/power/pm_test", "devices");
	file_write("/sys/power/state", "freeze");
}
