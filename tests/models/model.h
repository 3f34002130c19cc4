/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A virtual display module, as seen from its connector.
 *
 * The models are plain C that builds in the kernel and on the host. They never
 * allocate, sleep or read a clock: every call brings the time, in nanoseconds,
 * and times never go back. README.md here gives the words that they take and
 * the report that they make.
 */
#ifndef DOTPANEL_MODELS_MODEL_H
#define DOTPANEL_MODELS_MODEL_H

#include <linux/types.h>

/* A set of pins is a u32 with bit n for pin n. Levels are physical: 1 is high. */
enum model_pin {
	PIN_DB0, PIN_DB1, PIN_DB2, PIN_DB3, PIN_DB4, PIN_DB5, PIN_DB6, PIN_DB7,
	PIN_RS,
	PIN_RW,		/* /WR on an 8080 bus */
	PIN_E,		/* /RD on an 8080 bus */
	PIN_E2,		/* the lower half of a 40x4 */
	PIN_CS,		/* /CS, or /SS on SPI */
	PIN_RES,
	PIN_BACKLIGHT,
	PIN_BUSY,	/* from the module: pin 3, or MB */
	PIN_SCK,
	PIN_SIN,
	PIN_COUNT
};

#define MODEL_REPORT_MAX	65536

struct model;

size_t model_size(void);

/*
 * Applies power. @spec names the module and its jumpers, and @wired has the
 * pins that lead to the host; the others rest where a user would tie them.
 * Returns 0, or -EINVAL for a @spec that it does not understand.
 */
int model_power_on(struct model *model, u64 now, const char *spec, u32 wired);

/* The host now drives the pins in @driven, at @levels. Pins that change together share a call. */
void model_set_pins(struct model *model, u64 now, u32 driven, u32 levels);

/* Returns the levels of the pins that the module drives, and which those are. */
u32 model_get_pins(struct model *model, u64 now, u32 *driven);

/* A byte's stop bit ends at @now. @format is as in "8N1". */
void model_uart_byte(struct model *model, u64 now, u8 byte, u32 baud, const char *format);

/* The module's I2C address has gone by. Returns whether it is acknowledged. */
bool model_i2c_start(struct model *model, u64 now, bool reading);
/* A written byte is acknowledged at @now. */
void model_i2c_byte(struct model *model, u64 now, u8 byte);

/* Something that a test does to the module, not through the pins. Returns 0 or -EINVAL. */
int model_control(struct model *model, u64 now, const char *words);

/* Describes the glass and the breaches as text. Returns the length. */
size_t model_report(struct model *model, u64 now, char *text, size_t size);

#endif
