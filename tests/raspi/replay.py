# SPDX-License-Identifier: GPL-2.0-only
"""Plays the kernel's trace of its GPIO lines to a model on the host."""

import ctypes
import re
from collections.abc import Iterator
from functools import cache

from rig.board import Panel
from rig.host import BUILD, TOP, RigError, locked, run

# In the order of enum model_pin.
PINS = [*(f"db{bit}" for bit in range(8)), "rs", "rw", "e", "e2", "cs", "res", "backlight"]
REPORT_MAX = 65536
EVENT = re.compile(r" (\d+)\.(\d{6}): gpio_(?:value|direction): (\d+) +(?:set ([01])|in )")
COUNTS = re.compile(r"entries-in-buffer/entries-written: (\d+)/(\d+)")


@cache
def _models() -> ctypes.CDLL:
    library = BUILD / "raspi/models.so"
    with locked(library.parent):
        run("gcc", "-std=gnu11", "-shared", "-fPIC", "-Itools/shim", "-o", library,
            *sorted(TOP.glob("tests/models/*.c")))
        return ctypes.CDLL(str(library))


def _edges(trace: str) -> Iterator[tuple[int, int, str]]:
    """Each is a time in nanoseconds, a line, and "0", "1", or "" if the line became an input.

    The trace is cut to whole microseconds, so each gap is given the one that it may have lost.
    """
    counts = COUNTS.search(trace)
    if not counts:
        raise RigError(f"in place of a trace, the guest said: {trace}")
    if counts[1] != counts[2]:
        raise RigError("the kernel's trace has lost events")
    for count, (seconds, microseconds, line, level) in enumerate(EVENT.findall(trace)):
        yield (int(seconds + microseconds) + count) * 1000, int(line), level


def report(panel: Panel, trace: str, first_line: int) -> str:
    """What the panel's model says after the trace, in which GPIO 0 has the number @first_line."""
    wires = {first_line + int(gpio): 1 << PINS.index(pin)
             for pin, gpio in (word.split("=") for word in panel.wiring.split())}
    models = _models()
    model = ctypes.create_string_buffer(models.model_size())
    if models.model_power_on(model, ctypes.c_uint64(0), panel.spec.encode(), sum(wires.values())):
        raise RigError(f"there is no model of {panel.spec}")

    now = driven = levels = 0
    for now, line, level in _edges(trace):
        if pin := wires.get(line):
            driven = driven | pin if level else driven & ~pin
            levels = levels | pin if level == "1" else levels & ~pin
            models.model_set_pins(model, ctypes.c_uint64(now), driven, levels)

    text = ctypes.create_string_buffer(REPORT_MAX)
    models.model_report(model, ctypes.c_uint64(now), text, ctypes.c_size_t(REPORT_MAX))
    return text.value.decode()
