# SPDX-License-Identifier: GPL-2.0-only
"""catalogue.toml as objects. Its comments explain the fields."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

TOP = Path(__file__).resolve().parents[2]
PREFIX = "dotpanel-"
# A Pi 4 has the most GPIOs.
VALUES_OF_TYPE = {"gpio": "0-57", "bit": "0-7"}
WAIT_VALUES = "0-2000000"

Table = dict[str, Any]


def spans(values: str) -> list[range]:
    """Reads numbers such as "1 2 4", "0x20-0x27" and "16-480/16"."""
    found = []
    for word in values.split():
        ends, _, step = word.partition("/")
        least, _, most = ends.partition("-")
        found.append(range(int(least, 0), int(most or least, 0) + 1, int(step or 1)))
    return found


def listed(words: Sequence[str], last: str = " or ") -> str:
    return last.join(filter(None, [", ".join(words[:-1]), words[-1]]))


def in_words(values: str) -> str:
    """The same numbers for a reader: "1, 2 or 4", "16 to 480 in steps of 16"."""
    words = [word.replace("-", " to ").replace("/", " in steps of ") for word in values.split()]
    return listed(words, ", or " if "-" in values else " or ") if words else ""


@dataclass(frozen=True)
class Parameter:
    name: str
    group: str
    type: str
    help: str = ""
    aliases: Sequence[str] = ()
    values: str = ""
    synonyms: Mapping[str, str] = field(default_factory=dict)
    default: int | str | None = None
    usually: str = ""
    doubt: str = ""
    where: Sequence[str] = ()
    own: bool = False
    setting: bool | str = False
    pin: str = ""
    suggested: int | None = None
    implies: str = ""
    when: str = ""
    unless: str = ""
    requires: Sequence[str] = ()
    excludes: str = ""

    @property
    def takes_words(self) -> bool:
        return self.type in ("word", "key")

    @property
    def values_in_words(self) -> str:
        return listed(self.values.split()) if self.takes_words else in_words(self.values)

    def among(self, names: Sequence[str]) -> "Parameter":
        """Without the rules that name a parameter which is not one of @names."""
        def kept(rule: str) -> str:
            return rule if rule.partition("=")[0] in names else ""

        return replace(self, implies=kept(self.implies), when=kept(self.when),
                       unless=kept(self.unless), excludes=kept(self.excludes),
                       requires=tuple(filter(kept, self.requires)))


@dataclass(frozen=True)
class Rom:
    page: str
    name: str
    chart: str
    sample: str
    has: str


@dataclass(frozen=True)
class Font:
    name: str
    width: int = 0
    pitch: int = 0
    rows: int = 0
    spacing: int = 0
    step: int = 1
    drawn: bool = False


@dataclass(frozen=True)
class Bus:
    key: str
    title: str
    host: str
    has: Sequence[str]
    suffix: str = ""
    wires: Mapping[str, int] = field(default_factory=dict)
    port: str = ""
    selects: Sequence[int] = ()


@dataclass(frozen=True)
class Backpack:
    name: str
    title: str
    order: int
    chip: str
    addresses: str
    reads: bool
    rs: int
    enable: int
    data: int
    light: int
    rw: int | None = None
    light_is_low: bool = False
    doubt: str = ""

    @property
    def bits(self) -> dict[str, int | None]:
        """By the module's name for each pin."""
        return {"E": self.enable, "R/W": self.rw, "RS": self.rs, "light": self.light,
                **{f"DB{4 + index}": self.data + index for index in range(4)}}


@dataclass(frozen=True)
class Pin:
    name: str
    number: int = 0
    parameter: str = ""
    wire: str = ""
    tie: str = ""
    parts: Sequence[str] = ()
    label: str = ""
    note: str = ""


@dataclass(frozen=True)
class Module:
    key: str
    name: str
    model: str
    compatible: str
    title: str
    text: str
    page: str
    buses: Sequence[Bus]
    has: Sequence[str]
    supply: float
    roms: Sequence[Rom]
    fonts: Sequence[Font]
    parameters: Mapping[str, Table]
    connectors: Mapping[str, Sequence[Pin]]
    pictures: Mapping[str, Sequence[str]] = field(default_factory=dict)
    such_as: str = ""
    emissive: bool = False
    dots: Sequence[int] = ()
    character_width: int = 0

    @property
    def makes(self) -> str:
        """Words to follow its title."""
        return f", such as {self.such_as}" if self.such_as else ""


@dataclass(frozen=True)
class Overlay:
    module: Module
    bus: Bus

    @property
    def name(self) -> str:
        """Without the prefix."""
        is_first = self.bus == self.module.buses[0]
        return self.module.key if is_first else f"{self.module.key}-{self.bus.suffix}"

    @property
    def summary(self) -> str:
        return f"{self.module.title} on {self.bus.title}{self.module.makes}"

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        has = {"module", "lines", "waits", *self.module.has, *self.bus.has}
        found: dict[str, Parameter] = {}
        for parameter in catalogue().parameters:
            own = self.module.parameters.get(parameter.name)
            if has >= {parameter.group, *parameter.where} and (own is not None or not parameter.own):
                found.setdefault(parameter.name, replace(parameter, **own or {}))
        return {name: parameter.among(list(found)) for name, parameter in found.items()}

    @property
    def pins(self) -> list[Pin]:
        return [pin for pin in self.module.connectors.get(self.bus.key, ())
                if not pin.parameter or pin.parameter in self.parameters]

    def default_gpio(self, pin: Pin) -> int | None:
        """The GPIO that a pin has if the line gives no parameter."""
        if not pin.parameter:
            return self.bus.wires.get(pin.wire)
        parameter = self.parameters[pin.parameter]
        return None if parameter.default is None or parameter.when else int(parameter.default)


@dataclass(frozen=True)
class Catalogue:
    header: Sequence[int]
    modules: Mapping[str, Module]
    roms: Mapping[str, Rom]
    buses: Mapping[str, Bus]
    backpacks: Sequence[Backpack]
    parameters: Sequence[Parameter]

    @cached_property
    def overlays(self) -> list[Overlay]:
        return [Overlay(module, bus) for module in self.modules.values() for bus in module.buses]


def _connectors(tables: Mapping[str, Table]) -> dict[str, list[Pin]]:
    connectors: dict[str, list[Pin]] = {}
    for key, table in tables.items():
        pins = [Pin(**pin) for pin in table["pins"]]
        if "like" in table:
            numbers = {pin.number for pin in pins}
            pins += [pin for pin in connectors[table["like"]] if pin.number not in numbers]
        connectors[key] = sorted(pins, key=lambda pin: pin.number)
    return connectors


def _inherited(tables: Mapping[str, Table], key: str) -> Table:
    table = dict(tables[key])
    parent = _inherited(tables, table.pop("like")) if "like" in table else {}
    return parent | table | {"name": table.get("name") or table["model"]} | {
        part: parent.get(part, {}) | table.get(part, {}) for part in ("parameters", "connectors")}


def _module(key: str, table: Table, roms: Mapping[str, Rom], buses: Mapping[str, Bus],
            connectors: Mapping[str, list[Pin]]) -> Module:
    own_roms = [roms[page] for page in table["roms"]]
    fonts = [Font(**font) for font in table["fonts"]]
    parameters = {name: own if isinstance(own, dict) else {"default": own}
                  for name, own in table["parameters"].items()}
    parameters["rom"] = {"values": " ".join(rom.name for rom in own_roms),
                         "default": own_roms[0].name}
    parameters["font"] = {"values": " ".join(font.name for font in fonts),
                          "usually": "the first that suits the size" if fonts[1:] else ""}
    linked: Table = {
        "roms": own_roms, "fonts": fonts, "parameters": parameters,
        "buses": [buses[bus] for bus in table["buses"]],
        "connectors": {bus: connectors[name] for bus, name in table["connectors"].items()}}
    return Module(key, **table | linked)


def _parameter(name: str, group: str, table: Table, common: Backpack) -> Parameter:
    parameter = Parameter(name, group, **table)
    source = {"gpio": "GPIO", "bit": "the backpack's bit"}.get(parameter.type)
    bit = common.bits.get(parameter.pin) if parameter.type == "bit" else None
    return replace(parameter, values=parameter.values or VALUES_OF_TYPE.get(parameter.type, ""),
                   help=parameter.help or f"{source} for {parameter.pin}",
                   usually=parameter.usually if bit is None else f"{bit} on {common.title}")


@cache
def catalogue() -> Catalogue:
    file = tomllib.loads((TOP / "catalogue.toml").read_text(encoding="utf-8"))
    roms = {page: Rom(page, **table) for page, table in file["roms"].items()}
    buses = {key: Bus(key, **table) for key, table in file["buses"].items()}
    connectors = _connectors(file["connectors"])
    backpacks = [Backpack(name, **table, **file["chips"][table["chip"]])
                 for name, table in file["backpacks"].items()]
    parameters = [_parameter(name, group, table, backpacks[0])
                  for group, tables in file["parameters"].items() for name, table in tables.items()]
    parameters += [Parameter(name, "waits", "number", f"microseconds to wait {after}",
                             values=WAIT_VALUES, own=True) for name, after in file["waits"].items()]
    modules = {key: _module(key, _inherited(file["modules"], key), roms, buses, connectors)
               for key in file["modules"]}
    return Catalogue(file["header"], modules, roms, buses, backpacks, parameters)
