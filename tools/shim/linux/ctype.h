/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_CTYPE_H
#define DOTPANEL_SHIM_CTYPE_H

#include <ctype.h>

#endif
