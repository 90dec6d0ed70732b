/* A user's figures. */
#include <strings.h>

#include "validate/api/guard.h"
#include "validate/api/objects.h"
#include "validate/verify/report/text.h"

static bool is_taken(const shsd_report *report, const char *path)
{
    for (size_t k = 0; k < report->figure_count; k++)
        if (strcasecmp(report->figure_paths[k], path) == 0)
            return true;
    return false;
}

/* Names that differ can have one stem, as φ and χ do; and so can the folders of two cases. */
static const char *free_stem(shsd_case *c, const char *name)
{
    shsd_report *report = c->report;
    arena *a = &report->memory;
    const char *folder = as_path(a, c->type.name), *plain = as_stem(a, name), *stem = plain;
    for (size_t n = report->figure_count + 1;; n++) {
        const char *path = arena_format(a, "%s/%s", folder, stem);
        if (!is_taken(report, path)) {
            *APPEND(a, report->figure_paths, report->figure_count) = path;
            return stem;
        }
        stem = arena_format(a, "%s-%zu", plain, n);
    }
}

shsd_figure *add_figure(shsd_case *c, figure frame)
{
    frame.name = free_stem(c, frame.name);
    frame.caption = kept_text(c->report, frame.caption);
    frame.x = kept_text(c->report, frame.x);
    frame.y = kept_text(c->report, frame.y);
    shsd_figure **end = &c->figures;
    while (*end)
        end = &(*end)->next;
    *end = arena_allocate(&c->report->memory, 1, sizeof **end);
    **end = (shsd_figure){c, .frame = frame};
    return *end;
}

static shsd_status open_figure(shsd_case *c, figure frame, shsd_figure **added)
{
    shsd_figure *f = add_figure(c, frame);
    if (added)
        *added = f;
    return SHSD_OK;
}

shsd_status shsd_case_figure(shsd_case *c, const char *name, const char *caption,
                             const char *x_label, const char *y_label, int axes,
                             shsd_figure **added, shsd_error *error)
{
    NOT_NULL(c, error);
    TRY(check_name(name, error));
    NOT_NULL(caption, error);
    NOT_NULL(x_label, error);
    NOT_NULL(y_label, error);
    if (axes < 0 || axes > SHSD_LOG_X + SHSD_LOG_Y)
        return FAIL(error, SHSD_BAD_INPUT,
                    "'axes' is 0 or a sum of SHSD_LOG_X and SHSD_LOG_Y, not %d", axes);
    figure frame = {name, caption, x_label, y_label,
                    .logarithmic =
                        (axes & SHSD_LOG_X ? LOG_X : 0) | (axes & SHSD_LOG_Y ? LOG_Y : 0)};
    RETURN_GUARDED(open_figure(c, frame, added), error);
}

static shsd_status add_drawing(shsd_figure *f, const char *label, const double *x,
                               const shsd_data *y)
{
    shsd_report *report = f->owner->report;
    drawing d = {kept_text(report, label), kept_numbers(report, x, y->points), y};
    *APPEND(&report->memory, f->drawings, f->drawing_count) = d;
    forget_verdicts(report);
    return SHSD_OK;
}

shsd_status shsd_figure_draw(shsd_figure *f, const char *label, const double *x, const shsd_data *y,
                             shsd_error *error)
{
    NOT_NULL(f, error);
    NOT_NULL(x, error);
    NOT_NULL(y, error);
    TRY(check_data(f->owner->report, y, x, error));
    if (f->drawing_count == MOST_DRAWINGS)
        return FAIL(error, SHSD_BAD_INPUT, "a figure has at most %d sets of data", MOST_DRAWINGS);
    RETURN_GUARDED(add_drawing(f, label, x, y), error);
}

bool is_smooth(const shsd_data *data)
{
    return data->kind == EXACT && data->points > 1;
}

static void play_figure(vcase *c, const shsd_figure *f)
{
    int colour = 0;
    for (size_t k = 0; k < f->drawing_count; k++) {
        const drawing *d = &f->drawings[k];
        bool belongs_to_last = k > 0 && !d->label && is_smooth(d->y) && !is_smooth(d[-1].y);
        colour += !belongs_to_last;
        pen p = is_smooth(d->y) ? LINE(d->label, colour) : POINTS(d->label, colour);
        draw_curve(c, &f->frame, p, (curve){f->frame.x, d->y->points, d->x, d->y->y});
    }
}

void play_figures(vcase *c, const shsd_case *given)
{
    for (const shsd_figure *f = given->figures; f; f = f->next)
        play_figure(c, f);
}
