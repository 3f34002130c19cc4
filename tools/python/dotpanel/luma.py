# SPDX-License-Identifier: GPL-2.0-only
"""A device for programs that are written for luma.oled or luma.lcd. This needs luma.core."""

import errno
import fcntl
import os
import struct
from typing import NoReturn

import luma.core.device
from luma.core.interface.serial import noop
from PIL import Image, ImageChops

from . import find
from .errors import explained
from .node import Node
from .panel import Panel, panels
from .screen import finish_clearing

# From linux/fb.h. Of fb_var_screeninfo, only yoffset and bits_per_pixel are unpacked.
_FBIOGET_VSCREENINFO, _FBIOBLANK = 0x4600, 0x4611
_UNBLANK, _POWER_DOWN = 0, 4
_SCREEN_INFO = struct.Struct("=20xII132x")


def _choose(choice: find.Choice | Panel | None) -> Panel:
    if choice is None:
        choice = next((panel for panel in panels() if panel.dots), None)
    return Panel(choice)


def _pack(image: Image.Image, depth: int) -> bytes:
    """At the other depths, every byte of a white pixel is 255."""
    if depth == 1:
        return bytes(image.tobytes("raw", "1;R"))
    size = image.width * depth // 8, image.height
    return bytes(image.convert("L").resize(size, Image.Resampling.NEAREST).tobytes())


class Device(luma.core.device.device):  # type: ignore[misc]
    """A panel that shows pictures, as a luma device of mode "1".

    `panel` is as for `dotpanel.Panel`; the default is the first that has dots. `rotate` is in
    quarter turns clockwise. White is light on every module, unless `positive` is false: then it
    is a set dot, which on an LCD is dark. The display is cleared at exit, unless the attribute
    `persist` is true.
    """

    def __init__(self, panel: find.Choice | Panel | None = None, *, rotate: int = 0,
                 positive: bool = True) -> None:
        if rotate not in range(4):
            raise ValueError(f"rotate must be 0, 1, 2 or 3, not {rotate!r}")
        self.panel = _choose(panel)
        self._sysfs = self.panel.sysfs
        if not (dots := self.panel.dots):
            raise OSError(errno.ENODEV, f'the panel "{self.panel.label}" shows only text: choose '
                                        "another, or give a graphic WS0010 width= and height= on "
                                        "its dtoverlay= line")
        self._dots = dots
        self._is_lcd = self._sysfs.read("polarity") == "dark"
        self._is_positive = positive
        self._first_brightness: int | None = None
        self._lit_brightness = self.panel.max_brightness
        self._fb = Node(self._sysfs.node("fb"))
        # Only the text device can report a bus error.
        self._lcd = Node(self._sysfs.node("lcd"))

        super().__init__(serial_interface=noop())
        self.capabilities(*dots, rotate, mode="1")
        self.clear()
        self.show()

    def _send(self, image: Image.Image) -> None:
        """Another program may have changed the depth, or panned."""
        finish_clearing(self._sysfs)
        try:
            info = fcntl.ioctl(self._fb.file, _FBIOGET_VSCREENINFO, bytes(_SCREEN_INFO.size))
            top, depth = _SCREEN_INFO.unpack(info)
            frame = _pack(image, depth)
            os.pwrite(self._fb.file.fileno(), frame, top * len(frame) // image.height)
        except OSError as error:
            raise explained(error, self._fb.path) from None
        self._lcd.wait()

    def _blank(self, level: int) -> None:
        try:
            fcntl.ioctl(self._fb.file, _FBIOBLANK, level)
        except OSError as error:
            raise explained(error, self._fb.path) from None
        self._lcd.wait()

    def _set_brightness(self, brightness: int) -> None:
        light = self._sysfs.backlight()
        before = light.number("brightness")
        light.write("brightness", brightness)
        if self._first_brightness is None:
            self._first_brightness = before
        self._lcd.wait()

    def display(self, image: Image.Image) -> None:
        """Returns once `image` shows. One of another mode than "1" is dithered."""
        if image.size != self.size:
            raise ValueError("the image is {}x{}, but the device is {}x{}"
                             .format(*image.size, *self.size))
        # Pillow lets a white dot be any value but 0, and inverts only 255 to black.
        image = self.preprocess(image.convert("1")).convert("L").convert("1")
        # With `invert` set, the driver already makes an LCD's picture a positive.
        if self._is_positive and self._is_lcd and not self._sysfs.number("invert"):
            image = ImageChops.invert(image)
        self._send(image)

    def show(self) -> None:
        """Switches the display on."""
        self._blank(_UNBLANK)

    def hide(self) -> None:
        """Switches the display off. It keeps its picture."""
        self._blank(_POWER_DOWN)

    def contrast(self, level: int) -> None:
        """Sets the brightness, from 0 for the dimmest that is still lit to 255 for the brightest.

        On an LCD this dims the backlight, if that can be dimmed.
        """
        if not 0 <= level <= 255:
            raise ValueError(f"the contrast must be from 0 to 255, not {level!r}")
        if (levels := self.panel.max_brightness) > 1:
            self._lit_brightness = 1 + int(level) * levels // 256
            self._set_brightness(self._lit_brightness)

    def backlight(self, value: bool) -> None:
        """Switches an LCD's backlight, as luma.lcd's devices do."""
        if self._is_lcd and self._lit_brightness:
            self._set_brightness(self._lit_brightness if value else 0)

    def command(self, *command: int) -> NoReturn:
        """Always raises NotImplementedError."""
        raise NotImplementedError("raw commands and data are refused: the driver alone talks to "
                                  "the module. Use display()")

    def data(self, data: list[int]) -> NoReturn:
        """Always raises NotImplementedError."""
        self.command()

    def cleanup(self) -> None:
        """Closes the device. luma calls this at exit.

        Unless `persist` is true, the display is left empty, but on and as bright as it was found,
        so that the next program's output can be seen.
        """
        if self._fb.file.closed:
            return
        try:
            if not self.persist:
                self._send(Image.new("1", self._dots, 255 * self._sysfs.number("invert")))
                if self._first_brightness is not None:
                    self._set_brightness(self._first_brightness)
                self.show()
        finally:
            self._fb.close()
            self._lcd.close()
