#include "config/start_file.h"

#include "base/status.h"
#include "config/start_velocities.h"
#include "io/frame.h"

/* How far a number that a person types, or a file rounds, may be from the true one. */
static const double SIDE_MISFIT = 1e-4, DENSITY_MISFIT = 1e-3;

static const double FURTHEST = 1e9; /* from the box, in its sides */

static shsd_status settle_box(const shsd_options *options, const frame *f, vec *side,
                              shsd_error *error)
{
    vec asked = options->box, given = f->heading.side;
    if (given.x == 0 && asked.x == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no box: give it with --box L or LX,LY,LZ",
                    f->in.path);
    *side = given.x > 0 ? given : asked;
    for (int axis = 0; asked.x > 0 && axis < 3; axis++)
        if (fabs(asked.at[axis] - side->at[axis]) > SIDE_MISFIT * asked.at[axis])
            return FAIL(error, SHSD_BAD_INPUT, "%.300s has a box of %g,%g,%g: leave out --box",
                        f->in.path, given.x, given.y, given.z);
    return SHSD_OK;
}

/* Beads keep the fluid out of some part of their volume. */
static bool density_fits(double density, const world *w, double bead_volume)
{
    double count = (double)w->count, slack = fmax(0.5, DENSITY_MISFIT * count);
    double excess = density * box_volume(&w->box) - count;
    return excess >= -slack && excess <= slack + density * bead_volume;
}

static shsd_status take_size(const shsd_options *options, double density, const frame *f, world *w,
                             shsd_error *error)
{
    vec side;
    TRY(settle_box(options, f, &side, error));
    w->box = box_periodic(side);
    w->count = f->particles;
    if (w->count < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s ends with a frame of N = %zu; it must be 2 or more", f->in.path,
                    w->count);
    if (options->particles && options->particles != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has %zu particles: leave out --particles",
                    f->in.path, w->count);
    if (density > 0 &&
        !density_fits(density, w, (double)f->beads * sphere_volume(options->bead_radius)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s has phi = %.6g and a density of %.6g: leave out --%s", f->in.path,
                    world_density(w) * M_PI / 6, world_density(w),
                    options->phi > 0 ? "phi" : "density");
    return SHSD_OK;
}

shsd_status size_from_frame(const shsd_options *options, double density, world *w,
                            shsd_error *error)
{
    frame f;
    TRY(frame_open(&f, options->start, error));
    shsd_status status = take_size(options, density, &f, w, error);
    frame_close(&f);
    return status;
}

/* Along an axis that is periodic in the file, a particle is wrapped in between the walls. */
static shsd_status bring_into_box(const frame *f, const box *b, particle *p, shsd_error *error)
{
    box wrapping = box_periodic(b->side);
    for (int axis = 0; axis < 3; axis++) {
        double x = p->position.at[axis], side = b->side.at[axis];
        if (!(fabs(x) <= FURTHEST * side))
            return BAD_LINE(&f->in, error, "%c can be at most %g times the box's side", 'x' + axis,
                            FURTHEST);
        if (box_is_periodic(b, axis) || f->heading.periodic[axis])
            continue;
        if (x < 0 || x > side)
            return BAD_LINE(&f->in, error, "the particle is %g beyond a wall", fmax(-x, x - side));
        p->position.at[axis] = fmin(x, nextafter(side, 0));
    }
    box_wrap(&wrapping, p);
    for (int axis = 0; axis < 3; axis++)
        if (!box_is_periodic(b, axis))
            p->image[axis] = 0;
    return SHSD_OK;
}

static shsd_status take_row(void *context, const frame *f, const frame_row *row, shsd_error *error)
{
    world *w = context;
    if (vec_norm(row->velocity) > FASTEST_IN_FILE)
        return BAD_LINE(&f->in, error, "a velocity can be at most %g", FASTEST_IN_FILE);
    particle p = {.position = row->position, .velocity = row->velocity, .id = row->id};
    for (int axis = 0; axis < 3; axis++)
        p.image[axis] = (uint32_t)row->image[axis];
    TRY(bring_into_box(f, &w->box, &p, error));
    if (!row->bead)
        return world_offer(w, &p, error);
    if (w->beads.held)
        p.velocity = vec_of(0, 0, 0);
    if (w->beads.count)
        w->beads.each[row->id] = p;
    return SHSD_OK;
}

static shsd_status take_rows(frame *f, world *w, shsd_error *note, shsd_error *error)
{
    if (f->particles != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s changed while it was being read", f->in.path);
    if (w->beads.count && f->beads > 0 && f->beads != w->beads.count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has another number of beads: give --beads %zu",
                    f->in.path, f->beads);
    TRY(frame_read(f, take_row, w, error));
    for (int axis = 0; axis < 3 && f->heading.side.x > 0; axis++)
        if (box_is_periodic(&w->box, axis) && !f->heading.periodic[axis])
            explain_further(note, "the start's box is closed along %c, but this run's is periodic",
                            'x' + axis);
    if (f->beads > 0 && !w->beads.count)
        explain_further(note, "the start's beads are left out; --bead-radius would keep them");
    return SHSD_OK;
}

shsd_status populate_from_frame(const shsd_options *options, world *w, bool *has_beads,
                                shsd_error *note, shsd_error *error)
{
    frame f;
    world_clear(w);
    shsd_status status = frame_open(&f, options->start, error);
    if (status == SHSD_OK) {
        status = take_rows(&f, w, note, error);
        *has_beads = f.beads > 0;
        frame_close(&f);
    }
    TRY(team_agree(w->team, status, error));
    settle_velocities(options, w, *has_beads, note);
    return SHSD_OK;
}
