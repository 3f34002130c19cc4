# SPDX-License-Identifier: GPL-2.0-only
"""Writes text and a picture on a Pi, and checks what the models make of its pins.

The same boot has wiring mistakes, which meet the Pi's own pin groups and UART driver.
"""

import base64
import gzip
import re

from rig import build
from rig.board import Board, Panel
from rig.host import BUILD, TOP, RigError
from rig.kernel import CHOICES, DEFAULT, chosen
from rig.machine import Boot
from rig.results import Results
from rig.show import png
from rig.show.demo import fitted, read_screenshot, text_files
from rig.show.glass import Glass, read_glass
from rig.show.modules import MODULES
from rig.show.picture import chosen_picture
from rig.suite import conclude

from . import replay
from .machine import boot

PICTURE = BUILD / "raspi/raspi.png"
MODULE = {module.name: module for module in MODULES}

# The first is on the overlay's default pins.
VFD = Panel("gu160x64", "dotpanel-gu160x64,label=gu160x64,repair=0", "gu160x64",
            "db4=6 db5=13 db6=19 db7=26 rs=20 e=21")
LCD = Panel("hd44780u", "dotpanel-hd44780u,label=hd44780u,repair=0,display_width=20,"
            "display_height=4,pin_d4=17,pin_d5=27,pin_d6=22,pin_d7=5,pin_rs=23,pin_en=24",
            "hd44780u cols=20 rows=4", "db4=17 db5=27 db6=22 db7=5 rs=23 e=24")
VIEWS = (LCD, "text"), (VFD, "text"), (VFD, "picture")

# I2C1 has GPIO 2 and 3 and, here, a clock. UART0 is Bluetooth's.
MISTAKES = [
    Panel("on-i2c", "dotpanel-16t202,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10,pin_rs=11,pin_en=3",
          "", ""),
    Panel("on-bluetooth", "dotpanel-gu128x32-uart", "", ""),
]
CLOCK = '&i2c1 { clock@68 { compatible = "dallas,ds1307"; reg = <0x68>; }; };'

LIST_CHIPS = "/bin/cat /sys/kernel/debug/gpio"
# The UART changes hands in the background.
AWAIT_BLUETOOTH = ("/bin/timeout 60 sh -c 'until grep -qs bluetooth "
                    "/sys/bus/serial/devices/*/uevent; do sleep 0.1; done'")


def _first_line(chips: str) -> int:
    found = re.search(r"GPIOs (\d+)-\d+, .*pinctrl-bcm2835", chips)
    if not found:
        raise RigError(f"the Pi's GPIO driver is not among these:\n{chips}")
    return int(found[1])


def _check(results: Results, name: str, complaints: list[str]) -> None:
    print(f"{'FAIL' if complaints else 'ok':4} {name}", *complaints, sep="\n")
    results.failures += [name] if complaints else []
    results.passed += not complaints


def _text_complaints(glass: Glass) -> list[str]:
    rows = [row.rstrip() for row in glass.text]
    if glass.on and rows == fitted(glass.module.text, glass.module):
        return []
    return [f"it has {rows}, and is {'on' if glass.on else 'off'}"]


def _lacks(text: str, pattern: str) -> list[str]:
    return [] if re.search(pattern, text) else [f"nothing matches {pattern}"]


def _check_mistakes(results: Results, booted: Boot) -> None:
    chips, *_, bluetooth = booted.runs
    said = booted.transcript
    _check(results, "a pin that I2C uses is named, and left to it",
           _lacks(said, r"enable-gpios: GPIO 3 belongs to I2C \(/soc/i2c@7e804000\), .*clock@68")
           + _lacks(chips.output, r"\(SCL1 +\)"))
    _check(results, "Bluetooth's UART is named, and given back",
           _lacks(said, "Bluetooth has this UART .*disable-bt")
           + (["Bluetooth has no device"] if bluetooth.status else []))
    _check(results, "free pins draw no complaint",
           re.findall(r".*GPIO (?!3 )\d+ (?:also )?belongs to.*", said))


def main() -> int:
    if chosen() != CHOICES[DEFAULT]:
        raise RigError(f"the Pi can only have KERNEL={DEFAULT}")
    build.install_tools()
    picture = chosen_picture("")
    # The mini UART takes an interrupt for each byte.
    shows = [f"demo {panel.name} {kind} {picture.options} 2>&1 | gzip | base64"
             for panel, kind in VIEWS]
    board = Board("raspi", [VFD, LCD, *MISTAKES], [LIST_CHIPS, *shows, AWAIT_BLUETOOTH], CLOCK)
    booted = boot(board, text_files("") | picture.files())
    if booted.trouble:
        raise RigError(f"{booted.trouble}\nThe logs are in {BUILD / 'boards/raspi'}.")

    chips, *packed, _ = (done.output for done in booted.runs)
    traces = [gzip.decompress(base64.b64decode(text)).decode() for text in packed]
    results, seen = Results(), []
    for (panel, kind), trace in zip(VIEWS, traces, strict=True):
        glass = read_glass(MODULE[panel.name], replay.report(panel, trace, _first_line(chips)))
        if kind == "text":
            complaints = _text_complaints(glass)
        else:
            complaints = [] if glass.dots == read_screenshot(trace) else ["its dots differ"]
        _check(results, f"{panel.name} shows the {kind}", complaints + glass.complaints())
        seen.append(glass)
    _check_mistakes(results, booted)

    png.save_sheet([[[glass for glass in seen if glass.module.name == panel.name]
                     for panel in (LCD, VFD)]], PICTURE)
    print(f"Saved {PICTURE.relative_to(TOP)}")
    return conclude(results)
