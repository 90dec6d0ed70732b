#include "model/world.h"

#include <string.h>

#include "base/exact_sum.h"
#include "base/status.h"
#include "bead/beads.h"

static const double MOST_ENERGY = 1e9; /* per particle; exact sums would overflow not far above */

shsd_status world_end_step(world *w, shsd_error *error)
{
    w->step++;
    if (!w->flow.active && !(w->beads && w->beads->held))
        return SHSD_OK;
    team_merge(w->team, (exact_sum *)&w->latest, sizeof w->latest / sizeof(exact_sum));
    double count = (double)w->count;
    account_add(&w->latest.from[SHSD_BODY_FORCE], vec_scale(count * w->dt, w->flow.force), 0);
    ledger_merge(&w->received, &w->latest);
    if (exact_value(ledger_total(&w->received).energy) > MOST_ENERGY * count)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the flow has run away: each particle has gained an energy of more than %g; "
                    "drive it less, or give --walls thermal",
                    MOST_ENERGY);
    return SHSD_OK;
}

vec world_momentum(const world *w)
{
    exact_sum sum[3] = {{0}, {0}, {0}};
    for (size_t i = 0; i < w->held; i++)
        for (int axis = 0; axis < 3; axis++)
            exact_add(&sum[axis], w->particles[i].velocity.at[axis]);
    team_merge(w->team, sum, 3);
    vec fluid = vec_of(exact_value(sum[0]), exact_value(sum[1]), exact_value(sum[2]));
    return vec_add(fluid, beads_momentum(w));
}

double world_kinetic_energy(const world *w, vec frame_velocity)
{
    exact_sum sum = {0};
    for (size_t i = 0; i < w->held; i++)
        exact_add(&sum, vec_square(vec_sub(w->particles[i].velocity, frame_velocity)));
    team_merge(w->team, &sum, 1);
    return exact_value(sum) / 2 + beads_kinetic_energy(w, frame_velocity);
}

static uint64_t mix_in(uint64_t hash, vec v)
{
    for (int axis = 0; axis < 3; axis++) {
        uint64_t bits = 0;
        memcpy(&bits, &v.at[axis], sizeof bits);
        hash = mix_bits(hash ^ bits);
    }
    return hash;
}

uint64_t world_hash(const world *w)
{
    uint64_t sum = 0;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        sum += mix_in(mix_in(mix_bits(p->id + UINT64_C(1)), p->position), p->velocity);
    team_add_words(w->team, &sum, 1);
    for (size_t k = 0; k < beads_in(w); k++)
        sum += mix_in(mix_in(mix_bits(~k), w->beads->each[k].position), w->beads->each[k].velocity);
    return sum;
}
