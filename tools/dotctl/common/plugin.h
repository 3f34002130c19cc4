/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Code that needs a large library is built as a plugin, so that only a run that uses the library
 * pays for loading it. A plugin may call any function of dotctl. The Makefile lists the plugins.
 */
#ifndef DOTCTL_COMMON_PLUGIN_H
#define DOTCTL_COMMON_PLUGIN_H

/*
 * Loads NAME.so, once, and returns its table of functions, which is called NAME_plugin.
 * Exits if it cannot be loaded.
 */
const void *plugin_load(const char *name);

#endif
