# SPDX-License-Identifier: GPL-2.0-only
"""What one boot of the rig has plugged in. Each tests/guest/boards/*.py gives a list, BOARDS."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Panel:
    """A virtual module, its wires, and the overlay that tells the driver of it."""

    name: str
    # As after "dtoverlay=" in config.txt: "dotpanel-hd44780u,pin_d4=5,label=NAME". "" for none.
    overlay: str
    # The model's spec, as in tests/models/README.md.
    spec: str
    wiring: str
    # More device-tree source for the node whose label property is this panel's name.
    properties: str = ""


@dataclass(frozen=True)
class Board:
    """The panels of one boot, and what runs there."""

    name: str
    panels: Sequence[Panel]
    # Each is a source file's stem ("test_text") or a path in the guest, then any arguments.
    programs: Sequence[str] = ()
    # Device-tree source, added last: "&{/} { ... };" or "&spi0 { ... };". A function that makes
    # it is called only if the board boots.
    source: str | Callable[[], str] = ""
    # Loaded after the board and before the driver. Each is a name, with any parameters after it.
    modules: Sequence[str] = ()
    # If false, dotpanel.ko is left in /rig/modules for a program to load.
    load_driver: bool = True
    # More words for the kernel's command line.
    kernel_arguments: str = ""
    # With more than one, the guest's clock is the host's, and only content is judged.
    processors: int = 1
    # The guest's files may take about a quarter of it.
    memory_mib: int = 768
    # If true, the board is left out unless the kernel takes overlays at run time.
    live_overlays: bool = False
    # Makes more files for the guest, by their paths there. Called only if the board boots.
    files: Callable[[], Mapping[str, bytes]] = dict
