/* SPDX-License-Identifier: GPL-2.0-only */
/* Warns of the characters that show as '?', and of each only once. */
#ifndef DOTCTL_DISPLAY_LOSSES_H
#define DOTCTL_DISPLAY_LOSSES_H

#include <stdint.h>

void note_loss(uint32_t c);
/* Prints one line for those noted since the last, if there are any. */
void report_losses(void);

#endif
