/* Density, velocity, temperature, stress and heat flux in slabs along y. See docs/flows.md. */
#include <stdlib.h>

#include "engine/stream.h"
#include "measure/channel.h"
#include "measure/observers.h"

enum { SLABS }; /* settings */
enum { MOST_USUAL_SLABS = 100, MOST_SLABS = 2000 };

typedef struct {
    int count;
    double width;
    bool periodic;
    channel channel;
} slabs;

/* The usual times between samples, at kT = 1. A coefficient is a sum over many slabs, which is
 * slower than any one of them: see docs/flows.md. */
static const double PROFILES_PACE = 0.1, CHANNEL_PACE = 0.3;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    slabs *s = observer_allocate(o, sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    double usual = fmin(round(2 * w->box.side.y / w->law.range), MOST_USUAL_SLABS);
    double count = observer_setting(o, SLABS, usual);
    if (count < 1 || count > MOST_SLABS)
        return REFUSE_SETTING(o, SLABS, error, "%g must be from 1 to %d", count, MOST_SLABS);
    s->count = (int)count;
    s->width = w->box.side.y / s->count;
    s->periodic = !flow_has_walls(&w->flow);
    s->channel = channel_of_world(w);
    o->width = o->tally_count = (size_t)s->count * MOMENTS;
    observer_pace(o, w, o->plan.type == &channel_observer ? CHANNEL_PACE : PROFILES_PACE);
    return SHSD_OK;
}

/* A line can leave a periodic box; between walls, only rounding takes it outside. */
static exact_sum *tallies_of(const observer *o, int slab)
{
    const slabs *s = o->self;
    if (slab < 0)
        slab = s->periodic ? slab + s->count : 0;
    else if (slab >= s->count)
        slab = s->periodic ? slab - s->count : s->count - 1;
    return o->tallies + (size_t)slab * MOMENTS;
}

/* What the first particle gains passes through every plane between the two (Irving and Kirkwood),
 * so each slab gets it in proportion to the stretch of y that it has of their line. */
static void spread(const observer *o, const collision *event)
{
    const slabs *s = o->self;
    double first = event->position.y / s->width, second = first - event->separation.y / s->width;
    double low = first < second ? first : second, high = first < second ? second : first;
    double upward = copysign(s->width, event->separation.y);
    for (int slab = (int)(low + s->count) - s->count; slab < high; slab++) {
        double stretch = upward * ((high < slab + 1 ? high : slab + 1) - (low > slab ? low : slab));
        exact_sum *flux = tallies_of(o, slab) + MOMENT_COLLISIONAL;
        for (int axis = 0; axis < 3; axis++)
            exact_add(&flux[axis], stretch * event->impulse.at[axis]);
        exact_add(&flux[HEAT], stretch * event->energy);
    }
}

static void collisions(observer *o, const collision *events, size_t count)
{
    for (size_t e = 0; e < count; e++)
        spread(o, &events[e]);
}

static void add_particle(const observer *o, const particle *p)
{
    exact_sum *sums = tallies_of(o, (int)(p->position.y / ((const slabs *)o->self)->width));
    double energy = vec_square(p->velocity) / 2;
    exact_add(&sums[MOMENT_NUMBER], 1);
    for (int axis = 0; axis < 3; axis++) {
        exact_add(&sums[MOMENT_MOMENTUM + axis], p->velocity.at[axis]);
        exact_add(&sums[MOMENT_KINETIC + axis], p->velocity.at[axis] * p->velocity.y);
    }
    exact_add(&sums[MOMENT_ENERGY], energy);
    exact_add(&sums[MOMENT_KINETIC + HEAT], energy * p->velocity.y);
}

/* Particles are seen at a random moment of their next flight, so that the mean fluxes are exactly
 * what the flights carry. Seen straight after the collisions, the kinetic stress would be short by
 * n kT times half the flight times the shear rate. There is no need with no flow. */
static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    ledger ignored = {0};
    random_stream stream = random_open(w->seed, RANDOM_PROFILES, w->step, 0);
    double moment = w->flow.active ? o->plan.source.flight * random_uniform(&stream) : 0;
    for (size_t i = 0; i < w->held; i++) {
        particle ahead = w->particles[i];
        if (moment > 0)
            stream_for(w, &ahead, moment, &ignored);
        add_particle(o, &ahead);
    }
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double volume = box_volume(&w->box) / ((const slabs *)o->self)->count;
    double time = observer_waited(o);
    for (size_t k = 0; k < o->width; k++)
        o->row[k] = exact_value(o->tallies[k]) /
                    (k % MOMENTS < MOMENT_COLLISIONAL ? volume : volume * time);
    return SHSD_OK;
}

static const result_curve curves[FIELDS] = {
    {"density", .y_name = "n"},
    {"velocity_x", .y_name = "u_x"},
    {"velocity_y", .y_name = "u_y"},
    {"velocity_z", .y_name = "u_z"},
    {"temperature", .y_name = "kT"},
    {"pressure_xy", .y_name = "P_xy"},
    {"pressure_yy", .y_name = "P_yy"},
    {"pressure_zy", .y_name = "P_zy"},
    {"heat_flux", .y_name = "q_y"},
    {"pressure_xy_kinetic", .y_name = "P_xy"},
    {"pressure_yy_kinetic", .y_name = "P_yy"},
    {"pressure_zy_kinetic", .y_name = "P_zy"},
    {"heat_flux_kinetic", .y_name = "q_y"},
    {"pressure_xy_collisional", .y_name = "P_xy"},
    {"pressure_yy_collisional", .y_name = "P_yy"},
    {"pressure_zy_collisional", .y_name = "P_zy"},
    {"heat_flux_collisional", .y_name = "q_y"},
};

static double one_field(const double *moments, const void *field)
{
    double fields[FIELDS];
    slab_fields(moments, fields);
    return fields[*(const int *)field];
}

/* Both observers of this file give them, and a simulation can have both. */
static void report_coefficients(const observer *o, shsd_results *results)
{
    const slabs *s = o->self;
    if (!results_find_number(results, "shear_viscosity") &&
        !results_find_number(results, "thermal_conductivity"))
        channel_report(&s->channel, o->series, o->plan.sample_time, results);
}

static void report(const observer *o, shsd_results *results)
{
    const slabs *s = o->self;
    report_coefficients(o, results);
    series *one_slab = series_create(MOMENTS);
    results->failed |= !one_slab;
    for (int field = 0; one_slab && field < FIELDS; field++) {
        results_curve(results, "y", curves[field].y_name, "%s", curves[field].name);
        for (int slab = 0; slab < s->count; slab++) {
            series_copy_columns(one_slab, o->series, (size_t)slab * MOMENTS);
            bool visited = series_mean(one_slab, MOMENT_NUMBER) != 0;
            series_quantity q = {one_slab, .f = one_field, .context = &field};
            results_point(results, s->width * (slab + 0.5), q)->reliable &= visited;
        }
    }
    free(one_slab);
}

const observer_type profiles_observer = {.name = "profiles",
                                         .needs = NEEDS_NO_DISPLACEMENTS,
                                         .settings = {"slabs"},
                                         .create = create,
                                         .collisions = collisions,
                                         .tally = tally,
                                         .sample = sample,
                                         .report = report};

static shsd_status create_for_channel(observer *o, const world *w, shsd_error *error)
{
    if (!channel_is_driven(channel_of_world(w)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "nothing drives the channel: it needs a force along walls that grip the fluid, "
                    "walls that slide, or two temperatures");
    return create(o, w, error);
}

const observer_type channel_observer = {.name = "channel",
                                        .needs = NEEDS_NO_DISPLACEMENTS | NEEDS_WALLS,
                                        .settings = {"slabs"},
                                        .create = create_for_channel,
                                        .collisions = collisions,
                                        .tally = tally,
                                        .sample = sample,
                                        .report = report_coefficients};
