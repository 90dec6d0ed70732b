/* Each move of chains and species, with just enough displacements to reach every state, against
 * independent draws of the ideal system that are weighted by the pairs' Boltzmann factor. */
#include <gsl/gsl_permutation.h>

#include "mixtures.h"

enum { MONOMERS = 4, SWAP = MC_CHAIN_MOVES, ROUNDS = 6000, MOVES_PER_ROUND = 3 };
enum { ENERGY, FIRST_TO_LAST, FIRST_BOND, LAST_BOND, WEIGHT, COLUMNS };

typedef enum { CHAIN, COPOLYMER, STAR, RING } topology;

static const struct {
    int move;
    topology topology;
    double bond_length;
    bool walls;
} trials[] = {
    {MC_REFLECTION, COPOLYMER, 0.6, false}, {MC_REFLECTION, RING, 0, false},
    {MC_REGROWTH, CHAIN, 0.6, true},        {MC_REGROWTH, COPOLYMER, 0, false},
    {MC_REGROWTH, STAR, 0, false},          {MC_EXCHANGE, CHAIN, 0, false},
    {MC_EXCHANGE, COPOLYMER, 0.6, true},    {SWAP, CHAIN, 0, false},
};

static void make_sample(sample *s, int trial)
{
    topology t = trials[trial].topology;
    double length = trials[trial].bond_length;
    *s = (sample){.particles = 9, .species = 2, .sides = {{2.4, 2.2, 2.3}}};
    s->walls = trials[trial].walls;
    if (trials[trial].move < MC_EXCHANGE) /* the draws then have more even weights */
        s->particles = MONOMERS + 1;
    set_pair(s, 0, 0, (model){LINEAR, 0.7}, 1);
    set_pair(s, 0, 1, (model){QUADRATIC, 1.5}, 1.1);
    set_pair(s, 1, 1, (model){LINEAR, 0.2}, 0.9);
    s->of[3] = t == COPOLYMER;
    s->of[4] = s->of[5] = s->of[6] = 1;
    add_chain(s, 0, 2, 8, length);
    add_bond(s, t == STAR ? 1 : 2, 3, t == COPOLYMER ? 4 : 8, length);
    if (t == RING)
        add_bond(s, 3, 0, 1, 0);
}

static void add_row(series *rows, const sample *s, double energy, double weight)
{
    series_add(rows,
               (double[COLUMNS]){[ENERGY] = weight * energy,
                                 [FIRST_TO_LAST] = weight * vec_square(vec_sub(s->at[0], s->at[3])),
                                 [FIRST_BOND] = weight * bond_length(s, &s->bonds[0]),
                                 [LAST_BOND] = weight * bond_length(s, &s->bonds[2]),

                                 [WEIGHT] = weight});
}

/* Normal, or by rejection from a cube. */
static vec random_bond(const mc_bond *b, random_stream *stream)
{
    double half = b->length + 4.5 / sqrt(b->stiffness);
    for (;;) {
        vec d;
        for (int axis = 0; axis < 3; axis++)
            d.at[axis] = b->length == 0 ? random_normal(stream) / sqrt(b->stiffness)
                                        : half * (2 * random_uniform(stream) - 1);
        if (b->length == 0 ||
            b->stiffness * pow(vec_norm(d) - b->length, 2) / 2 < random_exponential(stream))
            return d;
    }
}

static void draw_and_weigh(sample *s, series *rows, random_stream *stream)
{
    scatter(s, stream);
    bool inside = true;
    for (const mc_bond *b = s->bonds; b < s->bonds + MONOMERS - 1; b++) {
        vec r = s->at[b->ends[1]] = vec_add(s->at[b->ends[0]], random_bond(b, stream));
        inside &= !s->walls || (r.y >= 0 && r.y < s->sides.y);
    }
    double energy = all_pairs(s).energy;
    double closing = s->bond_count == MONOMERS ? pow(bond_length(s, &s->bonds[3]), 2) / 2 : 0;
    add_row(rows, s, energy, inside * exp(-energy - closing));
}

static void take_a_round(sample *s, shsd_mc *mc, int move, series *rows)
{
    for (int k = 0; k < MOVES_PER_ROUND; k++) {
        mc_try_displacement(mc);
        if (move == SWAP)
            mc_try_swap(mc);
        else
            mc_try_chain_move(mc, move);
    }
    read_positions(s, mc);
    add_row(rows, s, all_pairs(s).energy, 1);
}

static double weighted_mean(const double *means, const void *column)
{
    return means[*(const int *)column] / means[WEIGHT];
}

START_TEST(a_move_keeps_the_boltzmann_distribution)
{
    sample s;
    make_sample(&s, _i);
    random_stream stream = random_open(1, RANDOM_TEST, (uint64_t)_i, 0);
    scatter(&s, &stream);
    shsd_mc *mc = opened(&s, (uint64_t)_i);
    for (int k = 0; k < 3000; k++)
        mc_try_displacement(mc);
    mc->step = 0.6;
    series *drawn = series_create(COLUMNS), *moved = series_create(COLUMNS);
    int move = trials[_i].move;
    for (int round = 0; round < ROUNDS; round++)
        take_a_round(&s, mc, move, moved);
    for (int round = 0; round < 2 * ROUNDS; round++)
        draw_and_weigh(&s, drawn, &stream);

    ck_assert(move == SWAP || mc->mixture->chain_moves[move].accepted > ROUNDS / 4);
    for (int column = 0; column < WEIGHT; column++) {
        shsd_estimate exact;
        assert_ok(series_derive(drawn, weighted_mean, &column, &exact, &error));
        assert_within_chance(series_estimate(moved, (size_t)column), exact.value, exact.error);
    }
    free(moved);
    free(drawn);
    shsd_mc_free(mc);
}
END_TEST

enum { SITES = 6 };

static double energy_of(const sample *s)
{
    double energy = all_pairs(s).energy;
    for (const mc_bond *b = s->bonds; b < s->bonds + s->bond_count; b++)
        energy += b->stiffness * pow(bond_length(s, b) - b->length, 2) / 2;
    return energy;
}

/* Adds up the chance that each monomer is on each site, over all permutations. */
static void enumerate(sample *s, const vec *sites, double chances[MONOMERS * SITES])
{
    gsl_permutation *order = gsl_permutation_calloc(SITES);
    double sum = 0;
    do {
        for (size_t i = 0; i < SITES; i++)
            s->at[i] = sites[order->data[i]];
        double weight = exp(-energy_of(s));
        sum += weight;
        for (size_t i = 0; i < MONOMERS; i++)
            chances[i * SITES + order->data[i]] += weight;
    } while (gsl_permutation_next(order) == GSL_SUCCESS);
    for (int k = 0; k < MONOMERS * SITES; k++)
        chances[k] /= sum;
    gsl_permutation_free(order);
}

/* Exchanges alone move no site, so their states can be counted. Four sites are close together and
 * two are apart, which makes the weights of growth uneven. */
START_TEST(exchanges_fill_fixed_sites_by_their_boltzmann_weights)
{
    const vec sites[SITES] = {{{1, 1, 1}},     {{1.2, 1, 1}},   {{1, 1.3, 1}},
                              {{1.1, 1, 1.4}}, {{1.9, 1.2, 1}}, {{2.1, 1.5, 1.2}}};
    sample s;
    make_sample(&s, 6);
    s.particles = SITES;
    s.sides = vec_of(6, 6, 6);
    double exact[MONOMERS * SITES] = {0};
    enumerate(&s, sites, exact);
    shsd_mc *mc = opened(&s, 1);
    series *found = series_create(LENGTH(exact));
    for (int move = 0; move < 40000; move++) {
        mc_try_chain_move(mc, MC_EXCHANGE);
        read_positions(&s, mc);
        double row[LENGTH(exact)];
        for (int k = 0; k < LENGTH(exact); k++)
            row[k] = vec_square(vec_sub(s.at[k / SITES], sites[k % SITES])) < 1e-12;
        series_add(found, row);
    }
    for (int k = 0; k < LENGTH(exact); k++)
        assert_within_chance(series_estimate(found, (size_t)k), exact[k], 0);
    free(found);
    shsd_mc_free(mc);
}
END_TEST

/* The mean square distance from the middle of a slit of unit width, of the middle of a Gaussian
 * chain with this many bonds on each side: by the transfer matrix. */
static double spread_in_slit(int bonds, double stiffness)
{
    enum { POINTS = 100 };
    double weights[2][POINTS] = {{0}}, sum = 0, squares = 0;
    for (int bond = 0; bond < bonds; bond++)
        for (int i = 0; i < POINTS; i++) {
            weights[bond % 2][i] = 0;
            for (int j = 0; j < POINTS; j++)
                weights[bond % 2][i] += (bond ? weights[1 - bond % 2][j] : 1) *
                                        exp(-stiffness * pow((double)(i - j) / POINTS, 2) / 2);
        }
    for (int i = 0; i < POINTS; i++) {
        double weight = pow(weights[(bonds - 1) % 2][i], 2);
        sum += weight;
        squares += weight * pow((i + 0.5) / POINTS - 0.5, 2);
    }
    return squares / sum;
}

/* Near a wall fewer trials succeed, and only their weight keeps the chain from lingering there. */
START_TEST(regrowth_alone_gives_an_ideal_chain_its_profile_in_a_slit)
{
    sample s = {.particles = 5, .species = 1, .sides = {{1, 1, 1}}, .walls = true};
    set_pair(&s, 0, 0, (model){LINEAR, 0}, 0.1);
    add_chain(&s, 0, 4, 40, 0);
    shsd_mc *mc = opened(&s, 1);
    series *squares = series_create(1);
    for (int move = 0; move < 60000; move++) {
        mc_try_chain_move(mc, MC_REGROWTH);
        series_add(squares, &(double){pow(mc_position(mc, 2, NULL).y - 0.5, 2)});
    }
    assert_within_chance(series_estimate(squares, 0), spread_in_slit(2, 40), 0);
    free(squares);
    shsd_mc_free(mc);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, regrowth_alone_gives_an_ideal_chain_its_profile_in_a_slit);
    tcase_add_test(tests, exchanges_fill_fixed_sites_by_their_boltzmann_weights);
    tcase_add_loop_test(tests, a_move_keeps_the_boltzmann_distribution, 0, LENGTH(trials));
}
