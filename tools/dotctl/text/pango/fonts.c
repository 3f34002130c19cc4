// SPDX-License-Identifier: GPL-2.0-only

#include <pango/pangoft2.h>
#include <strings.h>

#include "common/util.h"
#include "text/pango/fonts.h"

/* At this resolution a point is a dot. */
#define DPI	72

/* Read after the system's own. Unifont Sample has a box for every character that it lacks. */
static const char settings[] =
	"<fontconfig>"
	"<selectfont><rejectfont>"
	"<pattern><patelt name='color'><bool>true</bool></patelt></pattern>"
	"<pattern><patelt name='family'><string>Unifont Sample</string></patelt></pattern>"
	"</rejectfont></selectfont>"
	"<match target='font'>"
	"<edit name='antialias' mode='assign'><bool>false</bool></edit>"
	"<edit name='hinting' mode='assign'><bool>true</bool></edit>"
	"<edit name='hintstyle' mode='assign'><const>hintfull</const></edit>"
	"<edit name='embeddedbitmap' mode='assign'><bool>true</bool></edit>"
	"</match>"
	"<match target='font'>"
	"<test name='family' compare='not_contains' qual='all'><string>Unifont</string></test>"
	"<edit name='autohint' mode='assign'><bool>true</bool></edit>"
	"</match>"
	"</fontconfig>";

/* The fonts that Pango can use: it reads none of X11's bitmap formats. */
static FcFontSet *usable;

static bool is_usable(FcPattern *font)
{
	FcChar8 *format;

	return FcPatternGetString(font, FC_FONTFORMAT, 0, &format) == FcResultMatch &&
	       (!strcmp((char *)format, "TrueType") || !strcmp((char *)format, "CFF"));
}

PangoContext *fonts_open(void)
{
	FcConfig *config = FcInitLoadConfig();
	PangoFontMap *map;
	FcFontSet *all;

	if (!config || !FcConfigParseAndLoadFromMemory(config, (const FcChar8 *)settings, FcTrue) ||
	    !FcConfigBuildFonts(config) || !FcConfigSetCurrent(config))
		errx(EXIT_FAILURE, "fontconfig cannot list the fonts");

	usable = FcFontSetCreate();
	all = FcConfigGetFonts(config, FcSetSystem);
	for (int i = 0; all && i < all->nfont; i++)
		if (is_usable(all->fonts[i]))
			FcFontSetAdd(usable, all->fonts[i]);

	map = pango_ft2_font_map_new();
	pango_ft2_font_map_set_resolution(PANGO_FT2_FONT_MAP(map), DPI, DPI);

	return pango_font_map_create_context(map);
}

bool fonts_have_family(const char *family)
{
	static const char *const generic[] = { "sans", "sans-serif", "serif", "mono", "monospace" };
	FcChar8 *name;

	for (size_t i = 0; i < ARRAY_SIZE(generic); i++)
		if (!strcasecmp(family, generic[i]))
			return true;

	for (int i = 0; i < usable->nfont; i++)
		for (int n = 0; !FcPatternGetString(usable->fonts[i], FC_FAMILY, n, &name); n++)
			if (!strcasecmp(family, (char *)name))
				return true;

	return false;
}

bool fonts_cover(uint32_t c)
{
	FcCharSet *characters;

	for (int i = 0; i < usable->nfont; i++)
		if (!FcPatternGetCharSet(usable->fonts[i], FC_CHARSET, 0, &characters) &&
		    FcCharSetHasChar(characters, c))
			return true;

	return false;
}
