# SPDX-License-Identifier: GPL-2.0-only
"""Reads catalogue.toml, and makes of it what dotctl, the overlays and the manual need."""
