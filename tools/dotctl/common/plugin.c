// SPDX-License-Identifier: GPL-2.0-only

#include <dlfcn.h>
#include <libgen.h>
#include <unistd.h>

#include "common/plugin.h"
#include "common/util.h"

/* From the program's own directory, so that it can be moved: as built, or else as installed. */
static char *plugin_path(const char *name)
{
	char *program = realpath("/proc/self/exe", NULL);
	char *directory, *path;

	if (!program)
		err(EXIT_FAILURE, "cannot find %s.so without /proc/self/exe", name);

	directory = dirname(program);
	path = format_string("%s/dotctl-plugins/%s.so", directory, name);
	if (access(path, F_OK)) {
		free(path);
		path = format_string("%s/../lib/dotctl/%s.so", directory, name);
	}
	free(program);

	return path;
}

const void *plugin_load(const char *name)
{
	char *path = plugin_path(name), *symbol = format_string("%s_plugin", name);
	void *plugin = dlopen(path, RTLD_LAZY);
	const void *table = plugin ? dlsym(plugin, symbol) : NULL;

	if (!table)
		errx(EXIT_FAILURE, "a part of dotctl cannot be loaded: %s", dlerror());
	free(symbol);
	free(path);

	return table;
}
