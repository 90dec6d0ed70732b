/* Configurational bias: the end of a chain is taken off and grown again, one monomer at a time.
 * Each is chosen from a few trials by its Boltzmann factor, and the move is accepted by the ratio
 * of the new and the old Rosenbluth weights. A uniform chain may also grow them at its other end,
 * which is reptation. */
#include "base/portable.h"
#include "mc_mixture.h"

enum { TRIALS = 4 };

/* With the density r^2 exp(-u), by rejection from a normal law about its mode. */
static double random_length(random_stream *random, const mc_bond *bond)
{
    double mode = (bond->length + sqrt(bond->length * bond->length + 8 / bond->stiffness)) / 2;
    for (;;) {
        double x = 1 + random_normal(random) / (sqrt(bond->stiffness) * mode);
        if (x > 0 && 2 * (x - 1 - portable_log(x)) < random_exponential(random))
            return x * mode;
    }
}

typedef struct {
    mc_place places[TRIALS];
    double factors[TRIALS]; /* exp(-u), over that of the best */
    double sum, log_weight;
} trial_set;

/* For a monomer that is in no cell. The first `given` places are set already. */
static void weigh_trials(shsd_mc *mc, int32_t monomer, const mc_bond *bond, mc_place anchor,
                         int given, trial_set *t)
{
    double energies[TRIALS], least = INFINITY;
    for (int k = 0; k < TRIALS; k++) {
        if (k >= given) {
            double length = random_length(&mc->random, bond);
            t->places[k] =
                mc_shifted(mc->mixture, anchor, vec_scale(length, random_direction(&mc->random)));
        }
        energies[k] = mc_allows(mc, t->places[k])
                          ? mc_pair_energy(mc, monomer, mc_point_at(t->places[k]))
                          : MC_HIGHEST_ENERGY;
        least = fmin(least, energies[k]);
    }
    t->sum = 0;
    for (int k = 0; k < TRIALS; k++)
        t->sum += t->factors[k] = portable_exp(least - energies[k]);
    t->log_weight = least < MC_HIGHEST_ENERGY ? portable_log(t->sum) - least : -INFINITY;
}

static mc_place chosen_trial(shsd_mc *mc, const trial_set *t)
{
    int k = 0;
    for (double left = t->sum * random_uniform(&mc->random); k < TRIALS - 1; k++)
        if ((left -= t->factors[k]) < 0)
            break;
    return t->places[k];
}

/* Takes the last monomers out of their cells, and returns the logarithm of their weight. */
static double take_off(shsd_mc *mc, mc_path path, int32_t count)
{
    const mc_mixture *m = mc->mixture;
    double log_weight = 0;
    for (int32_t k = path.strand->length; k > path.strand->length - count; k--) {
        int32_t monomer = mc_path_monomer(path, k);
        trial_set t = {.places = {m->places[monomer]}};
        mc_cells_remove(&mc->cells, monomer);
        weigh_trials(mc, monomer, mc_path_bond(&m->bonds, path, k - 1),
                     m->places[mc_path_monomer(path, k - 1)], 1, &t);
        log_weight += t.log_weight;
    }
    return log_weight;
}

/* Puts them back, growing from `anchor`, and leaves their old places in the group. */
static double grow(shsd_mc *mc, mc_path path, int32_t count, mc_place anchor)
{
    const mc_mixture *m = mc->mixture;
    double log_weight = 0;
    for (int32_t k = 0, first = path.strand->length + 1 - count; k < count; k++) {
        int32_t monomer = mc_path_monomer(path, first + k);
        m->group[k] = (mc_member){monomer, m->places[monomer]};
        if (log_weight > -INFINITY) {
            trial_set t;
            weigh_trials(mc, monomer, mc_path_bond(&m->bonds, path, first + k - 1), anchor, 0, &t);
            log_weight += t.log_weight;
            m->places[monomer] = anchor = chosen_trial(mc, &t);
        }
        mc_cells_insert(&mc->cells, monomer, mc_point_at(m->places[monomer]));
    }
    return log_weight;
}

/* The last monomers have grown from the first. Moves each along, so that they are in order. */
static void renumber(shsd_mc *mc, mc_path path, int32_t count)
{
    const mc_mixture *m = mc->mixture;
    int32_t last = path.strand->length;
    for (int32_t k = 0; k <= last; k++)
        m->group[k] =
            (mc_member){mc_path_monomer(path, k),
                        m->places[mc_path_monomer(path, k < count ? last - k : k - count)]};
    mc_move_group(mc, last + 1);
}

bool mc_try_regrowth(shsd_mc *mc, mc_path path, int32_t count, bool reptate)
{
    int32_t anchor = mc_path_monomer(path, reptate ? 0 : path.strand->length - count);
    double before = take_off(mc, path, count);
    double after = grow(mc, path, count, mc->mixture->places[anchor]);
    if (!(before - after <= random_exponential(&mc->random))) {
        mc_move_group(mc, count);
        return false;
    }
    if (reptate)
        renumber(mc, path, count);
    return true;
}
