#include "measure/modes.h"

#include <complex.h>
#include <string.h>

#include "base/status.h"

enum { CHUNK = 256 };

static vec unit(vec a)
{
    return vec_scale(1 / vec_norm(a), a);
}

static void orient(box_wave *wave, vec side)
{
    vec k;
    for (int axis = 0; axis < 3; axis++)
        k.at[axis] = 2 * M_PI * wave->periods[axis] / side.at[axis];
    wave->wavenumber = vec_norm(k);
    vec along = wave->directions[0] = unit(k);
    vec other = fabs(along.x) < 0.7 ? vec_of(1, 0, 0) : vec_of(0, 1, 0);
    wave->directions[1] = unit(vec_cross(along, other));
    wave->directions[2] = vec_cross(along, wave->directions[1]);
}

static shsd_status add_wave(mode_set *m, const double periods[3], vec side, shsd_error *error)
{
    box_wave *wave = &m->waves[m->count++];
    double most = m->cells ? (m->cells - 1) / 2.0 : MOST_PERIODS;
    for (int axis = 0; axis < 3; axis++) {
        if (!(fabs(periods[axis]) <= most) || periods[axis] != round(periods[axis]))
            return FAIL(error, SHSD_BAD_INPUT,
                        "has the wave %g:%g:%g, which %u cells a side cannot resolve: it needs "
                        "more than %g",
                        periods[0], periods[1], periods[2], m->cells, 2 * fabs(periods[axis]));
        wave->periods[axis] = (int)periods[axis];
    }
    for (const box_wave *other = m->waves; other < wave; other++)
        if (memcmp(other->periods, wave->periods, sizeof wave->periods) == 0)
            return FAIL(error, SHSD_BAD_INPUT, "has the wave %g:%g:%g twice", periods[0],
                        periods[1], periods[2]);
    orient(wave, side);
    return SHSD_OK;
}

shsd_status modes_open(mode_set *m, const double *periods, uint32_t cells, double lead, vec side,
                       shsd_error *error)
{
    *m = (mode_set){.cells = cells, .lead = lead};
    for (int point = 0; point < 1 << CIRCLE_BITS; point++) {
        double angle = ldexp(2 * M_PI * point, -CIRCLE_BITS);
        m->circle[point][0] = cos(angle);
        m->circle[point][1] = -sin(angle);
    }
    for (; m->count < MOST_WAVES && (periods[0] || periods[1] || periods[2]); periods += 3)
        TRY(add_wave(m, periods, side, error));
    return SHSD_OK;
}

/* A real and an imaginary part, in one register. */
typedef double pair __attribute__((vector_size(2 * sizeof(double))));

/* A particle. Its place is in units of 2^-32 of each side, so that phases wrap by themselves. */
typedef struct {
    uint32_t place[3];
    vec velocity;
    double heat;
} source;

typedef struct {
    pair number, velocity[3], heat;
} wave_sums;

static uint32_t place_of(double fraction, uint32_t cells)
{
    uint32_t place = (uint32_t)(int64_t)((fraction - nearest_whole(fraction)) * 0x1p32);
    if (cells == 0)
        return place;
    return (uint32_t)((scale_bits(place, cells) + 0.5) / cells * 0x1p32);
}

static void find_sources(const mode_set *m, const world *w, vec drift, size_t first, size_t count,
                         source *out)
{
    double slowness = 1 / sqrt(w->temperature), per_total_mass = 1 / world_fluid_mass(w);
    double per_root_mass = 1 / sqrt(species_mean_mass(&w->species));
    for (size_t i = 0; i < count; i++) {
        const particle *p = &w->particles[first + i];
        vec v = vec_sub(p->velocity, w->boost);
        vec r = vec_add(vec_sub(p->position, drift), vec_scale(m->lead, v));
        out[i].place[0] = place_of(r.x * w->box.fold.x, m->cells);
        out[i].place[1] = place_of(r.y * w->box.fold.y, m->cells);
        out[i].place[2] = place_of(r.z * w->box.fold.z, m->cells);
        double mass = mass_of(w, p), mean_square = 3 * (1 - mass * per_total_mass);
        v = vec_scale(slowness, v);
        out[i].velocity = vec_scale(mass * per_root_mass, v);
        out[i].heat = (mass * vec_square(v) - mean_square) * (1 / sqrt(6));
    }
}

/* exp(-2 pi i phase / 2^32): a point of the table, turned on by a small angle. Good to 4e-8. */
static inline pair phasor(const mode_set *m, uint32_t phase)
{
    const double *z = m->circle[phase >> (32 - CIRCLE_BITS)];
    double angle = (phase & UINT32_MAX >> CIRCLE_BITS) * (2 * M_PI * 0x1p-32);
    return (pair){z[0], z[1]} * (1 - angle * angle * 0.5) + (pair){z[1], -z[0]} * angle;
}

/* To multiples of 2^-20, which add exactly, and so in any order, up to 2^33. */
static inline pair rounded(pair z)
{
    return (z + 0x1.8p32) - 0x1.8p32;
}

static wave_sums add_sources(const mode_set *m, const int periods[3], const source *sources,
                             size_t count, wave_sums sums)
{
    for (const source *s = sources; s < sources + count; s++) {
        pair z = phasor(m, (uint32_t)periods[0] * s->place[0] + (uint32_t)periods[1] * s->place[1] +
                               (uint32_t)periods[2] * s->place[2]);
        sums.number += rounded(z);
        sums.velocity[0] += rounded(z * s->velocity.x);
        sums.velocity[1] += rounded(z * s->velocity.y);
        sums.velocity[2] += rounded(z * s->velocity.z);
        sums.heat += rounded(z * s->heat);
    }
    return sums;
}

static pair component(const wave_sums *sums, vec direction)
{
    return sums->velocity[0] * direction.x + sums->velocity[1] * direction.y +
           sums->velocity[2] * direction.z;
}

void modes_sum(const mode_set *m, const world *w, vec drift, wave_amplitudes *amplitudes)
{
    wave_sums sums[MOST_WAVES];
    memset(sums, 0, m->count * sizeof *sums);
    for (size_t first = 0; first < w->held; first += CHUNK) {
        source sources[CHUNK];
        size_t count = w->held - first < CHUNK ? w->held - first : CHUNK;
        find_sources(m, w, drift, first, count, sources);
        for (size_t n = 0; n < m->count; n++)
            sums[n] = add_sources(m, m->waves[n].periods, sources, count, sums[n]);
    }
    team_add(w->team, (double *)sums, m->count * sizeof *sums / sizeof(double));
    for (size_t n = 0; n < m->count; n++) {
        const vec *directions = m->waves[n].directions;
        const pair fields[MODE_FIELDS] = {sums[n].number, component(&sums[n], directions[0]),
                                          sums[n].heat, component(&sums[n], directions[1]),
                                          component(&sums[n], directions[2])};
        for (int f = 0; f < MODE_FIELDS; f++)
            amplitudes[n][f] = (fields[f][0] + I * fields[f][1]) / sqrt((double)w->count);
    }
}
