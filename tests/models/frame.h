/* SPDX-License-Identifier: GPL-2.0-only */
/* A whole module: what the ports, the controls and the report share. */
#ifndef DOTPANEL_MODELS_FRAME_H
#define DOTPANEL_MODELS_FRAME_H

#ifndef __KERNEL__
#include <stdarg.h>
#include <stdio.h>
#endif

#include "controller.h"

#define MODEL_MAX_CHIPS		2
#define MODEL_BREACHES_KEPT	8
#define MODEL_BREACH_LENGTH	112
#define MODEL_WORD_LENGTH	24

#define MODEL_DATA_PINS		0xffU
#define MODEL_HIGH_DATA_PINS	0xf0U

/* A transfer, as noise sees it, is a byte and these bits. */
#define MODEL_WORD_RS		0x100U
#define MODEL_WORD_E2		0x200U

enum access {
	ACCESS_NONE,
	ACCESS_WRITE,
	ACCESS_READ,
	ACCESS_OTHER,		/* a strobe while /CS is high */
	ACCESS_INHERITED,	/* the strobe was already active when power came */
};

struct parallel_port {
	enum access access, last_access;
	u64 started, ended;
	bool rs;
	bool contended;
	u8 read_byte, output;

	/* The first half of the byte under way. */
	enum access half_access;
	bool half_rs, half_lost;
	u64 half_at;
};

struct spi_port {
	unsigned int bits;
	u16 word;
	bool clocked;		/* SCK has risen since /CS fell */
	u64 rose;
};

struct i2c_port {
	bool has_control;	/* the next byte is not a control byte */
	u8 control;
	bool hung;
};

/* A chip with the frame's own knowledge of it. */
struct chip_socket {
	struct chip chip;
	struct parallel_port parallel;
	u64 busy_from, busy_until;
};

/* @after some more transfers, one has its @bits flipped, or with no @bits is lost. */
struct noise {
	bool armed;
	u32 after, bits;
};

struct model {
	struct model_spec spec;
	u64 now, powered_at;

	u32 wired, driven;
	u32 levels;		/* with the pins that nothing drives at rest */
	u64 changed_at[PIN_COUNT];

	unsigned int chips;
	struct chip_socket sockets[MODEL_MAX_CHIPS];
	struct spi_port spi;
	struct i2c_port i2c;
	struct port_outside outside;	/* what hangs on a 7806A's expansion port */

	enum { BUSY_NORMAL, BUSY_STUCK_HIGH, BUSY_STUCK_LOW } busy_fault;
	u32 stall_us, stall_one_in, stall_random;
	u32 junk_random;
	struct noise noise;

	u32 writes, rs_writes, reads, breaches, faults, blankings, function_changes;
	bool spare_data_high;	/* the level of data lines that do not lead to the host */
	u64 last_write;
	char breach_text[MODEL_BREACHES_KEPT][MODEL_BREACH_LENGTH];

	struct model_glass glass;
};

/* One call's change of the pins. model->changed_at does not have it yet. */
struct pin_change {
	u32 changed;
	u32 newly_driven;
};

static inline bool model_level(const struct model *model, enum model_pin pin)
{
	return model->levels >> pin & 1;
}

static inline bool model_is_parallel(const struct model *model)
{
	return model->spec.bus == MODEL_6800 || model->spec.bus == MODEL_8080;
}

static inline struct chip_socket *socket_of(const struct chip *chip)
{
	return &chip->model->sockets[chip->index];
}

/* model.c */
void model_restart(struct model *model);
void model_forget(struct model *model);
u64 model_steady_for(const struct model *model, const struct pin_change *change, u32 pins);

/* chip.c */
void chip_check_time(struct chip *chip, const char *what, u64 took, u32 least);
bool chip_accepts(struct chip *chip, const char *what, u8 value);
void chip_took_byte(struct chip *chip, u32 duration);
bool chip_says_busy(const struct chip *chip, u32 lag);

/* noise.c */
bool noise_lets_through(struct model *model, u32 *word);
int noise_control(struct model *model, const struct words *words);

/* parallel.c */
void model_parallel_stray(struct chip *chip, u32 word);
void model_parallel_start(struct chip *chip);
void model_parallel_change(struct chip *chip, const struct pin_change *change);
u32 model_parallel_output(const struct chip *chip, u32 *driven);

/* serial.c */
void model_serial_take(struct chip *chip, u32 word);
void model_spi_change(struct model *model, const struct pin_change *change);

/* words.c */
int model_parse_spec(struct model_spec *spec, const char *text);

#endif
