# SPDX-License-Identifier: GPL-2.0-only
"""The catalogue against the driver, on hundreds of overlay lines.

Those lines want the same pins and addresses. So each becomes a platform device of its own, which is
the panel or else a host with the panel on it, and the test binds them one at a time.
"""

from dataclasses import dataclass
from functools import cache

from catalogue.facts import PREFIX, catalogue
from devicetree.lines import lines
from devicetree.trees import panel_nodes
from rig.board import Board
from rig.host import BUILD, RigError, install, locked, pipe, run
from rig.overlay import Node, OverlayError, apply, parse
from rig.tree import BOARD_SOURCE, compile_source, overlay_blob

# The driver of each host, by its node. A host has no compatible, so nothing binds it unasked.
HOST_DRIVERS = {"rig-i2c": "rig-i2c", "rig-spi": "rig-spi", "rig-uart": "rig-uart",
                "dotpanel-spi": "spi_gpio"}
LEFT_OUT = "phandle", "status", "pinctrl-0", "pinctrl-names"


@dataclass(frozen=True)
class Case:
    line: str
    # As tests/unit/describe_lines.c prints it.
    verdict: str
    driver: str
    node: Node


def _property(node: Node, name: str) -> str:
    """Every GPIO is taken to be the board's, even one of the RGB plate's expander."""
    value = node.properties[name]
    label = "gpio" if name.endswith("-gpios") else "pwm" if name == "pwms" else ""
    if not label:
        return f"{name} = [{value.hex()}];"
    cells = [f"&{label}" if at % (12 if label == "gpio" else 16) == 0 else str(node.cell(name, at))
             for at in range(0, len(value), 4)]
    return f"{name} = <{' '.join(cells)}>;"


def _source(node: Node) -> str:
    properties = (_property(node, name) for name in node.properties if name not in LEFT_OUT)
    return f"{node.name} {{ {' '.join(properties)} {' '.join(map(_source, node.children))} }};"


def _device(tree: Node) -> tuple[str, Node]:
    (panel,) = panel_nodes(tree)
    for host in tree.children:
        if panel in host.children:
            properties = host.properties | {"compatible": b"dotpanel,rig-unbound\0"}
            return HOST_DRIVERS[host.name.partition("@")[0]], Node("", properties, [panel])
    return "dotpanel-parallel", panel


def _verdicts(some: list[str]) -> list[str]:
    program = BUILD / "unit/describe_lines"
    install("make", "gcc", "libc6-dev", "libcmocka-dev", "libicu-dev")
    with locked(program.parent):
        run("make", "-s", "-C", "tests/unit", program)
    return pipe(program, feed="".join(f"{line}\n" for line in some).encode()).decode().split("\0")


@cache
def cases() -> list[Case]:
    base = compile_source(f'/dts-v1/;\n#include "{BOARD_SOURCE}"\n')
    found: list[Case] = []
    for line, verdict in zip(lines(), _verdicts(lines())):
        overlay, *parameters = line.split(",")
        try:
            driver, node = _device(parse(apply(base, overlay_blob(PREFIX + overlay), parameters)))
        except OverlayError as error:
            if not verdict.startswith("refused"):
                raise RigError(f"dotctl takes {line}, but the firmware does not: {error}") from None
            continue
        node.name = f"line-{len(found)}"
        found.append(Case(line, verdict, driver, node))
    return found


def source() -> str:
    nodes = "\n".join(_source(case.node) for case in cases())
    return f'&pwm {{ status = "okay"; }};\n&{{/}} {{\n{nodes}\n}};'


def files() -> dict[str, bytes]:
    compatibles = sorted({module.compatible for module in catalogue().modules.values()})
    return {"rig/lines": "".join(f"{case.line}\t{case.driver}\t{case.verdict}\0"
                                 for case in cases()).encode(),
            "rig/compatibles": "".join(f"{compatible}\n" for compatible in compatibles).encode()}


BOARDS = [Board("catalogue", [], ["test_catalogue"], source=source, files=files,
                modules=["spi-gpio"], load_driver=False)]
