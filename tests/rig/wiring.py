# SPDX-License-Identifier: GPL-2.0-only
"""Wires modules to the rig's board, and writes the overlay line that describes each.

    wiring = Wiring()   # one for each Board
    wiring.panel("big", "hd44780u", "6800-8", lines="rw backlight",
                 parameters="display_width=20,display_height=4,read_back", spec="cols=20 rows=4")
"""

from collections.abc import Iterator
from dataclasses import dataclass

from catalogue.facts import PREFIX, Bus, Module, Overlay, catalogue

from .board import Panel



def _ways(module: Module, bus: Bus) -> list[str]:
    """The rig's names for the ways in which one of the catalogue's buses can be wired."""
    if bus.key != "gpio":
        return ["i2c" if bus.host == "i2c" else bus.key]
    return [f"{kind}-{width}" for kind in ["6800"] + ["8080"] * ("8080" in module.has)
            for width in [4] * ("4-bit" in module.has) + [8]]


_OVERLAYS = {key: {way: Overlay(module, bus) for bus in module.buses for way in _ways(module, bus)}
             for key, module in catalogue().modules.items()}
# The buses of each module, by its overlay's name. The first is the default.
BUSES = {key: tuple(overlays) for key, overlays in _OVERLAYS.items()}
OWN_I2C = [key for key, module in catalogue().modules.items() if module.buses[0].key == "i2c"]

# The overlay's parameter for each line. On an 8080 bus the models call /WR "rw" and /RD "e".
_PARAMETERS = {f"db{bit}": f"pin_d{bit}" for bit in range(8)} | {
    "rs": "pin_rs", "rw": "pin_rw", "e": "pin_en", "e2": "pin_en2", "wr": "pin_wr", "rd": "pin_rd",
    "cs": "pin_cs", "res": "pin_reset", "backlight": "pin_bl", "busy": "pin_busy",
    "sck": "pin_sck", "sin": "pin_mosi",
}
_MODEL_PINS = {"wr": "rw", "rd": "e"}


@dataclass(frozen=True)
class Backpack:
    # The chip's bits for RS, R/W, E, DB4 to DB7 and the light: "-" for none, "!" for active low.
    bits: str = "0 1 2 4 5 6 7 3"
    parameters: str = ""
    chip: str = "pcf8574"

    def wires(self, address: int, lit: bool, two_halves: bool = False) -> list[str]:
        pins = ["rs", "e2" if two_halves else "rw", "e", "db4", "db5", "db6", "db7"]
        return [f"expander={self.chip}",
                *(f"{pin}={'!' * bit.count('!')}{address:#x}.{bit.strip('!')}"
                  for pin, bit in zip(pins + ["backlight"] * lit, self.bits.split()) if bit != "-")]


BACKPACKS = {
    "common": Backpack(),
    "lcm1602": Backpack("0 1 2 4 5 6 7 !3", "lcm1602"),
    "mjkdz": Backpack("6 5 4 0 1 2 3 !7", "mjkdz"),
    "adafruit": Backpack("1 - 2 3 4 5 6 7", "adafruit", "mcp23008"),
    "ti": Backpack(chip="pcf8574-ti"),
    "own": Backpack("7 6 5 3 2 1 0 !4", "pin_rs=7,pin_rw=6,pin_en=5,pin_d4=3,pin_d5=2,pin_d6=1,"
                    "pin_d7=0,pin_bl=4,bl_low"),
    # The common one, in a tree that describes it as a GPIO expander.
    "gpio": Backpack(),
}
RGB_PLATE = Backpack("15 14 13 12 11 10 9 -", chip="mcp23017")

_EXPANDER_NODE = """&i2c_arm {{
    status = "okay";
    expander_{0:x}: gpio@{0:x} {{
        compatible = "nxp,pcf8574"; reg = <{0:#x}>; gpio-controller; #gpio-cells = <2>;
    }};
}};"""
# The board has no pin controller.
_NO_PIN_CONTROL = "/delete-property/ pinctrl-0; /delete-property/ pinctrl-names;"


def overlay_name(module: str, bus: str) -> str:
    return PREFIX + _OVERLAYS[module][bus].name


def model_spec(module: str, bus: str) -> str:
    """The spec of a module's model, jumpered for @bus."""
    model = {"g16080": "lc7981", "rgb-plate": "hd44780u"}.get(module, module)
    return f"{model} bus={'6800' if bus == 'i2c' and module not in OWN_I2C else bus.split('-')[0]}"


def _expander_lines(address: int, lit: bool) -> str:
    bits = {"rs": [0], "rw": [1], "enable": [2], "data": [4, 5, 6, 7], "backlight": [3] * lit}
    return " ".join(f"{name}-gpios = {', '.join(f'<&expander_{address:x} {n} 0>' for n in some)};"
                    for name, some in bits.items() if some)


def _bus_lines(bus: str) -> list[str]:
    """The GPIO lines that a bus cannot do without."""
    kind, _, width = bus.partition("-")
    if width.isdigit():
        data = [f"db{bit}" for bit in range(8 - int(width), 8)]
        return [*data, "rs", "e" if kind == "6800" else "wr"]
    return ["sck", "sin", "cs"] if bus == "spi-gpio" else []


class Wiring:
    """Hands out one board's GPIO lines, I2C addresses, chip selects and so on."""

    def __init__(self) -> None:
        self._free: dict[str, Iterator[int]] = {
            # The lines of a Pi's header are left for overlays on their default pins.
            "GPIO line": iter(range(28, 400)),
            "I2C bus": iter(range(1, 16)),
            "PWM channel": iter(range(2)),
            "chip select": iter(range(2)),
            "UART": iter(range(1)),
        }
        self._i2c_taken: set[tuple[int, int]] = set()
        # What the Board's own source must include.
        self.source = ""

    def _take(self, what: str) -> int:
        number = next(self._free[what], None)
        if number is None:
            raise ValueError(f"the board has no {what} left; use another Board")
        return number

    def line(self) -> int:
        """A GPIO line that nothing else has."""
        return self._take("GPIO line")

    def i2c_host(self, properties: str = "") -> int:
        """Another I2C bus. tests/board/README.md has the properties."""
        number = self._take("I2C bus")
        self.source += f"&{{/rig-i2c-{number}}} {{ {properties} }};" if properties else ""
        return number

    def _i2c_place(self, module: str, host: int, address: int) -> tuple[int, int]:
        if module in OWN_I2C:
            address = 0x3e
            host = self.i2c_host() if (host, address) in self._i2c_taken else host
        for free in [address] if address else [*range(0x27, 0x1f, -1), *range(0x38, 0x3e)]:
            if (host, free) not in self._i2c_taken:
                self._i2c_taken.add((host, free))
                return host, free
        raise ValueError(f"I2C bus {host} has no address left; use another")

    def panel(self, name: str, module: str, bus: str = "", *, lines: str = "",
              parameters: str = "", spec: str = "", properties: str = "", repairs: bool = False,
              backpack: str = "common", host: int = 0, address: int = 0,
              default_font: bool = False) -> Panel:
        """Wires up @module, a key of BUSES, on one of its buses.

        @lines names the optional ones to add, from "rw rd e2 cs res backlight pwm busy". A backpack
        has its R/W (unless "e2" displaces it) and an LCD's backlight. @parameters go to the
        overlay and @spec to the model; a size or a baud rate needs both. Repair is off unless
        @repairs leaves it to the driver. So is a WS0010's drawn font, unless @default_font or
        @parameters say otherwise. On I2C, @backpack is a key of BACKPACKS.
        """
        bus = bus or BUSES[module][0]
        if bus not in BUSES[module]:
            raise ValueError(f"{module} has no bus {bus}; it has {', '.join(BUSES[module])}")

        on_gpio = dict.fromkeys(_bus_lines(bus) + lines.split())
        overlay = [overlay_name(module, bus)]
        wires: list[str] = []

        if bus == "i2c":
            host, address = self._i2c_place(module, host, address)
            lit = module == "hd44780u" and "pwm" not in on_gpio
            kind = RGB_PLATE if module == "rgb-plate" else BACKPACKS[backpack]
            wires += ([f"i2c={address:#x}"] if module in OWN_I2C
                      else kind.wires(address, lit, "e2" in on_gpio))
            overlay += [kind.parameters, f"addr={address:#x}", "pin_en2=1" * ("e2" in on_gpio)]
            for wire in wires:
                on_gpio.pop(wire.split("=")[0], None)
            if host:
                overlay.append(f"i2c-path=/rig-i2c-{host}")
                wires.append(f"i2c-bus={host}")
            if backpack == "gpio":
                overlay = [f"dotpanel-{module}", f"pin_rs={self.line()}"]
                properties = _expander_lines(address, lit) + properties
                self.source += _EXPANDER_NODE.format(address)
        elif bus == "spi":
            select = self._take("chip select")
            overlay.append(f"ce={select}")
            wires.append(f"spi={select}")
        elif bus == "uart":
            wires.append(f"uart={self._take('UART')}")

        for line in on_gpio:
            if line == "pwm":
                channel = self._take("PWM channel")
                overlay.append(f"pin_pwm={12 + channel}")
                wires.append(f"backlight=pwm{channel}")
                properties = _NO_PIN_CONTROL + properties
                continue
            number = self.line()
            overlay.append(f"{_PARAMETERS[line]}={number}")
            wires.append(f"{_MODEL_PINS.get(line, line)}={number}")

        # Most tests count bytes, and a round of repair would add to them.
        overlay += [] if repairs else ["repair=0"]
        # Most tests read the model's text, of which it has none while the driver draws.
        if module == "ws0010" and "width=" in spec and not default_font:
            overlay.append("font=5x8")
        return Panel(name, ",".join(filter(None, [*overlay, f"label={name}", parameters])),
                     f"{model_spec(module, bus)} {spec}".strip(), " ".join(wires), properties)
