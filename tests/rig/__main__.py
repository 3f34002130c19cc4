# SPDX-License-Identifier: GPL-2.0-only
"""The top-level Makefile's way in. Settings come from the environment."""

import argparse
import importlib
import signal
import sys

from .host import RigError, install, say

# Each command's module, and the Debian packages that importing it needs.
COMMANDS: dict[str, tuple[str, list[str]]] = {
    "test": ("rig.suite", ["python3-libfdt"]),
    "test-all": ("rig.everything", ["python3-libfdt"]),
    "test-builds": ("rig.builds", ["python3-libfdt"]),
    "test-clients": ("clients.run", ["python3-libfdt"]),
    "bench": ("bench.run", ["python3-libfdt"]),
    "test-install": ("install.run", ["python3-libfdt"]),
    "test-raspi": ("raspi.run", ["python3-libfdt", "python3-pil"]),
    "lint": ("rig.lint", []),
    "demo": ("clients.demo", ["python3-libfdt", "python3-pil"]),
    "shell": ("rig.show.shell", ["python3-libfdt", "python3-pil"]),
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="rig")
    parser.add_argument("command", choices=COMMANDS)
    command = parser.parse_args().command
    module, packages = COMMANDS[command]
    try:
        install(*packages)
        importlib.invalidate_caches()
        return int(importlib.import_module(module).main())
    except RigError as error:
        say(f"make {command}: {error}")
        return 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT


if __name__ == "__main__":
    sys.exit(main())
