#include "measure/settling.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

#include "base/estimate.h"

typedef struct {
    uint32_t across[3];
    size_t count;
    uint32_t held[];
} cells;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    cells *c = observer_allocate(o, sizeof *c + w->count * sizeof *c->held);
    if (!c)
        return OUT_OF_MEMORY(error);
    c->count = divide_into_cells(w->box.side, cbrt(1 / world_density(w)), w->count, c->across);
    o->width = STATE_COLUMNS;
    return SHSD_OK;
}

double kinetic_temperature(const world *w)
{
    vec centre = vec_scale(1 / world_mass(w), world_momentum(w));
    return 2 * world_kinetic_energy(w, centre) / (3 * ((double)w->count - 1));
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    cells *c = o->self;
    double pairs = 0;
    memset(c->held, 0, c->count * sizeof *c->held);
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        size_t cell = 0;
        for (int axis = 0; axis < 3; axis++) {
            uint32_t at = (uint32_t)(p->position.at[axis] / w->box.side.at[axis] * c->across[axis]);
            cell = cell * c->across[axis] + (at < c->across[axis] ? at : at - 1);
        }
        pairs += c->held[cell]++;
    }
    o->row[COLUMN_CELL_SHARERS] = 2 * pairs / (double)w->count;
    /* In single precision a conserved energy is constant, and its rounding is no drift. */
    o->row[COLUMN_KINETIC_TEMPERATURE] = (float)kinetic_temperature(w);
    return SHSD_OK;
}

const observer_type state_observer = {.name = "state", .create = create, .sample = sample};

enum { FEWEST_BATCHES = 8 };

/* How often a series in equilibrium may be said to begin out of it. */
static const double FALSE_ALARM = 1e-3;

/* A column is tested if its mean is this many times its scatter. Others, such as rare counts or the
 * power of a few waves, are too far from Gaussian. */
static const double LEAST_MEAN = 5;

static const double ROUNDING = 1e-5; /* of a file's numbers */

/* What the second half of a column is like. */
typedef struct {
    double mean, error, dof;
    double scatter, scatter_dof; /* of one batch */
    size_t count;
} later_half;

/* A stretch that is hardly longer than its memory has only a lower bound for an error, and a
 * scatter that is too small. So its degrees of freedom are counted from the correlation of
 * neighbours, taken higher by its bias (Kendall, 1954) and by one standard error. */
static later_half describe(const double *x, size_t count)
{
    shsd_estimate e = estimate_mean(x, count);
    double n = (double)count, least = ROUNDING * fabs(e.value);
    double scatter = gsl_stats_sd(x, 1, count);
    double memory = scatter > least ? gsl_stats_lag1_autocorrelation(x, 1, count) : 0;
    memory = fmax(0, fmin(memory + (1 + 3 * memory) / n + sqrt(fabs(1 - memory * memory) / n), 1));
    double independent = fmax(1, n * (1 - memory) / (1 + memory));
    return (later_half){.mean = e.value,
                        .error = fmax(least, fmax(e.error, scatter / sqrt(independent))),
                        .dof = fmin(fmax(1, independent - 1), e.dof),
                        .scatter = fmax(least, scatter),
                        .scatter_dof = fmax(1, independent * (1 + memory) - 1),
                        .count = count};
}

/* Whether the mean of the first 1, 2, 4, ... batches is unlike the later ones. */
static bool begins_apart(const double *x, size_t count, const later_half *later, double chance)
{
    double sum = 0;
    for (size_t n = 1; n <= count; n++) {
        sum += x[n - 1] - later->mean;
        if (n & (n - 1))
            continue;
        double of_many = later->error * sqrt((double)later->count / (double)n);
        double spread = hypot(n == 1 ? later->scatter : of_many, later->error);
        double t = fmin(fabs(sum) / (double)n / spread, 1e6);
        if (t > 3 && 2 * gsl_cdf_tdist_Q(t, n == 1 ? later->scatter_dof : later->dof) < chance)
            return true;
    }
    return false;
}

/* Up to where the rest passes the test, and on until the column comes within its scatter. */
static size_t unsettled_batches(const double *x, size_t count, double chance)
{
    size_t half = count / 2, first = 0;
    later_half later = describe(x + half, count - half);
    if (!(fabs(later.mean) > LEAST_MEAN * later.scatter))
        return 0;
    while (first < half && begins_apart(x + first, half - first, &later, chance))
        first++;
    while (first > 0 && first < half && fabs(x[first] - later.mean) > later.scatter)
        first++;
    return first;
}

/* What has decayed into the noise is still there, so twice as much is left out. */
transient find_transient(const series *s, size_t columns)
{
    size_t count = s->rows / s->batch_length, longest = 0, where = 0;
    double chance = FALSE_ALARM / (double)columns / log2((double)count);
    for (size_t column = 0; column < columns && count >= FEWEST_BATCHES; column++) {
        double x[SERIES_BATCHES];
        for (size_t b = 0; b < count; b++)
            x[b] = s->sums[b * s->width + column];
        size_t batches = unsettled_batches(x, count, chance);
        if (batches > longest)
            longest = batches, where = column;
    }
    bool lasts = 2 * longest > count / 2;
    return (transient){(lasts ? count / 2 : 2 * longest) * s->batch_length, lasts, where};
}
