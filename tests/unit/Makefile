# SPDX-License-Identifier: GPL-2.0-only
# Host unit tests. Each test_NAME.c is a cmocka program, linked against the
# parts of the tree that need no kernel; tools/shim/ stands in for the kernel's headers.

TOP := $(abspath ../..)
OUT ?= $(TOP)/build/unit

# One path or pattern a line, from the top of the tree.
PURE := $(filter-out %.mod.c,$(wildcard $(addprefix $(TOP)/,$(file <pure.list))))
OBJECTS := $(PURE:$(TOP)/%.c=$(OUT)/%.o) $(OUT)/tables.o
TESTS := $(patsubst %.c,$(OUT)/%,$(wildcard test_*.c))
# This one serves tests/guest/boards/catalogue.py.
PROGRAMS := $(TESTS) $(OUT)/describe_lines

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS := -std=gnu11 -O1 -g -Wall -Wextra -Wno-unused-parameter -Werror -MMD -MP -I$(TOP)/tools/shim -I$(TOP)
FLAGS += -I$(TOP)/drivers -I$(TOP)/tools/dotctl

all: $(TESTS)

$(OUT)/%.o: $(TOP)/%.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(SANITIZE) -c $< -o $@

include $(TOP)/tools/catalogue/catalogue.mk

$(OUT)/tables.o: $(CATALOGUE_INPUTS)
	@mkdir -p $(@D)
	$(CATALOGUE) c >$(@:.o=.c)
	$(CC) $(FLAGS) $(SANITIZE) -c $(@:.o=.c) -o $@

$(OUT)/pure.a: $(OBJECTS) pure.list
	$(RM) $@
	$(AR) qcs $@ $(OBJECTS)

$(PROGRAMS): $(OUT)/%: %.c $(OUT)/pure.a
	$(CC) $(FLAGS) $(SANITIZE) $< $(OUT)/pure.a -Wl,--as-needed -lcmocka -licui18n -licuuc -lm -o $@

# A header that has moved is no reason to stop.
$(TOP)/%.h: ;

-include $(OBJECTS:.o=.d) $(PROGRAMS:=.d)
.PHONY: all
