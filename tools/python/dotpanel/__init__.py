# SPDX-License-Identifier: GPL-2.0-only
"""Small VFD, OLED and LCD modules, through the dotpanel driver.

    from dotpanel import CharLCD

    lcd = CharLCD()
    lcd.write_string("Zażółć 21°C")
    with lcd.popup("Doorbell"):
        wait_for_an_answer()

`CharLCD` stands in for RPLCD's class, and `dotpanel.luma.Device` for one of luma's devices.
`Panel` has a panel's settings, areas and popups. Only `dotpanel.luma` needs more than the
standard library.
"""

from .area import Area
from .charlcd import CharLCD, cleared, cursor
from .panel import Panel, Settings, panels

__all__ = ["Area", "CharLCD", "Panel", "Settings", "cleared", "cursor", "panels"]
