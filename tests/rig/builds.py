# SPDX-License-Identifier: GPL-2.0-only
"""make test-builds: compiles the driver for kernels that the rig does not boot."""

from functools import partial
from pathlib import Path

from . import backported, bindings, build, in_tree, linux, suite
from .debian import Archive
from .host import BUILD, RigError, attempt, chosen_by_only, install, locked, run
from .packaged import Packaged
from .results import Results
from .toolchain import ARCHITECTURES, Kbuild

OUTPUT = BUILD / "builds"
# The build stops short of modpost, which as Debian ships it knows only the host's word size.
OBJECT = "dotpanel.o"
MACHINES = {
    "arm": Packaged("headers-armhf", "armmp", Archive(architecture="armhf"), boots=False),
    "x86-64": Packaged("headers-amd64", "amd64", Archive(architecture="amd64"), boots=False),
}

# There is no suspend or debugfs here either.
NEEDED = ["MODULES", "GPIOLIB", "BACKLIGHT_CLASS_DEVICE", "TTY", "I2C"]
# What each part is configured by, and how the names of its functions begin.
OPTIONAL = {
    "spi": (["SPI"], ("spi_", "__spi_")),
    "serdev": (["SERIAL_DEV_BUS"], ("serdev_", "__serdev_", "devm_serdev_")),
    "fbdev": (["FB", "FB_SSD1307"], ("fb_", "framebuffer_", "sys_")),
}


def _compile(kbuild: Kbuild, directory: Path) -> Results:
    """A file that draws a warning leaves no object, so the next run looks at it again."""
    status, output = attempt(*kbuild.command(directory, "-k", "W=1", "KCFLAGS=-Werror",
                                             goal=OBJECT))
    if status or output:
        return Results(failures=["did not build in silence"], output=output)
    return Results(passed=1)


def _imports(kbuild: Kbuild, directory: Path) -> set[str]:
    listed = run(f"{ARCHITECTURES[kbuild.architecture][1]}-nm", "--undefined-only",
                 "--just-symbols", directory / OBJECT)
    return set(listed.split()) - {"__this_module"}


def _for_machine(name: str) -> Results:
    """A 64-bit division on ARM, for one, shows only as a call that the kernel does not export."""
    kbuild = MACHINES[name].kbuild()
    directory = build.mirrored(name, OUTPUT)
    with locked(directory):
        results = _compile(kbuild, directory)
        if results.failures:
            return results
        exports = (kbuild.directory / "Module.symvers").read_text().split()
        missing = ", ".join(sorted(_imports(kbuild, directory).difference(exports)))
    return Results(failures=[f"the kernel does not export {missing}"]) if missing else results


def _without(absent: str) -> Results:
    """These share one kernel and one set of objects, so each rebuilds only what differs."""
    present = [option for part, (options, _) in OPTIONAL.items() if part != absent
               for option in options]
    with locked(OUTPUT / "small-kernel"):
        kbuild = linux.build(OUTPUT / "small-kernel",
                             [f"CONFIG_{option}=y" for option in NEEDED + present],
                             "modules_prepare")
        directory = build.mirrored("small", OUTPUT)
        results = _compile(kbuild, directory)
        if results.failures:
            return results
        imports = sorted(_imports(kbuild, directory))

    for part, (_, prefixes) in OPTIONAL.items():
        used = [name for name in imports if name.startswith(prefixes)]
        if bool(used) != (part != absent):
            return Results(failures=[f"of {part} it calls {', '.join(used) or 'nothing'}"])
    return results


def _with_backports() -> Results:
    with locked(OUTPUT / "backported-headers"):
        kbuild = backported.headers(Packaged("kernel"), OUTPUT / "backported-headers")
        return _compile(kbuild, build.mirrored("backported", OUTPUT))


def main() -> int:
    wanted = chosen_by_only()
    jobs: dict[str, suite.Job] = {
        **{f"no-{part}": partial(_without, part) for part in OPTIONAL},
        **{f"in-tree-{built_as}-{'no-' + part.lower() if part else 'whole'}":
           partial(in_tree.check, built_as, part)
           for built_as in "ym" for part in ("", *in_tree.PARTS)},
        **{name: partial(_for_machine, name) for name in MACHINES},
        "backported": _with_backports,
        "bindings": bindings.check,
    }
    chosen = [(f"build/{name}", job) for name, job in jobs.items() if wanted(f"build/{name}")]
    if not chosen:
        raise RigError(f"ONLY= matches none of {', '.join(f'build/{name}' for name in jobs)}")
    install("make", "gcc", "libc6-dev", "perl")
    return suite.conclude(suite.run_jobs(chosen))
