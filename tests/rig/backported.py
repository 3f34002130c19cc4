# SPDX-License-Identifier: GPL-2.0-only
"""Debian's 6.12 headers, made into those of a kernel whose version number is no guide.

They say that they are 6.1. Like a Raspberry Pi's 6.6.22 they have pwm_apply_might_sleep() and no
pwm_apply_state(), and they also get interfaces from after 6.12 in place of the old ones.
"""

import re
from dataclasses import replace
from pathlib import Path

from .host import RigError, run
from .packaged import Packaged
from .toolchain import Kbuild

# A header, a pattern that it must have, and what takes its place.
EDITS = [
    ("generated/uapi/linux/version.h", r"(LINUX_VERSION_CODE) \d+", rf"\1 {0x060100}"),
    ("generated/uapi/linux/version.h", r"(LINUX_VERSION_PATCHLEVEL) \d+", r"\1 1"),
    ("linux/hrtimer.h", r"void hrtimer_init\((struct hrtimer \*timer,)",
     r"void hrtimer_setup(\1 enum hrtimer_restart (*function)(struct hrtimer *),"),
    ("linux/hrtimer.h", r"\thrtimer_init\(timer,", r"\thrtimer_setup(timer, NULL,"),
    ("linux/gpio/driver.h", r"void(\s+\(\*set(_multiple)?\))", r"int\1"),
    ("linux/sysfs.h", r"(\(\*(read|write)\)\([^;]*)(struct bin_attribute)", r"\1const \3"),
    ("linux/sysfs.h", r"(struct bin_attribute\s+)\*\*bin_attrs", r"const \1*const *bin_attrs"),
]


def headers(kernel: Packaged, directory: Path) -> Kbuild:
    """Makes them in @directory, out of links to the cache. The caller has the lock."""
    sources, kbuild = directory / "src", kernel.kbuild()
    run("rm", "-rf", sources, directory / "lib")
    run("cp", "--archive", "--symbolic-link", kernel.root() / "usr/src", sources)
    (directory / "lib").symlink_to(kernel.root() / "usr/lib")

    for name, pattern, replacement in EDITS:
        [header] = sources.glob(f"linux-headers-*/include/{name}")
        text, count = re.subn(pattern, replacement, header.read_text())
        if not count:
            raise RigError(f"{name} no longer has {pattern}")
        header.unlink()
        header.write_text(text)
    return replace(kbuild, directory=sources / kbuild.directory.name)
