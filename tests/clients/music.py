# SPDX-License-Identifier: GPL-2.0-only
"""A small library for MPD, and its configuration. lib/player.c starts it."""

import math
import struct

RATE = 8000
# By file name: the seconds, and the title, artist and album.
SONGS = {
    "clair.wav": (296, "Clair de lune", "Claude Debussy", "Suite bergamasque"),
    "faune.wav": (200, "Prélude à l'après-midi d'un faune", "Debussy", "Orchestral works"),
    "odd.wav": (30, "--help|%s $(x) [paused]", "", ""),
    "rips/Track 07.wav": (30, "", "", ""),
}
CONFIGURATION = """
music_directory "/srv/music"
db_file "/tmp/mpd.db"
bind_to_address "127.0.0.1"
log_level "warning"
zeroconf_enabled "no"
resampler {
    plugin "internal"
}
audio_output {
    type "null"
    name "speaker"
    mixer_type "null"
}
"""
# A chunk of these files is half a second, and cava takes the gap after each for silence.
SPECTRUM = """
audio_output_format "44100:16:2"
audio_output {
    type "fifo"
    name "spectrum"
    path "/run/mpd/spectrum"
    format "44100:16:2"
    mixer_type "none"
}
"""
# Hertz and loudness.
CHORD = (69, 18), (139, 26), (277, 20), (349, 9), (554, 14), (831, 6), (1397, 8), (2794, 3)


def _chunk(name: bytes, data: bytes) -> bytes:
    return name + struct.pack("<I", len(data)) + data + b"\0" * (len(data) % 2)


def _wav(seconds: int, *tags: str) -> bytes:
    second = bytes(128 + round(sum(level * math.sin(math.tau * hertz * n / RATE)
                                   for hertz, level in CHORD)) for n in range(RATE))
    info = b"".join(_chunk(name, tag.encode() + b"\0")
                    for name, tag in zip((b"INAM", b"IART", b"IPRD"), tags) if tag)
    return _chunk(b"RIFF", b"WAVE" + _chunk(b"fmt ", struct.pack("<HHIIHH", 1, 1, RATE, RATE, 1, 8))
                  + _chunk(b"LIST", b"INFO" + info) + _chunk(b"data", second * seconds))


def files() -> dict[str, bytes]:
    """By their paths in the Debian system."""
    return {"etc/mpd.conf": CONFIGURATION.encode(),
            "etc/mpd-spectrum.conf": (CONFIGURATION + SPECTRUM).encode(),
            **{f"srv/music/{name}": _wav(*song) for name, song in SONGS.items()}}
