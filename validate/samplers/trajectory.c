#include "validate/samplers/trajectory.h"

#include "measure/pairs.h"
#include "measure/settling.h"

/* A series has up to BATCHES full batches, and a fluid has just that many. Each of the fluid's
 * takes the mean over its stretch of the series, so a short series looks as correlated as it is
 * short, and its error bars are found unreliable. */
static void stretch_series(const series *s, const row_part *part, size_t width, double *rows)
{
    size_t count = s->rows / s->batch_length;
    double weight = 1 / ((double)count * (double)s->batch_length);
    for (size_t piece = 0; piece < count * BATCHES; piece++) {
        const double *from = s->sums + piece / BATCHES * s->width;
        double *to = rows + piece / count * width + part->first;
        for (size_t k = 0; k < s->width; k++)
            to[k] += weight * from[k];
    }
}

fluid fluid_of_frames(vcase *c, const shsd_analysis *a, const fluid *like)
{
    const shsd_simulation *s = a->fluid;
    fluid f = *like;
    f.part_count = f.width = 0;
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++) {
        f.parts[f.part_count++] = (row_part){o->plan.type, f.width, o->width, .samples = 1};
        f.width += o->width;
    }
    double *rows = scratch(c, BATCHES * f.width, sizeof *rows);
    for (size_t k = 0; k < f.part_count; k++)
        stretch_series(s->observers[k].series, &f.parts[k], f.width, rows);
    f.rows = rows;
    f.results = scratch(c, 1, sizeof *f.results);
    return f;
}

trace observed_variance(vcase *c, const fluid *f, const observer_type *probe, size_t column)
{
    trace x = observed(c, f, probe, column);
    return trace_sub(observed(c, f, probe, column + 1), trace_product(x, x));
}

/* A twentieth of the energy's scatter in a thin gas. Crowding narrows it up to some five times. */
double energy_bin_width(const world *w)
{
    enum { SHELLS = 200 };
    const potential *u = &w->law.potential;
    double step = u->range / SHELLS, sum = 0;
    for (int k = 0; k < SHELLS; k++) {
        double r = step * (k + 0.5), energy = potential_energy(u, r);
        sum += energy < 100 ? 4 * M_PI * r * r * step * energy * energy * exp(-energy) : 0;
    }
    return fmax(1e-12, sqrt(world_density(w) * sum / 2 / (double)w->count) / 20);
}

static shsd_status create_energy(observer *o, const world *w, shsd_error *error)
{
    double *width = observer_allocate(o, sizeof *width);
    if (!width)
        return OUT_OF_MEMORY(error);
    *width = energy_bin_width(w);
    o->width = COLUMN_ENERGY_BINS + ENERGY_BINS;
    observer_pace(o, w, 0.15);
    return SHSD_OK;
}

typedef struct {
    const potential *u;
    double sum;
} energy_sum;

static void add_energies(void *context, const pair_list *pairs)
{
    energy_sum *e = context;
    for (size_t k = 0; k < pairs->count; k++)
        e->sum += potential_energy(e->u, sqrt((double)pairs->squares[k]));
}

static void put_with_square(double *columns, double x)
{
    columns[0] = x;
    columns[1] = x * x;
}

static shsd_status sample_energy(observer *o, const world *w, shsd_error *error)
{
    energy_sum e = {.u = &w->law.potential};
    TRY(visit_pairs(w, e.u->range, add_energies, &e, error));
    double count = (double)w->count, energy = e.sum / count;
    put_with_square(o->row + COLUMN_ENERGY, energy);
    put_with_square(o->row + COLUMN_TOTAL_ENERGY,
                    energy + 1.5 * kinetic_temperature(w) * (count - 1) / count);
    double turns = floor(energy / *(const double *)o->self) / ENERGY_BINS;
    if (isfinite(turns))
        o->row[COLUMN_ENERGY_BINS + (size_t)((turns - floor(turns)) * ENERGY_BINS)] = 1;
    return SHSD_OK;
}

const observer_type frame_energy_probe = {
    .name = "the potential energy", .create = create_energy, .sample = sample_energy};

static shsd_status create_velocity(observer *o, const world *w, shsd_error *error)
{
    (void)w, (void)error;
    o->width = COLUMN_VELOCITY_BINS + VELOCITY_BINS;
    return SHSD_OK;
}

static shsd_status sample_velocity(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double count = (double)w->count, kt = kinetic_temperature(w);
    double unit = sqrt(kt * (count - 1) / count);
    vec mean = vec_scale(1 / count, world_momentum(w));
    put_with_square(o->row + COLUMN_TEMPERATURE, kt);
    for (const particle *p = w->particles; p < w->particles + w->held && kt > 0; p++)
        for (int axis = 0; axis < 3; axis++) {
            double x = (p->velocity.at[axis] - mean.at[axis]) / unit;
            double bin = x / VELOCITY_BIN_WIDTH + VELOCITY_BINS / 2.0;
            o->row[COLUMN_AXIS_SQUARES + axis] += x * x / count;
            o->row[COLUMN_FOURTH_POWER] += x * x * x * x / (3 * count);
            if (bin >= 0 && bin < VELOCITY_BINS)
                o->row[COLUMN_VELOCITY_BINS + (size_t)bin] += 1 / (3 * count * VELOCITY_BIN_WIDTH);
        }
    return SHSD_OK;
}

const observer_type frame_velocity_probe = {.name = "the distribution of the velocities",
                                            .create = create_velocity,
                                            .sample = sample_velocity};
