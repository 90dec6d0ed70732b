/* Density, velocity, temperature, stress and heat flux in slabs along y. See docs/flows.md. */
#include <stdlib.h>

#include "engine/stream.h"
#include "measure/channel.h"
#include "measure/observers.h"
#include "model/shear.h"

enum { SLABS }; /* settings */
enum { MOST_USUAL_SLABS = 100, MOST_SLABS = 2000 };

typedef struct {
    int count;
    double width;
    size_t columns; /* of each */
    bool periodic, has_solids;
    double slip; /* the velocity along x of the periodic image above */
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
    s->has_solids = w->flow.solids;
    s->slip = w->box.shear_rate * w->box.side.y;
    s->columns = slab_columns(&w->species);
    o->width = o->tally_count = (size_t)s->count * s->columns;
    observer_pace(o, w, o->plan.type == &channel_observer ? CHANNEL_PACE : PROFILES_PACE);
    return SHSD_OK;
}

/* In which periodic image of the box a slab is. A long bond can reach beyond the next. */
static int image_of(const slabs *s, int slab)
{
    if (!s->periodic || (slab >= 0 && slab < s->count))
        return 0;
    return slab < 0 ? -1 - (-1 - slab) / s->count : slab / s->count;
}

/* Between walls, only rounding takes a line outside. */
static exact_sum *tallies_of(const observer *o, int slab)
{
    const slabs *s = o->self;
    slab -= image_of(s, slab) * s->count;
    return o->tallies + (size_t)(slab < 0 ? 0 : slab < s->count ? slab : s->count - 1) * s->columns;
}

/* What the first particle gains passes through every plane between the two (Irving and Kirkwood),
 * so each slab gets it in proportion to the stretch of y that it has of their line. Under shear,
 * a slab of another image sees the energy from a moving frame. */
static void spread(const observer *o, const collision *event)
{
    const slabs *s = o->self;
    double first = event->position.y / s->width, second = first - event->separation.y / s->width;
    double low = first < second ? first : second, high = first < second ? second : first;
    double upward = copysign(s->width, event->separation.y);
    for (int slab = (int)low - (low < (int)low); slab < high; slab++) {
        double stretch = upward * ((high < slab + 1 ? high : slab + 1) - (low > slab ? low : slab));
        exact_sum *flux = tallies_of(o, slab) + MOMENT_COLLISIONAL;
        for (int axis = 0; axis < 3; axis++)
            exact_add(&flux[axis], stretch * event->impulse.at[axis]);
        double work = image_of(s, slab) * s->slip * event->impulse.x;
        exact_add(&flux[HEAT], stretch * (event->energy - work));
    }
}

static void collisions(observer *o, const collision *events, size_t count)
{
    for (size_t e = 0; e < count; e++)
        spread(o, &events[e]);
}

static void add_particle(const observer *o, const world *w, const particle *p)
{
    exact_sum *sums = tallies_of(o, (int)(p->position.y / ((const slabs *)o->self)->width));
    vec momentum = vec_scale(mass_of(w, p), p->velocity);
    double energy = vec_dot(momentum, p->velocity) / 2;
    exact_add(&sums[MOMENT_NUMBER], 1);
    if (w->species.count)
        exact_add(&sums[MOMENTS + species_of(w, p)], 1);
    for (int axis = 0; axis < 3; axis++) {
        exact_add(&sums[MOMENT_MOMENTUM + axis], momentum.at[axis]);
        exact_add(&sums[MOMENT_KINETIC + axis], momentum.at[axis] * p->velocity.y);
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
    double moment = world_is_driven(w) ? o->plan.source.flight * random_uniform(&stream) : 0;
    for (size_t i = 0; i < w->held; i++) {
        particle ahead = w->particles[i];
        if (moment > 0)
            stream_for(w, &ahead, moment, &ignored);
        add_particle(o, w, &ahead);
    }
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const slabs *s = o->self;
    double volume = box_volume(&w->box) / s->count;
    double time = observer_waited(o);
    for (size_t k = 0; k < o->width; k++) {
        bool of_collisions = k % s->columns >= MOMENT_COLLISIONAL && k % s->columns < MOMENTS;
        o->row[k] = exact_value(o->tallies[k]) / (of_collisions ? volume * time : volume);
    }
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

typedef struct {
    const species_set *species;
    int field;
} field_request;

static double one_field(const double *moments, const void *context)
{
    const field_request *wanted = context;
    double fields[FIELDS];
    slab_fields(wanted->species, moments, fields);
    return fields[wanted->field];
}

/* Both observers of this file give them, and a simulation can have both. */
static void report_coefficients(const observer *o, shsd_results *results)
{
    const slabs *s = o->self;
    if (!results_find_number(results, "shear_viscosity") &&
        !results_find_number(results, "thermal_conductivity"))
        channel_report(&s->channel, o->series, o->plan.sample_time, results);
}

static void report_species(const observer *o, shsd_results *results)
{
    const slabs *s = o->self;
    for (size_t a = 0; a < o->species.count; a++) {
        results_curve(results, "y", "n", "density_%s", o->species.name[a]);
        for (int slab = 0; slab < s->count; slab++) {
            shsd_estimate *n = results_point(results, s->width * (slab + 0.5),
                                             mean_of(o, (size_t)slab * s->columns + MOMENTS + a));
            n->reliable &= n->value != 0; /* to have seen none says nothing of the scatter */
        }
    }
}

static void report(const observer *o, shsd_results *results)
{
    const slabs *s = o->self;
    report_coefficients(o, results);
    series *one_slab = series_create(s->columns);
    results->failed |= !one_slab;
    for (int field = 0; one_slab && field < FIELDS; field++) {
        results_curve(results, "y", curves[field].y_name, "%s", curves[field].name);
        for (int slab = 0; slab < s->count; slab++) {
            series_copy_columns(one_slab, o->series, (size_t)slab * s->columns);
            bool visited = series_mean(one_slab, MOMENT_NUMBER) != 0;
            series_quantity q = {one_slab, .f = one_field,
                                 .context = &(field_request){&s->channel.species, field}};
            results_point(results, s->width * (slab + 0.5), q)->reliable &= visited;
        }
    }
    free(one_slab);
    report_species(o, results);
    if (s->has_solids)
        explain(notes_new(&results->notes),
                "the profiles are means over whole slabs, the solids in them included, and their "
                "fluxes are the fluid's alone");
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
    if (w->flow.solids)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the solids would take a part of the flux, so there is no transport "
                    "coefficient of the bulk");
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
