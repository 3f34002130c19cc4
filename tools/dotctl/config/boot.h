/* SPDX-License-Identifier: GPL-2.0-only */
/* The boot partition: where it is, and where on it the firmware looks for overlays. */
#ifndef DOTCTL_CONFIG_BOOT_H
#define DOTCTL_CONFIG_BOOT_H

const char *boot_config_path(void);

/*
 * Exits unless the firmware that reads the file @config would find @overlay. A file with no boot
 * files beside it passes, since it is a copy that is bound for another machine's card.
 */
void boot_require_overlay(const char *config, const char *overlay);

#endif
