/* The transport coefficients as docs/transport.md defines them: from the whole history of the
 * fluxes, by the invariants of their tensor, and with the window chosen by the documented rule. */
#include <string.h>

#include "validate/cases/common/twins.h"

/* After these kinds comes the diffusion of each species. */
enum { ZETA, ETA, BULK, KAPPA, LONGITUDINAL, KINDS, ALL_KINDS = KINDS + 3 };
static const char *const KEYS[KINDS] = {"diffusion", "shear_viscosity", "bulk_viscosity",
                                        "thermal_conductivity", "longitudinal_viscosity"};

/* G_ab is element 3a + b of a moment, and G_b is element HEAT_MOMENT + b. */
enum { HEAT_MOMENT = 9, ELEMENTS = 12 };

/* The columns of each lag. */
enum { STRETCHES, CHANGES, SQUARES = CHANGES + ELEMENTS, TRACKS = SQUARES + ALL_KINDS, PER_LAG };

enum { MOST_TRACERS = 16384, MOST_FOLLOWED = 4096, MOST_LAGS = 24, NONE = -1 };

TWIN_FIGURE(WINDOWS_OF_LAG, "windows",
            "Each coefficient against the lag at which its window starts.", "lag", "coefficient");
TWIN_FIGURE(VELOCITIES, "velocity-autocorrelation", "The velocity autocorrelation.", "t",
            "C(t) / C(0)");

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
               ? arena_format(r->memory, "%s%s", KEYS[kind], part)
               : arena_format(r->memory, "diffusion%s_%s", part, r->species.name[kind - KINDS]);
}

static void work_out_coefficients(const recording *r)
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

/* Of one species, or of all if that is NONE. */
static void work_out_autocorrelation(const recording *r, int species, const char *key)
{
    size_t stride = steps_between_samples(r, 0);
    size_t followed = r->count < MOST_FOLLOWED ? r->count : MOST_FOLLOWED;
    double spacing = (double)stride * r->dt;
    for (size_t lag = 0; (double)lag * spacing <= r->options->max_lag; lag++) {
        batched rows = batched_open(r, r->steps / stride, 2);
        for (size_t n = lag; n < rows.rows; n++) {
            const snapshot *now = &r->frames[(n + 1) * stride], *then = now - lag * stride;
            double *row = batched_row(&rows, n);
            for (size_t k = 0, i = 0; k < followed; k++, i += r->count / followed) {
                if (species != NONE && species != (int)recorded_species(r, i))
                    continue;
                row[0] += r->mass[i] * vec_dot(vec_sub(now->velocity[i], r->options->boost),
                                               vec_sub(then->velocity[i], r->options->boost));
                row[1] += 3 * r->kT * (1 - r->mass[i] / r->total_mass);
            }
        }
        put_point(r, key, (double)lag * spacing, batched_ratio(&rows, 0, 1));
    }
}

static void work_out(const recording *r)
{
    work_out_coefficients(r);
    work_out_autocorrelation(r, NONE, "velocity_autocorrelation");
    for (int a = 0; a < (int)r->species.count; a++)
        work_out_autocorrelation(
            r, a, arena_format(r->memory, "velocity_autocorrelation_%s", r->species.name[a]));
}

static printout judge(vcase *c, const char *label, twin_run run)
{
    also_measure(&run.options, "transport,velocity-autocorrelation");
    run.options.boost = vec_of(0.6, -0.9, 0.4);
    run.work_out = work_out;
    printout p = run_twin(c, label, run);
    const char *numbers = "", *curves = "velocity_autocorrelation";
    for (const char *s = *run.options.species ? "ABC" : ""; *s; s++) {
        numbers = text(c, "%s diffusion_%c diffusion_lag_%c", numbers, *s, *s);
        curves = text(c, "%s diffusion_by_lag_%c velocity_autocorrelation_%c", curves, *s, *s);
    }
    for (int kind = 0; kind < KINDS; kind++) {
        if (kind == KAPPA && *run.options.species)
            continue;
        numbers = text(c, "%s %s %s_lag", numbers, KEYS[kind], KEYS[kind]);
        if (kind != LONGITUDINAL)
            curves = text(c, "%s %s_by_lag", curves, KEYS[kind]);
    }
    twin_tolerance allowed = {1e-4, .reason = "the flux of flight is summed in fixed point"};
    expect_twin_numbers(c, &p, numbers, allowed);
    expect_twin_curves(c, &p, curves, allowed);
    return p;
}

static void judge_diffusion_alone(vcase *c)
{
    twin_run run = {{.phi = 0.55,
                     .chi = 2,
                     .box = vec_of(3, 6.3, 3.2),
                     .temperature = 1.7,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .dt = 0.04,
                     .sample_every = 0.13,
                     .measure = "diffusion"},
                    .warmup = 50,
                    .steps = 4000,
                    .work_out = work_out_coefficients,
                    .resumed_at = 1501};
    printout p = run_twin(c, "diffusion alone, resumed", run);
    expect_twin_numbers(c, &p, "diffusion diffusion_lag", ROUNDING);
    expect_twin_curves(c, &p, "diffusion_by_lag", ROUNDING);
}

CASE(reference_run_transport, "reference/run-transport",
     "The transport coefficients that a run prints, the windows that it chooses for them, and its "
     "velocity autocorrelation follow from its whole history by their definitions.")
{
    printout dense = judge(c, "stiff liquid, resumed",
                           (twin_run){{.phi = 0.55,
                                       .chi = 5,
                                       .box = vec_of(3, 3.2, 4.1),
                                       .temperature = 1.7,
                                       .dt = 0.02,
                                       .sample_every = 0.045,
                                       .max_lag = 0.5},
                                      .warmup = 100,
                                      .steps = 5000,
                                      .resumed_at = 2001});
    /* It is long enough for later windows to contradict the first that has relaxed. */
    printout gas = judge(c, "gas, exact engine",
                         (twin_run){{.phi = 0.12,
                                     .chi = 0.8,
                                     .maxwell_chi = 0.3,
                                     .box = vec_of(3, 5.3, 3.2),
                                     .temperature = 0.6,
                                     .engine = ENGINE_EXACT,
                                     .dt = 0.17,
                                     .sample_every = 0.17,
                                     .max_lag = 2.5},
                                    .warmup = 30,
                                    .steps = 30000});
    judge(c, "Consistent Boltzmann",
          (twin_run){{.phi = 0.2,
                      .chi = 0.5,
                      .box = vec_of(6, 6, 8),
                      .temperature = 1.4,
                      .engine = ENGINE_GRID,
                      .displacement = true,
                      .dt = 0.02,
                      .sample_every = 0.06,
                      .max_lag = 0.2},
                     .warmup = 10,
                     .steps = 600});
    judge(c, "more particles than are followed, two threads",
          (twin_run){{.phi = 0.3,
                      .chi = 0.7,
                      .particles = 33000,
                      .threads = 2,
                      .temperature = 1.4,
                      .dt = 0.07,
                      .sample_every = 0.07,
                      .max_lag = 0.15},
                     .steps = 12});
    judge(c, "mixture with chains, resumed",
          (twin_run){{TWIN_MIXTURE, .phi = 0.55, .chi = 1.3, .box = vec_of(3.8, 3.9, 4.1),
                      .temperature = 1.7, .dt = 0.03, .sample_every = 0.1, .max_lag = 0.5},
                     .warmup = 100,
                     .steps = 4000,
                     .resumed_at = 2002});

    judge_diffusion_alone(c);

    static const char *const symbols[] = {"ζ", "η", "η_B", "κ"};
    for (int kind = 0; kind < LONGITUDINAL; kind++)
        draw_twins(c, &WINDOWS_OF_LAG, POINTS(symbols[kind], kind + 1), &dense,
                   text(c, "%s_by_lag", KEYS[kind]));
    draw_twins(c, &VELOCITIES, POINTS("stiff liquid", 1), &dense, "velocity_autocorrelation");
    draw_twins(c, &VELOCITIES, POINTS("gas", 2), &gas, "velocity_autocorrelation");
}
