# SPDX-License-Identifier: GPL-2.0-only
"""The targets, and the figures set beside them. What was not measured gets no row."""

from collections.abc import Iterator

from . import dotctl_spectrum, dotctl_status, dotctl_text, projects, python
from .figures import Figures, Row, Table, Target, duration, judged
from .modules import GRAPHIC_SETUPS, I2C_BYTE, SETUPS

VERDICT = "result", "target", ""

TEXT_SPEED_UPS = {"16t202-6800-4": 4, "hd44780u-6800-4": 2.8}
# A 16x2 in one transfer, in nanoseconds: its address, four bytes for each of 32 cells and 2 rows'
# addresses, and one for each change of RS.
BACKPACK_SCREEN = (1 + 4 * 34 + 4) * I2C_BYTE * 1000
# Each scene's speed-up on an 8-bit parallel bus, by module.
PICTURE_SPEED_UPS = {
    "digit": ("An 8x16 digit changes, at any position",
              {"gu128x32": 20, "gu160x64": 20, "g16080": 15}),
    "corners": ("Two dots in opposite corners", {"gu128x32": 40, "gu160x64": 40, "g16080": 40}),
    "bar": ("A menu's inverted bar moves over any content", {"gu128x32": 40, "gu160x64": 40}),
    "fill": ("The screen fills or clears", {"gu128x32": 50, "gu160x64": 50}),
}


def _text_rows(figures: Figures, panel: str) -> Iterator[Row]:
    def times(key: str, scene: str, target: Target) -> Iterator[Row]:
        ours, theirs = (figures.get(key, {}).get(name) for name in (panel, "mainline"))
        if ours and theirs:
            yield judged([scene, panel, duration(ours), duration(theirs)],
                         theirs / ours if target.at_least else 100 * ours / theirs, target)

    yield from times("screen", "every cell changes", Target(TEXT_SPEED_UPS[panel], "x", True))
    yield from times("cell", "rewritten, one cell differs", Target(60, "x", True))
    edges = figures.get("same-edges", {})
    if panel in edges and "mainline" in edges:
        yield judged(["\\f, then the same text", panel, f"{edges[panel]} edges",
                      f"{edges['mainline']} edges"], edges[panel], Target(0))
    yield from times("screen-cpu", "CPU time for a whole screen", Target(10, "%"))
    yield from times("screen-write", "time inside write()", Target(1, "%"))


def _text(figures: Figures) -> Table:
    return Table("Text: 16x2, 4-bit bus, write-only",
                 ["scene", "panel", "dotpanel", "mainline", *VERDICT],
                 [row for panel in TEXT_SPEED_UPS for row in _text_rows(figures, panel)])


def _backpack(figures: Figures) -> Table:
    screen, cell = (figures.get(key, {}) for key in ("screen", "cell"))
    rows = []
    if "mainline-i2c" in screen:
        for scene, times, limit in ("every cell", screen, 3.8), ("one cell", cell, 45):
            theirs = times["mainline-i2c"]
            rows += [judged([scene, panel, duration(times[panel]), duration(theirs)],
                            theirs / times[panel], Target(limit, "x", True), panel == "pcf8574")
                     for panel in ("pcf8574", "adafruit", "aip31068", "st7032", "expander")]
        slow, fast = screen["pcf8574"], screen["pcf8574-400k"]
        rows.append(judged(["every cell, against the wire", "pcf8574", duration(slow), ""],
                           slow / BACKPACK_SCREEN, Target(1.05, "x")))
        rows.append(judged(["every cell, 400 kHz", "pcf8574", duration(fast), ""], fast / 1e6,
                           Target(4.4, " ms")))
    return Table("Text: 16x2 on I2C, at 100 kHz",
                 ["scene", "panel", "dotpanel", "mainline", *VERDICT], rows)


def _long_input(figures: Figures) -> Table:
    rows = []
    for name in figures.get("10-mb-bytes", {}):
        one, ten = (figures[key][name] for key in ("1-mb-time", "10-mb-time"))
        rows.append(judged([name, "time", duration(one), duration(ten)], ten / one, Target(11, "x")))
        one, ten = (figures[key][name] for key in ("1-mb-bytes", "10-mb-bytes"))
        rows.append(judged([name, "allocated", f"{one} B", f"{ten} B"], ten / one, Target(1, "x")))
    return Table("Text: one long write", ["input", "", "1 MB", "10 MB", *VERDICT], rows)


def _against_frame(figures: Figures, key: str, title: str) -> Table:
    rows = []
    for setup in GRAPHIC_SETUPS:
        time, frame = figures.get(key, {}).get(setup.name), setup.frame_time()
        if not time:
            continue
        cells = setup.name, duration(time), duration(frame)
        if key == "noise":
            limit = 1.25 if setup.module == "g16080" else 1.10
            rows.append(judged(cells, time / frame, Target(limit, "x")))
        elif key == "planner":
            rows.append(judged(cells, 100 * time / frame, Target(5, "%")))
        else:
            limit = PICTURE_SPEED_UPS[key][1].get(setup.module, 0) * setup.bus.endswith("-8")
            rows.append(judged(cells, frame / time, Target(limit, "x", True), bool(limit)))
    return Table(title, ["panel", "slowest", "datasheet's frame", *VERDICT], rows)


def _recordings(figures: Figures) -> Table:
    rows = []
    for setup in SETUPS:
        found = [figures.get(key, {}).get(setup.name)
                 for key in ("clock-time", "clock-bytes", "video-time", "video-bytes")]
        if None not in found:
            rows.append(Row([setup.name, *(str(value) if n % 2 else f"{1e9 / (value or 1):.1f}"
                                           for n, value in enumerate(found))]))
    return Table("Recordings: a clock with a scrolling title, and a video",
                 ["panel", "clock frames/s", "bytes/frame", "video frames/s", "bytes/frame"], rows)


def _ratios(figures: Figures, title: str, columns: dict[str, str], target: Target) -> Table:
    """@columns has two keys, each with its heading. The first is judged against the second."""
    over, under = (figures.get(key, {}) for key in columns)
    return Table(title, ["panel", *columns.values(), *VERDICT],
                 [judged([panel, duration(time), duration(under[panel])], time / under[panel],
                         target) for panel, time in over.items() if panel in under])


def _amounts(figures: Figures, title: str, key: str, target: Target, scale: float = 1) -> Table:
    return Table(title, ["panel", *VERDICT],
                 [judged([panel], value / scale, target)
                  for panel, value in figures.get(key, {}).items()])


def _behind_repair(figures: Figures) -> Table:
    """On a UART the limit is one short command, however long that takes."""
    rows = [judged([panel, content], value / 1e6, Target(10, " ms"), "uart" not in panel)
            for content in ("text", "picture", "5x7", "mini")
            for panel, value in figures.get(f"repair-{content}", {}).items()]
    return Table("Under load: an update waits behind repair", ["panel", "", *VERDICT], rows)


def _port(figures: Figures) -> Table:
    times = {"read": "a line is read", "read-in-frame": "the same in a picture, at worst",
             "frame": "that picture alone", "spacing": "closest bytes at 38400 with none lost"}
    counts = {"spi-write": "bytes a second, written", "spi-exchange": "bytes a second, exchanged",
              **{f"lost-{baud}": f"bytes lost of 100, back to back at {baud}"
                 for baud in (4800, 9600, 19200, 38400)}}
    return Table("The expansion port of a GU160x64D", ["panel", "", "result"], [
        Row([panel, title, duration(value) if key in times else str(value)])
        for key, title in (times | counts).items()
        for panel, value in figures.get(f"port-{key}", {}).items()])


def _silent_port(figures: Figures) -> Table:
    return Table("The expansion port: CPU time of an open, silent tty", ["panel", "baud", *VERDICT],
                 [judged([panel, str(baud)], value / 1e4, Target(10, "%"))
                  for baud in (4800, 9600, 19200, 38400)
                  for panel, value in figures.get(f"port-silent-{baud}", {}).items()])


def tables(figures: Figures) -> list[Table]:
    every = [
        _text(figures),
        _backpack(figures),
        _amounts(figures, "A popup of six cells comes", "popup-comes", Target(3.3, " ms"), 1e6),
        _amounts(figures, "A popup of six cells goes", "popup-goes", Target(3.3, " ms"), 1e6),
        _amounts(figures, "Lines moved by a write beneath a popup", "popup-covered", Target(0)),
        python.table(figures),
        _long_input(figures),
        _against_frame(figures, "noise", "Random noise"),
        *(_against_frame(figures, key, title) for key, (title, _) in PICTURE_SPEED_UPS.items()),
        _against_frame(figures, "planner", "The planner's own CPU time"),
        _recordings(figures),
        _ratios(figures, "Under load: the newest frame of a flood reaches the display",
                {"flood-newest": "slowest", "flood-frame": "one frame"}, Target(2, "x")),
        _amounts(figures, "Under load: an mmap() change goes out", "mmap", Target(25, " ms"), 1e6),
        _amounts(figures, "Under load: wake-ups of an idle panel, other than for repair",
                 "wake-ups", Target(0)),
        _ratios(figures, "Under load: eight panels redraw at once",
                {"crowd": "slowest of eight", "alone": "one alone"}, Target(1.25, "x")),
        _amounts(figures, "Under load: a panel's kernel memory", "memory", Target(128, " KiB"),
                 1024),
        _behind_repair(figures),
        _ratios(figures, "Under load: fsync() or close(), beside a writer and repair",
                {"waiter": "slowest", "waiter-frame": "one frame"}, Target(4, "x")),
        _ratios(figures, "A whole frame with highres=off",
                {"frame-coarse": "highres=off", "frame-fine": "as usual"}, Target(2, "x")),
        _amounts(figures, "Under load: allocations while refreshing", "allocations", Target(0)),
        _port(figures),
        _silent_port(figures),
        *dotctl_text.tables(figures),
        dotctl_status.table(figures),
        *projects.tables(figures),
        dotctl_spectrum.table(figures),
    ]
    return [table for table in every if table.rows]
