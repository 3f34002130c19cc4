# SPDX-License-Identifier: GPL-2.0-only
"""make lint: gives every source file to the linters of its kind."""

import re
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from . import build, dotctl, layers
from .host import BUILD, CORES, TOP, RigError, attempt, chosen_by_only, install, locked
from .kernel import source

SHELL_SCRIPT = re.compile(rb"#!.*\b(ba|da)?sh\b")
# These are compiled against the stand-ins for the kernel's headers.
SHIMMED = ("tests/unit", "tests/fuzz", "tools/shim", "tools/dotctl/screen")
SHIM_FLAGS = (f"-I{TOP}/tools/shim", f"-I{TOP}/drivers")
CHECKPATCH_EXEMPTIONS = {
    # A framebuffer holds copies of two tables of operations, for the reasons given there.
    "drivers/fb/private.h": ["--ignore=CONST_STRUCT"],
    # Each takes only some columns of controllers/model-list.h.
    "drivers/controllers/controller.h": ["--ignore=MACRO_ARG_UNUSED,TRAILING_SEMICOLON"],
    "drivers/driver/spi.c": ["--ignore=MACRO_ARG_UNUSED"],
}

# A check returns an exit status and what to show if that is not 0.
Check = Callable[[], tuple[int, str]]


def _files(directory: Path = TOP) -> Iterator[Path]:
    for path in sorted(directory.iterdir()):
        if path.is_dir() and path not in (BUILD, TOP / ".git"):
            yield from _files(path)
        elif path.is_file() and not path.match("*.mod.c"):
            yield path.relative_to(TOP)


def _under(path: Path, *directories: str) -> bool:
    return any(path.is_relative_to(directory) for directory in directories)


def _is_kernel_code(path: Path) -> bool:
    return path.suffix in (".c", ".h") and _under(path, *build.KERNEL_CODE)


def _is_user_code(path: Path) -> bool:
    return path.suffix == ".c" and not _is_kernel_code(path)


def _is_shell(path: Path) -> bool:
    return path.suffix in (".sh", ".bash") or bool(SHELL_SCRIPT.match((TOP / path).read_bytes()))


def _is_python(path: Path) -> bool:
    return path.suffix == ".py"


def _is_markdown(path: Path) -> bool:
    return path.suffix == ".md"


def _checkpatch(files: list[Path]) -> list[Check]:
    install("perl", "xz-utils")
    script = source() / "scripts/checkpatch.pl"
    return [partial(attempt, "perl", script, "--no-tree", "--strict", "--terse", "--no-summary",
                    "--show-types", *CHECKPATCH_EXEMPTIONS.get(path.as_posix(), []), "--file", path)
            for path in files]


def _compile_strictly(directory: Path) -> tuple[int, str]:
    """A file that draws a warning leaves no object, so the next run looks at it again."""
    with locked(directory):
        status, output = attempt(*build.kbuild_command(
            directory, "--keep-going", "W=1", "KCFLAGS=-Werror", "KDOC_WERROR=1", "C=1",
            "CF=-Wsparse-error"))
    return status, output.replace(f"{build.output()}/lint/", "")


def _kbuild(files: list[Path]) -> list[Check]:
    build.install_tools()
    install("sparse", "perl")
    mirror = build.mirrored("lint")
    modules = {mirror if _under(path, "drivers") else mirror / "tests/board" for path in files}
    return [partial(_compile_strictly, module) for module in sorted(modules)
            if (module / "Kbuild").exists()]


def _clang_tidy(files: list[Path]) -> list[Check]:
    install("clang-tidy", "make", "libc6-dev", "libcmocka-dev")
    install(*dotctl.host_packages())
    flags = *build.USER_FLAGS, *dotctl.host_flags()
    return [partial(attempt, "clang-tidy", "--quiet", path, "--", *flags,
                    *(SHIM_FLAGS if _under(path, *SHIMMED) else ()))
            for path in files]


def _layers(files: list[Path]) -> list[Check]:
    def check(path: Path) -> tuple[int, str]:
        faults = layers.faults(path, (TOP / path).read_text())
        return len(faults), "".join(f"{fault}\n" for fault in faults)

    return [partial(check, path) for path in files]


def _links(files: list[Path]) -> list[Check]:
    """One check for all, since the Markdown parser fills a cache that threads cannot share."""
    install("python3-markdown-it")
    from . import links

    def check() -> tuple[int, str]:
        faults = [fault for path in files for fault in links.faults(path)]
        return len(faults), "".join(f"{fault}\n" for fault in faults)

    return [check]


def _shellcheck(files: list[Path]) -> list[Check]:
    install("shellcheck")
    return [partial(attempt, "shellcheck", "--external-sources", *files)]


def _mypy(files: list[Path]) -> list[Check]:
    """One run for each directory, since scripts in two of them may share a name."""
    install("mypy", "python3-markdown-it", "python3-pil")

    def check(directory: Path) -> tuple[int, str]:
        with locked(BUILD / "mypy"):
            return attempt(sys.executable, "-m", "mypy",
                           *(path for path in files if path.parent == directory))

    return [partial(check, directory) for directory in sorted({path.parent for path in files})]


LINTERS: dict[str, tuple[Callable[[Path], bool], Callable[[list[Path]], list[Check]]]] = {
    "checkpatch": (_is_kernel_code, _checkpatch),
    "kbuild": (_is_kernel_code, _kbuild),
    "clang-tidy": (_is_user_code, _clang_tidy),
    "layers": (layers.covers, _layers),
    "links": (_is_markdown, _links),
    "shellcheck": (_is_shell, _shellcheck),
    "mypy": (_is_python, _mypy),
}


def _perform(check: Check) -> tuple[int, str]:
    return check()


def main() -> int:
    wanted = chosen_by_only()
    files = list(_files())
    clean = []
    for name, (suits, make_checks) in LINTERS.items():
        chosen = [path for path in files if wanted(f"{name}/{path}") and suits(path)]
        if not chosen:
            continue
        with ThreadPoolExecutor(CORES) as pool:
            outcomes = pool.map(_perform, make_checks(chosen))
            complaints = [output for status, output in outcomes if status]
        print("".join(complaints), end="")
        print(f"{'FAIL' if complaints else 'ok':4} {name:12} {len(chosen):4} files", flush=True)
        clean.append(not complaints)
    if not clean:
        raise RigError(f"ONLY= matches no LINTER/PATH; the linters are {', '.join(LINTERS)}")
    return 0 if all(clean) else 1
