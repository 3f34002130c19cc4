# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIRECTORY] [install]

O ?= ../../build/dotctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

# The Debian packages that a build needs besides a compiler. "make -s packages" prints them.
PACKAGES := libexif-dev libgif-dev libgpiod-dev libjpeg-dev libnetpbm-dev libpng-dev libstb-dev
LIBRARIES := -lexif -lgif -lgpiod -ljpeg -lnetpbm -lpng -lstb -lm
FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_FILE_OFFSET_BITS=64 -MMD -MP
# The second is for the tables that dotctl shares with the driver.
FLAGS += -I. -I../..

OBJECTS := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c */*.c)))

$(O)/dotctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) $(LDLIBS) -o $@

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

install: $(O)/dotctl
	install -D -m 755 $< "$(DESTDIR)$(PREFIX)/bin/dotctl"
	install -D -m 644 dotctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/dotctl.1"

uninstall:
	$(RM) "$(DESTDIR)$(PREFIX)/bin/dotctl" "$(DESTDIR)$(PREFIX)/share/man/man1/dotctl.1"

clean:
	$(RM) $(O)/dotctl $(OBJECTS) $(OBJECTS:.o=.d)

packages:
	@echo $(PACKAGES)

-include $(OBJECTS:.o=.d)
.PHONY: install uninstall clean packages
.DELETE_ON_ERROR:
