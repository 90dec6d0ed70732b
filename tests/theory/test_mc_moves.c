/* Each move of chains and species, with just enough displacements to reach every state, against
 * independent draws of the ideal system that are weighted by the pairs' Boltzmann factor. */
#include "mixtures.h"

enum { MONOMERS = 4, SWAP = MC_CHAIN_MOVES, ROUNDS = 12000, MOVES_PER_ROUND = 3 };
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

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_move_keeps_the_boltzmann_distribution, 0, LENGTH(trials));
}
