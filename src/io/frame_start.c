#include "io/frame_start.h"

#include <stdarg.h>

#include "base/status.h"
#include "io/frame.h"
#include "model/start.h"

/* How far a number that a person types, or a file rounds, may be from the true one. */
static const double SIDE_MISFIT = 1e-4, DENSITY_MISFIT = 1e-3, TEMPERATURE_MISFIT = 1e-6;

static const double FURTHEST = 1e9;     /* from the box, in its sides */
static const double FASTEST = 1e12;     /* in any units that a file may have */
static const double DRIVEN_FACTOR = 10; /* by which a flow may be hotter or colder, and be kept */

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
    double count = (double)w->count, implied = density * box_volume(&w->box);
    if (density > 0 && !(fabs(implied - count) <= fmax(0.5, DENSITY_MISFIT * count)))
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

__attribute__((format(printf, 2, 3))) static void add_note(shsd_error *notes, const char *format,
                                                           ...)
{
    shsd_error note;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note.message, sizeof note.message, format, arguments);
    va_end(arguments);
    shsd_error earlier = *notes;
    explain(notes, "%s%s%s", earlier.message, *earlier.message ? "; " : "", note.message);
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

static double largest_component(vec v)
{
    return fmax(fabs(v.x), fmax(fabs(v.y), fabs(v.z)));
}

static shsd_status take_row(void *context, const frame *f, const frame_row *row, shsd_error *error)
{
    world *w = context;
    if (row->bead)
        return SHSD_OK;
    if (largest_component(row->velocity) > FASTEST)
        return BAD_LINE(&f->in, error, "a velocity can be at most %g", FASTEST);
    particle p = {.position = row->position, .velocity = row->velocity, .id = row->id};
    for (int axis = 0; axis < 3; axis++)
        p.image[axis] = (uint32_t)row->image[axis];
    TRY(bring_into_box(f, &w->box, &p, error));
    return world_offer(w, &p, error);
}

static shsd_status take_rows(frame *f, world *w, shsd_error *note, shsd_error *error)
{
    if (f->particles != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s changed while it was being read", f->in.path);
    TRY(frame_read(f, take_row, w, error));
    for (int axis = 0; axis < 3 && f->heading.side.x > 0; axis++)
        if (box_is_periodic(&w->box, axis) && !f->heading.periodic[axis])
            add_note(note, "the start's box is closed along %c, but this run's is periodic",
                     'x' + axis);
    if (f->beads > 0)
        add_note(note, "the start's bead is left out; --bead-radius would keep it");
    return SHSD_OK;
}

static void map_velocities(world *w, vec from, double factor, vec to)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++)
        p->velocity = vec_add(to, vec_scale(factor, vec_sub(p->velocity, from)));
}

typedef struct {
    vec mean;
    double temperature; /* zero if the velocities are all but the same */
} thermal_state;

/* Exact sums have a fixed point, so they are taken in a unit that suits the file's velocities: a
 * power of two, which rounds nothing. */
static thermal_state measure_velocities(world *w)
{
    static const vec rest;
    double fastest = 1 / FASTEST, count = (double)w->count;
    for (size_t i = 0; i < w->held; i++)
        fastest = fmax(fastest, largest_component(w->particles[i].velocity));
    double unit = ldexp(1, ilogb(team_largest(w->team, fastest)) - 10);
    map_velocities(w, rest, 1 / unit, rest);
    vec mean = vec_scale(1 / count, world_momentum(w));
    double temperature = world_kinetic_energy(w, mean) / (1.5 * (count - 1));
    map_velocities(w, rest, unit, rest);
    return (thermal_state){vec_scale(unit, mean),
                           temperature > 1e-9 ? temperature * unit * unit : 0};
}

/* Walls, a force or a bead trade energy and momentum with the fluid, so it has no fixed values to
 * be set to; and rescaling would spoil a flow that a former run had built up. */
static bool goes_on_as_it_was(const shsd_options *options, const world *w, thermal_state s)
{
    double ratio = (s.temperature + vec_square(s.mean) / 3) / w->temperature;
    return (w->flow.active || options->bead_radius > 0) && options->temperature == 0 &&
           vec_square(options->boost) == 0 && ratio < DRIVEN_FACTOR && ratio > 1 / DRIVEN_FACTOR;
}

static void settle_velocities(const shsd_options *options, world *w, shsd_error *note)
{
    thermal_state s = measure_velocities(w);
    bool warm = fabs(s.temperature - w->temperature) <= TEMPERATURE_MISFIT * w->temperature;
    bool still = vec_norm(vec_sub(s.mean, w->boost)) <= TEMPERATURE_MISFIT * sqrt(w->temperature);
    if (warm && still)
        return;
    if (s.temperature == 0) {
        thermalise(w);
        add_note(note, "the start has no thermal velocities, so they are drawn at kT = %g",
                 w->temperature);
    } else if (goes_on_as_it_was(options, w, s)) {
        add_note(note,
                 "the start's velocities are kept, with kT = %.4g, any flow included; "
                 "--temperature would rescale them",
                 s.temperature);
    } else {
        map_velocities(w, s.mean, sqrt(w->temperature / s.temperature), w->boost);
        if (!warm)
            add_note(note, "the start's velocities are rescaled from kT = %.7g to kT = %g",
                     s.temperature, w->temperature);
        if (!still)
            add_note(note, "the start's mean velocity is changed from %.3g,%.3g,%.3g to %g,%g,%g",
                     s.mean.x, s.mean.y, s.mean.z, w->boost.x, w->boost.y, w->boost.z);
    }
}

shsd_status populate_from_frame(const shsd_options *options, world *w, shsd_error *note,
                                shsd_error *error)
{
    frame f;
    world_clear(w);
    shsd_status status = frame_open(&f, options->start, error);
    if (status == SHSD_OK) {
        status = take_rows(&f, w, note, error);
        frame_close(&f);
    }
    TRY(team_agree(w->team, status, error));
    settle_velocities(options, w, note);
    return SHSD_OK;
}
