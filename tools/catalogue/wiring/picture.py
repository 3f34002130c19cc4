# SPDX-License-Identifier: GPL-2.0-only
"""Lays out one picture: the Pi's header, the level shifter and the module, from left to right."""

from dataclasses import dataclass
from enum import Enum, auto

from ..facts import PREFIX, Overlay, Pin, catalogue
from . import header
from .header import FIVE_VOLTS, GROUND, THREE_VOLTS, Lead, Source
from .svg import FAINT, INK, PAPER, Drawing

WIDTH = 900
SHIFTER_LEFT, SHIFTER_RIGHT, SHIFTER_TOP = 390, 550, 146
SHIFTER_CENTRE = (SHIFTER_LEFT + SHIFTER_RIGHT) // 2
MODULE_LEFT, MODULE_RIGHT, MODULE_TOP = 730, 886, 44
GROUND_Y, SUPPLY_Y, PITCH = 92, 122, 30
LOW_SUPPLY_Y = SHIFTER_TOP + 24
# The first row that is clear of the shifter's supply pins and its name.
FIRST_SHIFTED_Y = 226
# These ties take a second row, above the pin's own.
TALL_TIES = "trimmer-to-ground", "trimmer-to-vee", "power-on-reset"
BUFFER_CHANNELS = 8

# None is like the colour of a supply.
SIGNAL_COLOURS = ["#0969da", "#1a7f37", "#8250df", "#0e7c86", "#bf3989", "#6e6a00"]
VEE_COLOUR = "#3d2b9e"


@dataclass(frozen=True)
class Row:
    """A pin of the module, with the GPIO that drives it, if one does."""

    pin: Pin
    y: int
    source: Source | None


class Shifter(Enum):
    NONE = auto()
    BUFFER = auto()
    I2C = auto()


def _shifter(overlay: Overlay) -> Shifter:
    if header.supply_of(overlay.module) == THREE_VOLTS:
        return Shifter.NONE
    return Shifter.I2C if overlay.bus.host == "i2c" else Shifter.BUFFER


def _rows(overlay: Overlay) -> list[Row]:
    """A connector's first two pins must be ground and the supply."""
    ground, supply, *others = overlay.pins
    rows = [Row(ground, GROUND_Y, None), Row(supply, SUPPLY_Y, None)]
    for pin in others:
        y, gpio = rows[-1].y + PITCH, overlay.default_gpio(pin)
        if pin.number and pin.number == rows[-1].pin.number:
            continue
        if gpio is None:
            rows.append(Row(pin, y + PITCH if pin.tie in TALL_TIES else y, None))
            continue
        colour = SIGNAL_COLOURS[sum(bool(row.source) for row in rows) % len(SIGNAL_COLOURS)]
        if _shifter(overlay) != Shifter.NONE:
            y = max(y, FIRST_SHIFTED_Y)
        rows.append(Row(pin, y, Source(catalogue().header[gpio], f"GPIO {gpio}", colour)))
    return rows


def _tag(drawing: Drawing, right: int, y: int, name: str, colour: str) -> None:
    drawing.box(right - 38, y - 9, right, y + 9, colour)
    drawing.text(right - 19, y, name, "middle", size=12, colour=PAPER, bold=True)


def _tie(drawing: Drawing, pin: Pin, y: int) -> None:
    near, far, middle = MODULE_LEFT - 30, MODULE_LEFT - 130, MODULE_LEFT - 90

    def resistor(y: int, right: int) -> None:
        drawing.line(f"M{far} {y}H{right}")
        drawing.box(middle - 18, y - 6, middle + 18, y + 6, PAPER, INK)
        drawing.text(middle, y - 15, pin.parts[0], "middle", size=12)
        _tag(drawing, far, y, FIVE_VOLTS.name, FIVE_VOLTS.colour)

    if pin.tie == "open":
        drawing.text(MODULE_LEFT - 12, y, "leave open", "end", size=12, colour=FAINT)
    elif pin.tie in ("ground", "vee"):
        drawing.line(f"M{near} {y}H{MODULE_LEFT}")
        _tag(drawing, near, y, *(("VEE", VEE_COLOUR) if pin.tie == "vee" else ("GND", INK)))
    elif pin.tie == "resistor":
        resistor(y, MODULE_LEFT)
    elif pin.tie == "power-on-reset":
        resistor(y - 24, near)
        drawing.line(f"M{near} {y - 25}V{y}M{far} {y}H{middle - 3}m0 -9v18m6 0v-18m0 9H{MODULE_LEFT}")
        drawing.text(middle, y + 18, pin.parts[1], "middle", size=12)
        drawing.dot(near, y, 4, INK)
        _tag(drawing, far, y, "GND", INK)
    elif pin.tie in ("trimmer-to-ground", "trimmer-to-vee"):
        resistor(y - 24, near - 20)
        _tag(drawing, near + 14, y - 24,
             *(("VEE", VEE_COLOUR) if pin.tie == "trimmer-to-vee" else ("GND", INK)))
        drawing.line(f"M{MODULE_LEFT} {y}H{middle}v-16m-5 7l5 -7l5 7")
        drawing.text(middle - 8, y - 2, "trimmer", "end", size=12)
    else:
        raise ValueError(f'pin {pin.name} has no GPIO, and there is no tie "{pin.tie}"')


def _shifter_body(drawing: Drawing, name: str, bottom: int, taps: list[tuple[str, Source]]) -> None:
    """@taps are its pins on the two supply wires, which run above it."""
    drawing.box(SHIFTER_LEFT, SHIFTER_TOP, SHIFTER_RIGHT, bottom, "#fff4cc", "#9a6700")
    drawing.text(SHIFTER_CENTRE, SHIFTER_TOP + 52, name, "middle", size=14, bold=True)
    for index, (label, source) in enumerate(taps):
        x = SHIFTER_RIGHT - 23 - 38 * index
        y = GROUND_Y if source == GROUND else SUPPLY_Y
        drawing.wire(f"M{x} {y}V{SHIFTER_TOP}", source.colour)
        drawing.dot(x, y, 5, source.colour)
        for line, word in enumerate(label.split()):
            drawing.text(x, SHIFTER_TOP + 12 + 14 * line, word, "middle", size=12)


def _channel(drawing: Drawing, y: int, pi_side: str, arrow: str, module_side: str) -> None:
    drawing.text(SHIFTER_LEFT + 6, y, pi_side, size=12)
    drawing.text(SHIFTER_CENTRE, y, arrow, "middle")
    drawing.text(SHIFTER_RIGHT - 6, y, module_side, "end", size=12)


def _buffers(drawing: Drawing, driven: list[Row]) -> None:
    """The pin numbers are those of a 74x245 in any 20-pin package."""
    chips = [chip for chip in (driven[:-BUFFER_CHANNELS], driven[-BUFFER_CHANNELS:]) if chip]
    _shifter_body(drawing, "74AHCT245" if len(chips) == 1 else "two 74AHCT245", driven[-1].y + 18,
                  [("VCC (20)", FIVE_VOLTS), ("DIR (1)", FIVE_VOLTS), ("/OE (19)", GROUND),
                   ("GND (10)", GROUND)])
    for chip in chips:
        for index, row in enumerate(chip):
            _channel(drawing, row.y, f"A{index + 1} ({2 + index})", "→",
                     f"B{index + 1} ({18 - index})")
    for chip in chips[1:]:
        drawing.line(f"M{SHIFTER_LEFT} {chip[0].y - PITCH // 2}H{SHIFTER_RIGHT}", "#9a6700")


def _i2c_shifter(drawing: Drawing, driven: list[Row]) -> None:
    _shifter_body(drawing, "I2C level shifter", driven[-1].y + 18,
                  [("HV", FIVE_VOLTS), ("GND", GROUND)])
    for number, row in enumerate(driven, 1):
        _channel(drawing, row.y, f"LV{number}", "↔", f"HV{number}")
    drawing.text(SHIFTER_LEFT + 6, LOW_SUPPLY_Y, "LV", size=12)


def _module(drawing: Drawing, overlay: Overlay, rows: list[Row]) -> None:
    is_backpack = "backpack" in overlay.bus.has
    kind = next(word for word in overlay.module.title.split() if word in ("LCD", "OLED", "VFD"))
    title = f"{kind}'s backpack" if is_backpack else f"{overlay.module.name} {kind}"
    drawing.box(MODULE_LEFT, MODULE_TOP, MODULE_RIGHT, rows[-1].y + 18, "#ddeeff", "#0550ae")
    drawing.text((MODULE_LEFT + MODULE_RIGHT) // 2, MODULE_TOP + 16, title, "middle", size=14,
                 bold=True)
    for row in rows:
        drawing.dot(MODULE_LEFT, row.y, 4, PAPER, INK)
        if row.pin.number:
            drawing.text(MODULE_LEFT + 26, row.y, str(row.pin.number), "end")
        drawing.text(MODULE_LEFT + (34 if row.pin.number else 12), row.y, row.pin.name, bold=True)
        if row.pin.label:
            drawing.text(MODULE_RIGHT - 6, row.y, row.pin.label, "end", size=12)
    if is_backpack:
        x, y = MODULE_RIGHT - 52, SUPPLY_Y + 34
        drawing.box(x - 18, y - 18, x + 18, y + 18, "#0550ae")
        drawing.dot(x, y, 11, PAPER)
        drawing.line(f"M{x - 7} {y}h14m-7 -7v14")
        drawing.text(x, y + 30, "contrast knob", "middle", size=12)


def _notes(overlay: Overlay, driven: list[Row]) -> list[str]:
    notes = overlay.module.pictures[overlay.bus.key]
    if not driven[0].pin.number:
        notes = [*notes, "Go by the names on your boards: the order of their pins varies."]
    if _shifter(overlay) != Shifter.BUFFER:
        return list(notes)
    chips = "Each 74AHCT245" if len(driven) > BUFFER_CHANNELS else "The 74AHCT245"
    return [f"{chips} must have DIR at 5 V, or it can drive 5 V into the Pi. Ground its spare A pins.",
            "A tag, such as GND, joins the wire of that name. Wires that cross are joined only at a dot.",
            *notes]


def draw(overlay: Overlay) -> str:
    drawing = Drawing()
    rows, shifter = _rows(overlay), _shifter(overlay)
    driven = [row for row in rows if row.source]
    title = f"dtoverlay={PREFIX}{overlay.name}"
    drawing.text(header.BOARD_LEFT, 22, title, size=15, bold=True)
    remark = "Wire it with the power off."
    if address := overlay.parameters.get("addr"):
        remark = f"The default address is {address.default}. {remark}"
    drawing.text(MODULE_RIGHT, 22, remark, "end")

    supply = header.supply_of(overlay.module)
    leads = [Lead(GROUND, MODULE_LEFT, GROUND_Y), Lead(supply, MODULE_LEFT, SUPPLY_Y)]
    leads += [Lead(row.source, MODULE_LEFT, row.y) for row in rows if row.source]
    if shifter == Shifter.I2C:
        leads.append(Lead(THREE_VOLTS, SHIFTER_LEFT, LOW_SUPPLY_Y))
    bottom = header.draw(drawing, leads)

    # The shifter covers the middle of each signal's wire.
    if shifter == Shifter.BUFFER:
        _buffers(drawing, driven)
    elif shifter == Shifter.I2C:
        _i2c_shifter(drawing, driven)
    for row in rows[2:]:
        if not row.source:
            _tie(drawing, row.pin, row.y)
    _module(drawing, overlay, rows)

    bottom = max(bottom, rows[-1].y + 18)
    for note in _notes(overlay, driven):
        bottom += 20
        drawing.text(header.BOARD_LEFT, bottom, note)
    return drawing.document(f"Wiring for {title}", WIDTH, bottom + 20)
