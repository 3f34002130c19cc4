/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_BSEARCH_H
#define DOTPANEL_SHIM_BSEARCH_H

#include <stdlib.h>

#endif
