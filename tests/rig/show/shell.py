# SPDX-License-Identifier: GPL-2.0-only
"""make shell: a prompt in the guest, with the panels drawn live."""

import os
import select
import socket
import subprocess
import sys
import termios
import tty
from collections.abc import Iterator
from contextlib import contextmanager

from .. import build, dotctl, qemu
from ..host import ENVIRONMENT, RigError, say
from ..machine import prepared, read_boot, read_logs
from .glass import read_glass
from .modules import MODULES, board
from .picture import Picture, chosen_picture
from .screen import LiveScreen, Screen

QUIT_KEY = b"\x1d"
PROMPT = b"guest# "
# With no one at the keys, leave time for the last command's effect to be seen.
LAST_COMMAND = b"\nsleep 1; exit\n"
CHUNK = 65536
RESIZE_POLL_SECONDS = 0.25
STDIN = 0


@contextmanager
def _taken_over(screen: Screen) -> Iterator[None]:
    settings = termios.tcgetattr(STDIN) if os.isatty(STDIN) else None
    try:
        if settings:
            tty.setraw(STDIN)
        screen.open()
        yield
    finally:
        if settings:
            termios.tcsetattr(STDIN, termios.TCSAFLUSH, settings)
        screen.close()


def _receive(channel: socket.socket) -> bytes:
    try:
        return channel.recv(CHUNK)
    except ConnectionResetError:
        return b""


def _converse(screen: Screen, watcher: socket.socket, console: socket.socket) -> bool:
    """Runs until the guest is gone. Returns False if the user quit before that."""
    modules = {module.name: module for module in MODULES}
    reports = greeting = b""
    sources = [watcher.fileno(), console.fileno()]
    while True:
        ready, _, _ = select.select(sources, [], [], RESIZE_POLL_SECONDS)
        if watcher.fileno() in ready:
            *whole, reports = (reports + _receive(watcher)).split(b"\0")
            for report in whole:
                name, _, facts = report.decode(errors="replace").partition("\n")
                screen.update(read_glass(modules[name], facts))
        if console.fileno() in ready:
            if not (output := _receive(console)):
                return True
            screen.relay(output)
            # Keys sent before the shell is there would be lost.
            if PROMPT not in greeting and PROMPT in (greeting := greeting + output):
                sources.append(STDIN)
        if STDIN in ready:
            keys = os.read(STDIN, CHUNK)
            if QUIT_KEY in keys:
                return False
            if not keys:
                sources.remove(STDIN)
            console.sendall(keys or LAST_COMMAND)
        screen.refresh()


def _raw_pictures(picture: Picture) -> list[str]:
    """The guest's commands that make each graphic module's NAME.picture."""
    return [f"raw_picture {module.name} --preview={module.dots[0]}x{module.dots[1]} "
            f"{picture.options} {'--invert' if module.look.is_dark_on_light else ''}"
            for module in MODULES if module.dots]


def main() -> int:
    picture = chosen_picture(os.environ.get("IMAGE", ""))
    build.install_tools()
    say("Building the driver and booting a board with six virtual modules")
    screen = LiveScreen() if sys.stdout.isatty() else Screen()
    programs = [*_raw_pictures(picture), "glasswatch",
                f"prompt {screen.shell_rows} {screen.columns}"]
    (watcher, guest_watcher), (console, guest_console) = socket.socketpair(), socket.socketpair()
    guest_ends = guest_watcher.fileno(), guest_console.fileno()
    command = qemu.command("file,path=output.log", *(f"socket,fd={fd}" for fd in guest_ends),
                           real_time=True)

    with prepared(board("shell", programs), dotctl.text_files() | picture.files()) as directory:
        with subprocess.Popen(command, cwd=directory, env=ENVIRONMENT, pass_fds=guest_ends,
                              stdin=subprocess.DEVNULL) as guest:
            guest_watcher.close()
            guest_console.close()
            try:
                with _taken_over(screen):
                    finished = _converse(screen, watcher, console)
            finally:
                guest.kill()
        trouble = read_boot(*read_logs(directory)).trouble if finished else ""

    found = [line for glass in screen.glasses for line in glass.complaints()]
    if trouble or found:
        raise RigError("\n".join([*filter(None, [trouble]), *found,
                                  f"The logs are in {directory}."]))
    return 0
