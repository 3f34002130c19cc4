# SPDX-License-Identifier: GPL-2.0-only
"""Builds the driver inside Debian's kernel source, as drivers/auxdisplay/dotpanel."""

from pathlib import Path

from . import build, linux
from .host import BUILD, RigError, locked, run
from .results import Results
from .toolchain import ARCHITECTURES

OUTPUT = BUILD / "builds" / "in-tree"
HOME = "drivers/auxdisplay"

# FB_CORE comes with FB.
KERNEL = ["MODULES", "GPIOLIB", "BACKLIGHT_CLASS_DEVICE", "TTY", "I2C", "SPI", "SERIAL_DEV_BUS",
          "FB", "AUXDISPLAY"]
# Each option that can be turned off, and a symbol that only it brings.
PARTS = {
    "HD44780": "dp_hd44780u",
    "7806A": "dp_gu128x32",
    "LC7981": "dp_lc7981",
    "PARALLEL": "dp_parallel_driver",
    "SPI": "dp_spi_driver",
    "SERDEV": "dp_serdev_driver",
    "I2C": "dp_i2c_driver",
    "FB": "dp_fb_probe",
    "PORT": "dp_port_probe",
    "RASPBERRYPI": "dp_pi_check_pins",
}
TAKES_ALONG = {"7806A": {"PORT"}}


def _source() -> Path:
    """Links to the cached source, which stays as it is, and the two lines that a patch would add."""
    source, ours = OUTPUT / "source", build.mirrored("dotpanel", OUTPUT)
    if not (source / HOME / "dotpanel").exists():
        run("rm", "-rf", source)
        run("cp", "--archive", "--symbolic-link", linux.tree(), source)
        for name, line in [("Makefile", "obj-$(CONFIG_DOTPANEL) += dotpanel/"),
                           ("Kconfig", f'source "{HOME}/dotpanel/Kconfig"')]:
            path = source / HOME / name
            text = path.read_text()
            path.unlink()
            path.write_text(f"{text}\n{line}\n")
        (source / HOME / "dotpanel").symlink_to(ours)
    return source


def check(built_as: str, absent: str) -> Results:
    """@built_as is y or m, and @absent a key of PARTS or nothing. The kernel is linked each time."""
    parts = set(PARTS) - {absent} - TAKES_ALONG.get(absent, set())
    options = [*(f"CONFIG_{option}=y" for option in KERNEL), f"CONFIG_DOTPANEL={built_as}",
               *(f"CONFIG_DOTPANEL_{part}=y" for part in sorted(parts)), "CONFIG_WERROR=y"]
    with locked(OUTPUT / "kernel"):
        try:
            kbuild = linux.build(OUTPUT / "kernel", options, "vmlinux", "modules", source=_source())
        except RigError as error:
            return Results(failures=["did not build"], output=str(error))
        product = "vmlinux" if built_as == "y" else f"{HOME}/dotpanel/dotpanel.ko"
        symbols = run(f"{ARCHITECTURES[kbuild.architecture][1]}-nm", "--defined-only",
                      "--just-symbols", kbuild.directory / product).split()

    wrong = [part for part, symbol in PARTS.items() if (symbol in symbols) != (part in parts)]
    return Results(failures=[f"{', '.join(wrong)} did not follow Kconfig"]) if wrong else Results(1)
