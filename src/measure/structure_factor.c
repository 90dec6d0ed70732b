/* S(k) = <|sum of exp(-i k.r)|^2> / N, by spreading the particles on a mesh and taking an FFT.
 *
 * Spreading with a cubic B-spline multiplies each mode by a window W(k), and sampling on the mesh
 * adds its aliases k + 2 k_Nyquist n. The power on the mesh is therefore
 *
 *     P(k) = W^2(k) S(k) + (sum over the aliases of W^2 S).
 *
 * The aliases lie at large k, where S is near 1, and the sum of W^2 over all of them is known in
 * closed form (Jing, Astrophys. J. 620, 559, 2005). So both effects are removed. Modes are used
 * up to 2/3 of k_Nyquist, where an alias has 2^-8 of the weight of the mode itself: what is left
 * is at most that share of S - 1 at twice the wavenumber or more.
 *
 * A mixture takes a transform for each species. Unlike ones have S_AB near 0 at large k, and so no
 * aliases to remove. */
#include <fftw3.h>
#include <stdlib.h>
#include <string.h>

#include "base/planner.h"
#include "measure/observers.h"
#include "measure/partials.h"

enum { MAX_WAVENUMBER, SHELL_WIDTH }; /* settings */
enum { MOST_SHELLS = 10000 };
static const double USUAL_MESH = 0x1p24, LARGEST_MESH = 0x1p28; /* points */

/* For one axis, by |wave|: W^2, and its sum over the mode and all its aliases. */
typedef struct {
    double own, all;
} window_power;

typedef struct {
    shells shells;
    int across[3];
    size_t row, points; /* the last axis is padded, for a transform in place */
    double *mesh;
    window_power *window[3];
    fftw_plan plan;
    size_t species;           /* at least one */
    fftw_complex *amplitudes; /* by mode, and then species */
} fourier_mesh;

static void destroy(void *setup)
{
    fourier_mesh *m = setup;
    planner_lock();
    if (m->plan)
        fftw_destroy_plan(m->plan);
    planner_unlock();
    fftw_free(m->mesh);
    free(m->amplitudes);
    for (int axis = 0; axis < 3; axis++)
        free(m->window[axis]);
    shells_close(&m->shells);
}

/* Three points to the shortest wave, and no fewer than the spline is wide. */
static double points_needed(double side, double max_wavenumber)
{
    return fmax(4, ceil(3 * side * max_wavenumber / (2 * M_PI)));
}

static double mesh_needed(vec side, double k)
{
    return points_needed(side.x, k) * points_needed(side.y, k) * points_needed(side.z, k);
}

/* The next even number with no prime factor above 5. */
static int fast_fft_size(int size)
{
    for (size += size % 2;; size += 2) {
        int rest = size;
        for (int factor = 2; factor <= 5; factor++)
            while (rest % factor == 0)
                rest /= factor;
        if (rest == 1)
            return size;
    }
}

static window_power window_at(int wave, int across)
{
    double angle = M_PI * wave / across, s2 = sin(angle) * sin(angle);
    return (window_power){.own = wave ? pow(sin(angle) / angle, 8) : 1,
                          .all = 1 - s2 * (4.0 / 3 - s2 * (2.0 / 5 - s2 * 4.0 / 315))};
}

static shsd_status lay_out_mesh(fourier_mesh *m, vec side, double max_wavenumber, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        m->across[axis] = fast_fft_size((int)points_needed(side.at[axis], max_wavenumber));
        m->window[axis] = calloc((size_t)m->shells.most[axis] + 1, sizeof(window_power));
        if (!m->window[axis])
            return OUT_OF_MEMORY(error);
        for (int wave = 0; wave <= m->shells.most[axis]; wave++)
            m->window[axis][wave] = window_at(wave, m->across[axis]);
    }
    m->row = (size_t)m->across[2] + 2;
    m->points = m->row * (size_t)m->across[1] * (size_t)m->across[0];
    m->mesh = fftw_alloc_real(m->points);
    if (!m->mesh)
        return OUT_OF_MEMORY(error);
    planner_lock();
    m->plan = fftw_plan_dft_r2c(3, m->across, m->mesh, (fftw_complex *)m->mesh, FFTW_ESTIMATE);
    planner_unlock();
    return m->plan ? SHSD_OK : OUT_OF_MEMORY(error);
}

static double usual_wavenumber(const world *w)
{
    double k = 12 / w->law.range;
    while (mesh_needed(w->box.side, k) > fmin(USUAL_MESH, 4096 * (double)w->count))
        k *= 0.9;
    return k;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    vec side = w->box.side;
    double k = observer_setting(o, MAX_WAVENUMBER, usual_wavenumber(w));
    double width = observer_setting(o, SHELL_WIDTH, k / 48);
    double lowest = 2 * M_PI / box_longest_side(&w->box);
    if (mesh_needed(side, k) > LARGEST_MESH)
        return REFUSE_SETTING(o, MAX_WAVENUMBER, error,
                              "%g needs a mesh of %.2g points in this box; the limit is %.2g", k,
                              mesh_needed(side, k), LARGEST_MESH);
    size_t curves = 1 + species_pairs(&o->species);
    double most = fmin(MOST_SHELLS, floor(MOST_CURVE_COLUMNS / (double)curves));
    if (k / width > most)
        return REFUSE_SETTING(o, SHELL_WIDTH, error, "%g gives more than %g shells", width, most);
    if (k < lowest)
        return REFUSE_SETTING(o, MAX_WAVENUMBER, error, "%g is below the box's lowest, %g", k,
                              lowest);

    fourier_mesh *m = observer_allocate(o, sizeof *m);
    if (!m)
        return OUT_OF_MEMORY(error);
    TRY(shells_open(&m->shells, side, k, width, error));
    o->width = curves * m->shells.count;
    m->species = species_kinds(&o->species);
    m->amplitudes = calloc(m->species * m->shells.mode_count + 1, sizeof *m->amplitudes);
    if (!m->amplitudes)
        return OUT_OF_MEMORY(error);
    /* Sampling then costs about a fifth as much as the dynamics between samples. */
    observer_pace(o, w,
                  fmax(0.25, (double)m->species * mesh_needed(side, k) / (double)w->count / 50));
    return lay_out_mesh(m, side, k, error);
}

/* The four mesh points that a coordinate, in units of their spacing, is spread over. */
static void spline(double x, int across, size_t at[4], double weight[4])
{
    int whole = (int)x;
    double t = x - whole, s = 1 - t;
    weight[0] = s * s * s / 6;
    weight[1] = 2.0 / 3 - t * t * (1 - t / 2);
    weight[2] = 2.0 / 3 - s * s * (1 - s / 2);
    weight[3] = t * t * t / 6;
    for (int k = 0; k < 4; k++)
        at[k] = (size_t)(whole + k < across ? whole + k : whole + k - across);
}

/* Rounds to a multiple of 2^-32. Sums of these are exact up to 2^21, and so have no order. */
static double to_fixed_point(double weight)
{
    return (weight + 0x1.8p20) - 0x1.8p20;
}

static void spread(fourier_mesh *m, const box *b, vec position)
{
    size_t at[3][4];
    double weight[3][4];
    for (int axis = 0; axis < 3; axis++)
        spline(position.at[axis] / b->side.at[axis] * m->across[axis], m->across[axis], at[axis],
               weight[axis]);
    for (int x = 0; x < 4; x++)
        for (int y = 0; y < 4; y++) {
            double *row = m->mesh + (at[0][x] * (size_t)m->across[1] + at[1][y]) * m->row;
            double across_row = weight[0][x] * weight[1][y];
#pragma GCC unroll 4
            for (int z = 0; z < 4; z++)
                row[at[2][z]] += to_fixed_point(across_row * weight[2][z]);
        }
}

static const double *amplitude_of(const fourier_mesh *m, const box_mode *mode)
{
    size_t at[3];
    for (int axis = 0; axis < 3; axis++) {
        int wave = mode->wave[axis];
        at[axis] = (size_t)(wave < 0 ? wave + m->across[axis] : wave);
    }
    return m->mesh + (at[0] * (size_t)m->across[1] + at[1]) * m->row + 2 * at[2];
}

static void transform(fourier_mesh *m, const world *w, size_t species)
{
    memset(m->mesh, 0, m->points * sizeof *m->mesh);
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (species_of(w, p) == species)
            spread(m, &w->box, p->position);
    team_add(w->team, m->mesh, m->points);
    fftw_execute(m->plan);
    for (size_t n = 0; n < m->shells.mode_count; n++)
        memcpy(m->amplitudes[n * m->species + species], amplitude_of(m, &m->shells.modes[n]),
               sizeof(fftw_complex));
}

static window_power window_of(const fourier_mesh *m, const box_mode *mode)
{
    window_power window = {1, 1};
    for (int axis = 0; axis < 3; axis++) {
        window.own *= m->window[axis][abs(mode->wave[axis])].own;
        window.all *= m->window[axis][abs(mode->wave[axis])].all;
    }
    return window;
}

/* `like` says that both amplitudes are of the same particles. */
static double structure_of(const double *one, const double *other, double particles, bool like,
                           window_power window)
{
    double power = (one[0] * other[0] + one[1] * other[1]) / particles;
    return (power - (like ? window.all - window.own : 0)) / window.own;
}

static void add_mode(observer *o, const world *w, size_t n)
{
    const fourier_mesh *m = o->self;
    const species_set *s = &o->species;
    const box_mode *mode = &m->shells.modes[n];
    window_power window = window_of(m, mode);
    fftw_complex *z = m->amplitudes + n * m->species, all = {0, 0};
    for (size_t a = 0; a < m->species; a++)
        all[0] += z[a][0], all[1] += z[a][1];
    double *row = o->row + mode->shell;
    *row += structure_of(all, all, (double)w->count, true, window);
    for (size_t a = 0; a < s->count; a++)
        for (size_t b = a; b < s->count; b++) {
            double particles = sqrt((double)s->members[a] * (double)s->members[b]);
            row += m->shells.count;
            *row += particles > 0 ? structure_of(z[a], z[b], particles, a == b, window) : 0;
        }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    fourier_mesh *m = o->self;
    for (size_t a = 0; a < m->species; a++)
        transform(m, w, a);
    for (size_t n = 0; n < m->shells.mode_count; n++)
        add_mode(o, w, n);
    for (size_t column = 0; column < o->width; column++)
        o->row[column] /= m->shells.population[column % m->shells.count];
    return SHSD_OK;
}

static void report_shells(const observer *o, size_t curve, shsd_results *results)
{
    const shells *s = &((const fourier_mesh *)o->self)->shells;
    for (size_t n = 0; n < s->count; n++)
        results_point(results, s->wavenumber[n], mean_of(o, curve * s->count + n));
}

static void report(const observer *o, shsd_results *results)
{
    const species_set *s = &o->species;
    results_curve(results, "k", "S", "structure_factor");
    report_shells(o, 0, results);
    for (size_t a = 0; a < s->count; a++)
        for (size_t b = a; b < s->count; b++)
            if (s->members[a] && s->members[b]) {
                results_curve(results, "k", "S", "structure_factor_%s_%s", s->name[a], s->name[b]);
                report_shells(o, 1 + species_pair_index(s, a, b), results);
            }
}

const observer_type structure_factor_observer = {.name = "structure-factor",
                                                 .needs = NEEDS_EQUILIBRIUM,
                                                 .long_waves = true,
                                                 .settings = {"max_wavenumber", "shell_width"},
                                                 .create = create,
                                                 .sample = sample,
                                                 .report = report,
                                                 .destroy = destroy};
