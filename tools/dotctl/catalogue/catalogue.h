/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The facts in catalogue.toml, whose comments explain them. The build turns that file into these
 * tables. Each list ends with NULL, or with an item that is all zeros.
 */
#ifndef DOTCTL_CATALOGUE_CATALOGUE_H
#define DOTCTL_CATALOGUE_CATALOGUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define OVERLAY_PREFIX	"dotpanel-"
#define PARAMETERS_MAX	64
#define BACKPACK_BITS	8
#define NO_BIT		UINT32_MAX
#define HEADER_PINS	40
#define HEADER_GPIOS	28

struct rom {
	const char *name;	/* as in sysfs; two modules may use one name for different ROMs */
	const char *id;		/* no two ROMs have the same */
	const struct dp_chart *chart;
	const char *sample;
};

struct font {
	const char *name;
	int width, pitch, rows, spacing, step;
	bool is_drawn;
};

struct model {
	const char *key;	/* the name of its first overlay */
	const char *name;	/* as in sysfs */
	const char *compatible, *title, *such_as;
	bool is_emissive, runs_at_3v3, has_own_i2c, needs_trimmer, reads_on_4_bits;
	int width, height;	/* 0 unless its dots are fixed */
	int character_width;
	const struct rom *const *roms;
	const struct font *fonts;
};

enum bus { BUS_GPIO, BUS_I2C, BUS_SPI, BUS_UART };

/* A wire from the Pi to a pin of the module. */
struct lead {
	const char *pin;
	unsigned int gpio;
};

struct link {
	enum bus bus;
	bool is_backpack;
	const char *port;	/* the parameter that names another bus, or NULL */
	const struct lead *leads, *selects;
};

struct span {
	uint32_t least, most, step;
};

enum type {
	TYPE_FLAG, TYPE_NUMBER, TYPE_ADDRESS, TYPE_GPIO, TYPE_BIT, TYPE_TEXT, TYPE_WORD, TYPE_KEY,
};

struct parameter {
	const char *name;
	const char *const *aliases;
	enum type type;
	unsigned int suggested;
	const struct span *spans;	/* none if it takes any number */
	const char *const *words;
	const char *const *synonyms;	/* pairs: what may be typed, and the word that it means */
	const char *takes;		/* the values, to follow "must be" */
	const char *usual;		/* its default, or NULL */
	const char *pin, *implies, *when, *unless, *excludes;
	const char *const *requires;
	bool is_setting;
	const char *setting_takes;	/* NULL if the panel lists its own */
	const char *help;		/* whole lines, as "dtoverlay -h" has them */
};

struct overlay {
	const char *name;		/* without OVERLAY_PREFIX */
	const char *summary;
	const struct model *model;
	const struct link *link;
	const struct parameter *const *parameters;
};

struct pin_map {
	const char *name, *title, *chip;
	unsigned int order;
	bool can_read;
	const struct span *addresses;
	const char *addresses_in_words;
	uint32_t enable, rw, rs, data[4], light, light_is_low;
};

extern const struct overlay *const catalogue_overlays[];
extern const struct model *const catalogue_models[];
/* Of these two, the first is the default. */
extern const struct rom *const catalogue_roms[];
extern const struct pin_map *const catalogue_pin_maps[];
extern const char catalogue_header[];

/* These return NULL if there is none. */
const struct overlay *overlay_named(const char *name);
const struct model *model_named(const char *name);
const struct model *model_of_compatible(const char *compatible);
const struct rom *rom_of_model(const struct model *model, const char *name);
const struct rom *rom_of_id(const char *id);
const struct pin_map *pin_map_named(const char *name);
/* By its name or an alias. @overlay may be NULL. */
const struct parameter *parameter_of_overlay(const struct overlay *overlay, const char *name);
/* The same among the parameters that sysfs has too. */
const struct parameter *parameter_of_setting(const char *name);

bool catalogue_has_parameter(const char *overlay, const char *name);
bool spans_have(const struct span *spans, uint32_t number);

/* Where a GPIO is on the Pi's header, from 1; or 0 if it is not on it. */
static inline int header_position(unsigned int gpio)
{
	return gpio < HEADER_GPIOS ? catalogue_header[gpio] : 0;
}

#endif
