// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "crowd.h"
#include "guest.h"
#include "mischief.h"

#define LONGEST_PAUSE_US	40000
#define POLL_MS			20
#define PATIENCE_MS		60000

static const struct role {
	const char *name;
	int (*act)(struct member *member);
	const char *node;	/* the attribute that names its device */
} roles[] = {
	{ "a text writer", write_random_text, "lcd" },
	{ "another text writer", write_random_text, "lcd" },
	{ "a user of areas and popups", write_in_random_windows, "lcd" },
	{ "a killer of popups", kill_a_popup, "lcd" },
	{ "a sysfs user", use_random_attribute, NULL },
	{ "a pixel writer", write_random_pixels, "fb" },
	{ "a mapper", store_random_pixels, "fb" },
	{ "an ioctl user", make_random_ioctl, "fb" },
};

#define ROLES	(sizeof(roles) / sizeof(*roles))

struct tally {
	atomic_uint served;
	atomic_uint found_gone;
	atomic_int surprise;	/* an errno */
};

static struct {
	atomic_bool stop;
	struct tally tallies[ROLES];
} *shared;
static pid_t members[ROLES];

unsigned int rounds(unsigned int usual, unsigned int if_long)
{
	const char *setting = getenv("LONG");

	return setting && strcmp(setting, "0") != 0 ? if_long : usual;
}

static _Noreturn void play(const struct role *role, struct member *member, const char *path,
			   struct tally *tally)
{
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	/* Or cmocka would catch these, and go on with the tests in this process. */
	(void)signal(SIGBUS, SIG_DFL);
	(void)signal(SIGSEGV, SIG_DFL);

	while (!shared->stop) {
		int error;

		if (path && member->fd < 0)
			member->fd = open(path, O_RDWR);
		error = path && member->fd < 0 ? errno : role->act(member);

		if (!error)
			tally->served++;
		else if (error == ENODEV || error == ENOENT || error == ENXIO)
			tally->found_gone++;
		else
			tally->surprise = error;

		/* A dead file is kept for a while, as a careless program would. */
		if (member->fd >= 0 && !random_below(&member->random, error ? 2 : 16)) {
			close(member->fd);
			member->fd = -1;
		}
		usleep(random_below(&member->random, LONGEST_PAUSE_US));
	}
	_exit(EXIT_SUCCESS);
}

static void kill_leftovers(void)
{
	for (size_t i = 0; i < ROLES; i++) {
		if (members[i] && !kill(members[i], SIGKILL))
			waitpid(members[i], NULL, 0);
		members[i] = 0;
	}
}

void crowd_start(struct panel *panel)
{
	static unsigned short streams;
	static struct member member;

	kill_leftovers();
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1,
		      0);
	assert_true(shared != MAP_FAILED);
	member_init(&member, panel);
	if (panel_has_dots(panel))
		member.size = sizeof(uint32_t) * panel_number(panel, "width") *
			      panel_number(panel, "height");

	for (size_t i = 0; i < ROLES; i++) {
		const char *node = roles[i].node, *path = NULL;

		if (node && !file_exists(panel_file(panel, node)))
			continue;
		if (node)
			path = format_text("/dev/%s", panel_attribute(panel, node));
		member.random = random_start(++streams);
		members[i] = fork();
		if (!members[i])
			play(&roles[i], &member, path, &shared->tallies[i]);
		assert_return_code(members[i], errno);
	}
}

static void assert_no_surprise(size_t i)
{
	if (shared->tallies[i].surprise)
		give_up("%s got: %s", roles[i].name, strerror(shared->tallies[i].surprise));
}

void crowd_await_service(unsigned int times)
{
	unsigned int goals[ROLES];

	for (size_t i = 0; i < ROLES; i++)
		goals[i] = shared->tallies[i].served + times;

	for (size_t i = 0; i < ROLES; i++) {
		for (int idle_ms = 0; members[i] && shared->tallies[i].served < goals[i];) {
			unsigned int served = shared->tallies[i].served;

			sleep_ms(POLL_MS);
			assert_no_surprise(i);
			idle_ms = shared->tallies[i].served == served ? idle_ms + POLL_MS : 0;
			if (idle_ms > PATIENCE_MS)
				give_up("%s no longer gets through", roles[i].name);
		}
	}
}

unsigned int crowd_stop(void)
{
	unsigned int found_gone = 0;

	shared->stop = true;
	for (size_t i = 0; i < ROLES; i++) {
		int status = 0;

		if (members[i])
			assert_int_equal(waitpid(members[i], &status, 0), members[i]);
		members[i] = 0;
		if (status)
			give_up("%s ended with wait status %#x", roles[i].name, status);
		assert_no_surprise(i);
		found_gone += shared->tallies[i].found_gone;
	}
	return found_gone;
}
