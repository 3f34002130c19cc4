#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draws the manual's wiring pictures, with the pins that the overlays use by default.

Needs Debian's make, cpp, device-tree-compiler and python3-libfdt.
"""

import argparse
import subprocess
import sys
from pathlib import Path

import defaults
import picture
from modules import MODULES

TOP = Path(__file__).resolve().parents[2]


def compiled(overlay: str) -> bytes:
    target = f"build/dts/{overlay}.dtbo"
    if subprocess.run(["make", "-s", target], cwd=TOP, check=False).returncode:
        sys.exit(f"Cannot build {target}.")
    return (TOP / target).read_bytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=TOP / "Documentation/modules/wiring",
                        help="write here, not in the manual")
    output = parser.parse_args().output
    output.mkdir(parents=True, exist_ok=True)
    for module in MODULES:
        try:
            drawn = picture.draw(module, defaults.read(compiled(module.overlay)))
        except defaults.WiringError as error:
            sys.exit(f"{module.overlay}: {error}; see tools/wiring/modules.py.")
        name = module.overlay.removeprefix("dotpanel-")
        (output / f"{name}.svg").write_text(drawn, encoding="utf-8")


if __name__ == "__main__":
    main()
