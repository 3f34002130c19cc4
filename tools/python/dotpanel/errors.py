# SPDX-License-Identifier: GPL-2.0-only
"""Adds what to do about it to an error from the kernel."""

import errno
import os
from pathlib import Path

_NO_PERMISSION = 'join the video group ("sudo adduser $USER video"), and log in again'
_GONE = 'the panel has been removed; "dotctl list" shows those that are left'
_ADVICE = {
    errno.EACCES: _NO_PERMISSION,
    errno.EPERM: _NO_PERMISSION,
    errno.ENODEV: _GONE,
    errno.ENOENT: _GONE,
    errno.EBUSY: "the panel has all the areas and popups that it can hold; close some",
}
_BUS_ADVICE = ("the module does not answer; check its power, its wiring and its address. "
               "The driver keeps trying, and will restore the display")


def explained(error: OSError, path: Path, *, on_bus: bool = False) -> OSError:
    """The same kind of error, naming `path`. `on_bus` says that a wait for the display failed."""
    number = error.errno or errno.EIO
    advice = _BUS_ADVICE if on_bus and number != errno.ENODEV else _ADVICE.get(number)
    return OSError(number, ": ".join(filter(None, [str(path), os.strerror(number), advice])))
