/* What `shsd compare` adds for mixtures and molecules. */
#include "config/start.h"
#include "predict/fluid.h"
#include "validate/cases/case.h"
#include "validate/cases/compare.h"
#include "validate/samplers/layout.h"

FIGURE(PARTIALS, "partial-pair-correlations",
       "g(r) of each pair of species. Lines are Monte Carlo. Bins with few pairs are shown but not "
       "judged.",
       "r / D", "g(r)", "SHSD − MC (%)", percent_off);

/* Resolutions are the quick tier's. One chain's size forgets itself slowly. */
static const struct {
    const char *name, *key;
    double resolution;
} sizes[] = {{"b²", "bond_length_squared", 0.05},
             {"Rg²", "gyration_radius_squared", 0.25},
             {"R_H", "hydrodynamic_radius", 0.1}};

/* Below this many pairs a particle in a bin, its mean is too noisy to judge. */
static const double FEW_PAIRS = 0.03;

static void compare_partial(vcase *c, const comparison *k, const world *w, unsigned a, unsigned b,
                            int colour)
{
    const char *one = w->species.name[a], *other = w->species.name[b];
    const char *key = text(c, "pair_correlation_%s_%s", one, other),
               *pair = text(c, "%s–%s", one, other);
    curve g = result_curve_of(c, &k->shsd, key), g_mc = result_curve_of(c, &k->mc, key);
    double share = (a == b ? 1 : 2) * species_share(w, a) * species_share(w, b);
    double least = fmin(FEW_PAIRS, 0.12 * k->mc.phi) / share;
    const bool *bins =
        bins_holding(c, &k->mc, curve_combine(c, g, trace_add, g_mc), 2 * least, INFINITY);
    if (bins_holding(c, &k->mc, curve_level(c, g, 1), 2 * least, INFINITY)[g.count - 1])
        expect_bins(c, text(c, "g of %s against Monte Carlo", pair), bins, g, g_mc,
                    WITHIN(.resolution = 0.12 * k->sharpness, .floor = 1));
    else
        note_warning(c, text(c, "There are too few pairs %s for their g(r) to be judged.", pair));
    draw_bins(c, &PARTIALS, POINTS(pair, colour), bins, g, g_mc);
    draw_curve(c, &PARTIALS, LINE(NULL, colour), g_mc);
}

static void compare_sizes(vcase *c, const comparison *k)
{
    for (int s = 0; s < COUNT(sizes); s++)
        if (has_result(c, &k->mc, sizes[s].key))
            expect_equal(c, text(c, "%s against Monte Carlo", sizes[s].name),
                         result(c, &k->shsd, sizes[s].key), result(c, &k->mc, sizes[s].key),
                         WITHIN(.resolution = sizes[s].resolution * k->sharpness));
}

/* Monte Carlo swaps unlike particles, and so separates them far sooner than diffusion does. */
static void note_theory(vcase *c, const comparison *k, const world *w)
{
    shsd_results *predicted = scratch(c, 1, sizeof *predicted);
    keep_results(c, predicted);
    const result_number *p = NULL;
    if (predict_mixture(predicted, &k->state, w, &c->error) == SHSD_OK)
        p = results_find_number(predicted, "compressibility_factor");
    if (p)
        note(c, "HNC, which is not judged, gives p = %.5g.", p->estimate.value);
    else
        note_warning(
            c,
            text(c,
                 "HNC has no solution here: %s. If the species separate, they do so far sooner in "
                 "Monte Carlo than by diffusion, and the two can differ for that reason alone.",
                 c->error.message));
    for (size_t n = 0; n < predicted->notes.count; n++)
        note_warning(c, text(c, "By HNC, %s.", notes_at(&predicted->notes, n)));
}

void compare_mixture(vcase *c, const comparison *k)
{
    const world *w = planned_world(c, &k->state);
    int colour = 0;
    for (unsigned a = 0; w->species.count > 1 && a < w->species.count; a++)
        for (unsigned b = a; b < w->species.count; b++)
            if (w->species.members[a] > (a == b) && w->species.members[b] > 0)
                compare_partial(c, k, w, a, b, ++colour);
    if (w->bonds.count)
        compare_sizes(c, k);
    else if (!start_is_file(k->state.start))
        note_theory(c, k, w);
}
