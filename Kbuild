# SPDX-License-Identifier: GPL-2.0-only

# Before 6.10, $(src) alone does not lead here when a kernel is built outside its source.
sources := $(dir $(lastword $(MAKEFILE_LIST)))drivers
ccflags-y := -I$(sources)
include $(sources)/base/compat.mk

# Out of tree there is no Kconfig, so build all that this kernel supports.
ifneq ($(KBUILD_EXTMOD),)
parts := HD44780_COMMON HD44780 7806A LC7981 PARALLEL PORT RASPBERRYPI
parts += $(if $(CONFIG_SPI_MASTER),SPI)
parts += $(if $(CONFIG_SERIAL_DEV_BUS),SERDEV)
parts += $(if $(CONFIG_I2C),I2C)
parts += $(if $(CONFIG_FB_DEFERRED_IO),FB)

CONFIG_DOTPANEL := m
$(foreach part,$(parts),$(eval CONFIG_DOTPANEL_$(part) := y))
ccflags-y += $(parts:%=-DCONFIG_DOTPANEL_%=1)
endif

obj-$(CONFIG_DOTPANEL) += dotpanel.o

in = $(addprefix drivers/$(1)/,$(2))

dotpanel-y := $(call in,driver,assemble.o match.o module.o)
dotpanel-y += $(call in,lcd,describe.o lcd.o node.o picture.o style.o sysfs.o writers.o)
dotpanel-y += $(call in,lcd/charset,draw.o encode.o print.o scroll.o tables.o unicode.o)
dotpanel-y += $(call in,lcd/terminal,bitmap.o compose.o decode.o escape.o grid.o pen.o)
dotpanel-y += $(call in,lcd/terminal,shift.o terminal.o upload.o window.o write.o)
dotpanel-y += $(call in,core,backlight.o class.o colours.o debugfs.o idle.o refresh.o repair.o)
dotpanel-y += $(call in,core,settings.o sysfs.o worker.o)
dotpanel-y += $(call in,controllers,controller.o runs.o)
dotpanel-y += $(call in,bus,pace.o setup.o transfer.o)
dotpanel-y += $(call in,base,frame.o property.o)

dotpanel-$(CONFIG_DOTPANEL_HD44780_COMMON) += $(call in,controllers/hd44780,repair.o setup.o text.o)
dotpanel-$(CONFIG_DOTPANEL_HD44780) += $(call in,controllers/hd44780,16t202.o hd44780u.o ws0010.o)
dotpanel-$(CONFIG_DOTPANEL_HD44780) += $(call in,controllers/hd44780,aip31068.o st7032.o)
dotpanel-$(CONFIG_DOTPANEL_7806A) += $(call in,controllers/7806a,7806a.o draw.o repair.o step.o)
dotpanel-$(CONFIG_DOTPANEL_7806A) += $(call in,controllers/7806a,plan.o plan-areas.o plan-bands.o)
dotpanel-$(CONFIG_DOTPANEL_LC7981) += $(call in,controllers/lc7981,lc7981.o pages.o plan.o)
dotpanel-$(CONFIG_DOTPANEL_LC7981) += $(call in,controllers/lc7981,registers.o)

dotpanel-$(CONFIG_DOTPANEL_PARALLEL) += $(call in,driver,parallel.o) $(call in,bus,lines.o parallel.o)
dotpanel-$(CONFIG_DOTPANEL_SPI) += $(call in,driver,spi.o) $(call in,bus,spi.o)
dotpanel-$(CONFIG_DOTPANEL_SERDEV) += $(call in,driver,serdev.o) $(call in,bus,serdev.o)
dotpanel-$(CONFIG_DOTPANEL_I2C) += $(call in,driver,i2c.o)
dotpanel-$(CONFIG_DOTPANEL_I2C) += $(call in,bus,i2c.o i2c-backpack.o i2c-native.o i2c-pins.o)

dotpanel-$(CONFIG_DOTPANEL_FB) += $(call in,fb,console.o convert.o damage.o fb.o mode.o sysfs.o)

pi-y := pinmux.o
pi-$(CONFIG_DOTPANEL_SPI) += spi-gpio.o
pi-$(CONFIG_DOTPANEL_SERDEV) += uart.o
dotpanel-$(CONFIG_DOTPANEL_RASPBERRYPI) += $(call in,driver/pi,$(pi-y))

port-y := $(call in,core,jobs.o) $(call in,port,commands.o gpio.o port.o)
port-$(CONFIG_SPI_MASTER) += $(call in,port,spi.o)
port-$(CONFIG_TTY) += $(call in,port,tty.o uart.o)
dotpanel-$(CONFIG_DOTPANEL_PORT) += $(port-y)
