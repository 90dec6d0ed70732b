/* The energy, the pressure and the collision rate that the positions alone give. */

#include "measure/observers.h"
#include "measure/potential_sums.h"

typedef struct {
    double samples_needed; /* for the virial */
    bool interacts;
} sampling;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    if (isinf(w->law.potential.height))
        return FAIL(error, SHSD_BAD_INPUT, "%s",
                    w->species.count > 1 || w->bonds.count
                        ? "some pairs are hard spheres, and positions do not give their share of "
                          "the pressure or of the collision rate"
                        : "hard spheres have none");
    o->width = o->tally_count = POTENTIAL_SUMS;
    observer_pace(o, w, 0.2);
    sampling *s = observer_allocate(o, sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    *s = (sampling){samples_for_all_virials(w), has_potential(w)};
    return SHSD_OK;
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    return add_potential_sums(w, o->tallies, error);
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double count = (double)w->count;
    double mean_closing_speed = sqrt(w->temperature / M_PI); /* of max(0, v_n), at unit masses */
    o->row[COLUMN_EXCESS_ENERGY] = exact_value(o->tallies[SUM_OF_ENERGY]) / count;
    o->row[COLUMN_STRUCTURAL_PRESSURE] = 1 + exact_value(o->tallies[SUM_OF_VIRIAL]) / (3 * count);
    o->row[COLUMN_STRUCTURAL_RATE] =
        2 * mean_closing_speed * exact_value(o->tallies[SUM_OF_FORCE]) / count;
    return SHSD_OK;
}

/* If no pair was ever seen to interact, the result is that of an ideal gas, and has no scatter. */
static void doubt_if_ideal(const sampling *s, shsd_estimate *e, double ideal)
{
    e->reliable &= !(s->interacts && e->value == ideal && e->error == 0);
}

static void report(const observer *o, shsd_results *results)
{
    const sampling *s = o->self;
    doubt_if_ideal(s, results_number(results, mean_of(o, COLUMN_EXCESS_ENERGY), "excess_energy"),
                   0);
    shsd_estimate *p = results_number(results, mean_of(o, COLUMN_STRUCTURAL_PRESSURE),
                                      "structural_compressibility_factor");
    doubt_if_ideal(s, p, 1);
    if ((double)o->series->rows < s->samples_needed) {
        p->reliable = false;
        explain(notes_new(&results->notes),
                "structural_compressibility_factor may be far off: the steepest part of the "
                "potential is too thin to be sampled in fewer than %.2g samples. Use "
                "compressibility_factor, which comes from collisions",
                s->samples_needed);
    }
}

const observer_type potential_energy_observer = {.name = "potential-energy",
                                                 .needs = NEEDS_EQUILIBRIUM,
                                                 .takes_shear = true,
                                                 .create = create,
                                                 .tally = tally,
                                                 .sample = sample,
                                                 .report = report};
