# SPDX-License-Identifier: GPL-2.0-only
"""The picture file that the guest's dotctl shows, and what it needs to read it."""

import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from .. import debian, dotctl
from ..host import RigError

# Chelsea the cat, by Stefan van der Walt (CC0). Her eyes suit a wide display.
CAT_PACKAGE, CAT_FILE = "python3-skimage", "chelsea.png"
# The large loaders are fetched only for a file that looks as if it needs one.
SIGNS = {"heif": rb"\A....ftyp", "svg": rb"<svg|\A\x1f\x8b"}


@dataclass(frozen=True)
class Picture:
    content: bytes
    # For dotctl image.
    options: str = ""

    def files(self) -> dict[str, bytes]:
        large = [name for name, sign in SIGNS.items() if re.search(sign, self.content, re.DOTALL)]
        return {**dotctl.files(plugins=["pixbuf"], loaders=[*dotctl.SMALL_LOADERS, *large]),
                "tmp/picture": self.content}


def _fetch_cat(root: Path) -> None:
    package = root / "package"
    debian.unpack(package, CAT_PACKAGE)
    shutil.copy(next(package.rglob(CAT_FILE)), root)
    shutil.rmtree(package)


def chosen_picture(path: str) -> Picture:
    """The file at path, or with none the cat."""
    if not path:
        cat = debian.cached("photograph", _fetch_cat) / CAT_FILE
        return Picture(cat.read_bytes(), "--fit=cover")
    try:
        return Picture(Path(path).expanduser().read_bytes())
    except OSError as error:
        raise RigError(f"IMAGE={path}: {error.strerror}") from error
