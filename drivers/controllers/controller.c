// SPDX-License-Identifier: GPL-2.0-only
/* What is done alike for every controller. */

#include <linux/device.h>
#include <linux/minmax.h>

#include "base/property.h"
#include "controllers/controller.h"

/* Sends the difference between the wanted frame and the shown one, whose place it then takes. */
void dp_controller_show(struct dp_controller *ctl)
{
	if (ctl->wanted->is_picture)
		ctl->model->ops->show_picture(ctl, ctl->wanted);
	else
		ctl->model->ops->show_text(ctl, ctl->wanted);
	swap(ctl->shown, ctl->wanted);
}

/* A size that the compatible settles may still be given, but must be right. */
static int check_size(struct device *dev, const char *name, u32 size)
{
	return dp_property_number(dev, name, size, size, &size);
}

static int check_dots(struct device *dev, const char *name, u32 size)
{
	if (!size)
		return dp_property_refuse(dev, name, "this module shows no pictures");

	return check_size(dev, name, size);
}

static int check_display(struct device *dev, const struct dp_display *display)
{
	int ret;

	if (display->cols) {
		ret = check_size(dev, "display-width-chars", display->cols);
		if (ret)
			return ret;

		ret = check_size(dev, "display-height-chars", display->rows);
		if (ret)
			return ret;
	}

	ret = check_dots(dev, "display-width-dots", display->width);
	if (ret)
		return ret;

	return check_dots(dev, "display-height-dots", display->height);
}

static struct dp_frame *new_frame(struct device *dev, const struct dp_display *display)
{
	struct dp_bitmap picture = dp_bitmap_sized(display->width, display->height);
	struct dp_frame *frame;

	frame = devm_kzalloc(dev, sizeof(*frame) + dp_bitmap_size(&picture), GFP_KERNEL);
	if (frame && picture.width) {
		frame->picture = picture;
		frame->picture.bits = (u8 *)(frame + 1);
	}

	return frame;
}

int dp_controller_probe(struct dp_controller *ctl, const struct dp_model *model,
			struct dp_bus *bus)
{
	int ret;

	ctl->model = model;
	ctl->bus = bus;
	ctl->display = model->display;
	ctl->state = devm_kzalloc(bus->dev, model->ops->state_size, GFP_KERNEL);
	if (!ctl->state)
		return -ENOMEM;

	if (model->ops->probe) {
		ret = model->ops->probe(ctl);
		if (ret)
			return ret;
	}

	ret = check_display(bus->dev, &ctl->display);
	if (ret)
		return ret;

	ctl->wanted = new_frame(bus->dev, &ctl->display);
	ctl->shown = new_frame(bus->dev, &ctl->display);

	return ctl->wanted && ctl->shown ? 0 : -ENOMEM;
}
