# SPDX-License-Identifier: GPL-2.0-only
"""The boots of the benchmark. A board's name, a panel's name and a key identify a figure."""

from collections.abc import Iterator

from rig.board import Board, Panel
from rig.wiring import Wiring

from . import dotctl_spectrum, dotctl_status, dotctl_text, projects, python
from .modules import BAUD_RATES, GLASS, MODULES, SETUPS, Setup

TEXT_SETUPS = [Setup("16t202", "6800-4"), Setup("hd44780u", "6800-4")]
CROWD_SETUPS = [*TEXT_SETUPS, Setup("gu128x32", "6800-8"), Setup("gu160x64", "6800-8")]
TIMER_SETUPS = [*TEXT_SETUPS, Setup("ws0010", "6800-4"), Setup("ws0010", "spi"),
                Setup("gu128x32", "6800-8"), Setup("gu128x32", "spi"), Setup("g16080", "6800-8")]
WAITER_SETUPS = [*TEXT_SETUPS, Setup("hd44780u", "i2c"), Setup("ws0010", "6800-4"),
                 Setup("gu160x64", "6800-4"), Setup("gu128x32", "uart", 9600),
                 Setup("g16080", "6800-8")]
LARGE_LC7981_SIZES = (240, 64), (240, 128), (480, 128)


def _text() -> Board:
    wiring = Wiring()
    *data, rs, enable = (wiring.line() for _ in range(6))
    wires = " ".join(f"db{bit}={line}" for bit, line in enumerate(data, 4))
    mainline = Panel("mainline", "", "hd44780u", f"{wires} rs={rs} e={enable}")
    node = f"""&{{/}} {{ mainline {{
        compatible = "hit,hd44780";
        data-gpios = {", ".join(f"<&gpio {line} 0>" for line in data)};
        rs-gpios = <&gpio {rs} 0>;
        enable-gpios = <&gpio {enable} 0>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    }}; }};"""
    return Board("text", [mainline, *(setup.wire(wiring) for setup in TEXT_SETUPS)],
                 ["bench_text"], source=node, modules=["hd44780"])


def _backpack() -> Board:
    wiring = Wiring()
    fast = wiring.i2c_host("clock-frequency = <400000>;")
    panels = [wiring.panel("mainline-i2c", "hd44780u", "i2c", backpack="gpio",
                           properties='compatible = "hit,hd44780";'),
              wiring.panel("expander", "hd44780u", "i2c", backpack="gpio"),
              wiring.panel("pcf8574", "hd44780u", "i2c"),
              wiring.panel("pcf8574-400k", "hd44780u", "i2c", host=fast),
              wiring.panel("adafruit", "hd44780u", "i2c", backpack="adafruit"),
              wiring.panel("aip31068", "aip31068"), wiring.panel("st7032", "st7032")]
    return Board("backpack", panels, ["bench_text", "bench_popup"], source=wiring.source,
                 modules=["gpio-pcf857x", "hd44780"])


def _input() -> Board:
    return Board("input", [TEXT_SETUPS[1].wire(Wiring())], ["bench_input"])


def _modules() -> Iterator[Board]:
    """A board has one UART, so the faster rates each get their own."""
    groups = {module: [setup for setup in SETUPS
                       if setup.module == module and setup.baud <= BAUD_RATES[0]]
              for module in MODULES}
    groups |= {setup.name: [setup] for setup in SETUPS if setup.baud > BAUD_RATES[0]}
    for name, setups in groups.items():
        wiring = Wiring()
        pictures = ["bench_pictures", "bench_latency"] if setups[0].module in GLASS else []
        yield Board(name, [setup.wire(wiring) for setup in setups],
                    [*pictures, "bench_recordings", "bench_cost", "bench_repair"])


def _read_back() -> Board:
    wiring = Wiring()
    return Board("read-back", [
        wiring.panel(f"{module}-{bus}-read", module, bus, lines="rw", parameters="read_back")
        for module, bus in [("hd44780u", "6800-4"), ("hd44780u", "i2c"), ("ws0010", "i2c"),
                            ("gu160x64", "6800-4"), ("g16080", "6800-8")]], ["bench_repair"])


def _crowd(setup: Setup) -> Board:
    wiring = Wiring()
    panels = [setup.wire(wiring, f"{setup.name}-{n}" if n else "") for n in range(8)]
    return Board(f"crowd-{setup.module}", panels, ["bench_crowd"])


def _large() -> Board:
    wiring = Wiring()
    return Board("large", [wiring.panel(f"lc7981-{width}x{height}", "lc7981",
                                        parameters=f"width={width},height={height}",
                                        spec=f"width={width} height={height}")
                           for width, height in LARGE_LC7981_SIZES], ["bench_cost"])


def _port() -> Board:
    wiring = Wiring()
    uses = {"gpio": "gpio", "spi": "spi", "uart": "uart", "uart+mb": "uart,port_handshake"}
    return Board("port", [wiring.panel(f"{name}-{bus}", "gu160x64", bus, lines="rw",
                                       parameters=f"read_back,port={use}")
                          for name, use in uses.items() for bus in ("6800-8", "6800-4")],
                 ["bench_port"])


def _timers(name: str, kernel_arguments: str = "") -> Board:
    wiring = Wiring()
    return Board(name, [setup.wire(wiring) for setup in TIMER_SETUPS], ["bench_frame"],
                 kernel_arguments=kernel_arguments)


def _waiters() -> Board:
    wiring = Wiring()
    return Board("waiters", [setup.wire(wiring) for setup in WAITER_SETUPS], ["bench_waiters"])


BOARDS = [projects.board(),
          _text(), _backpack(), _input(), *_modules(), _read_back(),
          *map(_crowd, CROWD_SETUPS), _large(), _port(), dotctl_text.board(), dotctl_status.board(),
          dotctl_spectrum.board(),
          _timers("fine-timers"), _timers("coarse-timers", "highres=off"), _waiters(),
          python.board()]
