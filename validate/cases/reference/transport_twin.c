#include "validate/cases/reference/transport_twin.h"

#include <math.h>
#include <string.h>

/* After the kinds of the header comes the diffusion of each species. */
enum { ALL_KINDS = KINDS + 3 };

const char *const TRANSPORT_KEYS[KINDS] = {"diffusion", "shear_viscosity", "bulk_viscosity",
                                           "thermal_conductivity", "longitudinal_viscosity"};

/* G_ab is element 3a + b of a moment, and G_b is element HEAT_MOMENT + b. */
enum { HEAT_MOMENT = 9, ELEMENTS = 12 };

/* The columns of each lag. */
enum { STRETCHES, CHANGES, SQUARES = CHANGES + ELEMENTS, TRACKS = SQUARES + ALL_KINDS, PER_LAG };

enum { MOST_TRACERS = 16384, MOST_LAGS = 24, NONE = -1 };

typedef struct {
    double at[ELEMENTS];
} moment;

typedef struct {
    const recording *r;
    size_t stride;
    int usable; /* windows */
    batched rows;
} history;

static void add_flux(moment *g, vec momentum, double energy, vec distance)
{
    for (int b = 0; b < 3; b++) {
        for (int a = 0; a < 3; a++)
            g->at[3 * a + b] += momentum.at[a] * distance.at[b];
        g->at[HEAT_MOMENT + b] += energy * distance.at[b];
    }
}

static void add_flight(moment *g, double mass, vec v, double time)
{
    add_flux(g, vec_scale(mass, v), mass * vec_square(v) / 2, vec_scale(time, v));
}

/* Each particle flies at its last velocity, but for the time before each of its collisions. */
static void add_step(const recording *r, const snapshot *step, moment *g)
{
    vec boost = r->options->boost;
    for (size_t i = 0; i < r->count; i++)
        add_flight(g, r->mass[i], vec_sub(step->velocity[i], boost), r->dt);
    for (size_t n = 0; n < step->collision_count; n++) {
        const collision *e = &step->collisions[n];
        vec after[2] = {vec_sub(e->velocities[0], boost), vec_sub(e->velocities[1], boost)};
        double mass[2] = {colliding_mass(r, e, 0), colliding_mass(r, e, 1)};
        vec before[2] = {vec_sub(after[0], vec_scale(1 / mass[0], e->impulse)),
                         vec_add(after[1], vec_scale(1 / mass[1], e->impulse))};
        for (int k = 0; k < 2; k++) {
            add_flight(g, mass[k], before[k], r->dt - e->time_left);
            add_flight(g, mass[k], after[k], e->time_left - r->dt);
        }
        add_flux(g, e->impulse, mass[0] * (vec_square(after[0]) - vec_square(before[0])) / 2,
                 e->separation);
    }
    for (size_t n = 0; n < step->displacement_count; n++)
        for (int k = 0; k < 2; k++) {
            vec v = vec_sub(step->displacements[n].velocities[k], boost);
            add_flux(g, v, vec_square(v) / 2,
                     vec_scale(k ? -1 : 1, step->displacements[n].separation));
        }
}

/* The mean square of one component of the part of a moment that gives this coefficient. */
static double square_of(const double *g, int kind)
{
    double third = (g[0] + g[4] + g[8]) / 3, symmetric = 0, antisymmetric = 0;
    for (int a = 0; a < 3; a++)
        for (int b = 0; b < 3; b++) {
            symmetric += pow((g[3 * a + b] + g[3 * b + a]) / 2 - (a == b) * third, 2) / 10;
            antisymmetric += pow((g[3 * a + b] - g[3 * b + a]) / 2, 2) / 6;
        }
    const double *q = g + HEAT_MOMENT;
    return (const double[KINDS]){[ETA] = symmetric + antisymmetric,
                                 [BULK] = third * third,
                                 [KAPPA] = (q[0] * q[0] + q[1] * q[1] + q[2] * q[2]) / 3,
                                 [LONGITUDINAL] = 4 * symmetric / 3 + third * third}[kind];
}

/* 2, 3, 4, 6, 8, 12, ... */
static size_t lag_of(int nth)
{
    return (size_t)(nth % 2 ? 3 : 2) << nth / 2;
}

static const snapshot *frame_of(const history *h, size_t sample)
{
    return &h->r->frames[(sample + 1) * h->stride];
}

static int kinds_in(const recording *r)
{
    return KINDS + (int)r->species.count;
}

static bool is_diffusion(int kind)
{
    return kind == ZETA || kind >= KINDS;
}

static double square_displacement(const history *h, int kind, size_t from, size_t to)
{
    const recording *r = h->r;
    size_t tracers = r->count < MOST_TRACERS ? r->count : MOST_TRACERS;
    vec carried = vec_scale((double)((to - from) * h->stride) * r->dt, r->options->boost);
    double sum = 0, terms = 0;
    for (size_t n = 0, i = 0; n < tracers; n++, i += r->count / tracers)
        if (kind == ZETA || kind == KINDS + (int)recorded_species(r, i)) {
            sum += vec_square(vec_sub(
                vec_sub(frame_of(h, to)->unwrapped[i], frame_of(h, from)->unwrapped[i]), carried));
            terms++;
        }
    return sum / terms;
}

/* A stretch belongs to the sample at which it ends. */
static void add_stretches(const history *h, const moment *g, int nth)
{
    size_t lag = lag_of(nth), apart = lag < 4 ? 1 : lag / (nth % 2 ? 6 : 4);
    for (size_t end = lag; end < h->rows.rows; end += apart) {
        double *row = batched_row(&h->rows, end) + nth * PER_LAG, change[ELEMENTS];
        row[STRETCHES]++;
        for (int k = 0; k < ELEMENTS; k++)
            row[CHANGES + k] += change[k] = g[end].at[k] - g[end - lag].at[k];
        for (int kind = ETA; kind < KINDS; kind++)
            row[SQUARES + kind] += square_of(change, kind);
        row[TRACKS] += end % lag == 0;
        for (int kind = 0; kind < kinds_in(h->r) && end % lag == 0; kind++)
            if (is_diffusion(kind))
                row[SQUARES + kind] += square_displacement(h, kind, end - lag, end);
    }
}

static history history_of(const recording *r)
{
    history h = {r, .stride = steps_between_samples(r, 0)};
    size_t samples = r->steps / h.stride;
    while (h.usable + 2 < MOST_LAGS && 32 * lag_of(h.usable + 2) <= samples)
        h.usable++;
    int lags = (h.usable ? h.usable : 1) + 2;
    h.rows = batched_open(r, samples, (size_t)lags * PER_LAG);
    moment *g = arena_allocate(r->memory, samples, sizeof *g);
    for (size_t n = 1; n < samples; n++) {
        g[n] = g[n - 1];
        for (size_t back = 0; back < h.stride; back++)
            add_step(r, frame_of(&h, n) - back, &g[n]);
    }
    for (int nth = 0; nth < lags; nth++)
        add_stretches(&h, g, nth);
    return h;
}

static double start_of(const history *h, int window)
{
    return (double)(lag_of(window) * h->stride) * h->r->dt;
}

/* What grows as the coefficient times the lag. */
static double growth(const recording *r, const double *means, int kind, int nth)
{
    const double *of_lag = means + nth * PER_LAG;
    if (is_diffusion(kind))
        return of_lag[SQUARES + kind] / of_lag[TRACKS] / 6;
    double mean[ELEMENTS];
    for (int k = 0; k < ELEMENTS; k++)
        mean[k] = of_lag[CHANGES + k] / of_lag[STRETCHES];
    double variance = of_lag[SQUARES + kind] / of_lag[STRETCHES] - square_of(mean, kind);
    return variance / (2 * r->volume * pow(r->kT, kind == KAPPA ? 2 : 1));
}

typedef struct {
    const history *h;
    int kind, window, less; /* the slope in one window, less that in another or NONE */
} slopes;

static double slope_in(const slopes *s, const double *means, int window)
{
    if (window == NONE)
        return 0;
    return (growth(s->h->r, means, s->kind, window + 2) - growth(s->h->r, means, s->kind, window)) /
           start_of(s->h, window);
}

static double difference_of(const double *means, const void *context)
{
    const slopes *s = context;
    return slope_in(s, means, s->window) - slope_in(s, means, s->less);
}

static shsd_estimate slope(const history *h, int kind, int window, int less)
{
    return batched_function(&h->rows, difference_of, &(slopes){h, kind, window, less});
}

static double spacing_of(const recording *r)
{
    return fmin(*r->options->pair_range ? INFINITY : 1, cbrt(r->volume / (double)r->count));
}

static bool has_relaxed(const history *h, int kind, int window)
{
    const recording *r = h->r;
    size_t first = (size_t)window * PER_LAG;
    double moved =
        sqrt(batched_ratio(&h->rows, first + SQUARES + (size_t)kind, first + TRACKS).value);
    double mass = kind == ZETA ? r->total_mass / (double)r->count : r->species.mass[kind - KINDS];
    return start_of(h, window) >= 2 * mass * slope(h, kind, window, NONE).value / r->kT &&
           moved >= 0.3 * spacing_of(r);
}

static bool is_contradicted(const history *h, int kind, int window)
{
    for (int later = window + 1; later < h->usable; later++) {
        shsd_estimate rise = slope(h, kind, later, window);
        if (fabs(rise.value) > (lag_of(later) <= 4 * lag_of(window) ? 3 : 5) * rise.error)
            return true;
    }
    return false;
}

static int last_window(const history *h)
{
    return h->usable ? h->usable - 1 : 0;
}

static int window_of(const history *h, int kind, double earliest)
{
    int k = 0;
    for (int moving = 0; moving < kinds_in(h->r); moving++)
        while (is_diffusion(moving) && k < h->usable && !has_relaxed(h, moving, k))
            k++;
    for (; k + 2 < h->usable; k++)
        if (start_of(h, k + 2) >= earliest && !is_contradicted(h, kind, k))
            return k + 2;
    return last_window(h);
}

/* The observer of diffusion alone knows no viscosity, and takes that of a thin liquid. */
static double crossing_time(const history *h)
{
    const recording *r = h->r;
    bool known = strstr(r->options->measure, "transport");
    int window = known ? window_of(h, ETA, 0) : last_window(h);
    double side = fmax(r->side.x, fmax(r->side.y, r->side.z));
    double nu = known ? fmax(0, slope(h, ETA, window, NONE).value) * r->volume / r->total_mass
                      : 0.7 * spacing_of(r) * sqrt(r->kT * (double)r->count / r->total_mass);
    return 3 * side * side / (4 * M_PI * M_PI * (nu + slope(h, ZETA, window, NONE).value));
}

static const char *key_of(const recording *r, int kind, const char *part)
{
    return kind < KINDS
               ? arena_format(r->memory, "%s%s", TRANSPORT_KEYS[kind], part)
               : arena_format(r->memory, "diffusion%s_%s", part, r->species.name[kind - KINDS]);
}

void work_out_coefficients(const recording *r)
{
    history h = history_of(r);
    for (int kind = 0; kind < kinds_in(r); kind++) {
        int window = window_of(&h, kind, is_diffusion(kind) ? crossing_time(&h) : 0);
        put_number(r, key_of(r, kind, ""), slope(&h, kind, window, NONE));
        put_exact(r, key_of(r, kind, "_lag"), start_of(&h, window));
        for (int k = 0; k == 0 || (k < h.usable && k <= window + 4); k++)
            put_point(r, key_of(r, kind, "_by_lag"), start_of(&h, k), slope(&h, kind, k, NONE));
    }
}
