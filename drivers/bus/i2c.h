/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs of bytes to one I2C chip, in transfers that suit its adapter. */
#ifndef DOTPANEL_BUS_I2C_H
#define DOTPANEL_BUS_I2C_H

#include <linux/i2c.h>

#include "bus/bus.h"

/**
 * struct dp_i2c - what both kinds of I2C bus start with
 * @bus: the common part
 * @client: the chip
 * @byte_ns: a byte and its acknowledge at the stated clock; an adapter may be slower
 * @most: bytes in one transfer, after the address
 * @lost: a transfer has failed, so the chip may have been without power
 * @streaming: the last word's wait is yet to be handed to the pace
 * @wait_us: that wait
 * @count: bytes in @buffer
 * @buffer: bytes not yet sent, in memory of their own for DMA
 */
struct dp_i2c {
	struct dp_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int most;
	bool lost;
	bool streaming;
	u32 wait_us;
	unsigned int count;
	u8 *buffer;
};

int dp_i2c_init(struct dp_i2c *link, struct i2c_client *client, unsigned int least);
int dp_i2c_check(struct dp_i2c *link, int result);
int dp_i2c_send(struct dp_i2c *link);
int dp_i2c_end_stream(struct dp_i2c *link);
void dp_i2c_found(struct dp_i2c *link);

/* How many bytes on the wire let this much time pass. */
static inline unsigned int dp_i2c_bytes_in(const struct dp_i2c *link, u32 us)
{
	return DIV_ROUND_UP(us * NSEC_PER_USEC, link->byte_ns);
}

#endif
