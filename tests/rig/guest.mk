# SPDX-License-Identifier: GPL-2.0-only
# The guest's programs. build.py runs this from the top of the tree, and sets the variables.

LIB := $(patsubst %.c,$(OUT)/%.o,$(wildcard tests/guest/lib/*.c))
BENCH_LIB := $(patsubst %.c,$(OUT)/%.o,$(wildcard tests/bench/lib/*.c))
CLIENTS_LIB := $(patsubst %.c,$(OUT)/%.o,$(wildcard tests/clients/lib/*.c))
PROGRAMS := $(patsubst %.c,$(OUT)/%,$(wildcard tests/guest/*.c tests/bench/*.c tests/clients/*.c \
					       tests/rig/guest/*.c))

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -Werror -MMD -MP -c $< -o $@

$(PROGRAMS): %: %.o $(LIB)
	$(CC) $^ $(CMOCKA) -pthread -lm -o $@

$(filter $(OUT)/tests/bench/%,$(PROGRAMS)): $(BENCH_LIB)
$(filter $(OUT)/tests/clients/%,$(PROGRAMS)): $(CLIENTS_LIB)
$(OUT)/tests/bench/bench_alert $(OUT)/tests/bench/bench_now_playing: $(CLIENTS_LIB)
$(OUT)/tests/bench/bench_python: $(CLIENTS_LIB)

-include $(LIB:.o=.d) $(BENCH_LIB:.o=.d) $(CLIENTS_LIB:.o=.d) $(PROGRAMS:=.d)
