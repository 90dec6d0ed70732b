#include "config/frame_world.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/file_units.h"
#include "config/world.h"
#include "io/frame_heading.h"
#include "measure/settling.h"
#include "model/molecules.h"

/* How far a number that a person types, or a file rounds, may be from the true one. */
static const double SIDE_MISFIT = 1e-4, DENSITY_MISFIT = 1e-3, MASS_MISFIT = 1e-5;

static const double SHORTEST_SIDE = 1e-3, LONGEST_SIDE = 1e6, FASTEST = 1e5;
static const double FURTHEST = 1e9; /* from the box, in its sides */

/* The nearest image is the true one while no particle moves this far, in sides of the box: a few
 * would be seen here before one went beyond a half. */
static const double LONGEST_SAFE_MOVE = 0.4;

/* If particles typically move less than this, none moves half a side, whatever its images say. */
static const double SHORT_MOVE = 0.05;

static bool same_sides(vec one, vec other, double misfit)
{
    for (int axis = 0; axis < 3; axis++)
        if (!(fabs(one.at[axis] - other.at[axis]) <= misfit * one.at[axis]))
            return false;
    return true;
}

static vec in_diameters(const frame_feed *feed, const shsd_frame *f, frame_array which,
                        size_t index)
{
    vec v = frame_vector(f, which, index);
    return vec_of(v.x / feed->length, v.y / feed->length, v.z / feed->length);
}

static shsd_status plan_box(const frame_feed *feed, const shsd_options *options,
                            const shsd_frame *f, box *b, shsd_error *error)
{
    bool asked = options->box.x > 0;
    if (!frame_has(f, ARRAY_BOX) && !asked)
        return FAIL(error, SHSD_BAD_INPUT, "there is no box: give it with --box L or LX,LY,LZ");
    vec side = frame_has(f, ARRAY_BOX) ? in_diameters(feed, f, ARRAY_BOX, 0) : options->box;
    if (asked && !same_sides(options->box, side, SIDE_MISFIT))
        return FAIL(error, SHSD_BAD_INPUT, "the box is %g,%g,%g: leave out --box", side.x, side.y,
                    side.z);
    *b = box_periodic(side);
    if (box_shortest_side(b) < SHORTEST_SIDE || box_longest_side(b) > LONGEST_SIDE)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box is %g,%g,%g, and its sides must be from %g to %g D: --table-length "
                    "gives D in the frames' units",
                    side.x, side.y, side.z, SHORTEST_SIDE, LONGEST_SIDE);
    for (int axis = 0; axis < 3; axis++)
        if ((frame_has(f, ARRAY_PERIODIC) && f->values[ARRAY_PERIODIC][axis] == 0) ||
            (axis == 1 && options->walls))
            b->fold.at[axis] = 0;
    return SHSD_OK;
}

/* Only their volume is known, which is enough for the mean density. */
static shsd_status take_obstacles(const frame_feed *feed, const shsd_frame *f, world *w,
                                  note_list *notes, shsd_error *error)
{
    if (!feed->among_obstacles)
        return SHSD_OK;
    w->flow.active = true;
    w->displaced = *f->values[ARRAY_OBSTACLE_VOLUME] / (feed->length * feed->length * feed->length);
    if (!(w->displaced >= 0 && w->displaced < box_volume(&w->box)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "obstacle_volume must be 0 or more, and less than the box's volume");
    explain(notes_new(notes),
            "the frames are from among obstacles: phi is that of the fluid outside them, but a "
            "profile is per the whole volume of each layer");
    return SHSD_OK;
}

static shsd_status check_size(const shsd_options *options, const world *w, shsd_error *error)
{
    if (w->count < 2 || w->count > MOST_FRAME_ROWS)
        return FAIL(error, SHSD_BAD_INPUT, "N is %zu, and must be from 2 to %d", w->count,
                    MOST_FRAME_ROWS);
    if (options->particles && options->particles != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "there are %zu particles: leave out --particles",
                    w->count);
    double density = world_density(w), count = (double)w->count;
    if (options->phi > 0 || options->density > 0)
        TRY(resolve_density(options, &density, error));
    if (fabs(density * (box_volume(&w->box) - w->displaced) - count) >
        fmax(0.5, DENSITY_MISFIT * count))
        return FAIL(error, SHSD_BAD_INPUT, "phi is %.6g and the density %.6g: leave out --%s",
                    world_density(w) * M_PI / 6, world_density(w),
                    options->phi > 0 ? "phi" : "density");
    return SHSD_OK;
}

static double mass_in_frame(const shsd_frame *f, size_t index, double otherwise)
{
    return frame_has(f, ARRAY_MASSES) ? f->values[ARRAY_MASSES][index] : otherwise;
}

/* Observers take a box that is closed along any axis for a flow, and along y for a channel. */
shsd_status feed_open(frame_feed *feed, const shsd_options *options, const shsd_frame *first,
                      world *w, note_list *notes, shsd_error *error)
{
    *feed = (frame_feed){.length = start_units(options).length,
                         .kt = start_units(options).kt,
                         .has_velocities = frame_has(first, ARRAY_VELOCITIES),
                         .among_obstacles = frame_has(first, ARRAY_OBSTACLE_VOLUME)};
    TRY(frame_particle_count(first, &w->count, error));
    TRY(plan_box(feed, options, first, &w->box, error));
    TRY(take_obstacles(feed, first, w, notes, error));
    TRY(check_size(options, w, error));
    for (int axis = 0; axis < 3; axis++)
        w->flow.active |= !box_is_periodic(&w->box, axis);
    if (!box_is_periodic(&w->box, 1))
        w->flow.walls[LOWER_WALL].kind = w->flow.walls[UPPER_WALL].kind = SURFACE_SPECULAR;
    w->temperature = 1;
    TRY(world_take_share(w, error));
    TRY(frame_species_open(&feed->species, options, first, w, notes, error));
    feed->mass = mass_in_frame(first, 0, mass_of(w, w->particles)) / mass_of(w, w->particles);

    if (frame_has(first, ARRAY_IDS)) {
        if (!(feed->ids = malloc(w->count * sizeof *feed->ids)))
            return OUT_OF_MEMORY(error);
        memcpy(feed->ids, first->values[ARRAY_IDS], w->count * sizeof *feed->ids);
    }
    feed->next = particles_create(w->count);
    return feed->next ? SHSD_OK : OUT_OF_MEMORY(error);
}

void feed_close(frame_feed *feed)
{
    frame_species_close(&feed->species);
    free(feed->ids);
    free(feed->next);
}

double feed_time_unit(const frame_feed *feed)
{
    return feed->length * sqrt(feed->mass / feed->kt);
}

bool feed_has_same_ids(const frame_feed *feed, const shsd_frame *f)
{
    for (size_t i = 0; feed->ids && i < f->count[ARRAY_IDS]; i++)
        if (feed->ids[i] != f->values[ARRAY_IDS][i])
            return false;
    return true;
}

static shsd_status check_same_system(const frame_feed *feed, const shsd_frame *f, const world *w,
                                     shsd_error *error)
{
    size_t count = 0;
    TRY(frame_particle_count(f, &count, error));
    if (count != w->count)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the number of particles has changed from %zu to %zu, and must stay the same",
                    w->count, count);
    vec was = w->box.side, is = frame_has(f, ARRAY_BOX) ? in_diameters(feed, f, ARRAY_BOX, 0) : was;
    if (!same_sides(was, is, SIDE_MISFIT / 10))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box has changed from %g,%g,%g to %g,%g,%g, and must stay the same: frames "
                    "at constant pressure, or with shrink-wrapped sides, cannot be analysed",
                    was.x, was.y, was.z, is.x, is.y, is.z);
    if (!feed->among_obstacles && frame_has(f, ARRAY_OBSTACLE_VOLUME))
        return FAIL(error, SHSD_BAD_INPUT, "there are obstacles, but the first frame had none");
    if (feed->has_velocities && !frame_has(f, ARRAY_VELOCITIES))
        return FAIL(error, SHSD_BAD_INPUT, "there are no velocities, but the first frame had them");
    return SHSD_OK;
}

/* A particle may be beyond a closed side by rounding. */
static shsd_status place(const box *b, particle *p, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        double x = p->position.at[axis], side = b->side.at[axis];
        if (x >= 0 && x < side)
            continue;
        if (!(fabs(x) <= FURTHEST * side))
            return FAIL(error, SHSD_BAD_INPUT, "%c can be at most %g times the box's side",
                        'x' + axis, FURTHEST);
        if (box_is_periodic(b, axis))
            continue;
        if (fmax(-x, x - side) > SIDE_MISFIT * side)
            return FAIL(error, SHSD_BAD_INPUT,
                        "the box is closed along %c, and a particle is %g outside it", 'x' + axis,
                        fmax(-x, x - side));
        p->position.at[axis] = fmax(0, fmin(x, nextafter(side, 0)));
    }
    if (!box_holds(b, p->position))
        box_wrap(b, p);
    return SHSD_OK;
}

/* A particle keeps its kinetic energy, whatever mass it has in the world. */
static shsd_status take_velocity(frame_feed *feed, const shsd_frame *f, double own_mass,
                                 particle *p, shsd_error *error)
{
    double mass = mass_in_frame(f, p->id, feed->mass * own_mass) / own_mass;
    if (!(mass > 0))
        return FAIL(error, SHSD_BAD_INPUT, "a mass must be positive, not %g", mass);
    feed->masses_differ |= fabs(mass / feed->mass - 1) > MASS_MISFIT;
    if (!feed->has_velocities)
        return SHSD_OK;
    p->velocity = vec_scale(sqrt(mass / feed->kt), frame_vector(f, ARRAY_VELOCITIES, p->id));
    if (!(vec_square(p->velocity) <= FASTEST * FASTEST))
        return FAIL(
            error, SHSD_BAD_INPUT,
            "a speed can be at most %g sqrt(kT/m): --table-kt gives kT in the frames' units",
            FASTEST);
    return SHSD_OK;
}

/* Sets the images so that the particle is nearest to `target` when it is unwrapped. */
static void unwrap_towards(const box *b, particle *p, vec target)
{
    for (int axis = 0; axis < 3; axis++) {
        double crossings = (target.at[axis] - p->position.at[axis]) * b->fold.at[axis];
        p->image[axis] = fabs(crossings) < 0x1p31 ? (uint32_t)(int64_t)nearest_whole(crossings) : 0;
    }
}

/* Where the frame says that a particle is, with its crossings. */
static vec stated_unwrapped(const frame_feed *feed, const shsd_frame *f, const box *b, size_t index)
{
    if (frame_has(f, ARRAY_UNWRAPPED))
        return in_diameters(feed, f, ARRAY_UNWRAPPED, index);
    vec r = in_diameters(feed, f, ARRAY_POSITIONS, index), n = frame_vector(f, ARRAY_IMAGES, index);
    return vec_add(r, vec_of(n.x * b->side.x, n.y * b->side.y, n.z * b->side.z));
}

static frame_motion nearest_motion(const particle *next, const world *w)
{
    double most = 0, sum = 0;
    for (size_t i = 0; i < w->count; i++) {
        vec move = box_separation(&w->box, next[i].position, w->particles[i].position);
        for (int axis = 0; axis < 3; axis++) {
            double square =
                move.at[axis] * move.at[axis] / (w->box.side.at[axis] * w->box.side.at[axis]);
            most = square > most ? square : most;
            sum += square;
        }
    }
    return (frame_motion){.furthest = sqrt(most), .typical = sqrt(sum / 3 / (double)w->count)};
}

/* Images that a restart has reset, or that a program has left at zero, do no harm while the
 * particles move little from frame to frame. */
static void follow_particles(frame_feed *feed, const shsd_frame *f, world *w)
{
    frame_motion *m = &feed->motion;
    *m = nearest_motion(feed->next, w);
    bool stated = frame_has(f, ARRAY_UNWRAPPED) || frame_has(f, ARRAY_IMAGES);
    bool by_images = stated && (feed->taken == 0 || m->typical > SHORT_MOVE);
    m->followed = stated || m->furthest < LONGEST_SAFE_MOVE;
    for (size_t i = 0; i < w->count; i++) {
        vec was = box_unwrapped(&w->box, &w->particles[i]);
        unwrap_towards(&w->box, &feed->next[i],
                       by_images ? stated_unwrapped(feed, f, &w->box, i) : was);
    }
    molecules_make_whole(&w->bonds, &w->box, feed->next, stated || (feed->taken && m->followed));
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        vec moved = vec_sub(box_unwrapped(&w->box, &feed->next[p->id]), box_unwrapped(&w->box, p));
        m->mean = vec_add(m->mean, vec_scale(mass_of(w, p), moved));
    }
    m->mean = vec_scale(1 / world_fluid_mass(w), m->mean);
}

shsd_status feed_prepare(frame_feed *feed, const shsd_frame *f, world *w, shsd_error *error)
{
    TRY(check_same_system(feed, f, w, error));
    TRY(frame_species_follow(&feed->species, f, w, error));
    frame_array positions = frame_has(f, ARRAY_POSITIONS) ? ARRAY_POSITIONS : ARRAY_UNWRAPPED;
    for (size_t i = 0; i < w->count; i++) {
        particle *p = &feed->next[i];
        *p = (particle){.position = in_diameters(feed, f, positions, i), .id = (uint32_t)i};
        TRY(place(&w->box, p, error));
        TRY(take_velocity(feed, f, mass_of(w, p), p, error));
    }
    follow_particles(feed, f, w);
    return SHSD_OK;
}

/* Observers take the fluid to have drifted by step * spacing * boost, so with the mean velocity
 * since the first frame that is exact, even if a thermostat moves the centre of mass. */
void feed_advance(frame_feed *feed, world *w, double spacing, bool gap)
{
    particle *last = w->particles;
    w->particles = feed->next;
    feed->next = last;
    w->step += feed->taken++ == 0 ? 0 : gap ? 2 : 1;

    vec velocity = vec_of(0, 0, 0);
    if (feed->has_velocities) {
        velocity = vec_scale(1 / world_fluid_mass(w), world_momentum(w));
        double kt = kinetic_temperature(w);
        if (kt > 0)
            w->temperature += (kt - w->temperature) / (double)++feed->heated;
    }
    if (w->step == 0 || spacing == 0) {
        w->boost = velocity;
        return;
    }
    vec moved = gap                     ? vec_scale(2 * spacing, w->boost)
                : feed->motion.followed ? feed->motion.mean
                                        : vec_scale(spacing, velocity);
    feed->drift = vec_add(feed->drift, moved);
    w->boost = vec_scale(1 / ((double)w->step * spacing), feed->drift);
}
