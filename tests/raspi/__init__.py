# SPDX-License-Identifier: GPL-2.0-only
"""make test-raspi: the shipped overlays on a Pi's own device tree and GPIO driver."""
