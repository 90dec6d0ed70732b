#include "validate/cases/common/regions.h"
#include "validate/cases/figures/beads.h"

static const double SIDE = 12, CELL = 0.5, STREAM = 0.25;

/* Rings about the axis through the bead, along which the fluid is driven. */
enum { ALONG = 24, OUTWARD = 12 };
enum { PARTICLES, AXIAL_FLUX, OUTWARD_FLUX, RING_COLUMNS };

static size_t ring_at(double x, double distance)
{
    size_t along = (size_t)fmin(ALONG - 1, fmax(0, x / CELL + ALONG / 2.0));
    return RING_COLUMNS * (along * OUTWARD + (size_t)(distance / CELL));
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    observer_pace(o, w, 0.1);
    o->width = o->tally_count = (size_t)RING_COLUMNS * ALONG * OUTWARD;
    return SHSD_OK;
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        vec r = box_separation(&w->box, p->position, w->beads.each->position);
        double distance = sqrt(r.y * r.y + r.z * r.z);
        if (distance >= CELL * OUTWARD || distance == 0)
            continue;
        exact_sum *sums = o->tallies + ring_at(r.x, distance);
        exact_add(&sums[PARTICLES], 1);
        exact_add(&sums[AXIAL_FLUX], p->velocity.x);
        exact_add(&sums[OUTWARD_FLUX], (p->velocity.y * r.y + p->velocity.z * r.z) / distance);
    }
    return SHSD_OK;
}

static const observer_type rings = {.name = "rings",
                                    .needs = NEEDS_BEADS,
                                    .create = create,
                                    .tally = tally,
                                    .sample = regions_sample};

typedef struct {
    vcase *c;
    const bead_sample *held;
    double stream;
} flow_map;

static field_cell flow_at(double x, double y, const void *context)
{
    const flow_map *map = context;
    double means[RING_COLUMNS];
    for (size_t column = 0; column < RING_COLUMNS; column++)
        means[column] =
            trace_mean(observed(map->c, &map->held->run, &rings, ring_at(x, fabs(y)) + column));
    if (hypot(fabs(x) + CELL / 2, fabs(y) + CELL / 2) < PAPER_RADIUS + CELL / 4)
        return (field_cell){NAN, 0, 0};
    double scale = 1 / (means[PARTICLES] * map->stream);
    double u = scale * means[AXIAL_FLUX], v = scale * means[OUTWARD_FLUX];
    return (field_cell){u, u, y < 0 ? -v : v};
}

static void draw_map(vcase *c, const bead_sample *held, double stream)
{
    const char *caption = text(c,
                               "The flow past a held bead (%s), over its mean U = %.2f. It is "
                               "averaged about the axis, and mirrored.",
                               solvent_names[held->which], stream);
    figure map = {"flow-past-a-bead",
                  caption,
                  "x / D",
                  "distance from the axis / D",
                  .x_range = {-SIDE / 2, SIDE / 2},
                  .y_range = {-4.5, 4.5}};
    plot_field field = {"u_x / U", "u / U", 1, PAPER_RADIUS, .columns = ALONG, .rows = 18};
    draw_field(c, &map, field, flow_at, &(flow_map){c, held, stream});
}

/* f or g of the profile, by Lebedev's rule of 14 directions. Symmetry leaves three of them. */
static double stokes_amplitude(vcase *c, const shsd_sphere *sphere, double distance,
                               bool radial_part)
{
    const double diagonal = 1 / sqrt(3), weights[] = {2.0 / 15, 4.0 / 15, 3.0 / 5};
    const vec directions[] = {{{1, 0, 0}}, {{0, 1, 0}}, {{diagonal, diagonal, diagonal}}};
    double sum = 0;
    for (int k = 0; k < COUNT(weights); k++) {
        vec u, stream = vec_of(1, 0, 0), position = vec_scale(distance, directions[k]);
        require(c, shsd_sphere_flow(sphere, stream.at, position.at, u.at, &c->error));
        double radial = vec_dot(u, directions[k]) * directions[k].x;
        sum += weights[k] * (radial_part ? 3 * radial : 1.5 * (u.x - radial));
    }
    return sum;
}

FIGURE(PROFILE, "flow-profile",
       "The flow past the held bead, whose radial part is f cos θ and whose tangential part is −g "
       "sin θ. The steep rise of g near the surface acts as a slip.",
       "distance from the surface / D", "amplitude / U",
       .lines = "Stokes flow, with the drag's slip", .dashes = "without slip");

static void draw_profile(vcase *c, const bead_sample *held, trace stream)
{
    shsd_sphere slipping = with_known_slip(held->which, held->sphere);
    for (int colour = 1; colour <= 2; colour++) {
        bool radial = colour == 1;
        curve k = profile_of(c, held, radial ? "bead_radial_flow" : "bead_tangential_flow");
        for (size_t i = 0; i < k.count; i++)
            draw_point(c, &PROFILE, POINTS(radial ? "f, radial" : "g, tangential", colour), k.x[i],
                       trace_ratio(k.y[i], stream));
        for (size_t i = 0; i < k.count && !c->rehearsal; i++) {
            double r = PAPER_RADIUS + k.x[i];
            draw_value(c, &PROFILE, DASHED(NULL, colour), k.x[i],
                       stokes_amplitude(c, &held->sphere, r, radial));
            draw_value(c, &PROFILE, LINE(NULL, colour), k.x[i],
                       stokes_amplitude(c, &slipping, r, radial));
        }
    }
}

/* The stream takes long to settle, so it starts at about its final speed. */
void draw_flow_past_held_bead(vcase *c, solvent which)
{
    fluid_run run = {.options = bead_in(which, PAPER_RADIUS, SIDE),
                     .time = by_tier(c, 600, 6000, 60000),
                     .warmup = 50,
                     .probes = {&rings}};
    shsd_options *options = &run.options;
    shsd_sphere sphere = with_known_slip(which, sphere_in(c, which, options));
    double force = STREAM / shsd_sphere_mobility(&sphere) / (sphere.density * pow(SIDE, 3));
    also_measure(options, "bead-profile");
    options->engine = ENGINE_EXACT;
    options->dt = 0.1;
    options->bead_held = true;
    options->force.x = round(1e4 * force) / 1e4;
    options->boost.x = STREAM;
    options->bead_profile_depth = 4;
    options->bead_profile_bin = 0.125;
    bead_sample held = sample_bead(c, which, run);

    double open_share = 1 - sphere_volume(PAPER_RADIUS) / pow(SIDE, 3);
    trace stream = trace_scale(-open_share, result(c, &held.run, "bead_velocity_x"));
    draw_map(c, &held, trace_mean(stream));
    draw_profile(c, &held, stream);
}
