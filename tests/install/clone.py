# SPDX-License-Identifier: GPL-2.0-only
"""The way of an owner with git: clone, install, pull, install again, uninstall."""

import tempfile
from pathlib import Path

from rig.host import pipe
from rig.kernel import kernel

from . import checks, extras
from .checks import expect, expect_said
from .root import HEADERS_META_PACKAGE, Root


def git_clones_it(root: Root) -> None:
    """The repository has the files that git tracks here, with any changes not yet committed."""
    with tempfile.TemporaryDirectory() as scratch:
        archive = Path(scratch, "dotpanel.tar")
        pipe("tar", "--create", "--file", archive, "--ignore-failed-read", "--null",
             "--files-from=-", feed=pipe("git", "ls-files", "-z"))
        root.put(archive, "/home/pi/dotpanel.tar")
    root.run("git config --global user.name pi; git config --global user.email pi@localhost; "
             "git init origin; cd origin; tar -xf ../dotpanel.tar; git add .; git commit -m First")
    root.run("git clone file:///home/pi/origin dotpanel")


def make_install_asks_for_sudo(root: Root) -> None:
    status, output = root.attempt("cd dotpanel; make install")
    expect(status, "it succeeded")
    expect_said(output, "sudo make install")


def with_no_headers_to_be_had_it_says_so_and_installs_nothing(root: Root) -> None:
    status, output = root.attempt("cd dotpanel; sudo make install KVER=6.12.0-home-made")
    expect(status, "it succeeded")
    expect_said(output, "no headers for Linux 6.12.0-home-made, and apt offers none")
    checks.nothing_is_left(root)


def sudo_make_install_fetches_the_headers_and_installs(root: Root) -> None:
    expect(not list(root.path.glob("usr/src/linux-headers-*")), "the root has headers already")
    output = root.run("cd dotpanel; sudo make install EXTRAS=no")
    expect_said(output, "DKMS failed for Linux 6.1.0-broken")
    expect_said(output, "dotpanel is installed")


def the_next_kernel_will_come_with_headers(root: Root) -> None:
    expect_said(root.run(f"dpkg-query --status {HEADERS_META_PACKAGE}"), "install ok installed")


def the_clone_is_left_as_it_was(root: Root) -> None:
    changes = root.run("cd dotpanel; git status --porcelain --ignored; find . ! -user pi")
    expect(not changes, changes)


def after_a_pull_it_installs_the_new_source(root: Root) -> None:
    root.run("""cd origin; echo 'MODULE_INFO(pulled, "yes");' >>drivers/driver/module.c; """
             "git commit -am Second")
    root.run("cd dotpanel; git pull; sudo make install")
    expect_said(root.run(f"/usr/sbin/modinfo -k {kernel().release} -F pulled dotpanel"), "yes")
    checks.the_boot_partition_has_the_overlays_and_their_help(root)


def sudo_make_uninstall_removes_it_and_can_be_repeated(root: Root) -> None:
    expect_said(root.run("cd dotpanel; sudo make uninstall"), "dotpanel is removed")
    expect_said(root.run("cd dotpanel; sudo make uninstall"), "dotpanel is not installed")


STEPS = [
    git_clones_it,
    make_install_asks_for_sudo,
    with_no_headers_to_be_had_it_says_so_and_installs_nothing,
    sudo_make_install_fetches_the_headers_and_installs,
    *checks.INSTALLED,
    extras.without_the_extras_dotctl_names_what_it_lacks,
    the_next_kernel_will_come_with_headers,
    the_clone_is_left_as_it_was,
    after_a_pull_it_installs_the_new_source,
    extras.every_language_of_the_manual_shows,
    extras.every_picture_format_of_the_manual_shows,
    sudo_make_uninstall_removes_it_and_can_be_repeated,
    extras.apt_autoremove_would_take_the_extras,
    checks.nothing_is_left,
]
