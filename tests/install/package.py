# SPDX-License-Identifier: GPL-2.0-only
"""The way of an owner who is handed the packages, and has neither the source nor headers."""

import re

from rig.host import RigError, install, run
from rig.kernel import kernel

from . import checks, clone
from .checks import expect, expect_said
from .root import Root, image_package


def make_deb_builds_them_elsewhere(root: Root) -> None:
    """In another root, so that what the build needs cannot hide a missing dependency."""
    builder = root.copy(root.path.with_name("builder"))
    clone.git_clones_it(builder)
    builder.run("cd dotpanel; make deb")
    root.put(builder.path / "home/pi/dotpanel/build/deb", "/srv/deb")


def lintian_has_nothing_to_say(root: Root) -> None:
    install("lintian")
    [changes] = root.path.glob("srv/deb/*.changes")
    remarks = run("lintian", "--profile=debian", "--display-info", "--pedantic", changes)
    expect(not remarks, remarks)


def apt_installs_them_and_their_advice_brings_the_headers(root: Root) -> None:
    output = root.run("sudo apt-get install --yes --no-install-recommends /srv/deb/*.deb")
    advice = re.search(r"dotpanel: there are no headers.*\n +(sudo apt install .*\S)", output)
    if not advice:
        raise RigError(f"{output}\nThat does not say how to get the headers.")
    root.run(f"{advice[1]} --yes")


def the_help_outlasts_a_new_kernel(root: Root) -> None:
    output = root.run(f"sudo dpkg-reconfigure {image_package()}")
    checks.the_boot_partition_has_the_overlays_and_their_help(root)
    expect("dotpanel: " not in output, output)


def mismatched_headers_are_named_and_the_advice_cures_them(root: Root) -> None:
    check = "/usr/libexec/dotpanel/check-headers"
    root.run("sudo sed -i s/arm64/other/ "
             f"/lib/modules/{kernel().release}/build/include/generated/utsrelease.h")
    _, output = root.attempt(check)
    expect_said(output, f"-other, not {kernel().release}")
    [advice] = re.findall("sudo apt .*", output)
    root.run(f"{advice} --yes; {check}")


def a_new_kernel_installs_after_they_are_removed(root: Root) -> None:
    """Their hook stays until they are purged."""
    root.run("sudo apt-get remove --yes dotpanel-dkms dotctl; "
             f"sudo dpkg-reconfigure {image_package()}")


def dpkg_purges_them(root: Root) -> None:
    """The link is what enabling a bridge leaves."""
    wants = "/etc/systemd/system/dev-lcd.device.wants"
    root.run(f"sudo mkdir -p {wants}; sudo ln -s /usr/lib/systemd/system/dotpanel-bridge@.service "
             f"{wants}/dotpanel-bridge@lcd.service")
    root.run("sudo dpkg --purge dotpanel-dkms dotctl python3-dotpanel")


STEPS = [
    make_deb_builds_them_elsewhere,
    lintian_has_nothing_to_say,
    apt_installs_them_and_their_advice_brings_the_headers,
    *checks.INSTALLED,
    the_help_outlasts_a_new_kernel,
    mismatched_headers_are_named_and_the_advice_cures_them,
    a_new_kernel_installs_after_they_are_removed,
    dpkg_purges_them,
    checks.nothing_is_left,
]
