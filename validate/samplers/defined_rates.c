#include "validate/samplers/defined_rates.h"

#include <string.h>

typedef struct {
    const shsd_options *options;
    double (*shape)(double r);
    double range;
} process;

typedef struct {
    double collisions, virial;
} pair_rates;

static double force_at(const process *p, double r)
{
    const double step = 1e-6, height = 3 * p->options->chi;
    if (r >= p->range)
        return 0;
    if (p->shape)
        return (p->shape(r - step) - p->shape(r + step)) / (2 * step);
    return strcmp(p->options->potential, "quadratic") == 0 ? 2 * height * (1 - r) : height;
}

static double rate_of_kernel(const process *p, double r, double closing, double speed)
{
    double chi = r < 1 ? p->options->chi : 0;
    switch (p->options->kernel) {
    case KERNEL_MAXWELL:
        return 3 * chi / sqrt(M_PI);
    case KERNEL_TRADITIONAL:
        return 3 * chi * speed / 4;
    case KERNEL_APPROACHING:
        return closing > 0 ? 6 * chi / sqrt(M_PI) : 0;
    default:
        return fmax(0, force_at(p, r) * closing);
    }
}

/* The mean impulse along the line of centres, over the closing speed. A hard-sphere collision
 * reverses that speed, and an isotropic one leaves none of it. */
static double share_reversed(const process *p, kernel_kind kernel)
{
    rule_kind rule = p->options->rule;
    bool usually_isotropic = kernel == KERNEL_MAXWELL || kernel == KERNEL_TRADITIONAL;
    return rule == RULE_ISOTROPIC || (!rule && usually_isotropic) ? 0.5 : 1;
}

static pair_rates rates_at(const process *p, double r, double closing, double speed)
{
    double own = rate_of_kernel(p, r, closing, speed);
    double added = r < 1 ? 3 * p->options->maxwell_chi / sqrt(M_PI) : 0;
    double reversals =
        own * share_reversed(p, p->options->kernel) + added * share_reversed(p, KERNEL_MAXWELL);
    return (pair_rates){own + added, reversals * closing * r};
}

/* The chance that a pair shares a cell of the grid, times 4 pi / 3 over the cell's volume. */
static double weight_in_grid(const process *p, const box *b, vec one, vec other)
{
    double weight = 4 * M_PI / 3;
    vec apart = box_separation(b, one, other);
    for (int axis = 0; axis < 3 && weight > 0; axis++) {
        double width = b->side.at[axis] / floor(b->side.at[axis]);
        double shared = p->options->grid_shift
                            ? fmax(0, 1 - fabs(apart.at[axis]) / width)
                            : (int)(one.at[axis] / width) == (int)(other.at[axis] / width);
        weight *= shared / width;
    }
    return weight;
}

static pair_rates rates_of_pair(const process *p, const box *b, const particle *one,
                                const particle *other)
{
    vec v = vec_sub(one->velocity, other->velocity);
    if (p->options->engine == ENGINE_GRID) {
        double weight = weight_in_grid(p, b, one->position, other->position);
        return (pair_rates){weight > 0 ? weight * rates_at(p, 0, 0, vec_norm(v)).collisions : 0, 0};
    }
    vec apart = box_separation(b, one->position, other->position);
    if (vec_square(apart) >= fmax(1, p->range * p->range))
        return (pair_rates){0};
    double r = vec_norm(apart);
    return rates_at(p, r, -vec_dot(v, apart) / r, vec_norm(v));
}

defined_rates rates_by_definition(const shsd_options *options, double (*shape)(double r),
                                  const world *w)
{
    const process p = {options, shape, shape ? options->tabulated->range : 1};
    pair_rates sum = {0};
    for (size_t i = 0; i < w->count; i++)
        for (size_t j = 0; j < i; j++) {
            pair_rates pair = rates_of_pair(&p, &w->box, &w->particles[i], &w->particles[j]);
            sum.collisions += pair.collisions;
            sum.virial += pair.virial;
        }
    double count = (double)w->count, kt = options->temperature > 0 ? options->temperature : 1;
    return (defined_rates){2 * sum.collisions / count, 1 + sum.virial / (3 * count * kt)};
}
