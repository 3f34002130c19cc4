/* SPDX-License-Identifier: GPL-2.0-only */
/* Loading, unloading and suspending dotpanel.ko. */
#ifndef DOTPANEL_GUEST_DRIVER_H
#define DOTPANEL_GUEST_DRIVER_H

void driver_load(void);
/* Returns 0, or the errno. */
int driver_try_unload(void);
/* The kernel's test mode suspends every device, and resumes them at once. */
void suspend_devices(void);

#endif
