# SPDX-License-Identifier: GPL-2.0-only
"""Overlay lines on both sides of every limit that the catalogue states, and seeded mixtures."""

import random
from collections.abc import Iterator

from catalogue.facts import Overlay, Parameter, catalogue, spans

MIXTURES_OF_EACH_OVERLAY = 5
# The Pi or another chip sets their limits, and not the driver.
NOT_THE_DRIVERS = "ce", "rgb", "i2c-path", "uart"

# The rules that join several parameters, from both sides.
CHARACTER_SIZES = """
    columns=80,rows=1 columns=81,rows=1 columns=40 columns=41 columns=20,rows=4 columns=21,rows=4
    columns=24,rows=4 rows=3,rows=4 columns=010 rows=1,linear_row rows=1,columns=8,linear_row
    linear_row linear_row=off"""
JOINT_RULES = {
    "hd44780u": CHARACTER_SIZES + """
        columns=40,rows=4,pin_en2=16 columns=41,rows=4,pin_en2=16 rows=4,pin_en2=21 pin_en=6
        pin_rw=4,read_back pin_rs=17 pin_rs=17,8bit pin_d0=20,8bit=off pin_bl=20 pin_bl=4,pin_pwm=12
        pin_pwm=13,pin_d5=4""",
    "hd44780u-i2c": """
        pin_rs=2 pin_rs=3 pin_rs=3,pin_bl=0 pin_rs=2,pin_en=0 mjkdz,pin_d4=0 mjkdz,lcm1602,pin_rs=6
        mjkdz,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3 mjkdz=off,pin_rs=6 adafruit,addr=0x38
        adafruit,addr=0x27 adafruit,read_back adafruit,pin_rw=0 adafruit,pin_rw=0,read_back
        addr=0x38,adafruit rows=4,columns=40,pin_en2=1 rows=4,pin_en2=1,read_back
        rows=4,pin_en2=1,pin_rw=9 rows=4,mjkdz,pin_en2=5 rows=4,mjkdz,pin_en2=5,pin_en=4
        rows=4,adafruit,pin_en2=0 lcm1602,read_back""",
    "16t202": """
        8080,pin_rw=4 8080,pin_en=6 pin_rd=4,read_back pin_rd=4,8080=off pin_wr=6,8080=off
        pin_wr=21 pin_rs=16 pin_rs=16,8080""",
    "16t202-i2c": "pin_rs=3",
    "st7032": CHARACTER_SIZES,
    "aip31068": CHARACTER_SIZES,
    "rgb-plate": "columns=20,rows=4 columns=40,rows=4",
    "ws0010-i2c": CHARACTER_SIZES + """
        width=95 width=96 width=50,columns=8 width=80 width=80,font=drawn width=80,columns=13
        width=100,font=5x8 width=100,font=drawn,columns=20 height=8,rows=1 height=8 height=15,rows=1
        width=100,rows=4 width=8,font=drawn dither=off height=16,dither,invert,rotate=180,depth=1""",
    "ws0010-spi-gpio": "pin_sck=10",
    "gu128x32-i2c": """
        display_height=4 rows=5 rows=6 columns=21 columns=21,rows=4 columns=21,rows=2 columns=18
        columns=18,spacing=2 font=mini,rows=5 font=mini,rows=4 font=20x28,spacing=2 columns=0
        port=spi,port_handshake,read_back port=uart,port_handshake""",
    "gu128x32": """
        port=spi,port_handshake port=spi,port_handshake,pin_rw=4,read_back
        port=spi,port_handshake,pin_rw=4,read_back,8bit""",
    "gu160x64-i2c": """
        rows=7 rows=5 columns=26,rows=8 font=20x28,spacing=2 port=spi,port_handshake,read_back""",
    "g16080": "columns=26 columns=22,rows=5 columns=24 font=drawn,rows=10 font=7x8,columns=20",
    "lc7981": """
        width=24 width=240,height=64,columns=40 width=128,columns=21 width=16,height=8,font=8x16
        width=240,height=128,ram=2048 width=240,height=128,ram=4096 width=128,height=128,ram=2048""",
}


def _values(parameter: Parameter) -> list[str]:
    """Those at each edge of what the parameter takes."""
    if parameter.takes_words:
        words = parameter.values.split()
        return [*words, *parameter.synonyms, words[-1].upper(), "other"]
    if parameter.type in ("gpio", "text"):
        return ["4"]
    if parameter.type == "flag":
        return ["on", "2"]
    ends = {end + step for span in spans(parameter.values or "2 16")
            for end, step in ((span[0], -1), (span[0], 0), (span[-1], 0), (span[-1], 1))}
    return [str(end) for end in sorted(ends) if end >= 0]


def _is_in_range(parameter: Parameter, value: str) -> bool:
    if parameter.takes_words:
        return value in parameter.values.split()
    return not parameter.values or value == "on" or any(int(value) in span
                                                        for span in spans(parameter.values))


def _settings(overlay: Overlay, parameter: Parameter, in_range: bool = False) -> list[str]:
    settings = [f"{parameter.name}={value}" for value in _values(parameter)
                if not in_range or _is_in_range(parameter, value)]
    # A Pi's own pin controller finds this clash with DB5. Any address will do for the plate's.
    unjudged = "pin_pwm=13" if overlay.bus.key == "gpio" else "addr" * (overlay.bus.key == "plate")
    return [setting for setting in settings if parameter.name not in NOT_THE_DRIVERS
            and not (unjudged and setting.startswith(unjudged))]


def _edges() -> Iterator[str]:
    """Once for each set of values. A backpack comes first, since its probe costs the least."""
    seen = set()
    for overlay in sorted(catalogue().overlays, key=lambda overlay: overlay.bus.host != "i2c"):
        for name, parameter in overlay.parameters.items():
            owner = overlay.module.key * (name == "rom")
            if (kind := (name, parameter.group, parameter.values, owner)) not in seen:
                seen.add(kind)
                yield from (f"{overlay.name},{setting}" for setting in _settings(overlay, parameter))


def _mixtures(overlay: Overlay) -> Iterator[str]:
    chance = random.Random(overlay.name)
    # A long wait would only make the test slow.
    choices = [settings for parameter in overlay.parameters.values()
               if parameter.group != "waits" and (settings := _settings(overlay, parameter, True))]
    for _ in range(MIXTURES_OF_EACH_OVERLAY):
        picked = [chance.choice(settings) for settings in chance.sample(choices, 3)]
        yield ",".join([overlay.name, *picked])


def lines() -> list[str]:
    """Without "dotpanel-"."""
    found = list(_edges())
    for overlay in catalogue().overlays:
        waits = [f"{name}={parameter.default}" for name, parameter in overlay.parameters.items()
                 if parameter.group == "waits"]
        found += [",".join([overlay.name, *waits]), *_mixtures(overlay)]
    found += [f"{name},{words}" for name, text in JOINT_RULES.items() for words in text.split()]
    return list(dict.fromkeys(found))
