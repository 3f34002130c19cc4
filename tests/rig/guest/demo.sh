#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# demo NAME text|picture [OPTION...]: shows /tmp/NAME.text or /tmp/picture, then prints the display.
set -eu

if ! label=$(grep -lsx "$1" /sys/class/dotpanel/*/label); then
	echo "the driver did not bind to $1"
	exit 1
fi
name=$1
kind=$2
shift 2

case $kind in
text)
	dd if="/tmp/$name.text" of="/dev/$(cat "${label%/*}/lcd")" bs=64k conv=fsync,notrunc status=none
	;;
picture)
	dotctl --panel="$name" image --loops=1 "$@" /tmp/picture
	dotctl --panel="$name" screenshot
	;;
esac
# A board with no models names another file.
cat "${REPORT:-/sys/kernel/debug/board/$name/glass}"
