# SPDX-License-Identifier: GPL-2.0-only
# The kernel's build system reads Kbuild; this file is for people.

KDIR ?= /lib/modules/$(shell uname -r)/build

define HELP
make         build dotpanel.ko for the running kernel, or for KDIR=HEADERS
make dtbs    build the Raspberry Pi overlays, as build/dts/NAME.dtbo, and their help
make manual  renew the manual's tables and wiring pictures from catalogue.toml
make install put the driver, the overlays and dotctl on this Pi; uninstall removes them
             EXTRAS=no leaves out the fonts, the dictionary and the larger picture loaders
make deb     build the Debian packages, in build/deb
make demo    show text, a picture and the projects on virtual modules; TEXT= and IMAGE= take your own
make shell   get a prompt on the virtual board, with its panels drawn live
make test    run every test; ONLY=PATTERN picks some, V=1 shows their output
make test-all  make test, the same on each other KERNEL=, then every make test-X below
make test-builds  compile for 32-bit ARM and x86-64, and without SPI, serdev or fbdev; check the bindings
make test-clients  run ffmpeg, LCDproc, other real programs and the recipes on virtual modules
make test-install  install from a clone and from the packages, in a Debian root
make test-raspi  boot QEMU's Raspberry Pi 3, and show what its GPIO driver sent
make fuzz    fuzz the text parser for an hour, or DURATION=SECONDS
make test-differential  send long random streams to mainline's driver and to this one
make bench   measure speed and memory against their targets; ONLY=PATTERN picks some
make lint    run the linters; ONLY=PATTERN picks some
make clean   remove what was built; distclean also removes what was downloaded
endef

modules:
	@test -f "$(KDIR)/Makefile" || { \
		echo "There are no kernel headers in $(KDIR)."; \
		echo "Install them (apt install linux-headers-$$(uname -r)), or set KDIR=."; \
		echo "To try the driver on virtual modules instead: make demo"; exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

TOP := .
include tools/catalogue/catalogue.mk

DTBO_DIR := build/dts
OVERLAYS := $(sort $(patsubst dts/%-overlay.dts,%,$(wildcard dts/*-overlay.dts)))
DTBOS := $(OVERLAYS:%=$(DTBO_DIR)/%.dtbo)

dtbs: $(DTBOS) $(DTBO_DIR)/README

# dtc takes dormant fragments, and a parameter named "label", for mistakes.
PI_IDIOMS := -W no-unit_address_vs_reg -W no-label_is_string

$(DTBO_DIR)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi dts/*.h)
	@command -v dtc >/dev/null || { echo "There is no dtc: install device-tree-compiler." >&2; exit 1; }
	@mkdir -p $(@D)
	cpp -nostdinc -undef -x assembler-with-cpp -o $(@:.dtbo=.dts) $<
	dtc -@ $(PI_IDIOMS) -I dts -O dtb -o $@ $(@:.dtbo=.dts)

$(DTBO_DIR)/README: $(CATALOGUE_INPUTS)
	@mkdir -p $(@D)
	$(CATALOGUE) help >$@

manual:
	@$(CATALOGUE) manual

include packaging/install.mk

# Pass on what the user typed, with no $ taken for one of make's own.
override TEXT := $(value TEXT)
override IMAGE := $(value IMAGE)
override ONLY := $(value ONLY)
export TEXT IMAGE ONLY

test test-all test-builds test-clients test-install test-raspi bench lint demo shell:
	@tests/rig/install.sh python3
	@PYTHONPATH="$(CURDIR)/tests:$(CURDIR)/tools" PYTHONPYCACHEPREFIX="$(CURDIR)/build/pycache" \
		/usr/bin/python3 -m rig $@

test-differential:
	@$(MAKE) --no-print-directory test ONLY=guest/differential PIECES=$(or $(PIECES),300) \
		TIMEOUT=$(or $(TIMEOUT),3600)

fuzz:
	@tests/rig/install.sh clang libclang-rt-dev
	@$(MAKE) -C tests/fuzz fuzz

# Not Kbuild's clean, which would also empty the rig's cache of its modules.
clean:
	find . \( -path ./build -o -path ./.git \) -prune -o -type f \( -name '*.o' -o -name '*.ko' \
		-o -name '*.mod' -o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.o.d' \
		-o -name Module.symvers -o -name modules.order \) -exec rm {} +
	$(RM) -r $(filter-out build/cache,$(wildcard build/*))

distclean: clean
	$(RM) -r build

help:
	@:$(info $(HELP))

.PHONY: test-all test-builds test-clients test-install test-raspi test-differential fuzz
.PHONY: modules dtbs manual test bench lint demo shell clean distclean help
.DELETE_ON_ERROR:
