// SPDX-License-Identifier: GPL-2.0-only
/* The steps from a file to dots: inspect, decode, survey, scale and render. */

#include "common/util.h"
#include "image/frames.h"
#include "image/pixbuf/decode.h"
#include "image/pixbuf/limits.h"
#include "image/pixbuf/open.h"
#include "image/pixbuf/scale.h"
#include "image/render.h"

#define SURVEY_SAMPLES		(1 << 17)
#define FRAME_SAMPLES_MIN	(1 << 10)
/* From this Exif orientation up, the stored rows are columns. */
#define FIRST_TRANSPOSED	5
#define LAST_ORIENTATION	8

struct job {
	struct file file;
	struct decoded decoded;
	struct fitting fitting;
	struct scaling scaling;
	struct survey survey;
	size_t count;
	struct greys *greys;
};

static struct extent extent_of(GdkPixbuf *pixbuf)
{
	return (struct extent){ gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf) };
}

static struct scaling usual_scaling(const struct decoded *decoded, const struct fitting *fitting)
{
	struct scaling scaling = {
		.display = { fitting->width, fitting->height },
		.smooth = fitting->style != STYLE_THRESHOLD,
		.orientation = decoded->orientation <= LAST_ORIENTATION ? decoded->orientation : 0,
		.quarter_turns = fitting->quarter_turns,
	};

	if ((scaling.orientation >= FIRST_TRANSPOSED) != fitting->quarter_turns % 2)
		scaling.display = (struct extent){ fitting->height, fitting->width };
	scaling.dots = fitted_extent(extent_of(decoded->first), scaling.display, fitting->fit);

	return scaling;
}

static void scale_frame(GdkPixbuf *frame, size_t index, void *data)
{
	struct job *job = data;

	free(job->greys[index].at);
	job->greys[index] = scale(frame, &job->scaling);
}

/* In one pass, since the frames of a long animation cannot all be kept. */
static void survey_and_scale_frame(GdkPixbuf *frame, size_t index, void *data)
{
	struct job *job = data;
	struct picture picture = picture_of(frame);

	survey_add(&job->survey, &picture, MAX(SURVEY_SAMPLES / job->count, FRAME_SAMPLES_MIN));
	scale_frame(frame, index, job);
}

/* Scales a drawing again if each of its pixels or cells can be a block of whole dots. */
static bool scale_crisply(struct job *job)
{
	struct scaling *scaling = &job->scaling;
	struct extent pixels = extent_of(job->decoded.first);
	struct picture picture = picture_of(job->decoded.first);
	struct grid grid;
	int64_t times;

	if (job->fitting.fit != FIT_CONTAIN) {
		if (scaling->dots.width < pixels.width || scaling->dots.height < pixels.height)
			return false;
	} else {
		if (!whole_multiple(pixels, scaling->display)) {
			if (job->count > 1 || !find_grid(&picture, scaling->display, &grid))
				return false;
			job->decoded.first = cells_of_grid(job->decoded.first, &grid);
			pixels = grid.cells;
		}
		times = whole_multiple(pixels, scaling->display);
		scaling->dots = (struct extent){ times * pixels.width, times * pixels.height };
	}
	scaling->smooth = false;
	each_frame(&job->file, &job->decoded, scale_frame, job);

	return true;
}

static void settle_style(struct job *job, const struct findings *findings)
{
	enum style *style = &job->fitting.style;

	if (*style == STYLE_DRAWING)
		scale_crisply(job);
	else if (*style == STYLE_AUTO && findings->is_drawing)
		/* A dithered picture has greys again once it has been scaled down. */
		*style = scale_crisply(job) || !findings->is_busy ? STYLE_DRAWING : STYLE_PHOTO;
	else if (*style == STYLE_AUTO)
		*style = STYLE_PHOTO;
}

/* A refusal gives the reason. The loaders' own warnings are of no use to our user. */
static void ignore_message(const char *domain, GLogLevelFlags level, const char *message,
			   void *data)
{
}

/* The process ends soon after, so nothing is freed. */
static struct frames read_frames(int fd, const char *name, const struct fitting *fitting)
{
	struct job job = { .file = file_open(fd, name), .fitting = *fitting };
	struct findings findings;
	struct frames frames;

	g_log_set_default_handler(ignore_message, NULL);
	impose_limits();
	job.decoded = decode(&job.file, fitting);
	job.count = job.file.frame_count ?: 1;
	job.greys = allocate(job.count, sizeof(*job.greys));
	job.scaling = usual_scaling(&job.decoded, fitting);
	if (job.file.is_screenshot)
		job.fitting.dark_dots = false;

	each_frame(&job.file, &job.decoded, survey_and_scale_frame, &job);
	findings = survey_findings(&job.survey);
	settle_style(&job, &findings);

	frames = (struct frames){
		.name = name,
		.count = job.count,
		.dots = allocate(job.count, sizeof(*frames.dots)),
		.delays_ms = job.file.delays_ms ?: allocate(1, sizeof(*frames.delays_ms)),
		.loops = job.file.repeats == REPEAT_FOR_EVER ? 0 : job.file.repeats + 1,
		.inverted = is_inverted(&job.fitting, &findings),
	};
	render(job.greys, job.count, &job.fitting, &findings, frames.dots);
	if (job.decoded.left_out)
		warnx("%s: %s", name, job.decoded.left_out);

	return frames;
}

const struct pixbuf_plugin pixbuf_plugin = { .read = read_frames };
