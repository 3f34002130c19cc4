/* SPDX-License-Identifier: GPL-2.0-only */
/* What the finished projects need around them: MPD, disks, an address and a time of day. */
#ifndef DOTPANEL_CLIENTS_PROJECT_H
#define DOTPANEL_CLIENTS_PROJECT_H

#include "debian.h"

#define WITH_SPECTRUM	"SPECTRUM=/run/mpd/spectrum"
/* Of 200 MiB, 64 MiB and 2 GiB, of which 25%, 50% and 1% are in use. */
#define WITH_DISKS	"DISKS='/srv/data /boot /srv/usb'"
#define ADDRESS		"192.0.2.20"

/* Runs dotpanel-@name with these variables set. */
pid_t project_start(struct panel *panel, const char *name, const char *settings);
/* As await_rows(). Where the model sees only dots, it takes the driver's word for the letters. */
void await_words(struct panel *panel, const char *pattern);
bool shows_words(struct panel *panel, const char *pattern);

/* Starts MPD, unless it runs, with the songs of music.py. */
void mpd_start(void);
void mpd_start_with_fifo(void);
void mpd_stop(void);
/* Has a song or an address play again and again, from @time as mpc seek takes it, or NULL. */
void mpd_play(const char *song, const char *time);

/* Sets the guest's clock to "HH:MM:SS" on Friday 14 March 2031. */
void set_time(const char *time);
/* Mounts the disks, and gives the machine its name and address. */
void furnish_server(void);

#endif
