// SPDX-License-Identifier: GPL-2.0-only
/*
 * The library is opened by name, so that dotctl builds and runs without it. It is given only
 * characters of JIS X 0208, in EUC-JP: in UTF-8 it prints junk for any character that it lacks.
 */

#include <dlfcn.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"
#include "text/icu.h"
#include "text/kakasi.h"

#define LIBRARY		"libkakasi.so.2"
#define DICTIONARIES	"/usr/share/kakasi/"
#define WORD_MAX	16

/* Each character is two bytes: its row, and its place in the row. */
#define FIRST_BYTE	0xa1
#define HIRAGANA_ROW	0xa4
#define KATAKANA_ROW	0xa5
#define LAST_ROW	0xf4
#define LONG_VOWEL	"\xa1\xbc"

struct library {
	int (*set_options)(int argc, char **argv);
	char *(*convert)(char *text);
	int (*free)(char *result);
};

/* The library exits if it cannot open one. */
static bool has_dictionaries(void)
{
	return !access(getenv("KANWADICTPATH") ?: DICTIONARIES "kanwadict", R_OK) &&
	       !access(getenv("ITAIJIDICTPATH") ?: DICTIONARIES "itaijidict", R_OK);
}

static bool load(struct library *library)
{
	/* These make it write words apart, each with its reading in brackets. */
	char *options[] = { "kakasi", "-ieuc", "-oeuc", "-JH", "-f", "-s" };
	void *handle = has_dictionaries() ? dlopen(LIBRARY, RTLD_LAZY) : NULL;

	if (!handle)
		return false;

	*library = (struct library){ dlsym(handle, "kakasi_getopt_argv"),
				     dlsym(handle, "kakasi_do"), dlsym(handle, "kakasi_free") };

	return library->set_options && library->convert && library->free &&
	       !library->set_options(ARRAY_SIZE(options), options);
}

static const struct library *loaded_library(void)
{
	static struct library library;
	static bool tried, loaded;

	if (!tried) {
		tried = true;
		loaded = load(&library);
		if (!loaded)
			warnx("to read kanji, install the packages libkakasi2 and kakasi-dic");
	}

	return loaded ? &library : NULL;
}

/* Returns false, with nothing added, unless @reading is kana up to its ']'. */
static bool add_reading(const uint8_t *reading, struct chars *kana)
{
	size_t before = kana->count;

	for (; *reading != ']'; reading += 2) {
		if (reading[0] == HIRAGANA_ROW) {
			chars_add(kana, U'ぁ' + reading[1] - FIRST_BYTE);
		} else if (reading[0] == KATAKANA_ROW) {
			chars_add(kana, U'ァ' + reading[1] - FIRST_BYTE);
		} else if (!strncmp((const char *)reading, LONG_VOWEL, 2)) {
			chars_add(kana, U'ー');
		} else {
			kana->count = before;
			break;
		}
	}

	return kana->count > before;
}

/* @bytes holds @length characters. Returns how many of them it has read. */
static size_t look_up(const struct library *library, char *bytes, size_t length,
		      struct chars *kana)
{
	char *result;
	size_t taken;

	bytes[2 * length] = '\0';
	result = library->convert(bytes);
	taken = strcspn(result, " [");
	if (taken < 2 || result[taken] != '[' || !add_reading((uint8_t *)result + taken + 1, kana))
		taken = 0;
	/* An empty result is a constant. */
	if (*result)
		library->free(result);

	return MIN(taken / 2, length);
}

size_t kakasi_read_word(const uint32_t *text, size_t count, struct chars *kana)
{
	const struct library *library = loaded_library();
	size_t length = 0, before = kana->count, taken;
	char bytes[2 * WORD_MAX + 1];

	while (library && length < MIN(count, WORD_MAX)) {
		uint8_t code[ENCODED_MAX];

		if (icu()->to_euc_jp(text[length], code) != 2 || code[0] < FIRST_BYTE ||
		    code[0] > LAST_ROW)
			break;
		memcpy(bytes + 2 * length++, code, 2);
	}
	if (!length)
		return 0;

	taken = look_up(library, bytes, length, kana);
	/* Version 2.3.6 reads 走って as て, but gets 走っ right. */
	if (taken > 2 && text[taken - 2] == U'っ' && kana->count == before + 1) {
		kana->count = before;
		taken = look_up(library, bytes, taken - 1, kana);
	}

	return taken;
}
