/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Questions. Each is asked until its answer makes sense. "q", a signal or the end of the input
 * exits, and so is never taken for consent. Call catch_interruptions() first.
 */
#ifndef DOTCTL_SETUP_PROMPT_H
#define DOTCTL_SETUP_PROMPT_H

#include "common/words.h"

/* The answer lasts until the next question. Enter alone gives @usual. */
const char *prompt_text(const char *question, const char *usual);
bool prompt_yes(const char *question, bool usual);
/* Returns a place in @choices. Enter alone takes the first. */
size_t prompt_choice(const char *question, const struct words *choices);

_Noreturn void stop(void);

#endif
