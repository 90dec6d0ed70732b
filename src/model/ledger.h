/* The momentum and energy that the fluid has received from outside. The sums are exact, so threads
 * may keep ledgers of their own and merge them in any order. */
#ifndef MODEL_LEDGER_H
#define MODEL_LEDGER_H

#include "base/exact_sum.h"
#include "base/vec.h"

/* Checkpoints and shsd.h fix this order: add to its end. */
typedef enum {
    FROM_LOWER_WALL,
    FROM_UPPER_WALL,
    FROM_BODY_FORCE,
    FROM_BEAD_FORCE,
    FROM_THERMOSTAT,
    FROM_SOLIDS,
    FROM_SHEAR,
    SOURCES
} ledger_source;

typedef struct {
    exact_sum momentum[3], energy;
} account;

typedef struct {
    account from[SOURCES];

    /* The share of each solid in from[FROM_SOLIDS], or NULL if the shares are not kept. The ledgers
     * of threads all point to one array, so ledger_merge() leaves it alone. */
    account *of_solid;
} ledger;

/* What a fluid started with: its thermal energy, and its momentum. */
typedef struct {
    double energy;
    vec momentum;
} balance;

static inline void account_add(account *a, vec momentum, double energy)
{
    for (int axis = 0; axis < 3; axis++)
        exact_add(&a->momentum[axis], momentum.at[axis]);
    exact_add(&a->energy, energy);
}

static inline void account_merge(account *a, const account *other)
{
    for (int axis = 0; axis < 3; axis++)
        exact_merge(&a->momentum[axis], other->momentum[axis]);
    exact_merge(&a->energy, other->energy);
}

static inline vec account_momentum(const account *a)
{
    return vec_of(exact_value(a->momentum[0]), exact_value(a->momentum[1]),
                  exact_value(a->momentum[2]));
}

/* As seen from a moving frame. */
static inline double account_energy(const account *a, vec frame_velocity)
{
    return exact_value(a->energy) - vec_dot(frame_velocity, account_momentum(a));
}

static inline void ledger_merge(ledger *l, const ledger *other)
{
    for (int source = 0; source < SOURCES; source++)
        account_merge(&l->from[source], &other->from[source]);
}

static inline account ledger_total(const ledger *l)
{
    account total = {0};
    for (int source = 0; source < SOURCES; source++)
        account_merge(&total, &l->from[source]);
    return total;
}

#endif
