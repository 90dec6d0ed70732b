#include "validate/cases/common/beyond_pairs.h"

binning energies_for(size_t particles)
{
    return particles < 10 ? (binning){0, 0.2} : (binning){517, 4};
}

static void count(double *columns, binning bins, double x)
{
    columns[(int)fmax(0, fmin((x - bins.from) / bins.width, BINS - 1))]++;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    o->width = BINS + BINS;
    observer_pace(o, w, 0.3);
    o->self = allocate(w->count, sizeof(vec)); /* the directions to one particle's neighbours */
    return SHSD_OK;
}

static shsd_status sample_configuration(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const particle *end = w->particles + w->count;
    vec *towards = o->self;
    double energy = 0;
    for (const particle *centre = w->particles; centre < end; centre++) {
        size_t neighbours = 0;
        for (const particle *p = w->particles; p < end; p++) {
            vec r = box_separation(&w->box, p->position, centre->position);
            if (vec_square(r) >= 1 || p == centre)
                continue;
            energy += potential_energy(&w->law.potential, vec_norm(r)) / 2;
            towards[neighbours] = vec_scale(1 / vec_norm(r), r);
            for (size_t k = 0; k < neighbours; k++)
                count(o->row + COLUMN_COSINES, COSINES, vec_dot(towards[k], towards[neighbours]));
            neighbours++;
        }
    }
    count(o->row + COLUMN_ENERGIES, energies_for(w->count), energy);
    return SHSD_OK;
}

static shsd_status sample_velocities(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (const particle *a = w->particles; a < w->particles + w->count; a++) {
        count(o->row + COLUMN_SPEEDS, SPEEDS, vec_norm(a->velocity));
        for (const particle *b = w->particles; b < a; b++) {
            vec r = box_separation(&w->box, a->position, b->position);
            if (vec_square(r) < 1)
                count(o->row + COLUMN_CLOSING_SPEEDS, CLOSING_SPEEDS,
                      vec_dot(vec_sub(b->velocity, a->velocity), r) / vec_norm(r));
        }
    }
    return SHSD_OK;
}

const observer_type configuration_probe = {
    .name = "configuration", .create = create, .sample = sample_configuration};
const observer_type velocity_probe = {
    .name = "velocities", .create = create, .sample = sample_velocities};

trace total_of(vcase *c, const fluid *f, const observer_type *probe, size_t first)
{
    trace total = exactly(0);
    for (size_t k = 0; k < BINS; k++)
        total = trace_add(total, observed(c, f, probe, first + k));
    return total;
}

curve shares_of(vcase *c, const fluid *f, const observer_type *probe, size_t first,
                const char *variable, binning bins)
{
    curve shares = observed_bins(c, f, probe, first, BINS, variable, bins.width);
    trace total = total_of(c, f, probe, first);
    for (size_t k = 0; k < BINS; k++) {
        shares.x[k] += bins.from;
        shares.y[k] = trace_ratio(shares.y[k], total);
    }
    return shares;
}
