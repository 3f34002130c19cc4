# SPDX-License-Identifier: GPL-2.0-only
"""Draws the manual's wiring pictures, with the pins that the overlays use by default."""
