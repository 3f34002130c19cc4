# SPDX-License-Identifier: GPL-2.0-only
"""A Debian root that passes for a Pi: the host's architecture, but the rig's kernel."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from rig import debian, mirrors
from rig.host import TOP, RigError, Word, attempt, install, run
from rig.kernel import kernel

AS_ROOT = ["sudo"] if os.geteuid() else []
TIME_LIMIT = 1800
# pretend.sh makes these.
IMAGE_META_PACKAGE, HEADERS_META_PACKAGE = "linux-image-pi", "linux-headers-pi"
# Unpacking Debian's own modules, and each depmod over them, would take most of the time.
NO_MODULES = "path-exclude=*/lib/modules/*/kernel/*/*"


@dataclass(frozen=True)
class Root:
    path: Path

    def attempt(self, script: str) -> tuple[int, str]:
        """Runs shell commands as the user pi, who has sudo. Nothing that they start is left."""
        return attempt(*AS_ROOT, "unshare", "--mount", "--pid", "--kill-child", "--mount-proc",
                       f"--root={self.path}", "setpriv", "--reuid=pi", "--regid=pi",
                       "--init-groups", "--reset-env", "env", "--chdir=/home/pi", "LANG=C.UTF-8",
                       "sh", "-ec", script, timeout=TIME_LIMIT)

    def run(self, script: str) -> str:
        status, output = self.attempt(script)
        if status:
            raise RigError(f"{output}\n`{script}` ended with status {status}")
        return output

    def put(self, source: Path, path: str) -> None:
        """The copy belongs to pi."""
        run(*AS_ROOT, "cp", "--recursive", source, self.path / path.lstrip("/"))
        self.run(f"sudo chown --recursive pi: {path}")

    def copy(self, path: Path) -> "Root":
        run(*AS_ROOT, "cp", "--archive", self.path, path)
        return Root(path)


def image_package() -> str:
    """The one that the rig boots. Debian's signed kernels come later, and may not be there yet."""
    return f"linux-image-{kernel().release}-unsigned"


def remove(path: Path) -> None:
    run(*AS_ROOT, "rm", "-rf", "--one-file-system", path)


def _proxy_options() -> list[Word]:
    settings = run("apt-config", "dump").splitlines()
    settings += [f'Acquire::{scheme}::Proxy "{proxy}";' for scheme in ("http", "https")
                 if (proxy := os.environ.get(f"{scheme}_proxy"))]
    return [f"--aptopt={line}" for line in settings if re.match(r"Acquire::https?::Proxy\b", line)]


def bootstrap(path: Path) -> Root:
    """It has a kernel and a cross compiler, but no headers, no DKMS and no other compiler."""
    install("mmdebstrap")
    gcc = kernel().kbuild.compiler.removeprefix("aarch64-linux-gnu-")
    native = debian.host_architecture() == "arm64"
    compiler = [gcc] if native else [f"{gcc}-aarch64-linux-gnu", "binutils-multiarch"]
    architectures = dict.fromkeys([debian.host_architecture(), "arm64"])
    run(*AS_ROOT, "mmdebstrap", "--variant=minbase", f"--architectures={','.join(architectures)}",
        f"--include=sudo,git,make,kmod,udev,{','.join(compiler)}", f"--dpkgopt={NO_MODULES}",
        "--dpkgopt=force-unsafe-io", *_proxy_options(),
        f"--customize-hook=upload {TOP}/tests/install/pretend.sh /pretend.sh",
        f'--customize-hook=chroot "$1" sh /pretend.sh {kernel().release} {gcc}',
        debian.SUITE, path, *mirrors.sources(debian.SUITE).splitlines())

    root = Root(path)
    root.run("sudo apt-get update")
    if root.attempt(f"apt-cache show {image_package()} | grep -q ^Filename:")[0]:
        raise RigError(f"Debian has moved on from {kernel().release}: delete {debian.STORE}")
    root.run("sudo apt-get install --yes --no-install-recommends "
             f"{image_package()} {IMAGE_META_PACKAGE}")
    return root
