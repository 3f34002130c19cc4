# SPDX-License-Identifier: GPL-2.0-only
"""Reads, from a compiled overlay, the wiring that it expects when given no parameter."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass

import libfdt

# The Pi's I2C bus on the header, by its label in the Pi's device tree.
HEADER_I2C = "i2c_arm"
HEADER_I2C_GPIOS = {"sda": 2, "scl": 3}


class WiringError(Exception):
    """The overlay and the picture's description of the module do not fit."""


@dataclass(frozen=True)
class Defaults:
    # By signal: "rs" for rs-gpios, and "db4" for that line of data-gpios.
    gpios: dict[str, int]
    address: int | None = None


def _children(tree: libfdt.Fdt, node: int) -> Iterator[int]:
    child = tree.first_subnode(node, libfdt.QUIET_NOTFOUND)
    while child >= 0:
        yield child
        child = tree.next_subnode(child, libfdt.QUIET_NOTFOUND)


def _properties(tree: libfdt.Fdt, node: int) -> Iterator[tuple[str, bytes]]:
    """Those of a node, and then those of its descendants."""
    offset = tree.first_property_offset(node, libfdt.QUIET_NOTFOUND)
    while offset >= 0:
        found = tree.get_property_by_offset(offset)
        yield found.name, bytes(found)
        offset = tree.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
    for child in _children(tree, node):
        yield from _properties(tree, child)


def _applied(tree: libfdt.Fdt) -> dict[str, bytes]:
    """The properties of the fragments that are not dormant. A later one overrules."""
    bodies = [body for fragment in _children(tree, 0) for body in _children(tree, fragment)
              if tree.get_name(body) == "__overlay__"]
    return {name: value for body in bodies for name, value in _properties(tree, body)}


def _signals(name: str, specifiers: bytes) -> dict[str, int]:
    gpios = [gpio for _, gpio, _ in struct.iter_unpack(">III", specifiers)]
    if name == "data":
        return {f"db{bit}": gpio for bit, gpio in enumerate(gpios, 8 - len(gpios))}
    return {f"{name}{index or ''}": gpio for index, gpio in enumerate(gpios)}


def read(blob: bytes) -> Defaults:
    tree = libfdt.Fdt(blob)
    properties = _applied(tree)
    if HEADER_I2C in dict(_properties(tree, tree.path_offset("/__fixups__"))):
        return Defaults(HEADER_I2C_GPIOS, int.from_bytes(properties["reg"], "big"))

    gpios: dict[str, int] = {}
    for name, value in properties.items():
        if name.endswith("-gpios"):
            gpios |= _signals(name.removesuffix("-gpios"), value)
    return Defaults(gpios)
