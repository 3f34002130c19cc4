# SPDX-License-Identifier: GPL-2.0-only
"""Wrong nodes. The driver must refuse each, and so must the bindings, so that the two agree."""

from dataclasses import dataclass

from rig.board import Panel
from rig.wiring import Wiring


@dataclass(frozen=True)
class Refusal:
    """A good panel, and what spoils it."""

    name: str
    # "MODULE BUS [LINE]...", as for Wiring.panel().
    wired: str
    # A shell pattern for the driver's message, which starts with the property's name.
    message: str
    parameters: str = ""
    # Device-tree source. Each "LINE" becomes a GPIO line that nothing else has.
    properties: str = ""
    # False if the fault takes arithmetic, or other nodes, to see.
    in_bindings: bool = True
    # Set if dt-validate blames another property than the driver does.
    blamed: str = ""

    @property
    def culprit(self) -> str:
        """What dt-validate must name."""
        return self.blamed or self.message.partition(":")[0]

    def panel(self, wiring: Wiring) -> Panel:
        module, bus, *lines = self.wired.split()
        properties = self.properties
        while "LINE" in properties:
            properties = properties.replace("LINE", f"<&gpio {wiring.line()} 0>", 1)
        return wiring.panel(self.name, module, bus, lines=" ".join(lines),
                            parameters=self.parameters, properties=properties)


LCD, VFD, OLED = "hd44780u 6800-4", "16t202 6800-4", "ws0010 6800-4"
GU128, GU160 = "gu128x32 6800-4", "gu160x64 6800-4"
LC7981, G16080 = "lc7981 6800-8", "g16080 6800-8"


def _without(*names: str) -> str:
    return " ".join(f"/delete-property/ {name};" for name in names)


def _lines(name: str, count: int = 1) -> str:
    return f"{name}-gpios = {', '.join(['LINE'] * count)};"


_LINES = [
    Refusal("no-rs", LCD, "rs-gpios: missing", properties=_without("rs-gpios")),
    Refusal("two-rs", LCD, "rs-gpios: has 2", properties=_lines("rs", 2)),
    Refusal("no-data", LCD, "data-gpios: has 0", properties=_without("data-gpios")),
    Refusal("five-data", LCD, "data-gpios: has 5*4 or 8", properties=_lines("data", 5)),
    Refusal("narrow-lc7981", G16080, "data-gpios: has 4*8", properties=_lines("data", 4)),
    Refusal("no-strobe", VFD, "enable-gpios: missing", properties=_without("enable-gpios")),
    Refusal("three-enables", LCD, "enable-gpios: has 3", properties=_lines("enable", 3)),
    Refusal("two-enables", VFD, "enable-gpios: has 2", properties=_lines("enable", 2)),
    Refusal("both-strobes", VFD, "enable-gpios: *8080", properties=_lines("wr")),
    Refusal("rw-on-8080", "16t202 8080-4", "rw-gpios: *8080", properties=_lines("rw")),
    Refusal("rd-on-6800", VFD, "rd-gpios: *8080", properties=_lines("rd")),
    Refusal("lcd-on-8080", LCD, "wr-gpios: *no 8080",
            properties=_without("enable-gpios") + _lines("wr")),
    Refusal("no-reset-pin", OLED, "reset-gpios: *no such pin", properties=_lines("reset")),
    Refusal("no-busy-pin", VFD, "busy-gpios: *no such pin", properties=_lines("busy")),
    Refusal("blind-read", LCD, "read-back: needs rw-gpios", "read_back", blamed="rw-gpios"),
    Refusal("colour-without-a-line", f"{LCD} backlight", "backlight-gpios: needs a line for each",
            properties='dotpanel,backlight-leds = "red", "green";', in_bindings=False),
    Refusal("four-colours", f"{LCD} backlight", "dotpanel,backlight-leds: *1 to 3",
            properties='dotpanel,backlight-leds = "a", "b", "c", "d";'),
    Refusal("line-used-twice", LCD, "rw-gpios: line 0 is also line 0 of backlight-gpios",
            "pin_rw=27,pin_bl=27", in_bindings=False),
    Refusal("data-line-used-twice", LCD, "data-gpios: line 1 is also line 3 of data-gpios",
            "pin_d5=25,pin_d7=25", in_bindings=False),
    Refusal("line-in-both-senses", VFD, "rs-gpios: line 0 is also line 0 of reset-gpios",
            properties="rs-gpios = <&gpio 24 0>; reset-gpios = <&gpio 24 1>;", in_bindings=False),
]

_SIZES = [
    Refusal("no-width", LCD, "display-width-chars: ", properties=_without("display-width-chars")),
    Refusal("no-height", OLED, "display-height-chars: ",
            properties=_without("display-height-chars")),
    Refusal("no-columns", LCD, "display-width-chars: ", "display_width=0"),
    Refusal("three-rows", LCD, "display-height-chars: ", "display_height=3"),
    Refusal("five-rows", OLED, "display-height-chars: ", "display_height=5"),
    Refusal("41x2", LCD, "display-width-chars: ", "display_width=41"),
    Refusal("21x4", OLED, "display-width-chars: ", "display_width=21,display_height=4"),
    Refusal("40x4-one-enable", LCD, "display-width-chars: ", "display_width=40,display_height=4"),
    Refusal("16x2-two-enables", f"{LCD} e2", "enable-gpios: *four rows",
            blamed="display-height-chars"),
    Refusal("wide-16t202", VFD, "display-width-chars: ", "display_width=20"),
    Refusal("text-for-width", LCD, "display-width-chars: must be one number",
            properties='display-width-chars = "sixteen";'),
    Refusal("lcd-with-dots", LCD, "display-width-dots: ",
            properties="display-width-dots = <80>; display-height-dots = <16>;"),
    Refusal("half-a-size", OLED, "display-height-dots: ", properties="display-width-dots = <80>;"),
    Refusal("wide-oled", OLED, "display-width-dots: ", "width=101"),
    Refusal("narrow-oled", OLED, "display-width-dots: ", "width=7"),
    Refusal("tall-oled", OLED, "display-height-dots: ", "height=32"),
    Refusal("no-dots", LC7981, "display-width-dots: ",
            properties=_without("display-width-dots", "display-height-dots")),
    Refusal("odd-lc7981", LC7981, "display-width-dots: *16", "width=168"),
    Refusal("wide-lc7981", LC7981, "display-width-dots: ", "width=496"),
    Refusal("tall-lc7981", LC7981, "display-height-dots: ", "height=129"),
    Refusal("wide-g16080", G16080, "display-width-dots: ",
            properties="display-width-dots = <240>;"),
    Refusal("odd-ram", G16080, "dotpanel,ram-size: *power of two", "ram=8000"),
    Refusal("small-ram", LC7981, "dotpanel,ram-size: *3840", "width=240,height=128,ram=2048",
            in_bindings=False),
    Refusal("tall-gu128x32", GU128, "display-height-dots: ",
            properties="display-height-dots = <64>;"),
    Refusal("no-such-grid", GU128, "display-width-chars: ", "display_width=33", in_bindings=False),
    Refusal("font-against-grid", GU160, "display-height-chars: *dotpanel,font",
            "font=6-rows,display_height=8", in_bindings=False),
]

_SETTINGS = [
    Refusal("foreign-rom", LCD, "dotpanel,rom: ", "rom=western-1"),
    Refusal("foreign-font", GU128, "dotpanel,font: ", "font=8-rows"),
    Refusal("drawn-without-dots", OLED, "dotpanel,font: ", "font=drawn"),
    Refusal("unknown-encoding", VFD, "dotpanel,encoding: ", "encoding=utf-16"),
    Refusal("wide-spacing", GU160, "dotpanel,spacing: ", "spacing=3"),
    Refusal("foreign-spacing", LCD, "dotpanel,spacing: ", properties="dotpanel,spacing = <1>;"),
    Refusal("foreign-proportional", OLED, "dotpanel,proportional: ",
            properties="dotpanel,proportional;"),
    Refusal("foreign-bands", G16080, "dotpanel,plain-bands: ", properties="dotpanel,plain-bands;"),
    Refusal("foreign-ram", OLED, "dotpanel,ram-size: ", properties="dotpanel,ram-size = <8192>;"),
    Refusal("foreign-row", GU128, "dotpanel,linear-row: ", properties="dotpanel,linear-row;"),
    Refusal("linear-16x2", LCD, "dotpanel,linear-row: *16x1", "linear_row",
            blamed="display-height-chars"),
    Refusal("number-for-rom", LCD, "dotpanel,rom: must be a string",
            properties="dotpanel,rom = <0x1010101>;"),
    Refusal("quarter-turn", GU128, "rotation: *0 or 180", "rotate=90"),
    Refusal("odd-depth", G16080, "dotpanel,depth: *1, 8, 16 or 32", "depth=24"),
    Refusal("turned-text", LCD, "rotation: *no framebuffer", properties="rotation = <180>;"),
    *(Refusal(f"{name}-without-dots", OLED, f"dotpanel,{name}: *no framebuffer", f"{name}=1")
      for name in ("depth", "dither", "invert", "console")),
    Refusal("rare-repair", LCD, "dotpanel,repair-interval-sec: *86400", "repair=86401"),
    Refusal("long-idle", OLED, "dotpanel,idle-timeout-sec: *86400", "idle=86401"),
    Refusal("long-wait", LCD, "dotpanel,clear-wait-us: *2000000", "wait_clear=2000001"),
    *(Refusal(f"no-{wait}-wait", wired, f"dotpanel,{wait}-wait-us: *no such wait",
              properties=f"dotpanel,{wait}-wait-us = <100>;")
      for wired, wait in [(LCD, "reset"), (VFD, "image"), (OLED, "nibble"), (GU128, "mode"),
                          (G16080, "clear")]),
]

_SPI = [
    Refusal("fast-oled", "ws0010 spi", "spi-max-frequency: *3300000", "speed=3300001"),
    Refusal("fast-vfd", "gu128x32 spi", "spi-max-frequency: *4000000", "speed=4000001"),
    Refusal("slow-spi", "gu160x64 spi-gpio", "spi-max-frequency: *1000", "speed=999"),
    Refusal("read-on-spi", "ws0010 spi-gpio", "read-back: *parallel", properties="read-back;",
            blamed="rw-gpios"),
    Refusal("lcd-on-spi", "ws0010 spi-gpio", "compatible: *no SPI",
            properties='compatible = "hit,hd44780u";', blamed="reg"),
]

_UART_NODE = 'serial { compatible = "noritake,7806a-uart"; };'
_PORT = [
    Refusal("foreign-port", VFD, "serial: *no expansion port", properties=_UART_NODE),
    Refusal("port-on-spi", "gu128x32 spi-gpio", "serial: *parallel bus", properties=_UART_NODE),
    Refusal("two-ports", GU160, "serial: *only one", "port=gpio", _UART_NODE),
    Refusal("unknown-port", GU128, "serial: compatible must be",
            properties=_UART_NODE.replace("uart", "i2c")),
    Refusal("blind-handshake", GU160, "noritake,handshake: *no read-back",
            "port=spi,port_handshake", blamed="read-back"),
    Refusal("narrow-handshake", f"{GU128} rw", "noritake,handshake: *4 bits",
            "read_back,port=spi,port_handshake", in_bindings=False),
]

BACKPACK = "hd44780u i2c"
_I2C = [
    # This is first so that it gets one of the MCP23008's eight addresses.
    Refusal("blind-adafruit", BACKPACK, "read-back:", "read_back",
            'dotpanel,backpack = "adafruit";', in_bindings=False),
    Refusal("unknown-backpack", BACKPACK, "dotpanel,backpack:",
            properties='dotpanel,backpack = "acme";'),
    Refusal("ninth-bit", BACKPACK, "dotpanel,rs-pin:", "pin_rs=8"),
    Refusal("three-bits", BACKPACK, "dotpanel,data-pins:",
            properties="dotpanel,data-pins = <4 5 6>;"),
    Refusal("bit-twice", BACKPACK, "dotpanel,data-pins:", "pin_d7=4", in_bindings=False),
    Refusal("bit-of-the-map", BACKPACK, "dotpanel,backlight-pin", "pin_bl=0", in_bindings=False),
    Refusal("16x2-two-enable-bits", BACKPACK, "dotpanel,enable-pins: *four rows", "pin_en2=1",
            blamed="display-height-chars"),
    Refusal("pcf8574-address", BACKPACK, "reg:", "addr=0x50"),
    Refusal("mcp23008-address", BACKPACK, "reg:", "adafruit,addr=0x3f"),
    Refusal("aip31068-address", "aip31068 i2c", "reg:", "addr=0x30"),
    Refusal("harsh-contrast", "st7032 i2c", "dotpanel,contrast:", "contrast=64"),
]

_WRONG_BAUD = Refusal("wrong-baud", "gu128x32 uart", "current-speed: *9600, 19200 or 38400",
                      "baud=115200")
_READ_ON_UART = Refusal("read-on-uart", "gu160x64 uart", "read-back: *parallel",
                        properties="read-back;", blamed="rw-gpios")
_OLED_ON_UART = Refusal("oled-on-uart", "gu128x32 uart", "compatible: *no UART",
                        properties='compatible = "winstar,ws0010";', blamed="current-speed")

# Each group fits on a board, which has one UART.
REFUSALS = {
    "lines": [*_LINES, *_PORT, _WRONG_BAUD],
    "sizes": [*_SIZES, *_I2C, _READ_ON_UART],
    "settings": [*_SETTINGS, *_SPI, _OLED_ON_UART],
}
