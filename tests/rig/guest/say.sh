#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# say NAME FILE: shows a file with dotctl text, then prints the glass.
set -eu

dotctl -p "$1" text --file="$2"
cat "/sys/kernel/debug/board/$1/glass"
