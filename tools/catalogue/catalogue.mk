# SPDX-License-Identifier: GPL-2.0-only
# For the Makefiles that make something from catalogue.toml. They set TOP to the top of the tree.

CATALOGUE_INPUTS := $(TOP)/catalogue.toml $(wildcard $(TOP)/tools/catalogue/*.py)
CATALOGUE := PYTHONPATH="$(TOP)/tools" python3 -B -m catalogue
