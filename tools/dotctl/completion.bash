# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for dotctl. Commands and options are read from its help, and the rest from the panel.

_dotctl_offer() {
	local word
	while read -r word; do
		[[ $word && $word == "$current"* ]] && COMPREPLY+=("$word")
	done
	[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
}

_dotctl_files() {
	compopt -o filenames 2>/dev/null
	mapfile -t COMPREPLY < <(compgen -f -- "$current")
}

_dotctl_ask() {
	"$program" ${panel:+"--panel=$panel"} "$@" 2>/dev/null
}

_dotctl_commands() {
	_dotctl_ask --help | sed -n '/Commands:/,/Options:/s/^  \([a-z][a-z]*\) .*/\1/p'
}

_dotctl_options() {
	_dotctl_ask ${command:+"$command"} --help |
		sed -n 's/^ \{2,6\}\(-., \)*\(--[a-z-]*=\{0,1\}\).*/\2/p'
}

# From the overlays' help: their names, or with a name that overlay's parameters.
_dotctl_overlays() {
	awk -v wanted="${1-}" '
		$1 == "Name:" { name = $2; sub(/^dotpanel-/, "", name); listing = 0
				if (wanted == "") print name }
		name == wanted && sub(/^Params:/, "       ") { listing = 1 }
		listing && /^        [^ ]/ { print $1 ($2 == "Flag:" ? "" : "=") }
	' "${DOTCTL_OVERLAYS:-/usr/share/dotpanel/overlays}/README" 2>/dev/null
}

_dotctl_values() {
	case $command:$1 in
	*:--panel | *:-p) cat /sys/class/dotpanel/*/label 2>/dev/null ;;
	*:--service) ls /dev/dotpanel 2>/dev/null ;;
	*:--preview) _dotctl_overlays ;;
	*:--area) _dotctl_ask list --json | sed -n 's/.*"columns": *\([0-9]*\), *"rows": *\([0-9]*\).*/\1x\2+0+0/p' | head -n 1 ;;
	text:--align | text:-a) printf '%s\n' left center right ;;
	image:--fit) printf '%s\n' contain cover stretch none ;;
	image:--style) printf '%s\n' auto photo drawing ;;
	image:--rotate | image:-r) printf '%s\n' 90 180 270 ;;
	image:--background | image:-b) printf '%s\n' dark lit ;;
	set:*) _dotctl_ask set | awk -v name="$1" '$1 == name && !/[,;]|-$/ {
		for (i = 3; i <= NF; i++) print $i }' ;;
	esac
}

_dotctl_takes_value() {
	case $1 in
	--*) _dotctl_options | grep -qxF -- "$1=" ;;
	-[a-z]) _dotctl_ask ${command:+"$command"} --help | grep -q -- "^  $1, --[a-z-]*=" ;;
	*) false ;;
	esac
}

_dotctl() {
	local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]}
	local command='' panel='' name='' arguments=() word i

	# bash makes three words of NAME=VALUE. "name" is set while a value is due.
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $word == = ]]; then
			name=${COMP_WORDS[i - 1]}
		elif [[ $name ]]; then
			[[ $name != -p && $name != --panel ]] || panel=$word
			name=
		elif [[ $word == -* ]]; then
			! _dotctl_takes_value "$word" || name=$word
		elif [[ $command ]]; then
			arguments+=("$word")
		else
			command=$word
		fi
	done
	if [[ $current == = ]]; then
		name=${COMP_WORDS[COMP_CWORD - 1]} current=
	fi

	COMPREPLY=()
	case $name:$current:$command in
	--file:* | -f:* | --config:* | --link:* | -l:*:bridge) _dotctl_files ;;
	[!:]*) _dotctl_offer < <(_dotctl_values "$name") ;;
	:-*) _dotctl_offer < <(_dotctl_options) ;;
	*: | *:help) _dotctl_offer < <(_dotctl_commands) ;;
	*:image | *:screenshot) _dotctl_files ;;
	*:set) _dotctl_offer < <(_dotctl_ask set | awk 'NR > 1 { print $1 "=" }') ;;
	*:test) _dotctl_offer < <(_dotctl_ask test --list | awk '/^[a-z]/ { print $1 }') ;;
	*:setup) _dotctl_offer < <(_dotctl_overlays "${arguments[0]-}") ;;
	esac
	return 0
}

complete -F _dotctl dotctl
