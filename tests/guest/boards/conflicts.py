# SPDX-License-Identifier: GPL-2.0-only
"""Panels on pins and UARTs that another device has, in trees shaped like a Raspberry Pi's."""

from dataclasses import replace

from devicetree.defaults import default_wiring
from rig.board import Board, Panel
from rig.wiring import Wiring, model_spec

# The rig's GPIO chip is no pin controller, and the kernel would wait for one.
NO_MUXING = "&gpio { pinctrl-use-default; };"
BLUETOOTH = 'bluetooth { compatible = "brcm,bcm43438-bt"; status = "%s"; };'
RADIO_RXD = 33
FREE_PIN = "choose a free GPIO"
DISABLE_BT = "add dtoverlay=disable-bt"


def expecting(panel: Panel, outcome: str, *messages: str) -> Panel:
    """@outcome is "works" or "refused". Each message is a pattern for one line of the log."""
    quoted = ", ".join(f'"{message}"' for message in messages)
    return replace(panel, properties=f"rig,{outcome}; {panel.properties}"
                   + f"rig,messages = {quoted};" * bool(messages))


def on_default_pins(name: str, module: str, bus: str) -> Panel:
    overlay = f"dotpanel-{module}" + ("" if bus[0].isdigit() else f"-{bus}")
    return Panel(name, f"{overlay},label={name}", model_spec(module, bus),
                 default_wiring(module, bus))


def with_pin(wiring: Wiring, name: str, gpio: int) -> Panel:
    """An LCD whose backlight, the last line to be requested, is on @gpio."""
    panel = wiring.panel(name, "hd44780u", parameters=f"pin_bl={gpio}")
    return replace(panel, wiring=f"{panel.wiring} backlight={gpio}")


def device(name: str, pins: str, more: str = "", status: str = "okay") -> str:
    return f'&{{/}} {{ {name} {{ pinctrl-0 = <{pins}>; status = "{status}"; {more} }}; }};'


def pi_4() -> Board:
    """Broadcom's binding, with a DAC, a clock and Bluetooth. It is strict about GPIO 1."""
    wiring = Wiring()
    while wiring.line() < RADIO_RXD:
        pass
    return Board("conflicts-pi4", [
        expecting(on_default_pins("under-a-dac", "hd44780u", "6800-4"), "refused",
                  f"data-gpios: GPIO 19 belongs to I2S (/i2s@0), which /sound needs; {FREE_PIN}",
                  "rs-gpios: GPIO 20 also belongs to I2S", "enable-gpios: GPIO 21 also belongs"),
        expecting(with_pin(wiring, "on-busy-i2c", 2), "refused",
                  "backlight-gpios: GPIO 2 belongs to I2C (/i2c@1), which /i2c@1/rtc needs"),
        expecting(with_pin(wiring, "on-idle-i2c", 0), "works",
                  f"backlight-gpios: GPIO 0 also belongs to I2C (/i2c@0)*{FREE_PIN}"),
        expecting(wiring.panel("on-own-miso", "gu128x32", "spi", parameters="pin_reset=9"),
                  "works", "reset-gpios: GPIO 9 also belongs to SPI (/rig-spi)"),
        expecting(with_pin(wiring, "on-spi-clock", 11), "refused",
                  "GPIO 11 belongs to SPI (/rig-spi), which /rig-spi/dotpanel@0 needs"),
        expecting(with_pin(wiring, "on-chip-select", 7), "refused", "GPIO 7 belongs to SPI"),
        expecting(with_pin(wiring, "on-header-uart", 14), "works",
                  "GPIO 14 also belongs to a UART (/serial@1)"),
        expecting(with_pin(wiring, "on-pwm", 12), "works",
                  "GPIO 12 also belongs to another device (/pwm)"),
        expecting(with_pin(wiring, "beside-a-disabled-uart", 4), "works"),
        expecting(with_pin(wiring, "on-a-plain-output", 16), "works"),
        wiring.panel("displaced", "gu160x64", "uart"),
        with_pin(wiring, "too-late", 1),
    ], ["test_conflicts", "test_unprobed displaced too-late"], source=NO_MUXING + """
        &gpio {
            dotpanel,muxed-lines = <0x2>;
            i2c0_pins: i2c0 { brcm,pins = <0 1>; brcm,function = <4>; };
            i2c1_pins: i2c1 { brcm,pins = <2 3>; brcm,function = <4>; };
            spi0_pins: spi0 { brcm,pins = <9 10 11>; brcm,function = <4>; };
            spi0_cs_pins: spi0-cs { brcm,pins = <8 7>; brcm,function = <1>; };
            i2s_pins: i2s { brcm,pins = <18 19 20 21>; brcm,function = <4>; };
            pwm_pins: pwm { brcm,pins = <16 12>; brcm,function = <1 4>; };
            uart0_pins: uart0 { brcm,pins = <32 33>; brcm,function = <7>; };
            uart1_pins: uart1 { brcm,pins = <14 15>; brcm,function = <2>; };
            uart3_pins: uart3 { brcm,pins = <4 5>; brcm,function = <3>; };
            bt_pins: bt { brcm,pins = "-"; brcm,function = <0>; };
            no_pins: none { brcm,pins; brcm,function; };
        };
        &spi0 { pinctrl-0 = <&spi0_pins &spi0_cs_pins>; cs-gpios = <&gpio 8 1>, <&gpio 7 1>; };
        &{/} { sound { i2s-controller = <&{/i2s@0}>; }; };
        &uart0 { pinctrl-0 = <&uart0_pins &bt_pins &no_pins>; %s };
        """ % (BLUETOOTH % "okay")
        + device("i2c@0", "&i2c0_pins")
        + device("i2c@1", "&i2c1_pins", 'rtc { compatible = "rig,clock"; };')
        + device("i2s@0", "&i2s_pins") + device("pwm", "&pwm_pins")
        + device("serial@1", "&uart1_pins") + device("serial@3", "&uart3_pins", status="disabled"))


def pi_5() -> Board:
    """The generic binding, as on the RP1 and in mainline's trees, with a second pin controller."""
    wiring = Wiring()
    return Board("conflicts-pi5", [
        expecting(on_default_pins("on-idle-i2s", "hd44780u", "6800-4"), "works",
                  *(f"GPIO {gpio} also belongs to I2S (/i2s@0)" for gpio in (19, 20, 21))),
        expecting(on_default_pins("on-idle-spi", "ws0010", "spi-gpio"), "works",
                  f"sck-gpios: GPIO 11 also belongs to SPI (/spi@0)*{FREE_PIN}",
                  "mosi-gpios: GPIO 10 also belongs", "cs-gpios: GPIO 8 also belongs"),
        expecting(with_pin(wiring, "on-busy-i2s", 17), "refused",
                  "GPIO 17 belongs to I2S (/i2s@1), which /sound/cpu needs"),
        expecting(with_pin(wiring, "on-busy-uart", 4), "refused",
                  "GPIO 4 belongs to a UART (/serial@3), which /serial@3/gnss needs"),
        expecting(with_pin(wiring, "beside-another-chip", 2), "works"),
        expecting(with_pin(wiring, "on-a-plain-gpio", 1), "works"),
        expecting(wiring.panel("led-to-the-header", "gu160x64", "uart"), "works",
                  "/rig-uart/bluetooth is left out"),
    ], ["test_conflicts"], source=NO_MUXING + """
        &gpio {
            spi0_pins: spi0 { function = "spi0"; pins = "gpio9", "gpio10", "gpio11"; };
            spi0_cs_pins: spi0-cs { function = "spi0"; pins = "gpio7", "gpio8"; };
            i2s0_pins: i2s0 { function = "i2s0"; pins = "gpio18", "gpio19", "gpio20", "gpio21"; };
            i2s1_pins: i2s1 { function = "i2s1"; pins = "gpio17"; };
            button_pins: button { function = "gpio"; pins = "gpio1"; };
            uart0_pins: uart0 { function = "uart0"; pins = "gpio14", "gpio15"; };
            uart3_pins: uart3 {
                pin-tx { function = "alt4"; pins = "gpio4"; };
                pin-rx { function = "alt4"; pins = "gpio5"; };
            };
        };
        &{/} {
            pinctrl { spi10_pins: spi10 { function = "vc_spi0"; pins = "gpio2"; }; };
            sound { cpu { sound-dai = <&{/i2s@1}>; }; };
            unused-sound { status = "disabled"; cpu { sound-dai = <&{/i2s@0}>; }; };
        };
        &uart0 { pinctrl-0 = <&uart0_pins>; %s };
        """ % (BLUETOOTH % "okay")
        + device("spi@0", "&spi0_pins &spi0_cs_pins",
                 'cs-gpios = <&gpio 8 1>, <&gpio 7 1>; spidev { compatible = "spidev"; };')
        + device("spi@10", "&spi10_pins", 'flash { compatible = "rig,flash"; };')
        + device("i2s@0", "&i2s0_pins") + device("i2s@1", "&i2s1_pins")
        + device("button", "&button_pins")
        + device("serial@3", "&uart3_pins", 'gnss { compatible = "rig,gnss"; };'))


def no_device() -> Board:
    """Neither panel gets a device. A strict SPI0 has the one's pins, and Bluetooth comes first."""
    return Board("conflicts-no-device", [on_default_pins("hostless", "ws0010", "spi-gpio")],
                 ["test_unprobed hostless"], source=NO_MUXING + """
        &gpio {
            dotpanel,muxed-lines = <0xe00>;
            spi0-select { gpio-hog; gpios = <8 1>; output-low; };
            spi0_pins: spi0 { brcm,pins = <9 10 11>; brcm,function = <4>; };
        };
        &{/} { spi@0 { pinctrl-0 = <&spi0_pins>; cs-gpios = <&gpio 8 1>; }; };
        &uart0 {
            status = "okay";
            %s
            dotpanel { compatible = "noritake,gu160x64d-7806a"; current-speed = <9600>; };
        };
        """ % (BLUETOOTH % "okay"))


def radio_in_user_space() -> Board:
    """As with dtparam=krnbt=off."""
    panel = expecting(Wiring().panel("led-to-the-radio", "gu160x64", "uart"), "works",
                      f"leads to Bluetooth, not to the header; {DISABLE_BT}")
    return Board("conflicts-radio", [panel], ["test_conflicts"], source=NO_MUXING + """
        &gpio { uart0_pins: uart0 { brcm,pins = <32 33>; brcm,function = <7>; }; };
        &uart0 { pinctrl-0 = <&uart0_pins>; %s };
        """ % (BLUETOOTH % "disabled"))


BOARDS = [pi_4(), pi_5(), no_device(), radio_in_user_space()]
