// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which character each ROM code shows, sixteen codes to a line. A line that is
 * left out is ASCII from 20 to 7F and unknown elsewhere. A shape that is no
 * character, or that cannot be made out, is U+FFFD.
 */
#include <linux/kernel.h>

#include "rom.h"

#define YEN_AND_ARROWS					\
	[0x5] = "PQRSTUVWXYZ[¥]^_",			\
	[0x7] = "pqrstuvwxyz{|}→←"

/* JIS X 0201. The last, its semi-voiced mark, is these modules' degree sign. */
#define KATAKANA					\
	[0xa] = " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",			\
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",			\
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",			\
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"

#define A00_FROM_A0					\
	KATAKANA,					\
	[0xe] = "αäβεµσρg√�jˣ¢£ñö",			\
	[0xf] = "pqθ∞ΩüΣπ�y千万円÷ █"

#define LATIN_1_FROM_C0					\
	[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",			\
	[0xd] = "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",			\
	[0xe] = "àáâãäåæçèéêëìíîï",			\
	[0xf] = "ðñòóôõö÷øùúûüýþÿ"

static const char *const charts[][16] = {
	[CHART_A00] = { YEN_AND_ARROWS, A00_FROM_A0 },
	[CHART_A02] = {
		[0x1] = "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		[0x7] = "pqrstuvwxyz{|}~⌂",
		[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = "α♪ΓπΣσ♬τ�ΘΩδ∞♥ε∩",
		[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = "°±²³₧µ¶·ω¹º»¼½¾¿",
		LATIN_1_FROM_C0,
	},
	/* From the dots of Marlin's font HD44780_C, in which A. Hardtung drew this ROM. */
	[CHART_RUSSIAN_CLONE] = {
		[0x5] = "PQRSTUVWXYZ[¢]^_",
		[0x7] = "pqrstuvwxyz���↵�",
		[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = "ЮЯбвгёжзийклмнпт",
		[0xc] = "чшъыьэюя«»„”№¿ƒ£",
		[0xd] = "�������ⅠⅡ↑↓����·",
		[0xe] = "ДЦЩдфцщ´¨˜éçĳ��○",
		[0xf] = "¼⅓½¾���������§¶█",
	},
	/* NEC's uPD16314 sheet, figure 7-8. */
	[CHART_NEC_002] = {
		[0x1] = "▏▍▋▊█��▐▕♪℃℉▼▶◀▲",
		YEN_AND_ARROWS,
		[0x8] = "ÄÅÅáåŒÖöØøÜü\\≠~§",
		[0x9] = "Ææ£₧●○◆◇¦Ç⊿≤≥↵↑↓",
		A00_FROM_A0,
	},
	/* Winstar's WEH001602A sheet, section 9. */
	[CHART_WS0010_JAPANESE] = {
		[0x1] = "אבגדהוזחטיךכלםמן",
		YEN_AND_ARROWS,
		[0x8] = "נסעףפץצקרשת�����",
		A00_FROM_A0,
	},
	[CHART_WS0010_WESTERN_1] = {
		YEN_AND_ARROWS,
		[0x8] = "ÛÙÚÜûùúÔÒÓºôòóö¿",
		[0x9] = "ÊÈÉËêèéëÅÄåâàáäª",
		[0xa] = "ªîìíï¡Ññ��³����Æ",
		[0xb] = "§±ĳ↑↓↵ƒ£����¶½⅓¼",
		[0xc] = "øĿÐßç�¤�µØÿÃ¢ãÕõ",
		[0xd] = "˙¨°`´˜÷«»ŀ\\×®©�≡",
		[0xe] = "α⅓½¼⅔¾ρg↕�j▯�яЮШ",
		[0xf] = "pqθ∞ΩβΣ¯ФyБПИЦЪ█",
	},
	[CHART_WS0010_RUSSIAN] = {
		[0x1] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0x5] = "PQRSTUVWXYZ[¢]^_",
		[0x7] = "pqrstuvwxyz���↵�",
		[0x8] = "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0x9] = "àáâãäåæçèéêëìíîï",
		[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = "ЮЯбвгёжзийклмнпт",
		[0xc] = "чшъыьэюя«»„”№¿ƒ£",
		[0xd] = "���‼���ⅠⅡ↑↓����·",
		[0xe] = "ДЦЩдфцщ´¨˜éçĳ��○",
		[0xf] = "¼⅓½¾���������§¶█",
	},
	[CHART_WS0010_WESTERN_2] = {
		[0x1] = "±≡��⎛⎝⎞⎠⎰⎱≈∫�∼²³",
		[0x7] = "pqrstuvwxyz{|}~Δ",
		[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = "áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = "˙¨°`´½¼×÷≤≥«»≠√¯",
		[0xc] = "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0xd] = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = "βγδεζηθικλµνξπρσ",
		[0xf] = "τυχψω▼▶◀����▯▬��",
	},
	[CHART_7806A_KATAKANA] = {
		YEN_AND_ARROWS,
		[0x8] = "������������\\�~�",
		A00_FROM_A0,
	},
	[CHART_7806A_INTERNATIONAL] = { YEN_AND_ARROWS, LATIN_1_FROM_C0 },
	[CHART_LC7981] = { YEN_AND_ARROWS, A00_FROM_A0 },
	/* As owners have read it from modules. */
	[CHART_ST7032] = {
		YEN_AND_ARROWS,
		[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
		KATAKANA,
		[0xe] = "áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xf] = "˙¨°`´½¼×÷≤≥«»≠√¯",
	},
};

/* Takes a character of up to three bytes from UTF-8 @text. */
static u16 next_character(const u8 **text)
{
	u8 first = *(*text)++;
	u16 unicode = first < 0x80 ? first : first & 0x1f;

	while ((**text & 0xc0) == 0x80)
		unicode = unicode << 6 | (*(*text)++ & 0x3f);
	return unicode;
}

u16 chart_lookup(enum chart chart, u8 code)
{
	const u8 *line = (const u8 *)charts[chart][code / 16];

	if (code < (chart == CHART_ST7032 ? 0x08 : 0x10) && chart != CHART_LC7981)
		return CHART_GLYPH + code % 8;
	if (!line)
		return code >= ' ' && code <= '~' ? code : CHART_UNKNOWN;

	for (unsigned int i = 0; i < code % 16U; i++)
		next_character(&line);
	return next_character(&line);
}

static u64 find_dots(const struct rom_shape *shapes, u16 unicode, u64 otherwise)
{
	for (; shapes->unicode; shapes++)
		if (shapes->unicode == unicode)
			return shapes->dots;
	return otherwise;
}

static u64 narrow_dots(u16 unicode)
{
	/* Between two bars, the number in four rows of four dots. */
	u64 stand_in = 0x1f0000000000001fULL;

	for (unsigned int row = 0; row < 4; row++)
		stand_in |= (u64)(unicode >> 4 * row & 0xf) << 8 * (row + 2);
	return find_dots(rom_shapes, unicode, stand_in);
}

static void split_rows(u64 dots, u8 rows[SHAPE_HEIGHT])
{
	for (unsigned int row = 0; row < SHAPE_HEIGHT; row++)
		rows[row] = dots >> 8 * (SHAPE_HEIGHT - 1 - row);
}

void shape_lookup(u16 unicode, u8 rows[SHAPE_HEIGHT])
{
	split_rows(narrow_dots(unicode), rows);
}

void wide_shape_lookup(u16 unicode, u8 rows[SHAPE_HEIGHT])
{
	u64 centred = narrow_dots(unicode) << 1;

	split_rows(find_dots(rom_wide_shapes, unicode, centred), rows);
}
