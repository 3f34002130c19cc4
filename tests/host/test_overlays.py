# SPDX-License-Identifier: GPL-2.0-only
"""Every overlay, and every parameter of each, applies, has its effect and validates."""

import unittest
from typing import NamedTuple

from catalogue.facts import PREFIX, catalogue
from devicetree.trees import OVERLAYS, complaints, overlays_on, panel_nodes, parameters_of, tree_of
from rig.host import RigError
from rig.overlay import Node
from rig.wiring import OWN_I2C


class Effect(NamedTuple):
    """A parameter's value, and the property that must take it."""

    value: int | str | bool
    property: str
    # Negative counts from the end. A GPIO takes three cells, the line in the middle.
    cell: int = 0
    # The parameters without which the result would be invalid.
    needs: str = ""


def line(name: str, index: int = 0, needs: str = "") -> Effect:
    return Effect(9, f"{name}-gpios", 3 * index + 1, needs)


EFFECTS = {
    **{f"pin_d{bit}": line("data", bit - 8) for bit in range(8)},
    **{f"pin_{name}": line(name) for name in "rs rw wr rd cs reset busy sck mosi".split()},
    "pin_en": line("enable"),
    "pin_en2": line("enable", 1, needs="display_width=40,display_height=4"),
    "pin_bl": line("backlight"),
    "bl_low": Effect(1, "backlight-gpios", 2, needs="pin_bl=3"),
    "contrast": Effect(9, "dotpanel,contrast"),
    "no_booster": Effect(True, "dotpanel,no-booster"),
    "8bit": Effect(True, "data-gpios"),
    "8080": Effect(True, "wr-gpios"),
    "read_back": Effect(True, "read-back", needs="pin_rw=2"),
    "ce": Effect(1, "reg"),
    "speed": Effect(500000, "spi-max-frequency"),
    "baud": Effect(38400, "current-speed"),
    "label": Effect("left", "label"),
    "encoding": Effect("latin1", "dotpanel,encoding"),
    "overflow": Effect("scroll", "dotpanel,overflow"),
    "display_width": Effect(20, "display-width-chars"),
    "display_height": Effect(4, "display-height-chars"),
    "width": Effect(80, "display-width-dots"),
    "height": Effect(8, "display-height-dots"),
    "ram": Effect(8192, "dotpanel,ram-size"),
    "linear_row": Effect(True, "dotpanel,linear-row", needs="display_height=1"),
    "repair": Effect(5, "dotpanel,repair-interval-sec"),
    "idle": Effect(60, "dotpanel,idle-timeout-sec"),
    "spacing": Effect(2, "dotpanel,spacing"),
    "proportional": Effect(True, "dotpanel,proportional"),
    "plain_bands": Effect(True, "dotpanel,plain-bands"),
    "rotate": Effect(180, "rotation"),
    "depth": Effect(1, "dotpanel,depth"),
    **{name: Effect(True, f"dotpanel,{name}") for name in ("dither", "invert", "console")},
    "wait": Effect(77, "dotpanel,ordinary-wait-us"),
    "wait_power": Effect(77, "dotpanel,power-on-wait-us"),
    "wait_control": Effect(77, "dotpanel,display-control-wait-us"),
    **{f"wait_{name}": Effect(77, f"dotpanel,{name}-wait-us")
       for name in "clear home reset mode image area cursor nibble".split()},
}
ON_A_BACKPACK = {
    **{f"pin_d{bit}": Effect(3, "dotpanel,data-pins", bit - 4) for bit in range(4, 8)},
    **{f"pin_{name}": Effect(3, f"dotpanel,{name}-pin") for name in ("rs", "rw")},
    "pin_en": Effect(3, "dotpanel,enable-pins"),
    "pin_en2": Effect(3, "dotpanel,enable-pins", 1, needs="display_width=40,display_height=4"),
    "pin_bl": Effect(1, "dotpanel,backlight-pin"),
    "bl_low": Effect(1, "dotpanel,backlight-active-low"),
    "read_back": Effect(True, "read-back"),
    "single_byte": Effect(True, "dotpanel,single-byte-transfers"),
    **{name: Effect(True, "dotpanel,backpack") for name in ("lcm1602", "mjkdz", "adafruit")},
}
# The names that sysfs has for the same settings.
SYNONYMS = {"columns": "display_width", "rows": "display_height", "repair_interval": "repair",
            "idle_timeout": "idle", "rotation": "rotate"}
# These change other nodes than the panel's, and have tests of their own.
ELSEWHERE = {"addr", "i2c-path", "uart", "port", "port_handshake", "pin_pwm", "rgb"}

MODULES = {PREFIX + overlay.name: overlay.module for overlay in catalogue().overlays}


def effects_of(overlay: str) -> dict[str, Effect]:
    module = MODULES[overlay].key
    rom, font = MODULES[overlay].roms[-1].name, MODULES[overlay].fonts[-1].name
    effects = EFFECTS | {"rom": Effect(rom, "dotpanel,rom"), "font": Effect(font, "dotpanel,font")}
    if overlay.endswith("-i2c"):
        effects |= ON_A_BACKPACK
    for name in "display_width", "display_height":
        if (only := MODULES[overlay].parameters.get(name, {}).get("values", "")).isdigit():
            effects[name] = effects[name]._replace(value=int(only))
    if module == "ws0010":
        for name in "font", "rotate", "depth", "dither", "invert", "console":
            effects[name] = effects[name]._replace(needs="width=100")
    names = parameters_of(overlay) - ELSEWHERE
    return {name: effects[SYNONYMS.get(name, name)] for name in sorted(names)}


def panel_of(tree: Node) -> Node:
    """The one panel, with the properties of a software SPI host folded in."""
    (panel,) = panel_nodes(tree)
    hosts = [node.properties for node in tree.children if node.name.startswith("dotpanel-spi")]
    return Node(panel.name, (hosts[0] if hosts else {}) | panel.properties)


def shows(panel: Node, effect: Effect) -> bool:
    found = panel.properties.get(effect.property)
    if found is None or effect.value is True:
        return found is not None
    if isinstance(effect.value, str):
        return found == effect.value.encode() + b"\0"
    return panel.cell(effect.property, 4 * effect.cell % len(found)) == effect.value


def gpio_lines(node: Node, name: str) -> list[int]:
    return [node.cell(name, at) for at in range(4, len(node.properties[name]), 12)]


class Overlays(unittest.TestCase):
    def assert_valid(self, trees: dict[str, Node]) -> None:
        found = zip(trees, complaints(list(trees.values())))
        self.assertEqual({name: complaint for name, complaint in found if complaint}, {})

    def test_each_validates_as_it_stands(self) -> None:
        self.assert_valid({overlay: tree_of(overlay) for overlay in OVERLAYS})

    def test_each_parameter_has_its_effect_and_validates(self) -> None:
        trees = {}
        for overlay in OVERLAYS:
            for name, effect in effects_of(overlay).items():
                setting = name if effect.value is True else f"{name}={effect.value}"
                words = ",".join(filter(None, [overlay, effect.needs, setting]))
                trees[words] = tree_of(words)
                with self.subTest(words):
                    self.assertTrue(shows(panel_of(trees[words]), effect))
        self.assert_valid(trees)

    def test_the_stock_overlays_pins_are_the_defaults(self) -> None:
        panel = panel_of(tree_of("dotpanel-hd44780u"))
        self.assertEqual([gpio_lines(panel, f"{name}-gpios") for name in ("data", "enable", "rs")],
                         [[6, 13, 19, 26], [21], [20]])

    def test_the_high_data_lines_move_whenever_the_bus_is_widened(self) -> None:
        for words in "8bit,pin_d4=4", "pin_d4=4,8bit", "pin_d4=4,pin_d0=17":
            panel = panel_of(tree_of(f"dotpanel-hd44780u,{words}"))
            self.assertEqual(gpio_lines(panel, "data-gpios"), [17, 27, 22, 5, 4, 13, 19, 26], words)

    def test_a_flag_can_be_off(self) -> None:
        plain = panel_of(tree_of("dotpanel-gu128x32"))
        for flag in "8bit", "8080", "read_back", "proportional", "plain_bands":
            self.assertEqual(panel_of(tree_of(f"dotpanel-gu128x32,{flag}=off")), plain, flag)

    def test_active_low_pins_say_so(self) -> None:
        panel = panel_of(tree_of("dotpanel-gu128x32,8080,pin_rd=1,pin_reset=2"))
        panel.properties |= panel_of(tree_of("dotpanel-g16080,pin_cs=3")).properties
        low = {name for name in panel.properties if name.endswith("-gpios") and panel.cell(name, 8)}
        self.assertEqual(low, {"wr-gpios", "rd-gpios", "reset-gpios", "cs-gpios"})

    def test_spi_displaces_only_its_own_spidev(self) -> None:
        for select in 0, 1:
            host = tree_of(f"dotpanel-ws0010-spi,ce={select}").at("rig-spi")
            disabled = [node.name for node in host.children if "status" in node.properties]
            self.assertEqual(disabled, [f"spidev@{select}"])
            self.assertEqual(host.properties["status"], b"okay\0")

    def test_a_backpack_takes_its_address(self) -> None:
        for overlay in overlays_on("i2c"):
            tree = tree_of(f"{overlay},addr=0x3f")
            self.assertEqual(tree.at("rig-i2c/dotpanel-i2c@3f").cell("reg"), 0x3f)

    def test_a_pwm_pin_gets_its_channel_and_its_function(self) -> None:
        trees = {}
        for overlay in (name for name in OVERLAYS if "pin_pwm" in parameters_of(name)):
            self.assertEqual(tree_of(overlay).at("rig-pwm").properties["status"], b"disabled\0")
            for channel, pin in enumerate([12, 13]):
                words = f"{overlay},pin_pwm={pin}" + ",bl_low" * channel
                tree = trees[words] = tree_of(words)
                panel, pins = panel_of(tree), tree.at(f"rig-gpio/backlight-pwm@{pin:x}")
                self.assertEqual([panel.cell("pwms", at) for at in range(0, 16, 4)],
                                 [tree.at("rig-pwm").cell("phandle"), channel, 1000000, channel])
                self.assertEqual(panel.cell("pinctrl-0"), pins.cell("phandle"))
                self.assertEqual((pins.cell("brcm,pins"), pins.cell("brcm,function")), (pin, 4))
        self.assertGreaterEqual(len(trees), 12)
        self.assert_valid(trees)
        with self.assertRaisesRegex(RigError, "'pin_pwm': '18' is none of 12, 13"):
            tree_of("dotpanel-hd44780u,pin_pwm=18")

    def test_a_pca9633_joins_the_panel_on_its_bus(self) -> None:
        bus = tree_of("dotpanel-aip31068,rgb=0x60,i2c-path=/rig-i2c-1").at("rig-i2c-1")
        self.assertEqual([node.name for node in bus.children],
                         ["dotpanel-i2c@3e", "led-controller@60"])

    def test_another_port_can_be_named(self) -> None:
        for bus, parameter, child in (("i2c", "i2c-path", "dotpanel-i2c@27"),
                                      ("uart", "uart", "dotpanel")):
            for overlay in overlays_on(bus):
                # Any other node will do for a second port.
                tree = tree_of(f"{overlay},{parameter}=/rig-spi")
                self.assertIsNotNone(tree.at("rig-spi").child(child), overlay)
                self.assertEqual(tree.at(f"rig-{bus}").properties["status"], b"disabled\0")

    def test_the_expansion_port_gets_the_one_node_that_is_asked_for(self) -> None:
        overlays = [overlay for overlay in OVERLAYS if "port" in parameters_of(overlay)]
        self.assertCountEqual(overlays, [f"dotpanel-{module}{bus}" for bus in ("", "-i2c")
                                         for module in ("gu128x32", "gu160x64")])
        trees = {}
        for overlay in overlays:
            self.assertEqual(panel_nodes(tree_of(overlay))[0].children, [])
            for use in "gpio", "spi", "uart":
                words = f"{overlay},port={use}"
                trees[words] = tree_of(words)
                (child,) = panel_nodes(trees[words])[0].children
                self.assertEqual(child.properties["compatible"], f"noritake,7806a-{use}\0".encode())
        self.assert_valid(trees)
        with self.assertRaisesRegex(RigError, "'port': 'i2c' is none of gpio, spi, uart"):
            tree_of("dotpanel-gu128x32,port=i2c")

    def test_an_overlay_loads_again_for_another_panel(self) -> None:
        elsewhere = {"i2c": "addr=0x26", "spi": "ce=1", "gpio": "pin_cs=7", "uart": "uart=/rig-spi"}
        elsewhere |= dict.fromkeys(OWN_I2C, "i2c-path=/rig-i2c-1")
        elsewhere["plate"] = "addr=0x21"
        for overlay in OVERLAYS:
            other = elsewhere.get(overlay.split("-")[-1], "pin_rs=4")
            tree = tree_of(f"{overlay},label=a", f"{overlay},{other},label=b")
            self.assertCountEqual([node.properties["label"] for node in panel_nodes(tree)],
                                  [b"a\0", b"b\0"], overlay)

    def test_a_wrong_parameter_is_named(self) -> None:
        with self.assertRaisesRegex(RigError, "unknown parameter 'baud'"):
            tree_of("dotpanel-hd44780u,baud=9600")
        with self.assertRaisesRegex(RigError, "'pin_rs': 'twenty' is not"):
            tree_of("dotpanel-hd44780u,pin_rs=twenty")
