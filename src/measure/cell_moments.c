#include "measure/cell_moments.h"

#include "model/species.h"

enum { MOST_MOMENTS = CELL_MEMBERS + MOST_SPECIES };

static double spread_of_all_pairs(const double *m)
{
    vec momentum = vec_of(m[CELL_MOMENTUM], m[CELL_MOMENTUM + 1], m[CELL_MOMENTUM + 2]);
    return m[CELL_NUMBER] > 1 ? m[CELL_MASS] * m[CELL_TWICE_ENERGY] - vec_square(momentum) : 0;
}

static double mass_of_all_pairs(const double *m)
{
    return m[CELL_NUMBER] > 1 ? (m[CELL_NUMBER] - 1) * m[CELL_MASS] : 0;
}

void cell_complete_sample(double *moments)
{
    moments[CELL_SAMPLES] = 1;
    moments[CELL_PAIR_SPREAD] = spread_of_all_pairs(moments);
    moments[CELL_PAIR_MASS] = mass_of_all_pairs(moments);
}

/* A particle keeps its velocity for a while, so two samples of one batch are not independent. The
 * temperature takes the other pairs: those of one sample, and those of two batches. So here a
 * batch's own pairs are taken off, and quantity_of() adds all pairs of the total. */
static void add_batch(const cell_record *cell, size_t batch, double sign, double *total)
{
    const double *m = cell->first + batch * cell->stride;
    for (size_t k = 0; k < cell->width; k++)
        total[k] += sign * m[k];
    total[CELL_PAIR_SPREAD] -= sign * spread_of_all_pairs(m);
    total[CELL_PAIR_MASS] -= sign * mass_of_all_pairs(m);
}

static double quantity_of(const cell_record *cell, const double *total, cell_quantity quantity)
{
    if (quantity == CELL_FLUID_SHARE)
        return cell->fluid_share;
    if (cell->fluid_share == 0 || total[CELL_SAMPLES] == 0)
        return NAN;
    if (quantity == CELL_DENSITY)
        return total[CELL_NUMBER] / (total[CELL_SAMPLES] * cell->volume * cell->fluid_share);
    if (total[CELL_NUMBER] == 0)
        return NAN;
    if (quantity < CELL_TEMPERATURE)
        return total[CELL_MOMENTUM + (quantity - CELL_VELOCITY)] / total[CELL_MASS];
    if (quantity > CELL_TEMPERATURE)
        return total[CELL_MEMBERS + (quantity - CELL_FRACTION)] / total[CELL_NUMBER];
    double mass = total[CELL_PAIR_MASS] + mass_of_all_pairs(total); /* rounding, if no pairs */
    double spread = total[CELL_PAIR_SPREAD] + spread_of_all_pairs(total);
    return mass > cell->least_mass ? spread / (3 * mass) : NAN;
}

double cell_value(const cell_record *cell, cell_quantity quantity)
{
    double total[MOST_MOMENTS] = {0};
    for (size_t b = 0; b < cell->batches; b++)
        add_batch(cell, b, 1, total);
    return quantity_of(cell, total, quantity);
}

double cell_error(const cell_record *cell, cell_quantity quantity)
{
    double total[MOST_MOMENTS] = {0}, sum = 0, squares = 0, count = (double)cell->batches;
    for (size_t b = 0; b < cell->batches; b++)
        add_batch(cell, b, 1, total);
    double value = quantity_of(cell, total, quantity);
    for (size_t b = 0; b < cell->batches; b++) {
        add_batch(cell, b, -1, total);
        double change = quantity_of(cell, total, quantity) - value;
        add_batch(cell, b, 1, total);
        sum += change;
        squares += change * change;
    }
    double variance = (count - 1) / count * (squares - sum * sum / count);
    return count > 1 && !isnan(variance) ? sqrt(fmax(0, variance)) : NAN;
}
