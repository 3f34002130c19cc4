#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# prompt ROWS COLUMNS: gives make shell its prompt, on /dev/hvc2.

# The links that udev makes on a Pi.
name_panels() {
	for panel in /sys/class/dotpanel/*; do
		read -r label <"$panel/label"
		mkdir -p "/dev/dotpanel/$label"
		for node in lcd fb; do
			[ ! -e "$panel/$node" ] ||
				ln -s "../../$(cat "$panel/$node")" "/dev/dotpanel/$label/$node"
		done
	done
}

welcome() {
	for panel in /sys/class/dotpanel/*; do
		read -r label <"$panel/label"
		nodes=$(cat "$panel/lcd" "$panel/fb" 2>/dev/null | tr '\n' ' ')
		printf '%s: %s  ' "$label" "$nodes"
	done | fold -s -w "$1"
	echo
	echo "Try:  echo Hello >/dev/lcd"
	echo "      dotctl image photo.jpg;  dotctl -p hd44780u status"
	echo "      cat gu128x32.picture >/dev/dotpanel/gu128x32/fb"
	echo "Leave with exit, or Ctrl-]."
}

name_panels
hostname dotpanel
# The manual's examples use these two. dotctl knows a picture by its content.
ln -s picture photo.jpg
printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
chmod +x /bin/sudo

until [ -c /dev/hvc2 ] && stty -F /dev/hvc2 >/dev/null 2>&1; do sleep 0.01; done
# The terminal forgets its settings whenever nothing has it open.
exec 3<>/dev/hvc2
stty -F /dev/hvc2 rows "$1" cols "$2"
welcome "$2" >&3
# A new session that opens the terminal gets job control, and with it Ctrl-C.
TERM=vt102 LANG=C.UTF-8 PS1='guest# ' setsid sh -c 'exec sh -i <>/dev/hvc2 >&0 2>&0'
exit 0
