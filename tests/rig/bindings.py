# SPDX-License-Identifier: GPL-2.0-only
"""The kernel's own `make dt_binding_check`, on our bindings as they would lie in its tree."""

import shutil
from pathlib import Path

from . import linux
from .host import BUILD, TOP, attempt, install, locked
from .results import Results

BINDINGS = Path("Documentation/devicetree/bindings")
# Those of the kernel's that bear on our examples. Its thousands of others would take minutes.
NEIGHBOURS = ("Makefile", ".yamllint", "vendor-prefixes.yaml", "gpio/gpio-consumer-common.yaml",
              "spi/spi-controller.yaml", "spi/*peripheral-props.yaml", "serial/serial.yaml",
              "serial/serial-peripheral-props.yaml", "auxdisplay/hit,hd44780.yaml")
# The kernel's list lacks these, so a patch that brought the bindings would add them.
NEW_VENDORS = "dotpanel", "noritake", "sanyo", "sdec", "wuxi-i-core"
# The kernel asks for a later one than Debian has.
DT_SCHEMA_VERSION = "2022.8"


def _lay_out(tree: Path) -> None:
    """The kernel's tree, by links, but with bindings of its own."""
    shutil.rmtree(tree, ignore_errors=True)
    shutil.copytree(TOP / BINDINGS, tree / BINDINGS)
    for path in linux.tree().iterdir():
        if path.name != "Documentation":
            (tree / path.name).symlink_to(path)
    for pattern in NEIGHBOURS:
        for path in (linux.tree() / BINDINGS).glob(pattern):
            copy = tree / path.relative_to(linux.tree())
            copy.parent.mkdir(exist_ok=True)
            shutil.copy(path, copy)

    vendors = tree / BINDINGS / "vendor-prefixes.yaml"
    heading = "\npatternProperties:\n"
    added = "".join(f'  "^{vendor},.*": true\n' for vendor in NEW_VENDORS)
    vendors.write_text(vendors.read_text().replace(heading, heading + added))


def check() -> Results:
    """The target succeeds whatever it finds, so anything that it prints is a failure."""
    install("dt-schema", "yamllint", "flex", "bison")
    ours = [path.relative_to(TOP / BINDINGS) for path in (TOP / BINDINGS).rglob("*.yaml")]
    directory = BUILD / "builds/bindings"
    tree, objects = directory / "linux", directory / "objects"
    with locked(directory):
        _lay_out(tree)
        shutil.rmtree(objects / "Documentation", ignore_errors=True)
        # Without -m the examples would meet only our schemas.
        status, output = attempt(
            "make", "-s", "-k", "-C", tree, f"O={objects}", "dt_binding_check",
            f"DT_SCHEMA_FILES={':'.join(map(str, ours))}", "DT_CHECKER_FLAGS=-m",
            f"DT_SCHEMA_MIN_VERSION={DT_SCHEMA_VERSION}")
        built = list(objects.glob(f"{BINDINGS}/**/*.example.dtb"))
    if status or output or len(built) != len(ours):
        return Results(failures=["dt_binding_check found fault"], output=output)
    return Results(passed=1)
