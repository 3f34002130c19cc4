// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "setup/drawing.h"

enum { PIN_3V3 = 1, PIN_5V = 2, PIN_GROUND = 6 };

struct header_pin {
	char name[16];
	const char *leads_to;	/* the module's pin, or NULL */
};

static void name_pins(struct header_pin *pins)
{
	for (int position = 1; position <= HEADER_PINS; position++)
		strcpy(pins[position].name, "ground");
	strcpy(pins[1].name, "3.3 V");
	strcpy(pins[17].name, "3.3 V");
	strcpy(pins[2].name, "5 V");
	strcpy(pins[4].name, "5 V");
	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		snprintf(pins[header_position(gpio)].name, sizeof(pins->name), "GPIO %u", gpio);
}

static void draw_row(const struct header_pin *pins, int odd)
{
	const struct header_pin *left = &pins[odd], *right = &pins[odd + 1];

	printf("%10s %s %7s %2d │%s %s│ %-2d ", left->leads_to ?: "", left->leads_to ? "───" : "   ",
	       left->name, odd, left->leads_to ? "●" : "·", right->leads_to ? "●" : "·", odd + 1);
	if (right->leads_to)
		printf("%-7s ─── %s\n", right->name, right->leads_to);
	else
		puts(right->name);
}

static void draw_header(const struct hookup *hookup)
{
	struct header_pin pins[1 + HEADER_PINS] = { 0 };
	const struct leads *leads = &hookup->leads;

	name_pins(pins);
	pins[hookup->overlay->model->runs_at_3v3 ? PIN_3V3 : PIN_5V].leads_to = "VCC";
	pins[PIN_GROUND].leads_to = "GND";
	for (size_t i = 0; i < leads->count; i++)
		pins[header_position(leads->at[i].gpio)].leads_to = leads->at[i].pin;

	puts("\nThe Pi's header from above. Pin 1 is at the end far from the USB ports, and the\n"
	     "even pins are along the board's edge.\n");
	printf("%10s%16s┌───┐%16s%s\n", "module", "", "", "module");
	for (int odd = 1; odd < HEADER_PINS; odd += 2)
		draw_row(pins, odd);
	printf("%26s└───┘\n\n", "");

	for (size_t i = 0; i < leads->count; i++)
		if (!header_position(leads->at[i].gpio))
			printf("* %s is on GPIO %u, which is not on the header.\n",
			       leads->at[i].pin, leads->at[i].gpio);
	if (*hookup->port)
		printf("* The bus's own wires go to the pins of %s.\n", hookup->port);
}

static void warn_of_levels(const struct hookup *hookup)
{
	if (hookup->overlay->model->runs_at_3v3)
		puts("* At 3.3 V it needs no level shifter. One that is made for 5 V does.");
	else if (hookup->bus == BUS_I2C)
		puts("* WARNING: a 5 V board that pulls SDA and SCL up, as a backpack does, can harm\n"
		     "  the Pi. Put an I2C level shifter, such as a PCA9306, in both wires.");
	else
		puts("* WARNING: at 5 V the module wants more than the Pi's 3.3 V on its inputs. Put a\n"
		     "  level shifter, such as a 74AHCT245, in the wires from the GPIOs.");

	if (hookup_lead(hookup, "BUSY"))
		puts("* WARNING: BUSY is a 5 V output, which would destroy the Pi's GPIO. It needs a\n"
		     "  level shifter that runs at 3.3 V, such as a 74LVC245.");
	if (hookup->reads_back && hookup->bus == BUS_GPIO)
		puts("* WARNING: with read_back the module drives the data lines. At 5 V that destroys\n"
		     "  the Pi's GPIOs, unless they have a two-way level shifter.");
}

void draw_hookup(const struct hookup *hookup)
{
	draw_header(hookup);
	warn_of_levels(hookup);

	if (hookup_lead(hookup, "E") && !hookup_lead(hookup, "R/W"))
		puts("* Tie R/W to ground, so that the module can never drive the Pi's pins.");
	if (hookup_lead(hookup, "/WR") && !hookup_lead(hookup, "/RD"))
		puts("* Tie /RD to the module's supply, so that it can never drive the Pi's pins.");
	if (hookup_lead(hookup, "light"))
		puts("* \"light\" goes to a transistor that switches the backlight, not to the LED.");
	if (hookup->bus == BUS_GPIO && hookup->overlay->model->needs_trimmer)
		puts("* V0 sets the contrast: it goes to the wiper of a 10 kΩ trimmer across the supply.");
	puts("* Wire with the power off. The module's own page, with its pins and jumpers, is in\n"
	     "  /usr/share/doc/dotpanel-dkms/modules.");
}
