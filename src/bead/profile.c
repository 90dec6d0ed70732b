/* The fluid in shells around a bead: its density, and its flow as the bead sees it.
 *
 * Slow flow past a sphere has one shape, u_r = f(r) cos(theta) and u_theta = -g(r) sin(theta), with
 * theta measured from the direction in which the fluid is driven. Far away both f and g are the
 * speed of the stream. Over a shell cos^2 averages to 1/3, and sin^2 to 2/3. */
#include <stdio.h>
#include <stdlib.h>

#include "bead/observers.h"
#include "bead/sieve.h"

enum { MOST_SHELLS = 2000 };
static const double USUAL_DEPTH = 4, USUAL_BIN = 0.1;

typedef struct {
    size_t shells;
    double radius, bin;
    vec stream; /* the direction of the force on the fluid, or zero */
    bool lone;  /* only then is the volume beyond the shells known */
    sieve sieve;
} setup;

static void destroy(void *context)
{
    sieve_close(&((setup *)context)->sieve);
    free(context);
}

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    TRY(needs_beads(o, w, error));
    double room = box_shortest_side(&w->box) / 2 - w->beads->radius;
    double depth = observer_shape(o, "bead-profile-depth", options->bead_profile_depth,
                                  fmin(USUAL_DEPTH, room));
    double bin =
        observer_shape(o, "bead-profile-bin", options->bead_profile_bin, fmin(USUAL_BIN, depth));
    double shells = floor(depth / bin + 1e-9);
    if (depth > room)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--bead-profile-depth %g reaches beyond half the box: the most is %g", depth,
                    room);
    if (shells < 1 || shells > MOST_SHELLS)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--bead-profile-bin %g must cut the depth of %g into 1 to %d shells", bin,
                    depth, MOST_SHELLS);
    setup *s = o->setup = malloc(sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    *s = (setup){(size_t)shells, w->beads->radius, bin, .lone = w->beads->count == 1};
    if (vec_square(w->flow.force) > 0)
        s->stream = vec_scale(1 / vec_norm(w->flow.force), w->flow.force);
    o->period = 0.1;
    o->width = o->tally_count = SHELL_COLUMNS * s->shells + 1;
    return sieve_open(&s->sieve, w, error);
}

static double edge(const setup *s, size_t shell)
{
    return s->radius + s->bin * (double)shell;
}

static void tally_particle(observer *o, const world *w, const particle *p, const bead *b)
{
    const setup *s = o->setup;
    vec r = box_separation(&w->box, p->position, b->position);
    double distance = vec_norm(r), shell = fmax(0, (distance - s->radius) / s->bin);
    if (shell >= (double)s->shells)
        return;
    exact_sum *sums = o->tallies + SHELL_COLUMNS * (size_t)shell;
    vec u = vec_sub(p->velocity, b->velocity);
    double radial = vec_dot(u, r) * vec_dot(s->stream, r) / (distance * distance);
    exact_add(&sums[COLUMN_SHELL_DENSITY], 1);
    exact_add(&sums[COLUMN_RADIAL_FLUX], 3 * radial);
    exact_add(&sums[COLUMN_TANGENTIAL_FLUX], 1.5 * (vec_dot(u, s->stream) - radial));
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    setup *s = o->setup;
    TRY(team_agree(w->team, sieve_fill(&s->sieve, w, edge(s, s->shells), error), error));
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        for (const sieve_entry *e = sieve_first(&s->sieve, &p->position); e;
             e = sieve_next(&s->sieve, e))
            tally_particle(o, w, p, &w->beads->each[e->bead]);
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const setup *s = o->setup;
    double beyond = (double)w->count;
    for (size_t shell = 0; shell < s->shells; shell++) {
        size_t first = SHELL_COLUMNS * shell;
        double volume = sphere_volume(edge(s, shell + 1)) - sphere_volume(edge(s, shell));
        for (size_t column = first; column < first + SHELL_COLUMNS; column++)
            o->row[column] = exact_value(o->tallies[column]) / (volume * (double)w->beads->count);
        beyond -= exact_value(o->tallies[first + COLUMN_SHELL_DENSITY]);
    }
    if (s->lone)
        o->row[o->width - 1] = beyond / (box_volume(&w->box) - sphere_volume(edge(s, s->shells)));
    return SHSD_OK;
}

static double value_in(const double *means, const void *context)
{
    size_t column = *(const size_t *)context, which = column % SHELL_COLUMNS;
    return which == COLUMN_SHELL_DENSITY ? means[column] : means[column] / means[column - which];
}

static shsd_status report_curve(const observer *o, const char *name, const char *symbol,
                                size_t which, shsd_results *results, shsd_error *error)
{
    const setup *s = o->setup;
    result_curve c = {.x_name = "r", .y_name = symbol, .points = s->shells};
    snprintf(c.name, sizeof c.name, "%s", name);
    TRY(results_add_curve(results, &c, error));
    for (size_t shell = 0; shell < s->shells; shell++) {
        size_t column = SHELL_COLUMNS * shell + which;
        c.x[shell] = edge(s, shell) + s->bin / 2;
        TRY(series_derive(o->series, value_in, &column, &c.y[shell], error));
    }
    return SHSD_OK;
}

static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    const setup *s = o->setup;
    if (s->lone)
        TRY(results_add_number(results, "bead_far_density",
                               series_estimate(o->series, o->width - 1), error));
    TRY(report_curve(o, "bead_density", "n", COLUMN_SHELL_DENSITY, results, error));
    if (vec_square(s->stream) == 0)
        return SHSD_OK;
    TRY(report_curve(o, "bead_radial_flow", "f", COLUMN_RADIAL_FLUX, results, error));
    return report_curve(o, "bead_tangential_flow", "g", COLUMN_TANGENTIAL_FLUX, results, error);
}

const observer_type bead_profile_observer = {.name = "bead-profile",
                                             .in_flows = true,
                                             .create = create,
                                             .tally = tally,
                                             .sample = sample,
                                             .report = report,
                                             .destroy = destroy};
