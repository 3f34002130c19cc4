# SPDX-License-Identifier: GPL-2.0-only
"""The host side of the test rig. tests/README.md describes it."""
