/* SPDX-License-Identifier: GPL-2.0-only */
/* The system's own tools: dtoverlay, dtparam, modprobe and systemctl. */
#ifndef DOTCTL_SYSTEM_RUN_H
#define DOTCTL_SYSTEM_RUN_H

#include "common/words.h"

bool have_program(const char *name);
/* Whether it ran and succeeded. No shell reads the words. */
bool run_words(const struct words *command);
/* The same for words that blanks keep apart. */
bool run(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
