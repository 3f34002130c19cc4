/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_STRING_H
#define DOTPANEL_SHIM_STRING_H

#include <string.h>

#endif
