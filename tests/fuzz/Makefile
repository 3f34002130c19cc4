# SPDX-License-Identifier: GPL-2.0-only
# libFuzzer on the /dev/lcd code, under ASan and UBSan. Needs clang and libclang-rt-dev.
#   make check [SEED=n]      a short run that can be repeated
#   make fuzz [DURATION=s]   a long one, which keeps its corpus
# An input that fails is saved in $(OUT); give it to $(OUT)/lcd to see it fail again.

TOP := $(abspath ../..)
OUT ?= $(TOP)/build/fuzz
CLANG ?= clang
SEED ?= 1
RUNS ?= 20000
DURATION ?= 3600

SOURCES := lcd.c $(TOP)/tests/unit/support/view.c \
	$(filter-out %.mod.c,$(wildcard $(TOP)/drivers/lcd/terminal/*.c $(TOP)/drivers/lcd/charset/*.c))
HEADERS := $(wildcard $(addprefix $(TOP)/,drivers/base/frame.h drivers/lcd/*.h drivers/lcd/*/*.h \
	tools/shim/linux/*.h tests/unit/support/view.h))
FUZZER := $(OUT)/lcd -dict=lcd.dict -timeout=10 -artifact_prefix=$(OUT)/

check: $(OUT)/lcd
	@if $(FUZZER) -seed=$(SEED) -runs=$(RUNS) -max_len=256 -len_control=0 2>$(OUT)/check.log; \
	then echo "1 passed, 0 failed"; \
	else tail -n 60 $(OUT)/check.log; echo "0 passed, 1 failed"; exit 1; fi

fuzz: $(OUT)/lcd
	mkdir -p $(OUT)/corpus
	$(FUZZER) -max_total_time=$(DURATION) -max_len=4096 $(OUT)/corpus

$(OUT)/lcd: $(SOURCES) $(HEADERS) Makefile
	@mkdir -p $(@D)
	$(CLANG) -std=gnu11 -O1 -g -Wall -Werror -I$(TOP)/tools/shim -I$(TOP) -I$(TOP)/drivers \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all $(SOURCES) -o $@

.PHONY: check fuzz
