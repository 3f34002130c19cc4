// SPDX-License-Identifier: GPL-2.0-only

#include "common/plugin.h"
#include "image/load.h"

struct frames frames_load(const char *path, const struct fitting *fitting)
{
	const struct formats_plugin *formats = plugin_load("formats");

	return formats->load(path, fitting);
}
