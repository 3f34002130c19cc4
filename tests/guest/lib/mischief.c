// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"
#include "mischief.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define PICK(array)	((array)[below(member, COUNT(array))])
#define PIECE_MAX	64
#define WORD_TRIES	16
#define KILL_US		20000

static unsigned int below(struct member *member, size_t limit)
{
	return random_below(&member->random, limit);
}

static bool one_in(struct member *member, unsigned int odds)
{
	return !below(member, odds);
}

static void fill(struct member *member, void *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		((unsigned char *)bytes)[i] = below(member, UINT8_MAX + 1);
}

static uint32_t awkward_number(struct member *member)
{
	static const uint32_t edges[] = { 0, 1, 8, 16, 24, 32, 255, 256, INT32_MAX, UINT32_MAX };

	return one_in(member, 4) ? (uint32_t)jrand48(member->random.state) : PICK(edges);
}

static int outcome(long result)
{
	return result < 0 ? errno : 0;
}

static int unless_refused(long result)
{
	return outcome(result) == EINVAL || outcome(result) == ERANGE ? 0 : outcome(result);
}

static int maybe_sync(struct member *member)
{
	return one_in(member, 4) ? outcome(fsync(member->fd)) : 0;
}

void member_init(struct member *member, struct panel *panel)
{
	char *rest = format_text("0 1 2 3 4 8 16 32 180 -1 1000 4294967296 y n utf-8 latin1 raw"
				 " cut wrap scroll %s %s", panel_attribute(panel, "fonts"),
				 panel_attribute(panel, "roms"));
	glob_t *attributes = &member->attributes;

	*member = (struct member){ .fd = -1 };
	while (rest && member->word_count < WORDS_MAX)
		member->words[member->word_count++] = strdup(strsep(&rest, " "));

	/* All but uevent, which is the driver core's. */
	assert_int_equal(glob(panel_file(panel, "[!u]*"), GLOB_MARK, NULL, attributes), 0);
	assert_int_equal(glob(panel_backlight_file(panel, "b*"), GLOB_APPEND, NULL, attributes), 0);
	if (panel_has_dots(panel))
		assert_int_equal(glob(format_text("/sys/class/graphics/%s/{bits_per_pixel,blank}",
						  panel_attribute(panel, "fb")),
				      GLOB_APPEND | GLOB_BRACE, NULL, attributes), 0);
}

int write_random_text(struct member *member)
{
	static const char *const pieces[] = {
		"\f", "\n", "\r", "\b", "text", "é", "ş", "€", "\xe2\x96", "\1", "\033[", "\033[H",
		"\033[Lx9y1;", "\033[Lx999y999;", "\033[LG11f11111111111f00;", "\033[L?", "\033[L?",
	};
	static const char codes[] = "DdCcBb+-*FfNnlrLRkI";
	char text[PIECE_MAX];
	size_t length = snprintf(text, sizeof(text), "%s", PICK(pieces));

	if (text[length - 1] == '?')
		text[length - 1] = codes[below(member, strlen(codes))];
	if (one_in(member, 8)) {
		length = below(member, sizeof(text));
		fill(member, text, length);
	}
	return outcome(write(member->fd, text, length)) ?: maybe_sync(member);
}

static int ask_for_random_window(struct member *member, int fd)
{
	static const char *const pieces[] = {
		"text", "\033[LOscroll;a\nb\nc", "\033[LX9,2:ff80a500;", "\033[LG11f11;\1", "\033[La",
	};
	char text[PIECE_MAX];
	int length = snprintf(text, sizeof(text), "\033[L%c%u,%u,%u,%u;%s", "AP"[below(member, 2)],
			      below(member, 18), below(member, 3), below(member, 9),
			      below(member, 3), PICK(pieces));

	return outcome(write(fd, text, length));
}

int write_in_random_windows(struct member *member)
{
	return one_in(member, 3) ? ask_for_random_window(member, member->fd) :
				   write_random_text(member);
}

/* The kill comes at any moment: before the write, during it, or while close() waits. */
int kill_a_popup(struct member *member)
{
	char path[PIECE_MAX];
	pid_t child;

	snprintf(path, sizeof(path), "/proc/self/fd/%d", member->fd);
	child = fork();
	if (!child) {
		int fd = open(path, O_WRONLY);

		if (write(fd, "\033[LP1,0,6,0;killed", 18) > 0)
			ask_for_random_window(member, fd);
		usleep(below(member, KILL_US));
		_exit(close(fd));
	}
	if (child < 0)
		return errno;

	usleep(below(member, KILL_US));
	kill(child, SIGKILL);
	return outcome(waitpid(child, NULL, 0)) ?: outcome(write(member->fd, "\033[La", 4));
}

int write_random_pixels(struct member *member)
{
	unsigned char bytes[PIECE_MAX];
	off_t offset = below(member, one_in(member, 2) ? sizeof(bytes) : member->size + 1);
	int error;

	fill(member, bytes, sizeof(bytes));
	error = outcome(one_in(member, 8) ? pread(member->fd, bytes, sizeof(bytes), offset) :
			pwrite(member->fd, bytes, 1 + below(member, sizeof(bytes)), offset));

	/* The end moves with the depth. */
	return error && error != EFBIG && error != ENOSPC ? error : maybe_sync(member);
}

/* The mapping is kept, so that it outlives the file and perhaps the panel. */
int store_random_pixels(struct member *member)
{
	void *fresh;

	if (member->mapping)
		fill(member, member->mapping + below(member, member->size), 1);
	if (member->mapping && !one_in(member, 4))
		return maybe_sync(member);

	fresh = mmap(NULL, member->size, PROT_READ | PROT_WRITE, MAP_SHARED, member->fd, 0);
	if (fresh == MAP_FAILED)
		return errno;
	if (member->mapping)
		munmap(member->mapping, member->size);
	member->mapping = fresh;
	return 0;
}

static int change_mode(struct member *member, unsigned long request)
{
	static const uint32_t depths[] = { 1, 8, 16, 32 };
	union {
		struct fb_var_screeninfo var;
		uint32_t fields[sizeof(struct fb_var_screeninfo) / sizeof(uint32_t)];
	} mode;

	if (ioctl(member->fd, FBIOGET_VSCREENINFO, &mode))
		return errno;
	mode.var.bits_per_pixel = PICK(depths);
	while (one_in(member, 2))
		PICK(mode.fields) = awkward_number(member);
	return unless_refused(ioctl(member->fd, request, &mode));
}

static int use_colours(struct member *member, unsigned long request)
{
	uint16_t levels[PIECE_MAX];
	struct fb_cmap map = {
		.start = awkward_number(member),
		.len = below(member, COUNT(levels)),
		.red = levels,
		.green = levels,
		.blue = levels,
	};

	fill(member, levels, sizeof(levels));
	return unless_refused(ioctl(member->fd, request, &map));
}

int make_random_ioctl(struct member *member)
{
	static const unsigned long requests[] = {
		FBIOPUT_VSCREENINFO, FBIOPUT_VSCREENINFO, FBIOPAN_DISPLAY, FBIOPUTCMAP, FBIOGETCMAP,
		FBIOBLANK,
	};
	unsigned long request = PICK(requests);

	if (request == FBIOBLANK)
		return unless_refused(ioctl(member->fd, request, awkward_number(member)));
	if (request == FBIOPUTCMAP || request == FBIOGETCMAP)
		return use_colours(member, request);
	return change_mode(member, request);
}

/* An attribute takes few of the words, so with one try its setting would seldom change. */
static int store_random_word(struct member *member, int fd)
{
	long result = -1;

	for (int tries = 0; result < 0 && tries < WORD_TRIES; tries++) {
		const char *word = member->words[below(member, member->word_count)];

		result = write(fd, word, strlen(word));
		if (unless_refused(result))
			return errno;
	}
	return 0;
}

int use_random_attribute(struct member *member)
{
	const char *path = member->attributes.gl_pathv[below(member, member->attributes.gl_pathc)];
	char junk[PIECE_MAX];
	int fd, error;

	fd = open(path, O_RDWR);
	if (fd < 0 && errno == EACCES)
		fd = open(path, O_RDONLY);
	if (fd < 0)
		return errno == EISDIR ? 0 : errno;

	fill(member, junk, sizeof(junk));
	if ((fcntl(fd, F_GETFL) & O_ACCMODE) == O_RDONLY)
		error = outcome(read(fd, junk, sizeof(junk)));
	else if (one_in(member, 8))
		error = unless_refused(write(fd, junk, sizeof(junk)));
	else
		error = store_random_word(member, fd);
	close(fd);
	return error;
}
