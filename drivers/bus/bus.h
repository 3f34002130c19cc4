/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus moves a byte with its RS level, and lets its wait pass before the next
 * one. It knows no command. Only the panel's worker uses it, so it has no lock.
 */
#ifndef DOTPANEL_BUS_BUS_H
#define DOTPANEL_BUS_BUS_H

#include <linux/bits.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct device;

/* The waits that a bus knows. A controller numbers its own from DP_WAIT_OWN on. */
enum {
	DP_WAIT_NONE,
	DP_WAIT_ORDINARY,
	DP_WAIT_POWER_ON,
	DP_WAIT_RESET,
	DP_WAIT_OWN,
};

#define DP_MAX_WAITS		12

/**
 * struct dp_wait - how long a controller needs after a byte, from one latching edge to the next
 * @property: changes it; NULL if the controller has no such wait
 * @us: the default
 */
struct dp_wait {
	const char *property;
	u32 us;
};

#define DP_WAIT(name, us)	{ "dotpanel," name "-wait-us", (us) }

/* What a module's connector has. A parallel bus is 6800 and 8 bits wide, or more besides. */
#define DP_HAS_PARALLEL		BIT(0)
#define DP_HAS_4BIT		BIT(1)
#define DP_HAS_8080		BIT(2)
#define DP_HAS_SPI		BIT(3)
#define DP_HAS_UART		BIT(4)
#define DP_HAS_I2C		BIT(5)
#define DP_HAS_RESET		BIT(6)
#define DP_HAS_BUSY_PIN		BIT(7)
#define DP_HAS_BUSY_FLAG	BIT(8)
#define DP_HAS_4BIT_READ	BIT(9)
#define DP_HAS_SECOND_ENABLE	BIT(10)

/**
 * struct dp_strobe - the timing of a parallel bus
 * @setup_ns: from RS and R/W to the start of the strobe
 * @width_ns: the strobe, which outlasts the data set-up and access times
 * @cycle_ns: from one strobe to the next
 * @late_data: data may change as the strobe starts
 */
struct dp_strobe {
	u16 setup_ns;
	u16 width_ns;
	u16 cycle_ns;
	bool late_data;
};

/**
 * struct dp_serial - how a serial link carries a word
 * @frame_bits: the bits in a frame, of which the byte is the last eight
 * @rs_high: the bits that say RS is high: in the frame, or on I2C in the control byte
 * @rs_low_prefix: if not 0, this byte goes before each one with RS low
 * @spi_mode: SPI_MODE_*
 * @spi_max_hz: the fastest SPI clock
 * @spi_select_ns: the set-up and hold time of the chip select
 * @i2c_address: its one address on I2C
 * @i2c_more: the bit of a control byte that says another follows the next byte
 * @bauds: the rates of the UART, the default first
 */
struct dp_serial {
	u8 frame_bits;
	u16 rs_high;
	u8 rs_low_prefix;
	u32 spi_mode;
	u32 spi_max_hz;
	u16 spi_select_ns;
	u8 i2c_address;
	u8 i2c_more;
	u32 bauds[3];
};

/**
 * struct dp_interface - a module's connector, from its datasheet
 * @has: DP_HAS_* bits
 * @strobe: parallel timing
 * @serial: serial framing and timing
 * @status_rs: the level of RS at which DB7 reads as the busy flag
 * @status_delay_us: how long after a byte, or a read, the flag may be read
 * @busy_pin_delay_us: the same for the busy pin
 * @waits: by DP_WAIT_* and the controller's own numbers
 */
struct dp_interface {
	unsigned int has;
	struct dp_strobe strobe;
	struct dp_serial serial;
	bool status_rs;
	u8 status_delay_us;
	u8 busy_pin_delay_us;
	struct dp_wait waits[DP_MAX_WAITS];
};

/* A word is a byte and these bits. */
#define DP_RS			BIT(8)
#define DP_ONE_STROBE		BIT(9)	/* a 4-bit bus sends only the high nibble */
#define DP_CONTINUES		BIT(10)	/* RS is low, but nothing may come before it */

struct dp_bus;

/**
 * struct dp_bus_ops - one kind of bus
 * @name: shown in sysfs
 * @write: sends a word. It calls dp_bus_await() as late as it can, and
 *	dp_bus_latched() as soon as the module has the word. It may hold back
 *	words whose waits pass by themselves.
 * @flush: optional; sends what was held back
 * @rest: optional; leaves the lines idle at the end of a refresh
 * @reinit: optional; sets up a chip that lies on the way, and may have lost power
 * @lost_power: optional; whether that chip is missing, or has been without power since
 *	the last word. It moves none of the module's pins.
 * @set_backlight: needed with ->has_backlight; the change goes out with the next flush
 * @read_busy: optional; returns the busy flag, or a negative error
 * @read: optional; returns the byte at the RS level of @word, or a negative error
 */
struct dp_bus_ops {
	const char *name;
	int (*write)(struct dp_bus *bus, unsigned int word, u32 wait_us);
	int (*flush)(struct dp_bus *bus);
	int (*rest)(struct dp_bus *bus);
	int (*reinit)(struct dp_bus *bus);
	bool (*lost_power)(struct dp_bus *bus);
	void (*set_backlight)(struct dp_bus *bus, bool on);
	int (*read_busy)(struct dp_bus *bus);
	int (*read)(struct dp_bus *bus, unsigned int word, u32 wait_us);
};

enum dp_pacing {
	DP_PACE_BY_CLOCK,
	DP_PACE_BY_FLAG,
	DP_PACE_BY_PIN,
};

/**
 * struct dp_pace - when the module will take its next byte
 * @by: the source of that knowledge
 * @busy_pin: the optional busy-gpios line
 * @latched_at: when the module took its last byte
 * @wait_us: that byte's wait; 0 once it has passed
 * @unsynced: that byte was sent before the bus was synced, so only the clock can say
 * @skip_flag: go by the clock for now, though there is a flag
 * @lead_ns: the least time that a byte takes to reach the module
 * @wake_ns: how late this machine wakes from a sleep, at best
 */
struct dp_pace {
	enum dp_pacing by;
	struct gpio_desc *busy_pin;
	ktime_t latched_at;
	u32 wait_us;
	bool unsynced;
	bool skip_flag;
	u32 lead_ns;
	u32 wake_ns;
};

/**
 * struct dp_bus - the way to one module
 * @dev: the device that the device tree describes
 * @ops: its kind
 * @interface: the module's connector
 * @reset: the optional reset-gpios line
 * @four_bit: only DB4-DB7 are wired
 * @slow: the lines are on an expander
 * @pluggable: the module may go and come back with no transfer failing
 * @readable: the module can be read, and the device tree allows it
 * @has_backlight: one of its lines switches the backlight
 * @serial: the link carries whole words, not strobes
 * @prefix: the byte that goes before each with RS low, and that no data may equal; or 0
 * @enables: how many controllers share the bus; 2 on a 40x4
 * @enables_property: the property that gave a second one
 * @selected: set by the controller; bit n sends words to controller n
 * @synced: the module agrees on the bus width and the nibble order, without
 *	which the busy flag cannot be read. The core clears it when unsure,
 *	and the controller sets it.
 * @extra_wait_us: set by the controller; added to every wait
 * @nibble_gap_us: set by the controller; the wait between the halves of a byte
 * @low_nibble_us: the least time that the second half of a byte takes on the wire
 * @longest_retry_ms: how long the worker may put off its next attempt after a failure
 * @before_command: optional; called while @synced before each word with RS low
 *	that is not marked %DP_CONTINUES, and free to send words of its own
 * @before_command_data: its argument
 * @wait_us: the waits in force
 * @pace: the wait under way
 * @error: the first failure since dp_bus_finish(); later words are dropped
 * @bytes: words sent and read, for debugfs
 * @waits: times that the worker had to wait for the module, for debugfs
 */
struct dp_bus {
	struct device *dev;
	const struct dp_bus_ops *ops;
	const struct dp_interface *interface;
	struct gpio_desc *reset;
	bool four_bit;
	bool slow;
	bool pluggable;
	bool readable;
	bool has_backlight;
	bool serial;
	u8 prefix;
	u8 enables;
	const char *enables_property;
	u8 selected;
	bool synced;
	u32 extra_wait_us;
	u32 nibble_gap_us;
	u32 low_nibble_us;
	u32 longest_retry_ms;
	void (*before_command)(void *data);
	void *before_command_data;
	u32 wait_us[DP_MAX_WAITS];
	struct dp_pace pace;
	int error;
	unsigned long bytes;
	unsigned long waits;
};

/*
 * A write to a GPIO may return before it lands, as it does across a Pi 5's PCIe.
 * A read cannot overtake it. A chip that sleeps has finished its transfer anyway.
 */
static inline void dp_gpio_settle(struct gpio_desc *line)
{
	if (line && !gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

#endif
