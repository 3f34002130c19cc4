# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's command line."""

import os

from .board import Board
from .host import RigError
from .kernel import chosen, kernel

VIRT = {
    "arm64": ["qemu-system-aarch64", "-machine", "virt"],
    # Without LPAE the kernel cannot reach a PCI host above 4 GiB.
    "armhf": ["qemu-system-arm", "-machine", "virt,highmem=off"],
}
BARE = ["-nodefaults", "-nic", "none", "-display", "none", "-no-reboot"]

# Any warning, oops or stuck task ends the boot at once.
KERNEL_ARGUMENTS = ("console=ttyAMA0 quiet nokaslr panic=-1 oops=panic panic_on_warn=1 "
                    "sysctl.kernel.hung_task_panic=1 log_buf_len=1M cryptomgr.notests")
# A busy host may stop one of the guest's processors for a long time.
PATIENCE = "rcupdate.rcu_cpu_stall_timeout=120 watchdog_thresh=60"


def machine(processors: int = 1, memory_mib: int = Board.memory_mib) -> list[str]:
    return [*VIRT[chosen().architecture], "-cpu", chosen().cpu, "-m", str(memory_mib),
            "-smp", str(processors), *BARE]


def _environment() -> list[str]:
    """The kernel hands these words to the guest's programs as their environment."""
    given = {name: value for name in ("LONG", "SEED") if (value := os.environ.get(name))}
    for name, value in given.items():
        if not value.isdecimal():
            raise RigError(f"{name}={value} is not a whole number")
    return [f"{name}={value}" for name, value in given.items()]


def command(*consoles: str, real_time: bool = False, kernel_arguments: str = "",
            processors: int = 1, memory_mib: int = Board.memory_mib) -> list[str]:
    """Boots board.dtb and initramfs.cpio from the current directory.

    Each console is a character device backend for the guest's next /dev/hvcN. The guest's clock
    counts instructions, a nanosecond each, and skips over sleeps unless real_time is set. QEMU
    cannot count for processors that run at once, so several have the host's clock.
    """
    arguments = [KERNEL_ARGUMENTS, kernel_arguments, *_environment()]
    clock = ["-icount", f"shift=0,sleep={'on' if real_time else 'off'}"]
    if processors > 1:
        arguments += [PATIENCE, f"PROCESSORS={processors}"]
        clock = []
    words = [*machine(processors, memory_mib), *clock,
             "-kernel", str(kernel().image), "-append", " ".join(arguments),
             "-dtb", "board.dtb", "-initrd", "initramfs.cpio", "-serial", "file:console.log",
             "-device", "virtio-serial-pci,ioeventfd=off"]
    for number, backend in enumerate(consoles):
        words += ["-chardev", f"{backend},id=hvc{number}",
                  "-device", f"virtconsole,chardev=hvc{number}"]
    return words
