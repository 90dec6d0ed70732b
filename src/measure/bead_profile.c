/* The fluid in shells around a bead: its density, and its flow as the bead sees it.
 *
 * Slow flow past a sphere has one shape, u_r = f(r) cos(theta) and u_theta = -g(r) sin(theta), with
 * theta measured from the direction in which the fluid is driven. Far away both f and g are the
 * speed of the stream. Over a shell cos^2 averages to 1/3, and sin^2 to 2/3. */

#include "measure/observers.h"
#include "model/bead_cells.h"

enum { DEPTH, SHELL_DEPTH }; /* settings */
enum { MOST_SHELLS = 2000 };
static const double USUAL_DEPTH = 4, USUAL_BIN = 0.1;

typedef struct {
    size_t shells;
    double radius, bin;
    vec stream; /* the direction of the force on the fluid, or zero */
    bool lone;  /* only then is the volume beyond the shells known */
    bool confined;
    bead_cells cells;
} setup;

static void destroy(void *context)
{
    bead_cells_close(&((setup *)context)->cells);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    double room = box_shortest_side(&w->box) / 2 - w->beads.radius;
    double depth = observer_setting(o, DEPTH, fmin(USUAL_DEPTH, room));
    double bin = observer_setting(o, SHELL_DEPTH, fmin(USUAL_BIN, depth));
    double count = floor(depth / bin + 1e-9);
    if (depth > room)
        return REFUSE_SETTING(o, DEPTH, error, "%g reaches beyond half the box: the most is %g",
                              depth, room);
    if (count < 1 || count > MOST_SHELLS)
        return REFUSE_SETTING(o, SHELL_DEPTH, error,
                              "%g must cut the depth of %g into 1 to %d shells", bin, depth,
                              MOST_SHELLS);
    setup *s = observer_allocate(o, sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    *s = (setup){(size_t)count, w->beads.radius, bin, .lone = w->beads.count == 1};
    s->confined = flow_has_surfaces(&w->flow);
    if (vec_square(w->flow.force) > 0)
        s->stream = vec_scale(1 / vec_norm(w->flow.force), w->flow.force);
    observer_pace(o, w, 0.1);
    o->width = o->tally_count = SHELL_COLUMNS * s->shells + 1;
    return SHSD_OK;
}

static double edge(const setup *s, size_t shell)
{
    return s->radius + s->bin * (double)shell;
}

static void tally_particle(observer *o, const world *w, const particle *p, const particle *b)
{
    const setup *s = o->self;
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
    setup *s = o->self;
    TRY(team_agree(w->team, bead_cells_fill(&s->cells, w, edge(s, s->shells), error), error));
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        for (const bead_entry *e = bead_cells_first(&s->cells, &p->position); e;
             e = bead_cells_next(&s->cells, e))
            tally_particle(o, w, p, &w->beads.each[e->bead]);
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const setup *s = o->self;
    double beyond = (double)w->count;
    for (size_t shell = 0; shell < s->shells; shell++) {
        size_t first = SHELL_COLUMNS * shell;
        double volume = sphere_volume(edge(s, shell + 1)) - sphere_volume(edge(s, shell));
        for (size_t column = first; column < first + SHELL_COLUMNS; column++)
            o->row[column] = exact_value(o->tallies[column]) / (volume * (double)w->beads.count);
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

static void report_curve(const observer *o, const char *name, const char *symbol, size_t which,
                         shsd_results *results)
{
    const setup *s = o->self;
    results_curve(results, "r", symbol, "%s", name);
    for (size_t shell = 0; shell < s->shells; shell++)
        results_point(results, edge(s, shell) + s->bin / 2,
                      function_of(o, value_in, &(size_t){SHELL_COLUMNS * shell + which}));
}

static void report(const observer *o, shsd_results *results)
{
    const setup *s = o->self;
    if (s->lone)
        results_number(results, mean_of(o, o->width - 1), "bead_far_density");
    if (s->confined)
        explain(notes_new(&results->notes),
                "a bead's profile takes its shells to be all fluid, so it is too low where they "
                "reach into a wall or an obstacle");
    report_curve(o, "bead_density", "n", COLUMN_SHELL_DENSITY, results);
    if (vec_is_zero(s->stream))
        return;
    report_curve(o, "bead_radial_flow", "f", COLUMN_RADIAL_FLUX, results);
    report_curve(o, "bead_tangential_flow", "g", COLUMN_TANGENTIAL_FLUX, results);
}

const observer_type bead_profile_observer = {.name = "bead-profile",
                                             .needs = NEEDS_BEADS,
                                             .settings = {"depth", "shell_depth"},
                                             .create = create,
                                             .tally = tally,
                                             .sample = sample,
                                             .report = report,
                                             .destroy = destroy};
