#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Stands for the Pi's dtoverlay. The rig has made a blob for each command line that is expected.
board=/sys/kernel/debug/board

if [ "$1" = -r ]; then
	echo >$board/remove_overlay
else
	dd if="/rig/overlays/$*" of=$board/apply_overlay bs=64k status=none
fi
