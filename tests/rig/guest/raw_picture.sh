#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# raw_picture NAME OPTION...: writes /tmp/NAME.picture, which is dotctl's preview of /tmp/picture
# in the framebuffer's XRGB8888.
set -eu

name=$1
shift

# Each line of the first frame holds two rows of dots. On the way a w is a byte of 255, and a k 0.
dotctl image "$@" /tmp/picture | sed -n '
	/└/q
	s/^│\(.*\)│$/\1/; T
	s/█/wwwk/g; s/ /kkkk/g
	h; s/▀/wwwk/g; s/▄/kkkk/g; p
	g; s/▄/wwwk/g; s/▀/kkkk/g; p' | tr -d '\n' | tr wk '\377\000' >"/tmp/$name.picture"
