/* The library takes the same moves as the program from the same seed. After each sweep, what the
 * program averages is summed here over all pairs, in double precision and with no cells or lists.
 */
#include <gsl/gsl_sf_legendre.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "predict/predict.h"
#include "theory/mc.h"
#include "validate/cases/common/plain_potentials.h"

enum { MOST_PARTICLES = 256, BINS = 12 };
enum { FIRST_BIN = MC_ACCEPTANCE + 1, COLUMNS = FIRST_BIN + BINS };

static const char *const keys[FIRST_BIN] = {[MC_PRESSURE] = "compressibility_factor",
                                            [MC_ENERGY] = "excess_energy",
                                            [MC_ACCEPTANCE] = "acceptance"};

typedef struct {
    plain_state state;
    const char *start;
    uint64_t particles, sweeps, warm_up;
    bool warm_up_is_default;
} chain;

static const chain chains[] = {
    {{"the linear core", PLAIN_LINEAR, 1.2, 1.3}, "", 150, 300, 200, true},
    {{"a small box", PLAIN_LINEAR, 0.5, 3}, "", 20, 2400, 240, true},
    {{"a stiff core, which has lists", PLAIN_LINEAR, 0.45, 20}, "fcc", 256, 200, 60, false},
    {{"a very steep core", PLAIN_LINEAR, 0.25, 2e4}, "", 100, 300, 100, false},
    {{"hard spheres", PLAIN_LINEAR, 0.4, INFINITY}, "bcc", 128, 300, 100, false},
    {{"the quadratic core", PLAIN_QUADRATIC, 0.8, 4}, "", 150, 300, 50, false},
    {{"a table with a well", PLAIN_WELL, .phi = 0.3}, "", 130, 300, 50, false},
    {{"a short table", PLAIN_SHORT, .phi = 1.6}, "", 130, 300, 50, false},
};

FIGURE(PAIRS, "pair-correlation",
       "Monte Carlo's g(r) (points), and a count of all pairs in the same configurations (lines).",
       "r / D", "g(r)", "difference", trace_sub);

typedef struct {
    const chain *chain;
    const shsd_mc *mc;
    double side, reach; /* of the box, and of g(r) */
    vec at[MOST_PARTICLES];

} configuration;

static double distance(const configuration *f, vec a, vec b)
{
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
        double apart = fabs(a.at[axis] - b.at[axis]);
        apart = apart < f->side / 2 ? apart : f->side - apart;
        square += apart * apart;
    }
    return sqrt(square);
}

/* -r u'. For hard cores it is r times the density of pairs at the core's mean depth, which is
 * extrapolated from a shell outside by Legendre's series to the third degree. */
static double pair_virial(const configuration *f, double r)
{
    const plain_state *s = &f->chain->state;
    double shell = f->mc->shell, x = 2 * (r - 1) / shell - 1, h = 1e-8, sum = 0;
    if (shell == 0)
        return r < plain_range(s) ? r * (plain_energy(s, r - h) - plain_energy(s, r)) / h : 0;
    if (fabs(x) > 1)
        return 0;
    double y = -1 - 2 / (3 * s->chi * shell);
    const double at_core[] = {1, y, gsl_sf_legendre_P2(y), gsl_sf_legendre_P3(y)};
    for (int l = 0; l <= 3; l++)
        sum += (2 * l + 1) * gsl_sf_legendre_Pl(l, x) * at_core[l];
    return r * sum / shell;
}

/* The program's distances are in single precision, so it may see such a pair on either side. */
static bool is_on_an_edge(const configuration *f, double r)
{
    double range = plain_range(&f->chain->state), doubt = 5e-7 * r;
    return fabs(r - range) < doubt || fabs(r - range - f->mc->shell) < doubt ||
           fabs(remainder(r, f->reach / BINS)) < doubt;
}

/* False if some pair is on an edge. */
static bool sum_pairs(const configuration *f, double *row)
{
    size_t n = f->chain->particles;
    double count = (double)n, width = f->reach / BINS;
    double ideal = count * (count - 1) / 2 / pow(f->side, 3) * 4 * M_PI / 3 * pow(width, 3);
    row[MC_PRESSURE] = 1;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < i; j++) {
            double r = distance(f, f->at[i], f->at[j]), bin = floor(r / width);
            if (bin > BINS)
                continue;
            if (is_on_an_edge(f, r))
                return false;
            if (bin == BINS)
                continue;
            row[MC_PRESSURE] += pair_virial(f, r) / (3 * count);
            row[MC_ENERGY] +=
                isinf(f->chain->state.chi) ? 0 : plain_energy(&f->chain->state, r) / count;
            row[FIRST_BIN + (int)bin] += 1 / (ideal * (3 * bin * (bin + 1) + 1));
        }
    return true;
}

/* What the library's last sweep added to its sums, which were `totals` before it. */
static void take_last_sweep(const shsd_mc *mc, double *totals, double *row)
{
    for (size_t k = 0; k < COLUMNS; k++) {
        double mean = k < FIRST_BIN ? series_mean(mc->averages, k)
                                    : series_mean(mc->histogram.averages, k - FIRST_BIN);
        row[k] = mean * (double)mc->averages->rows - totals[k];
        totals[k] += row[k];
    }
}

static shsd_status follow(configuration *f, shsd_mc *mc, series *rows, shsd_error *error)
{
    TRY(shsd_mc_warm_up(mc, f->chain->warm_up, error));
    TRY(shsd_mc_measure_g(mc, f->reach, BINS, 1, error));
    double totals[COLUMNS] = {0};
    for (uint64_t sweep = 1; sweep <= f->chain->sweeps; sweep++) {
        TRY(shsd_mc_run(mc, 1, error));
        shsd_mc_positions(mc, (double *)f->at);
        double own[COLUMNS], plain[COLUMNS] = {0};
        take_last_sweep(mc, totals, own);
        plain[MC_ACCEPTANCE] = own[MC_ACCEPTANCE];
        series_add(rows, sum_pairs(f, plain) ? plain : own);
    }
    return SHSD_OK;
}

static void report(const configuration *f, const series *rows, json_t *results)
{

    for (size_t k = 0; k < FIRST_BIN; k++) {
        shsd_estimate e = series_estimate(rows, k);
        json_object_set_new(results, keys[k],
                            json_pack("{sf sf}", "value", e.value, "error", e.error));
    }
    json_t *r = json_array(), *g = json_array(), *counted = json_array();
    for (size_t bin = 0; bin < BINS; bin++) {
        json_array_append_new(r, json_real(((double)bin + 0.5) * f->reach / BINS));
        json_array_append_new(g, json_real(shsd_mc_g(f->mc, bin).value));
        json_array_append_new(counted, json_real(series_mean(rows, FIRST_BIN + bin)));
    }
    json_object_set_new(results, "g", json_pack("{sO so}", "r", r, "g", g));
    json_object_set_new(results, "counted", json_pack("{so so}", "r", r, "g", counted));
}

static shsd_options options_of(const chain *k)
{
    shsd_options o = options_of_state(&k->state);
    o.particles = k->particles;
    snprintf(o.start, sizeof o.start, "%s", k->start);
    return o;
}

static shsd_status replay(const void *plan, uint64_t seed, const char *folder, json_t *results,
                          shsd_error *error)
{
    const chain *k = plan;
    shsd_options o = options_of(k);
    o.seed = seed;
    if (strcmp(o.potential, TABLE_FILE) == 0)
        snprintf(o.potential, sizeof o.potential, "%s/" TABLE_FILE, folder);
    shsd_monte_carlo *twin = NULL;
    TRY(shsd_monte_carlo_create(&o, &twin, error));
    configuration f = {k, twin->mc, .side = cbrt((double)k->particles / plain_density(&k->state))};
    f.reach = fmin(1.8, 0.499 * f.side);
    series *rows = must_exist(series_create(COLUMNS));
    shsd_status status = follow(&f, twin->mc, rows, error);
    if (status == SHSD_OK)
        report(&f, rows, results);
    free(rows);
    shsd_monte_carlo_free(twin);
    return status;
}

static printout run_chain(vcase *c, const chain *k)
{
    shsd_options o = options_of(k);
    const char *more = text(c, "--sweeps %ju", (uintmax_t)k->sweeps);
    if (!k->warm_up_is_default)
        more = text(c, "%s --warmup %ju", more, (uintmax_t)k->warm_up);
    invocation how = invocation_at(c, "mc", &k->state, &o, more);
    how.plain = replay;
    how.plan = k;
    how.seconds = 1e-8 * (double)(k->particles * k->particles * k->sweeps);
    return run_program(c, k->state.name, how);
}

/* One check of all the chains. `part` is "value" or "error". */
static void check_key(vcase *c, const printout *said, const char *key, const char *part,
                      criterion rule)
{
    curve values = {.variable = "fluid"}, expected = values;
    const char *path = text(c, "%s.%s", key, part);
    for (int k = 0; k < COUNT(chains); k++) {
        curve_append(c, &values, k + 1, printed(c, &said[k], path));
        curve_append(c, &expected, k + 1, plain_result(c, &said[k], path));
    }
    expect_curve(c, key_check(c, "mc", key, text(c, "its %s", part)), values, expected, rule);
}

static void check_state(vcase *c, const printout *p, const chain *k)
{
    expect_key(c, p, "particles", exactly((double)k->particles), WITHIN(0));
    expect_key(c, p, "sweeps", exactly((double)k->sweeps), WITHIN(0));
    expect_key(c, p, "warmup_sweeps", exactly((double)k->warm_up), WITHIN(0));
    expect_key(c, p, "phi", exactly(k->state.phi), AGREE_TO(1e-12));
    expect_key(c, p, "number_density", exactly(plain_density(&k->state)), AGREE_TO(1e-12));
    expect_key(c, p, "chi", exactly(k->state.chi), AGREE_TO(1e-12));
}

CASE(reference_monte_carlo_sums, "reference/monte-carlo-sums",
     "What `shsd mc` prints, with its error bars, is the plain sum over all pairs in the "
     "configurations that it visits, for every kind of potential.")
{
    printout said[COUNT(chains)];
    const char *names = "The fluids are";
    for (int k = 0; k < COUNT(chains); k++) {
        said[k] = run_chain(c, &chains[k]);
        names =
            text(c, "%s (%d) %s%s", names, k + 1, said[k].label, k + 1 < COUNT(chains) ? ";" : ".");
        curve g = plain_curve(c, &said[k], "g"), counted = plain_curve(c, &said[k], "counted");
        expect_curve(c, text(c, "g(r), %s", said[k].label), g, counted, AGREE_TO(1e-9, .floor = 1));
        if (k % 2 == 0)
            draw_curve_and_line(c, &PAIRS, POINTS(said[k].label, k / 2 + 1), g, counted);
    }
    note(c,
         "%s In a few sweeps of a hundred a pair is within single precision of the end of a force "
         "or a bin. Those sweeps are taken as the library has them.",
         names);

    for (int k = 0; k < COUNT(keys); k++) {
        check_key(c, said, keys[k], "value", AGREE_TO(1e-4, .floor = 0.1));
        check_key(
            c, said, keys[k], "error",
            WITHIN(.model = 0.025, .floor = 5e-4,
                   .reason = "rounding can change the number of modes in an error bar by one"));
    }

    check_state(c, &said[1], &chains[1]);
    check_state(c, &said[5], &chains[5]);
}
