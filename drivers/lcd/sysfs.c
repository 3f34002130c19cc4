// SPDX-License-Identifier: GPL-2.0-only
/* The text and its settings in sysfs. */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "lcd/private.h"
#include "lcd/style.h"

static struct dp_style current_style(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);
	struct dp_style style;

	mutex_lock(&panel->lock);
	style = dp_lcd_of(dev)->style;
	mutex_unlock(&panel->lock);

	return style;
}

static struct dp_geometry current_grid(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);
	struct dp_geometry size;

	mutex_lock(&panel->lock);
	size = dp_lcd_of(dev)->terminal.grid.size;
	mutex_unlock(&panel->lock);

	return size;
}

/* Returns the style, to be changed and then passed on by end_restyle(). */
static struct dp_style *begin_restyle(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);

	mutex_lock(&panel->lock);

	return &dp_lcd_of(dev)->style;
}

static void end_restyle(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);

	dp_lcd_restyle(dp_lcd_of(dev));
	dp_worker_request(&panel->worker);
	mutex_unlock(&panel->lock);
}

static ssize_t lcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", dp_lcd_of(dev)->name);
}
static DEVICE_ATTR_RO(lcd);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", current_grid(dev).cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", current_grid(dev).rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t cell_width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", current_grid(dev).cell_width);
}
static DEVICE_ATTR_RO(cell_width);

static ssize_t cell_height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", current_grid(dev).cell_height);
}
static DEVICE_ATTR_RO(cell_height);

static ssize_t text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct dp_panel *panel = to_dp_panel(dev);
	struct dp_lcd *lcd = dp_lcd_of(dev);
	struct dp_view *view = &lcd->view;
	size_t length = 0;

	mutex_lock(&panel->lock);
	if (dp_lcd_is_in_sight(lcd) && dp_view_count_dots(view) < view->cols * view->rows)
		length = dp_charset_utf8(view, buf, PAGE_SIZE);
	mutex_unlock(&panel->lock);

	return length;
}
static DEVICE_ATTR_RO(text);

static ssize_t fonts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int length = dp_font_names(&to_dp_panel(dev)->controller, buf, PAGE_SIZE);

	return length + sysfs_emit_at(buf, length, "\n");
}
static DEVICE_ATTR_RO(fonts);

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", current_style(dev).font->name);
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	const struct dp_font *font = dp_font_named(&to_dp_panel(dev)->controller, buf);

	if (!font)
		return -EINVAL;

	begin_restyle(dev)->font = font;
	end_restyle(dev);

	return count;
}
static DEVICE_ATTR_RW(font);

static ssize_t roms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int length = dp_rom_names(&to_dp_panel(dev)->controller, buf, PAGE_SIZE);

	return length + sysfs_emit_at(buf, length, "\n");
}
static DEVICE_ATTR_RO(roms);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", current_style(dev).rom->name);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	const struct dp_rom *rom = dp_rom_named(&to_dp_panel(dev)->controller, buf);

	if (!rom)
		return -EINVAL;

	begin_restyle(dev)->rom = rom;
	end_restyle(dev);

	return count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t spacing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", current_style(dev).spacing);
}

static ssize_t spacing_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	u8 spacing;

	if (kstrtou8(buf, 10, &spacing) || !spacing || spacing > DP_WIDEST_SPACING)
		return -EINVAL;

	begin_restyle(dev)->spacing = spacing;
	end_restyle(dev);

	return count;
}
static DEVICE_ATTR_RW(spacing);

static ssize_t proportional_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", current_style(dev).proportional);
}

static ssize_t proportional_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	bool proportional;

	if (kstrtobool(buf, &proportional))
		return -EINVAL;

	begin_restyle(dev)->proportional = proportional;
	end_restyle(dev);

	return count;
}
static DEVICE_ATTR_RW(proportional);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum dp_encoding encoding = READ_ONCE(dp_lcd_of(dev)->terminal.encoding);

	return sysfs_emit(buf, "%s\n", dp_encoding_names[encoding]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int encoding = dp_encoding_named(buf);
	struct dp_panel *panel = to_dp_panel(dev);

	if (encoding < 0)
		return encoding;

	mutex_lock(&panel->lock);
	dp_terminal_set_encoding(&dp_lcd_of(dev)->terminal, encoding);
	dp_worker_request(&panel->worker);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum dp_overflow overflow = READ_ONCE(dp_lcd_of(dev)->terminal.shared.pen.overflow);

	return sysfs_emit(buf, "%s\n", dp_overflow_names[overflow]);
}

static ssize_t overflow_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct dp_panel *panel = to_dp_panel(dev);
	int overflow = dp_overflow_named(buf);

	if (overflow < 0)
		return overflow;

	mutex_lock(&panel->lock);
	dp_terminal_set_overflow(&dp_lcd_of(dev)->terminal, overflow);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(overflow);

static struct attribute *lcd_attributes[] = {
	&dev_attr_lcd.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_cell_width.attr,
	&dev_attr_cell_height.attr,
	&dev_attr_text.attr,
	&dev_attr_fonts.attr,
	&dev_attr_font.attr,
	&dev_attr_roms.attr,
	&dev_attr_rom.attr,
	&dev_attr_spacing.attr,
	&dev_attr_proportional.attr,
	&dev_attr_encoding.attr,
	&dev_attr_overflow.attr,
	NULL
};

static umode_t lcd_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct dp_display *display = &to_dp_panel(kobj_to_dev(kobj))->controller.display;

	if (attr == &dev_attr_spacing.attr || attr == &dev_attr_proportional.attr)
		return dp_has_spacing(display) ? attr->mode : 0;
	if (attr == &dev_attr_cell_width.attr || attr == &dev_attr_cell_height.attr)
		return display->width ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group dp_lcd_group = {
	.attrs = lcd_attributes,
	.bin_attrs = dp_lcd_binary_attributes,
	.is_visible = lcd_attribute_mode,
};
