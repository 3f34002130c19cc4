# SPDX-License-Identifier: GPL-2.0-only
"""What must hold of a root once dotpanel is in it, or gone from it, by whichever way."""

import dataclasses
import lzma
import re
import runpy

from devicetree.trees import OVERLAYS
from rig import udev
from rig.board import Board
from rig.host import TOP, RigError
from rig.kernel import kernel
from rig.machine import boot
from rig.overlay import parse
from rig.results import read_cmocka
from rig.tree import overlay_blob
from rig.wiring import BUSES, Wiring

from .root import Root

BUILD_ID = "/bin/xxd -p /sys/module/dotpanel/notes/.note.gnu.build-id"


def expect(holds: object, complaint: str) -> None:
    if not holds:
        raise RigError(complaint)


def expect_said(output: str, phrase: str) -> None:
    expect(phrase in output, f'{output}\nThat lacks "{phrase}".')


def dkms_has_installed_the_module(root: Root) -> None:
    expect_said(root.run("sudo dkms status dotpanel"), f"{kernel().release}, aarch64: installed")
    aliases = root.run(f"grep dotpanel /lib/modules/{kernel().release}/modules.alias")
    expect_said(aliases, "of:N*T*Chit,hd44780u")


def the_boot_partition_has_the_overlays_and_their_help(root: Root) -> None:
    directory = root.path / "boot/firmware/overlays"
    # So the rig's boots, which take the checkout's, speak for these.
    for name in OVERLAYS:
        expect(parse((directory / f"{name}.dtbo").read_bytes()) == parse(overlay_blob(name)),
               f"{name}.dtbo differs from the checkout's")
    entries = re.findall("^Name: +(.*)", (directory / "README").read_text(), re.MULTILINE)
    expect(entries == ["stock", *OVERLAYS], f"the README has {entries}")


def dotctl_runs_and_has_its_files(root: Root) -> None:
    expect_said(root.run("dotctl --help"), "list")
    expect_said(root.run("echo P1 2 2 0 1 1 0 | dotctl image --preview=2x2 -"), "▀▄")
    expect_said(root.run("zcat /usr/share/man/man1/dotctl.1.gz"), ".TH")
    root.run("test -f /usr/lib/systemd/system/dotpanel-bridge@.service; "
             "test -f /usr/lib/systemd/system/dotpanel-status@.service; "
             "test -f /usr/share/bash-completion/completions/dotctl; "
             "cd /usr/share/doc/dotctl/examples; ls LCDd.conf lcd4linux.conf")
    root.run("for name in dotpanel-clock dotpanel-now-playing dotpanel-server; do "
             "test -x /usr/bin/$name; test -f /usr/share/man/man1/$name.1.gz; "
             "test -f /usr/lib/systemd/system/$name@.service; "
             'test -z "$(find /etc -name "$name@*")"; done')


def dotctl_setup_adds_a_panel_and_keeps_the_old_file(root: Root) -> None:
    """From the installed overlays, since the clone may be gone."""
    config = "/boot/firmware/config.txt"
    root.run("sudo dotctl setup --yes hd44780u-i2c addr=0x3f")
    expect_said(root.run(f"cat {config}"), "[all]\ndtoverlay=dotpanel-hd44780u-i2c,addr=0x3f\n")
    root.run(f"sudo mv {config}.dotctl.bak {config}")


def python_imports_the_package(root: Root) -> None:
    expect_said(root.run("cd /; python3 -c 'import dotpanel; print(dotpanel.__file__)'"),
                "/usr/lib/python3/dist-packages/dotpanel/__init__.py")
    root.run("test -f /usr/lib/python3/dist-packages/dotpanel/py.typed")


def _boot(root: Root, board: Board) -> None:
    """With the root's module and udev rules in place of the checkout's."""
    path = root.run(f"/usr/sbin/modinfo -k {kernel().release} --filename dotpanel").strip()
    module = (root.path / path.lstrip("/")).read_bytes()
    if path.endswith(".xz"):
        module = lzma.decompress(module)
    files = {f"lib/modules/{kernel().release}/dotpanel.ko": module,
             udev.OUR_RULES: (root.path / udev.OUR_RULES).read_bytes()}

    booted = boot(dataclasses.replace(board, name=f"{root.path.name}-{board.name}",
                                      programs=[BUILD_ID, *board.programs]), files)
    expect(not booted.trouble, f"{booted.transcript}\n{booted.trouble}")
    build_id, *tests = booted.runs
    expect(build_id.status == 0 and bytes.fromhex(build_id.output) in module,
           "the guest loaded another module than the one that DKMS built")
    for test in tests:
        expect(not read_cmocka(test.output, test.status).failures, test.output)


def that_module_shows_text_and_pictures(root: Root) -> None:
    wiring = Wiring()
    buses = {"16t202": "i2c", "gu128x32": "spi", "gu160x64": "uart"}
    panels = [wiring.panel(module, module, buses.get(module, "")) for module in BUSES]
    _boot(root, Board("modules", panels, programs=["test_defaults"], modules=["gpio-pcf857x"]))


def the_udev_rules_name_and_share_its_panels(root: Root) -> None:
    [board] = runpy.run_path(str(TOP / "tests/guest/boards/udev.py"))["BOARDS"]
    _boot(root, board)


def nothing_is_left(root: Root) -> None:
    left = root.run(r"sudo find / -xdev -path /home -prune -o -path /srv -prune -o "
                    r"\( -name '*dotpanel*' -o -name '*dotctl*' \) -print; "
                    "grep -rl dotpanel /lib/modules/*/modules.* /boot/firmware || true")
    expect(not left, f"these are left:\n{left}")
    stock = root.run("cd /boot/firmware; cat config.txt overlays/*")
    expect(sorted(stock.splitlines()) == ["Name:   stock", "dtparam=audio=on", "stock"],
           f"the boot partition now has:\n{stock}")


INSTALLED = [dkms_has_installed_the_module, the_boot_partition_has_the_overlays_and_their_help,
             dotctl_runs_and_has_its_files, dotctl_setup_adds_a_panel_and_keeps_the_old_file,
             python_imports_the_package, that_module_shows_text_and_pictures,
             the_udev_rules_name_and_share_its_panels]
