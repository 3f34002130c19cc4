# SPDX-License-Identifier: GPL-2.0-only
"""The manual's tables and wiring pictures. A page asks for a table with a line such as

    <!-- catalogue.toml: pins ws0010-spi-gpio -->

which names one of TABLES and its arguments. The table that follows that line is replaced.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from .facts import PREFIX, TOP, Font, Module, Overlay, Parameter, Pin, catalogue, listed, spans
from .wiring import header, picture

REQUEST = re.compile(r"^(<!-- catalogue\.toml: (.+) -->\n)(?:\|.*\n)*", re.MULTILINE)
PICTURES = TOP / "Documentation/modules/wiring"

# The first is the heading.
Rows = Iterator[Sequence[object]]


def _code(words: Iterable[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def _names(modules: Iterable[Module]) -> str:
    return ", ".join(dict.fromkeys(module.name for module in modules))


def _title(module: Module) -> str:
    return module.title.partition(":")[0]


def _doubted(text: object, doubt: str) -> str:
    return f"{text} [{doubt}]" if doubt else str(text)


def _grid(font: Font, dots: Sequence[int], spacing: int) -> str:
    return f"{dots[0] // (font.width + font.spacing * spacing)}x{dots[1] // font.pitch}"


def _dot_size(overlay: Overlay) -> str:
    if "width" not in overlay.parameters:
        return "x".join(map(str, overlay.module.dots))
    width, height = (spans(overlay.parameters[side].values)[-1][-1] for side in ("width", "height"))
    return f"to {width}x{height}"


def modules() -> Rows:
    """For the README."""
    yield ("module", "overlay", "text", "dots",
           "[buses](Documentation/modules/README.md#6800-and-8080)")
    for module in catalogue().modules.values():
        overlay = Overlay(module, module.buses[0])
        names = {"gpio": "6800, 8080" if "8080" in module.has else "6800", "backpack": "I2C backpack"}
        buses = [names.get(bus.key, bus.host.upper()) for bus in module.buses
                 if bus.key != "spi-gpio"]
        yield (f"[{_title(module)}](Documentation/modules/{module.page}){module.makes}",
               _code([PREFIX + module.key]), module.text, _dot_size(overlay),
               ", ".join(buses))


def pages() -> Rows:
    yield "page", "module"
    found: dict[str, list[str]] = {}
    for module in catalogue().modules.values():
        found.setdefault(module.page.partition("#")[0], []).append(_title(module) + module.makes)
    for page, titles in found.items():
        yield f"[{page}]({page})", "; ".join(titles)


def overlays() -> Rows:
    columns = {"GPIO lines": "gpio", "[I2C](i2c.md)": "i2c", "SPI0": "spi0",
               "SPI on any lines": "spi-gpio", "UART": "uart"}
    yield "module", *columns
    for module in catalogue().modules.values():
        yield f"[{module.name}](modules/{module.page})", *(
            _code(PREFIX + Overlay(module, bus).name for bus in module.buses if kind in bus.has)
            for kind in columns.values())


def _by_module(uses: Sequence[tuple[Module, Parameter]], cell: Callable[[Parameter], str]) -> str:
    """The commonest text, and then the others with their modules."""
    variants: dict[str, dict[str, None]] = {}
    for module, parameter in uses:
        if text := cell(parameter):
            variants.setdefault(text, {})[module.name] = None
    usual, *others = sorted(variants, key=lambda text: -len(variants[text]))
    rest = "; ".join(f"{', '.join(variants[text])}: {text}" for text in others)
    return f"{usual} ({rest})" if others else usual


def _default(parameter: Parameter) -> str:
    if parameter.default is not None:
        return str(parameter.default)
    return parameter.usually or ("off" if parameter.type == "flag" else "none")


def _takes(parameter: Parameter) -> str:
    if parameter.type in ("flag", "gpio", "bit", "text"):
        return {"gpio": "a GPIO", "bit": "a bit", "flag": "flag", "text": "text"}[parameter.type]
    return parameter.values_in_words


def _users(parameter: Parameter, users: Sequence[Overlay]) -> str:
    """Of the overlays that have the parameter's group."""
    peers = [overlay for overlay in catalogue().overlays
             if any(other.group == parameter.group for other in overlay.parameters.values())]
    names = _names(overlay.module for overlay in users)
    if names == _names(overlay.module for overlay in peers):
        names = "all"
    if any(peer not in users and peer.module == user.module for peer in peers for user in users):
        names += f", on {listed(list(dict.fromkeys(user.bus.title for user in users)))}"
    return names


def parameters(group: str) -> Rows:
    yield "parameter", "modules", "takes", "default", "meaning"
    for parameter in (parameter for parameter in catalogue().parameters if parameter.group == group):
        name = parameter.name
        users = [overlay for overlay in catalogue().overlays
                 if name in overlay.parameters and overlay.parameters[name].group == group]
        uses = [(overlay.module, overlay.parameters[name]) for overlay in users]
        cells = (["a name", "see the module's page"] if name in ("rom", "font")
                 else [_by_module(uses, _takes), _by_module(uses, _default)])
        yield (_code([name, *parameter.aliases]), _users(parameter, users), *cells,
               parameter.help + (f". Implies `{parameter.implies}`" if parameter.implies else ""))


def waits() -> Rows:
    every = [parameter for parameter in catalogue().parameters if parameter.group == "waits"]
    columns: dict[tuple[str, ...], Module] = {}
    for module in catalogue().modules.values():
        owns = [module.parameters.get(parameter.name, {}) for parameter in every]
        columns.setdefault(tuple(_doubted(own.get("default", ""), own.get("doubt", ""))
                                 for own in owns), module)
    yield "parameter", "after", *(module.name for module in columns.values())
    for parameter, *cells in zip(every, *columns):
        yield _code([parameter.name]), parameter.help.partition(" after ")[2], *cells


def backpacks() -> Rows:
    yield "word", "chip", "RS", "R/W", "E", "DB4-DB7", "light"
    for index, pack in enumerate(catalogue().backpacks):
        yield (_doubted(_code([pack.name]) if index else "none", pack.doubt), pack.chip, pack.rs,
               "grounded" if pack.rw is None else pack.rw, pack.enable,
               f"{pack.data}-{pack.data + 3}", f"{pack.light}{', active low' * pack.light_is_low}")


def _on_the_pi(overlay: Overlay, pin: Pin) -> tuple[object, object]:
    """What a pin is joined to, and where that is on the header. Brackets mark a suggestion."""
    supplies = {"supply-ground": header.GROUND, "supply": header.supply_of(overlay.module)}
    if pin.tie in supplies:
        source = supplies[pin.tie]
        return source.name.replace("GND", "ground"), source.position
    gpio, name = overlay.bus.wires.get(pin.wire), "GPIO {}"
    if parameter := overlay.parameters.get(pin.parameter):
        gpio, name = ((parameter.suggested, "(GPIO {})") if parameter.default is None
                      else (int(parameter.default), name))
    return ("", "") if gpio is None else (name.format(gpio), catalogue().header[gpio])


def pins(name: str) -> Rows:
    (overlay,) = (overlay for overlay in catalogue().overlays if overlay.name == name)
    if not overlay.pins[0].number:
        yield "board", "Pi", "header pin"
        yield from ((pin.name, *_on_the_pi(overlay, pin)) for pin in overlay.pins)
        return
    yield "module pin", "signal", "Pi", "header pin", "parameter", "note"
    for pin in overlay.pins:
        yield pin.number, pin.name, *_on_the_pi(overlay, pin), _code(pin.parameter.split()), pin.note


def roms() -> Rows:
    yield "module", "`rom`", "beside ASCII"
    for rom in catalogue().roms.values():
        users = (module for module in catalogue().modules.values() if rom in module.roms)
        yield _names(users), f"[`{rom.name}`](roms/{rom.page}.md)", rom.has


def spaced_fonts() -> Rows:
    """The grids of the fonts that take spacing."""
    columns = [(module, spacing) for module in catalogue().modules.values()
               if any(font.spacing for font in module.fonts) for spacing in (1, 2)]
    yield "`font`", *(f"{module.name}, spacing {spacing}" for module, spacing in columns)
    for font in (font for font in columns[0][0].fonts if font.spacing):
        yield _code([font.name]), *(_grid(font, module.dots, spacing) for module, spacing in columns)


TABLES: dict[str, Callable[..., Rows]] = {
    "modules": modules, "pages": pages, "overlays": overlays, "parameters": parameters,
    "waits": waits, "backpacks": backpacks, "pins": pins, "roms": roms, "spaced-fonts": spaced_fonts,
}


def _answer(request: re.Match[str]) -> str:
    name, *arguments = request[2].split()
    heading, *rows = TABLES[name](*arguments)
    lines = ["|" + "".join(f" {cell} |" if cell != "" else " |" for cell in row)
             for row in (heading, *rows)]
    lines.insert(1, "|---" * len(heading) + "|")
    return request[1] + "\n".join(lines) + "\n"


def stale_files() -> dict[Path, str]:
    """What each file that is out of date should hold."""
    wanted = {page: REQUEST.sub(_answer, page.read_text(encoding="utf-8"))
              for page in [TOP / "README.md", *TOP.glob("Documentation/**/*.md")]}
    wanted |= {PICTURES / f"{overlay.name}.svg": picture.draw(overlay)
               for overlay in catalogue().overlays if overlay.bus.key in overlay.module.pictures}
    return {path: text for path, text in wanted.items()
            if not path.exists() or path.read_text(encoding="utf-8") != text}
