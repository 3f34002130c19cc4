# SPDX-License-Identifier: GPL-2.0-only
"""Applies an overlay and its parameters as the Raspberry Pi's firmware does.

libfdt reads and writes the trees, but cannot do the merge: it resolves references by
node name as it merges, and by then parameters have renamed the nodes.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import libfdt  # type: ignore

TRUTH = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}
# "name" sets a string, "name:4" the cell at byte 4, "name?" a flag; "=x" supplies the value,
# and "{a=x,b=y}" looks it up.
DECLARATION = re.compile(r"(?P<name>[\w,#-]+)(:(?P<offset>\d+)|(?P<flag>\?))?"
                         r"(=(?P<value>.+)|\{(?P<table>\w+=\w+(,\w+=\w+)*)\})?")


class OverlayError(ValueError):
    """The overlay, or one of its parameters, does not apply."""


@dataclass
class Node:
    """A device-tree node."""

    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def table(self, name: str) -> dict[str, bytes]:
        """The properties of a child that may be absent."""
        return (self.child(name) or Node(name)).properties

    def at(self, path: str) -> "Node":
        """The descendant with this path or alias."""
        node = self
        for name in filter(None, text(self.table("aliases").get(path, path.encode())).split("/")):
            child = node.child(name)
            if child is None:
                raise OverlayError(f"the tree has no node {path}")
            node = child
        return node

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def cell(self, name: str, offset: int = 0) -> int:
        return int.from_bytes(self.properties.get(name, b"")[offset:offset + 4], "big")

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.properties.get(name, b"").ljust(offset, b"\0")
        self.properties[name] = old[:offset] + value.to_bytes(4, "big") + old[offset + 4:]


def text(value: bytes) -> str:
    """A string property's value."""
    return value.rstrip(b"\0").decode()


def parse(blob: bytes) -> Node:
    """The root of a flattened tree."""
    tree = libfdt.Fdt(blob)

    def read(offset: int) -> Node:
        node = Node(tree.get_name(offset))
        at = tree.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            found = tree.get_property_by_offset(at)
            node.properties[found.name] = bytes(found)
            at = tree.next_property_offset(at, libfdt.QUIET_NOTFOUND)
        at = tree.first_subnode(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            node.children.append(read(at))
            at = tree.next_subnode(at, libfdt.QUIET_NOTFOUND)
        return node

    return read(0)


def flatten(root: Node) -> bytes:
    """The blob of a tree, with no reserved memory."""
    # The writer grows for a node or a property, but not for its own end mark.
    room = sum(len(name) + len(value) + 32 for node in root.walk()
               for name, value in [(node.name, b""), *node.properties.items()])
    writer = libfdt.FdtSw(room + 1024)
    writer.finish_reservemap()

    def write(node: Node) -> None:
        with writer.add_node(node.name):
            for name, value in node.properties.items():
                writer.property(name, value)
            for child in node.children:
                write(child)

    write(root)
    tree = writer.as_fdt()
    tree.pack()
    return bytes(tree.as_bytearray())


def _by_phandle(root: Node) -> dict[int, Node]:
    return {node.cell("phandle"): node for node in root.walk() if "phandle" in node.properties}


def _shift_references(node: Node, fixups: Node, shift: int) -> None:
    for name, offsets in fixups.properties.items():
        for at in range(0, len(offsets), 4):
            offset = fixups.cell(name, at)
            node.set_cell(name, offset, node.cell(name, offset) + shift)
    for child in fixups.children:
        _shift_references(node.at(child.name), child, shift)


def _link(base: Node, overlay: Node) -> None:
    """Moves the overlay's phandles past the base's, and fills in the labels that it uses."""
    shift = max(_by_phandle(base), default=0)
    for phandle, node in _by_phandle(overlay).items():
        node.set_cell("phandle", 0, phandle + shift)
    _shift_references(overlay, overlay.child("__local_fixups__") or Node(""), shift)

    symbols = base.table("__symbols__")
    for label, uses in overlay.table("__fixups__").items():
        if label not in symbols:
            raise OverlayError(f"the base tree has no label '{label}'")
        phandle = base.at(text(symbols[label])).cell("phandle")
        for use in text(uses).split("\0"):
            path, name, offset = use.split(":")
            overlay.at(path).set_cell(name, int(offset), phandle)


def _number(value: str) -> int:
    """Reads a truth word, or a number as C writes it."""
    if value in TRUTH:
        return TRUTH[value]
    for pattern, radix in (r"0[xX][0-9a-fA-F]+", 16), (r"0[0-7]*", 8), (r"[1-9][0-9]*", 10):
        if re.fullmatch(pattern, value) and int(value, radix) < 1 << 32:
            return int(value, radix)
    raise OverlayError(f"'{value}' is not a 32-bit number")


def _switch_fragments(overlay: Node, switches: str, value: str) -> None:
    truth = bool(_number(value))
    for sign, number in re.findall(r"([-+=!])(\d+)", switches):
        awake = {"+": True, "-": False, "=": truth, "!": not truth}[sign]
        (body,) = overlay.at(f"fragment@{number}").children
        body.name = "__overlay__" if awake else "__dormant__"


def _assign(node: Node, declaration: str, value: str) -> None:
    match = DECLARATION.fullmatch(declaration)
    if not match:
        raise OverlayError(f"the rig does not know the kind of override '{declaration}'")
    name, value = match["name"], match["value"] or value
    if match["table"]:
        table = dict(pair.split("=") for pair in match["table"].split(","))
        if value not in table:
            raise OverlayError(f"'{value}' is none of {', '.join(table)}")
        value = table[value]

    if name == "name":
        node.name = value
    elif match["flag"] and _number(value):
        node.properties[name] = b""
    elif match["flag"]:
        node.properties.pop(name, None)
    elif not match["offset"]:
        node.properties[name] = value.encode() + b"\0"
    else:
        # "reg" renames its node, and is never created.
        if name == "reg":
            node.name = re.sub("@.*", f"@{_number(value):x}", node.name)
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(match["offset"]), _number(value))


def _set_parameter(overlay: Node, parameter: str) -> None:
    name, equals, value = parameter.partition("=")
    overrides = overlay.table("__overrides__")
    if name not in overrides:
        raise OverlayError(f"unknown parameter '{name}'; there are {', '.join(sorted(overrides))}")

    value = value if equals else "true"
    nodes = _by_phandle(overlay)
    try:
        for cell, declaration in re.findall(rb"(.{4})([^\0]*)\0", overrides[name], re.DOTALL):
            if phandle := int.from_bytes(cell, "big"):
                _assign(nodes[phandle], declaration.decode(), value)
            else:
                _switch_fragments(overlay, declaration.decode(), value)
    except OverlayError as error:
        raise OverlayError(f"parameter '{name}': {error}") from None


def _merge(target: Node, source: Node) -> None:
    target.properties.update(source.properties)
    for child in source.children:
        if existing := target.child(child.name):
            _merge(existing, child)
        else:
            target.children.append(child)


def _fragments(root: Node, overlay: bytes, parameters: list[str]) -> list[Node]:
    """Those that change @root. The ones that target the overlay's own nodes are merged there."""
    patch = parse(overlay)
    _link(root, patch)
    for parameter in parameters:
        _set_parameter(patch, parameter)

    own, outward = _by_phandle(patch), []
    for fragment in patch.children:
        if body := fragment.child("__overlay__"):
            body.properties.pop("phandle", None)
            if fragment.cell("target") in own:
                _merge(own[fragment.cell("target")], body)
            else:
                outward.append(fragment)
    return outward


def apply(base: bytes, overlay: bytes, parameters: list[str]) -> bytes:
    """Returns @base with @overlay in it. Each parameter is "name=value", or "name" for true.

    The overlay's labels stay private, as on a Pi, so it can be applied again.
    """
    root = parse(base)
    for fragment in _fragments(root, overlay, parameters):
        if "target" in fragment.properties:
            target = _by_phandle(root)[fragment.cell("target")]
        else:
            target = root.at(text(fragment.properties["target-path"]))
        _merge(target, fragment.at("__overlay__"))
    return flatten(root)


def for_running_kernel(base: bytes, overlay: bytes, parameters: list[str]) -> bytes:
    """What the Pi's dtoverlay hands to a kernel that booted with @base.

    The kernel renumbers the new nodes, so none of them may refer to another.
    """
    return flatten(Node("", children=_fragments(parse(base), overlay, parameters)))
