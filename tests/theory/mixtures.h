/* Small systems for the tests of Monte Carlo, and their sums over all pairs. */
#ifndef TESTS_THEORY_MIXTURES_H
#define TESTS_THEORY_MIXTURES_H

#include <stdlib.h>

#include "mc_mixture.h"
#include "potentials.h"

enum { MOST = 160, SPECIES = 3 };

/* Each pair is a model, stretched along r. Only the two cores may be. */
typedef struct {
    int particles, species, bond_count;
    vec sides, at[MOST];
    uint8_t of[MOST];
    mc_bond bonds[MOST];
    model models[SPECIES][SPECIES];
    double stretch[SPECIES][SPECIES];
    bool walls;
    const mc_solid *solids;
    int solid_count;
} sample;

static inline void set_pair(sample *s, int a, int b, model m, double stretch)
{
    s->models[a][b] = s->models[b][a] = m;
    s->stretch[a][b] = s->stretch[b][a] = stretch;
}

static inline void add_bond(sample *s, int a, int b, double stiffness, double length)
{
    s->bonds[s->bond_count++] = (mc_bond){{a, b}, stiffness, length, {0}};
}

static inline void add_chain(sample *s, int first, int last, double stiffness, double length)
{
    for (int i = first; i < last; i++)
        add_bond(s, i, i + 1, stiffness, length);
}

static inline shsd_status open_sample(const sample *s, uint64_t seed, shsd_mc **mc,
                                      shsd_error *refusal)
{
    shsd_pair pairs[SPECIES * SPECIES];
    for (int k = 0; k < s->species * s->species; k++) {
        shsd_pair *pair = model_pair(&s->models[k / s->species][k % s->species]);
        pairs[k] = *pair;
        pairs[k].range *= s->stretch[k / s->species][k % s->species];
        shsd_pair_free(pair);
    }
    mc_system system = {.particles = (size_t)s->particles,
                        .sides = s->sides,
                        .positions = s->at,
                        .seed = seed,
                        .species = (size_t)s->species,
                        .pairs = pairs,
                        .species_of = s->of,
                        .bond_count = (size_t)s->bond_count,
                        .bonds = s->bonds,
                        .walls = s->walls,
                        .solid_count = (size_t)s->solid_count,
                        .solids = s->solids};
    return mc_create_system(&system, mc, refusal);
}

static inline shsd_mc *opened(const sample *s, uint64_t seed)
{
    shsd_mc *mc;
    assert_ok(open_sample(s, seed, &mc, &error));
    return mc;
}

static inline void scatter(sample *s, random_stream *stream)
{
    for (int i = 0; i < s->particles; i++)
        for (int axis = 0; axis < 3; axis++)
            s->at[i].at[axis] = s->sides.at[axis] * random_uniform(stream);
}

static inline void read_positions(sample *s, const shsd_mc *mc)
{
    for (int i = 0; i < s->particles; i++) {
        int32_t crossings[3];
        s->at[i] = mc_position(mc, (size_t)i, crossings);
        for (int axis = 0; axis < 3; axis++)
            s->at[i].at[axis] += crossings[axis] * s->sides.at[axis];
    }
}

static inline double distance(const sample *s, int i, int j)
{
    vec d = vec_sub(s->at[i], s->at[j]);
    for (int axis = 0; axis < 3; axis++)
        if (axis != 1 || !s->walls)
            d.at[axis] -= s->sides.at[axis] * rint(d.at[axis] / s->sides.at[axis]);
    return vec_norm(d);
}

static inline double bond_length(const sample *s, const mc_bond *b)
{
    vec d = vec_sub(s->at[b->ends[0]], s->at[b->ends[1]]);
    for (int axis = 0; axis < 3; axis++)
        d.at[axis] -= b->wraps[axis] * s->sides.at[axis];
    return vec_norm(d);
}

/* Not per particle. */
static inline mc_totals all_pairs(const sample *s)
{
    mc_totals sum = {0, 0};
    for (int i = 0; i < s->particles; i++)
        for (int j = 0; j < i; j++) {
            double x = distance(s, i, j) / s->stretch[s->of[i]][s->of[j]], slope;
            sum.energy += model_energy(x, &slope, &s->models[s->of[i]][s->of[j]]);
            sum.virial -= x * slope;
        }
    return sum;
}

#define assert_within_chance(estimate, expected, its_error)                                        \
    ck_assert_double_eq_tol((estimate).value, (expected), 4.5 * hypot((estimate).error, its_error))

#endif
