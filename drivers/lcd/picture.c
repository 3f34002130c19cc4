// SPDX-License-Identifier: GPL-2.0-only
/* The picture in sight, in sysfs. It is a binary PBM file, which can be larger than a page. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "lcd/private.h"

#define HEADER_SIZE	sizeof("P4\n65535 65535\n")

/* PBM has the leftmost dot in the high bit. The kernel's bitrev8() needs CONFIG_BITREVERSE. */
static u8 mirrored(u8 dots)
{
	u8 result = 0;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++)
		result = result << 1 | (dots >> i & 1);

	return result;
}

static ssize_t picture_read(struct file *file, struct kobject *kobj, DP_BIN_ATTRIBUTE *attr,
			    char *buf, loff_t offset, size_t count)
{
	struct dp_lcd *lcd = dp_lcd_of(kobj_to_dev(kobj));
	const struct dp_display *display = &lcd->panel->controller.display;
	struct dp_bitmap picture = dp_bitmap_sized(display->width, display->height);
	size_t header, size = dp_bitmap_size(&picture);
	ssize_t ret = 0;
	bool in_sight;
	u8 *pbm;

	pbm = kzalloc(HEADER_SIZE + size, GFP_KERNEL);
	if (!pbm)
		return -ENOMEM;

	header = scnprintf(pbm, HEADER_SIZE, "P4\n%u %u\n", picture.width, picture.height);
	picture.bits = pbm + header;

	mutex_lock(&lcd->panel->lock);
	in_sight = dp_lcd_paint(lcd, &picture);
	mutex_unlock(&lcd->panel->lock);

	if (in_sight) {
		for (size_t i = 0; i < size; i++)
			picture.bits[i] = mirrored(picture.bits[i]);
		ret = memory_read_from_buffer(buf, count, &offset, pbm, header + size);
	}
	kfree(pbm);

	return ret;
}

/* It can show the framebuffer, which is not for everyone to read. */
static struct bin_attribute picture_attribute = __BIN_ATTR(picture, 0440, picture_read, NULL, 0);

DP_BIN_ATTRIBUTE *dp_lcd_binary_attributes[] = {
	&picture_attribute,
	NULL
};
