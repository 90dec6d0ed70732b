/* The tension of flat interfaces normal to y, by Kirkwood and Buff: the mean of
 * P_yy - (P_xx + P_zz) / 2, times the box's length, over their number. The kinetic pressure is
 * isotropic in equilibrium, and would only add noise. See docs/mixtures.md. */
#include <string.h>

#include "measure/observers.h"

enum { COLUMN_TOTAL_TENSION, COLUMN_INTERFACES, COLUMN_UNEVEN, COLUMNS };
enum { MOST_SLABS = 128, FEWEST_SLABS = 4, FEWEST_IN_SLAB = 40 };

/* Two slabs are of different phases if their counts of some species differ by this many standard
 * deviations of a Poisson count, and by this factor. The range of 128 random counts is about 5. */
static const double LEAST_CONTRAST = 7, LEAST_RATIO = 1.5;

/* The share of the samples in which the number of interfaces may be another. */
static const double MOST_EXCEPTIONS = 0.1;

typedef struct {
    size_t slabs[3], species;
    double counts[3][MOST_SPECIES][MOST_SLABS];
} profiles;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    profiles *p = observer_allocate(o, sizeof *p);
    if (!p)
        return OUT_OF_MEMORY(error);
    p->species = species_kinds(&w->species);
    for (int axis = 0; axis < 3; axis++) {
        double slabs = fmin(w->box.side.at[axis] / w->law.range, (double)w->count / FEWEST_IN_SLAB);
        p->slabs[axis] = (size_t)fmax(FEWEST_SLABS, fmin(slabs, MOST_SLABS));
    }
    o->width = COLUMNS;
    o->tally_count = 1;
    observer_pace(o, w, 0.5);
    return SHSD_OK;
}

static void collisions(observer *o, const collision *events, size_t count)
{
    double anisotropy = 0;
    for (const collision *e = events; e < events + count; e++)
        anisotropy += 1.5 * e->impulse.y * e->separation.y - vec_dot(e->impulse, e->separation) / 2;
    exact_add(o->tallies, anisotropy);
}

static void count_in_slabs(profiles *p, const world *w)
{
    for (int axis = 0; axis < 3; axis++) {
        double slabs = (double)p->slabs[axis], per_length = slabs / w->box.side.at[axis];
        memset(p->counts[axis], 0, p->species * sizeof *p->counts[axis]);
        for (const particle *q = w->particles; q < w->particles + w->held; q++) {
            size_t slab = (size_t)fmin(q->position.at[axis] * per_length, slabs - 1);
            p->counts[axis][species_of(w, q)][slab]++;
        }
        team_add(w->team, *p->counts[axis], p->species * MOST_SLABS);
    }
}

/* How often the profile passes between its top quarter and its bottom quarter. */
static int count_crossings(const double *counts, size_t slabs)
{
    size_t fullest = 0;
    double least = INFINITY;
    for (size_t k = 0; k < slabs; k++) {
        fullest = counts[k] > counts[fullest] ? k : fullest;
        least = fmin(least, counts[k]);
    }
    double most = counts[fullest], margin = (most - least) / 4;
    if (2 * (sqrt(most) - sqrt(least)) < LEAST_CONTRAST || most < LEAST_RATIO * least)
        return 0;
    int crossings = 0;
    for (size_t k = 1; k <= slabs; k++) {
        double count = counts[(fullest + k) % slabs];
        crossings += crossings % 2 ? count > most - margin : count < least + margin;
    }
    return crossings;
}

/* A surfactant has two peaks where the liquids have one, so it takes the fewest that any shows. */
static int interfaces_along(const profiles *p, int axis)
{
    int fewest = 0;
    for (size_t a = 0; a < p->species; a++) {
        int crossings = count_crossings(p->counts[axis][a], p->slabs[axis]);
        if (crossings > 0 && (fewest == 0 || crossings < fewest))
            fewest = crossings;
    }
    return fewest;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    profiles *p = o->self;
    count_in_slabs(p, w);
    double area = w->box.side.x * w->box.side.z;
    o->row[COLUMN_TOTAL_TENSION] = exact_value(*o->tallies) / (area * observer_waited(o));
    o->row[COLUMN_INTERFACES] = interfaces_along(p, 1);
    o->row[COLUMN_UNEVEN] = interfaces_along(p, 0) > 0 || interfaces_along(p, 2) > 0;
    return SHSD_OK;
}

static double tension_of_each(const double *means, const void *interfaces)
{
    return means[COLUMN_TOTAL_TENSION] / *(const double *)interfaces;
}

static const char *doubt_about(const observer *o, double seen, double taken)
{
    if (series_mean(o->series, COLUMN_UNEVEN) > MOST_EXCEPTIONS)
        return "the phases are not flat layers normal to y";
    if (!(seen >= 1))
        return "no interface was seen along y: the fluid is mixed, or too small to show one";
    if (fabs(seen - taken) > 2 * MOST_EXCEPTIONS)
        return "the number of interfaces changed during the run";
    return NULL;
}

static void report(const observer *o, shsd_results *results)
{
    double seen = series_mean(o->series, COLUMN_INTERFACES), taken = fmax(2, 2 * round(seen / 2));
    const char *doubt = doubt_about(o, seen, taken);
    results_number(results, function_of(o, tension_of_each, &taken), "surface_tension")->reliable &=
        !doubt;
    *results_number(results, mean_of(o, COLUMN_INTERFACES), "interfaces") =
        (shsd_estimate){.value = seen, .reliable = true};
    if (doubt)
        explain(notes_new(&results->notes),
                "surface_tension is that of each of %g flat interfaces normal to y, but %s", taken,
                doubt);
}

const observer_type surface_tension_observer = {.name = "surface-tension",
                                                .needs = NEEDS_EQUILIBRIUM,
                                                .long_waves = true,
                                                .create = create,
                                                .collisions = collisions,
                                                .displacements = collisions,
                                                .sample = sample,
                                                .report = report};
