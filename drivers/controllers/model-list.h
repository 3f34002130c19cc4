/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every module that the driver knows: whether it is built, its compatible
 * and its struct dp_model. Whoever includes this defines DP_MODEL() first.
 */

DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_HD44780), "hit", "hd44780u", dp_hd44780u)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_7806A), "noritake", "gu128x32f-7806a", dp_gu128x32)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_7806A), "noritake", "gu160x64d-7806a", dp_gu160x64)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_HD44780), "samsung", "16t202da1j", dp_16t202)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_LC7981), "sanyo", "lc7981", dp_lc7981)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_LC7981), "sdec", "g16080-2", dp_g16080)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_HD44780), "sitronix", "st7032", dp_st7032)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_HD44780), "winstar", "ws0010", dp_ws0010)
DP_MODEL(IS_ENABLED(CONFIG_DOTPANEL_HD44780), "wuxi-i-core", "aip31068", dp_aip31068)

#undef DP_MODEL
