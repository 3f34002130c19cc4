# SPDX-License-Identifier: GPL-2.0-only

obj-m := dotpanel.o

objects-in = $(patsubst $(src)/%.c,%.o,$(sort $(wildcard $(src)/drivers/$(1)/*.c)))

dotpanel-y := $(foreach part,core controllers lcd lcd/charset lcd/terminal,$(call objects-in,$(part)))
dotpanel-y += $(addprefix drivers/bus/,bus.o pace.o lines.o parallel.o)
dotpanel-y += $(addprefix drivers/port/,probe.o commands.o)
dotpanel-$(CONFIG_GPIOLIB) += drivers/port/gpio.o
dotpanel-$(CONFIG_SPI_MASTER) += drivers/bus/spi.o drivers/port/spi.o
dotpanel-$(CONFIG_TTY) += drivers/port/uart.o drivers/port/tty.o
dotpanel-$(CONFIG_FB_DEFERRED_IO) += $(call objects-in,fb)

# This one may be a module itself.
dotpanel-$(subst m,y,$(CONFIG_SERIAL_DEV_BUS)) += drivers/bus/serdev.o drivers/bus/serdev-share.o
