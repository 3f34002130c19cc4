/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting and stopping the refreshes that make a display match its owner. */
#ifndef DOTPANEL_CORE_REFRESH_H
#define DOTPANEL_CORE_REFRESH_H

#include "core/panel.h"

int dp_refresh_init(struct dp_panel *panel);
int dp_refresh_start(struct dp_panel *panel);
void dp_refresh_stop(struct dp_panel *panel);
void dp_refresh_pause(struct dp_panel *panel);
void dp_refresh_resume(struct dp_panel *panel);

#endif
