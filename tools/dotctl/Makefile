# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIRECTORY] [install]

O ?= ../../build/dotctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

# The Debian packages that a build needs besides a compiler: "make -s build-packages".
PACKAGES := libexif-dev libgdk-pixbuf-2.0-dev libgpiod-dev libnetpbm-dev libpng-dev pkgconf
PACKAGES += libicu-dev libpango1.0-dev
# "make -s packages" adds these: the loaders of further formats, and what the tests make files with.
TEST_PACKAGES := heif-gdk-pixbuf librsvg2-common webp-pixbuf-loader
TEST_PACKAGES += libheif-examples libjpeg-turbo-progs libkakasi2 python3-pil
# To make the catalogue's tables.
PACKAGES += python3
LIBRARIES := -lgpiod -lpng -lm

# Each of these folders becomes NAME.so, with NAME_CFLAGS and NAME_LIBS: see common/plugin.h.
PLUGINS := image/pixbuf
pixbuf_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags gdk-pixbuf-2.0))
pixbuf_LIBS = $(shell $(PKG_CONFIG) --libs gdk-pixbuf-2.0 gio-2.0) -lexif -lnetpbm
PLUGINS += text/icu text/pango
icu_LIBS = -licui18n -licuuc
pango_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags pangoft2))
pango_LIBS = $(shell $(PKG_CONFIG) --libs pangoft2 fontconfig)

FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_FILE_OFFSET_BITS=64 -MMD -MP
FLAGS += -I. -I../..

# dotctl asks the driver's own code what a module will show.
DRIVER_SOURCES := $(wildcard ../../drivers/lcd/charset/*.c) \
	$(addprefix ../../drivers/lcd/terminal/,bitmap.c grid.c pen.c)
DRIVER_OBJECTS := $(DRIVER_SOURCES:../../%.c=$(O)/%.o)
$(DRIVER_OBJECTS) $(O)/screen/charset.o $(O)/catalogue/tables.o: FLAGS += -I../shim -I../../drivers

TOP := ../..
include $(TOP)/tools/catalogue/catalogue.mk
TABLES := $(O)/catalogue/tables

CHANGELOG := ../../debian/changelog
$(O)/main.o: FLAGS += -DVERSION='"$(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(CHANGELOG))"'

objects = $(patsubst %.c,$(O)/%.o,$(sort $(wildcard $(1))))
ALL_OBJECTS := $(call objects,*.c */*.c $(PLUGINS:=/*.c)) $(DRIVER_OBJECTS) $(TABLES).o
SHARED := $(patsubst %,$(O)/dotctl-plugins/%.so,$(notdir $(PLUGINS)))

all: $(O)/dotctl $(SHARED)

$(TABLES).c: $(CATALOGUE_INPUTS)
	@mkdir -p $(@D)
	$(CATALOGUE) c >$@

$(TABLES).o: $(TABLES).c
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(O)/main.o: $(CHANGELOG)

$(O)/dotctl: $(call objects,*.c */*.c) $(DRIVER_OBJECTS) $(TABLES).o
	$(CC) $(CFLAGS) $(LDFLAGS) -rdynamic $^ $(LIBRARIES) $(LDLIBS) -o $@

define plugin_rules
$(O)/$(1)/%.o: FLAGS += -fPIC $$($(2)_CFLAGS)
$(O)/dotctl-plugins/$(2).so: $(call objects,$(1)/*.c)
	@mkdir -p $$(@D)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) -shared $$^ $$($(2)_LIBS) $$(LDLIBS) -o $$@
endef
$(foreach folder,$(PLUGINS),$(eval $(call plugin_rules,$(folder),$(notdir $(folder)))))

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(O)/drivers/%.o: ../../drivers/%.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

COMPLETION = $(DESTDIR)$(PREFIX)/share/bash-completion/completions/dotctl

install: all
	install -D -m 755 $(O)/dotctl "$(DESTDIR)$(PREFIX)/bin/dotctl"
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/lib/dotctl" $(SHARED)
	install -D -m 644 dotctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/dotctl.1"
	install -D -m 644 completion.bash "$(COMPLETION)"

uninstall:
	$(RM) "$(COMPLETION)"
	$(RM) "$(DESTDIR)$(PREFIX)/bin/dotctl" "$(DESTDIR)$(PREFIX)/share/man/man1/dotctl.1"
	$(RM) -r "$(DESTDIR)$(PREFIX)/lib/dotctl"

clean:
	$(RM) $(O)/dotctl $(SHARED) $(ALL_OBJECTS) $(ALL_OBJECTS:.o=.d)
	$(RM) $(TABLES).c

packages:
	@echo $(PACKAGES) $(TEST_PACKAGES)

build-packages:
	@echo $(PACKAGES)

# For the linter.
plugin-cflags:
	@echo $(foreach name,$(notdir $(PLUGINS)),$($(name)_CFLAGS))

-include $(ALL_OBJECTS:.o=.d)
.PHONY: all install uninstall clean packages build-packages plugin-cflags
.DELETE_ON_ERROR:
