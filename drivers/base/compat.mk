# SPDX-License-Identifier: GPL-2.0-only
# Tells compat.h what this kernel's headers declare. A version number cannot say that, since
# stable series and Raspberry Pi's trees backport a new interface and drop the old one.

# $(call probe,NAME,HEADER,REGEX) defines HAVE_NAME if the header matches, on one line or several.
probe = $(shell grep -Ezq '$(3)' $(srctree)/include/linux/$(2) && echo -DHAVE_$(1))

ccflags-y += $(call probe,CONTROLS_DEVICE,backlight.h,\(\*controls_device\))
ccflags-y += $(call probe,OPTIONAL_FB_DEVICE,fb.h,CONFIG_FB_DEVICE)
ccflags-y += $(call probe,GPIO_DEVICE_TO_DEVICE,gpio/driver.h,\*gpio_device_to_device\>)
ccflags-y += $(call probe,GPIOD_TO_GPIO_DEVICE,gpio/driver.h,\*gpiod_to_gpio_device\>)
ccflags-y += $(call probe,FALLIBLE_GPIO_SET,gpio/driver.h,int\s+\(\*set\))
ccflags-y += $(call probe,HRTIMER_SETUP,hrtimer.h,void\s+hrtimer_setup\>)
ccflags-y += $(call probe,I2C_PROBE_NEW,i2c.h,\(\*probe_new\))
ccflags-y += $(call probe,PWM_APPLY_MIGHT_SLEEP,pwm.h,int\s+pwm_apply_might_sleep\>)
ccflags-y += $(call probe,SPI_GET_CSGPIOD,spi/spi.h,\*spi_get_csgpiod\>)
ccflags-y += $(call probe,CONST_BIN_ATTRIBUTE,sysfs.h,\(\*read\)[^;]*const struct bin_attribute)
ccflags-y += $(call probe,SSIZE_T_TTY_WRITE,tty_driver.h,ssize_t\s+\(\*write\))
