# SPDX-License-Identifier: GPL-2.0-only
"""The catalogue as C, for dotctl. tools/dotctl/catalogue/catalogue.h declares all of it."""

import json
from collections.abc import Iterable, Sequence

from .facts import Backpack, Bus, Module, Overlay, Parameter, Rom, catalogue, in_words, spans
from .readme import parameter_help

HEAD = """/* Generated from catalogue.toml. Do not edit. */

#include "catalogue/catalogue.h"
#include "drivers/controllers/generated/charts.h"
"""


def _string(text: object) -> str:
    return "NULL" if text in (None, "") else json.dumps(str(text), ensure_ascii=False)


def _struct(**members: str | int) -> str:
    return "{ " + ", ".join(f".{name} = {value if isinstance(value, str) else int(value)}"
                            for name, value in members.items()) + " }"


def _setting_takes(parameter: Parameter) -> str:
    """For "dotctl set". A panel lists its own ROMs and fonts."""
    if isinstance(parameter.setting, str):
        return parameter.setting
    if not parameter.setting or parameter.name in ("rom", "font"):
        return ""
    if parameter.type == "flag":
        return "0 1"
    return parameter.values if parameter.takes_words else parameter.values.replace("-", " to ")


class Source:
    """Gathers definitions. Those that are the same are made once."""

    def __init__(self) -> None:
        self._names: dict[tuple[str, str], str] = {}

    def definitions(self) -> list[str]:
        return [f"static {declaration % name} = {value};"
                for (declaration, value), name in self._names.items()]

    def _define(self, declaration: str, value: str) -> str:
        return self._names.setdefault((declaration, value), f"item{len(self._names)}")

    def _one(self, kind: str, **members: str | int) -> str:
        return "&" + self._define(f"const struct {kind} %s", _struct(**members))

    def _array(self, element: str, items: Iterable[str], end: str = "NULL") -> str:
        return self._define(f"{element} %s[]", "{ " + ", ".join([*items, end]) + " }")

    def _strings(self, words: Iterable[str]) -> str:
        return self._array("const char *const", map(_string, words))

    def _spans(self, values: str) -> str:
        return self._array("const struct span", (f"{{ {span[0]}, {span[-1]}, {span.step} }}"
                                                 for span in spans(values)), "{ 0 }")

    def parameter(self, parameter: Parameter) -> str:
        words = parameter.values if parameter.takes_words else ""
        return self._one(
            "parameter", name=_string(parameter.name), aliases=self._strings(parameter.aliases),
            type=f"TYPE_{parameter.type.upper()}",
            spans=self._spans("" if words else parameter.values),
            words=self._strings(words.split()),
            synonyms=self._strings(word for pair in parameter.synonyms.items() for word in pair),
            takes=_string(f"one of: {words}" if words else parameter.values_in_words),
            usual=_string(parameter.default), suggested=parameter.suggested or 0,
            pin=_string(parameter.pin), implies=_string(parameter.implies),
            when=_string(parameter.when), unless=_string(parameter.unless),
            requires=self._strings(parameter.requires), excludes=_string(parameter.excludes),
            is_setting=bool(parameter.setting), setting_takes=_string(_setting_takes(parameter)),
            help=_string(parameter_help(parameter)))

    def rom(self, rom: Rom) -> str:
        return self._one("rom", name=_string(rom.name), id=_string(rom.page),
                         chart=f"&dp_chart_{rom.chart.lower()}", sample=_string(rom.sample))

    def model(self, module: Module) -> str:
        fonts = (_struct(name=_string(font.name), width=font.width, pitch=font.pitch,
                         rows=font.rows, spacing=font.spacing, step=font.step, is_drawn=font.drawn)
                 for font in module.fonts)
        width, height = module.dots or (0, 0)
        ties = [pin.tie for pin in module.connectors.get(module.buses[0].key, ())]
        return self._one(
            "model", key=_string(module.key), name=_string(module.model),
            compatible=_string(module.compatible), title=_string(module.title),
            such_as=_string(module.such_as), is_emissive=module.emissive,
            runs_at_3v3=module.supply < 5, has_own_i2c=module.buses[0].key == "i2c",
            needs_trimmer="trimmer-to-ground" in ties, reads_on_4_bits="4-bit-read" in module.has,
            width=width, height=height, character_width=module.character_width,
            roms=self._array("const struct rom *const", map(self.rom, module.roms)),
            fonts=self._array("const struct font", fonts, "{ 0 }"))

    def bus(self, bus: Bus) -> str:
        def leads(wires: Iterable[tuple[str, int]]) -> str:
            return self._array("const struct lead",
                               (f"{{ {_string(pin)}, {gpio} }}" for pin, gpio in wires), "{ 0 }")

        return self._one("link", bus=f"BUS_{bus.host.upper()}", port=_string(bus.port),
                         is_backpack="backpack" in bus.has, leads=leads(bus.wires.items()),
                         selects=leads(("/CS", gpio) for gpio in bus.selects))

    def overlay(self, overlay: Overlay) -> str:
        parameters = map(self.parameter, overlay.parameters.values())
        return self._one("overlay", name=_string(overlay.name), summary=_string(overlay.summary),
                         model=self.model(overlay.module), link=self.bus(overlay.bus),
                         parameters=self._array("const struct parameter *const", parameters))

    def backpack(self, backpack: Backpack) -> str:
        return self._one(
            "pin_map", name=_string(backpack.name), title=_string(backpack.title),
            order=backpack.order, chip=_string(backpack.chip), can_read=backpack.reads,
            addresses=self._spans(backpack.addresses),
            addresses_in_words=_string(in_words(backpack.addresses)), enable=backpack.enable,
            rw="NO_BIT" if backpack.rw is None else backpack.rw, rs=backpack.rs,
            data=f"{{ {', '.join(str(backpack.data + index) for index in range(4))} }}",
            light=backpack.light, light_is_low=backpack.light_is_low)


def _public(kind: str, items: Sequence[str]) -> str:
    return f"const struct {kind} *const catalogue_{kind}s[] = {{ {', '.join(items)}, NULL }};"


def text() -> str:
    facts, source = catalogue(), Source()
    # In the order in which a listing of the boot partition has them.
    overlays = sorted(facts.overlays, key=lambda overlay: f"{overlay.name}.dtbo")
    most = max(len(overlay.parameters) for overlay in overlays)
    lists = [_public("overlay", [source.overlay(overlay) for overlay in overlays]),
             _public("model", [source.model(module) for module in facts.modules.values()]),
             _public("rom", [source.rom(rom) for rom in facts.roms.values()]),
             _public("pin_map", [source.backpack(backpack) for backpack in facts.backpacks])]
    return "\n".join([
        HEAD, *source.definitions(), *lists,
        f"const char catalogue_header[] = {{ {', '.join(map(str, facts.header))} }};",
        f'_Static_assert({most} <= PARAMETERS_MAX, "raise PARAMETERS_MAX");', ""])
