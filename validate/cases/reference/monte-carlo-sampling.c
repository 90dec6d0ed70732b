/* Two particles in a periodic box can be solved: their separation has the weight exp(-u) over the
 * box, whose integral is Z = V - 2 B2. So p = 1 + B2 / Z, and the energy is one quadrature. */
#include "base/status.h"
#include "predict/predict.h"
#include "validate/cases/common/plain_theory.h"
#include "validate/jobs/experiment.h"

static const plain_state pairs[] = {
    {"the linear core", PLAIN_LINEAR, .chi = 1.3},
    {"the quadratic core", PLAIN_QUADRATIC, .chi = 2.5},
    {"a table with a well", PLAIN_WELL, .chi = 0},
    {"hard spheres", PLAIN_LINEAR, .chi = INFINITY},
};

static const char *const keys[] = {"compressibility_factor", "excess_energy", "acceptance"};

FIGURE(EXACT, "two-particles",
       "`shsd mc` over the exact values for two particles: (1) the linear core, (2) the quadratic "
       "core, (3) a table with a well, (4) hard spheres.",
       "potential", "difference (%)", .x_range = {0.5, 4.5});

static const char *const BOX_FILE =
    "2\nLattice=\"3 0 0 0 3.1 0 0 0 3.3\" Properties=species:S:1:pos:R:3\nA 0.1 0.1 0.1\nA 1.1 1.1 "
    "1.1\n";

/* Hard spheres take their box from that file. The others have the smallest cube, nearly. */
static double volume_for(const plain_state *s)
{
    return isinf(s->chi) ? 3 * 3.1 * 3.3 : pow(2.02 * plain_range(s), 3);
}

static printout run_two_particles(vcase *c, const plain_state *s)
{
    shsd_options o = options_of_state(s);
    if (isinf(s->chi)) {
        o.phi = 0;
        snprintf(o.start, sizeof o.start, "two.xyz");
    } else {
        o.particles = 2;
    }
    double sweeps = lengthened(c, 5e5);
    invocation how = invocation_at(c, "mc", s, &o, text(c, "--sweeps %.0f --warmup 2000", sweeps));
    if (*o.start)
        how.files[0] = (input_file){"two.xyz", BOX_FILE};
    how.seconds = 4e-7 * sweeps;
    return run_program(c, text(c, "two particles, %s", s->name), how);
}

/* Most moves are accepted, so the step grows until a move goes anywhere in the box. The mean of
 * min(exp(-u), exp(-u')) over two places is then taken over shells, the last of which is the rest
 * of the box. */
static double acceptance_of_two(const plain_state *s)
{
    enum { SHELLS = 300 };
    double share[SHELLS + 1], boltzmann[SHELLS + 1], dr = plain_range(s) / SHELLS, sum = 0,
                                                     weight = 0;
    for (int i = 0; i <= SHELLS; i++) {
        double inside = 4 * M_PI / 3 * pow(i * dr, 3) / volume_for(s);
        share[i] = (i < SHELLS ? 4 * M_PI / 3 * pow((i + 1) * dr, 3) / volume_for(s) : 1) - inside;
        boltzmann[i] = exp(-plain_energy(s, (i + 0.5) * dr));
        weight += share[i] * boltzmann[i];
    }
    for (int i = 0; i <= SHELLS; i++)
        for (int j = 0; j <= SHELLS; j++)
            sum += share[i] * share[j] * fmin(boltzmann[i], boltzmann[j]);
    return sum / weight;
}

static void check_two_particles(vcase *c, int index)
{
    plain_state s = pairs[index];
    s.phi = M_PI / 6 * 2 / volume_for(&s);
    printout p = run_two_particles(c, &s);
    const plain_structure *gas = plain_dilute(c, &s);
    double weight = volume_for(&s) - 2 * gas->b2;
    trace excess = trace_shift(printed(c, &p, keys[0]), -1), exact = exactly(gas->b2 / weight);
    expect_key(c, &p, "phi", exactly(s.phi), AGREE_TO(1e-8));
    expect_equal(c, key_check(c, "mc", keys[0], text(c, "less 1, %s", p.label)), excess, exact,
                 WITHIN(.resolution = sharpened(c, isinf(s.chi) ? 0.075 : 0.018), .floor = 0.15));
    expect_key(c, &p, keys[2], exactly(acceptance_of_two(&s)),
               WITHIN(.resolution = sharpened(c, 0.006)));
    draw_point(c, &EXACT, POINTS("p − 1", 1), index + 0.95, percent_off(excess, exact));
    if (isinf(s.chi))
        return;
    exact = exactly(gas->energy / gas->density / weight);
    expect_key(c, &p, keys[1], exact, WITHIN(.resolution = sharpened(c, 0.035), .floor = 0.05));
    draw_point(c, &EXACT, POINTS("energy", 2), index + 1.05,
               percent_off(printed(c, &p, keys[1]), exact));
    draw_level(c, &EXACT, DASHED(NULL, 0), 0, 0.5, 4.5);
}

static void check_dense_fluid(vcase *c, plain_state s, const md_reference *md)
{
    shsd_options o = options_of_state(&s);
    o.particles = (uint64_t)by_tier(c, 400, 1000, 4000);
    double sweeps = by_tier(c, 1000, 6000, 10000), particles = (double)o.particles;
    invocation how = invocation_at(c, "mc", &s, &o, text(c, "--sweeps %.0f", sweeps));
    how.seconds = 5e-7 * particles * sweeps;
    printout p = run_program(c, s.name, how);
    criterion rule = WITHIN(.resolution = by_tier(c, 0.01, 0.003, 0.0015),
                            .model = LAMMPS_SYSTEMATIC / md->energy + 1 / particles,
                            .reason = "the sizes of the two boxes, and the time step of LAMMPS");
    expect_key(c, &p, keys[0], published(md->p, md->p_error), rule);
    expect_key(c, &p, keys[1], published(md->energy, md->energy_error), rule);
}

enum { VALUE, SQUARE, SQUARED_ERROR, SUMS, CHAINS_A_BATCH = 4, SHORT_RUN = 1000 };

/* 10,000 such chains had squared errors of 1.051, 1.056 and 1.011(14) times their variances. */
static const double SHORT_RUN_BIAS = 0.08;

static shsd_status add_results(const shsd_monte_carlo *chain, double *row, shsd_error *error)
{
    shsd_results *results = NULL;
    TRY(shsd_monte_carlo_results(chain, &results, error));
    for (int k = 0; k < COUNT(keys); k++, row += SUMS) {
        shsd_estimate e = {.value = NAN};
        shsd_number(results, keys[k], &e, NULL);
        row[VALUE] += e.value / CHAINS_A_BATCH;
        row[SQUARE] += e.value * e.value / CHAINS_A_BATCH;
        row[SQUARED_ERROR] += e.error * e.error / CHAINS_A_BATCH;
    }
    shsd_results_free(results);
    return SHSD_OK;
}

static shsd_status run_short_chains(const void *plan, uint64_t seed, size_t batches, double *rows,
                                    shsd_error *error)
{
    shsd_options o = *(const shsd_options *)plan;
    shsd_status status = SHSD_OK;
    for (size_t k = 0; k < batches * CHAINS_A_BATCH && status == SHSD_OK; k++) {
        shsd_monte_carlo *chain = NULL;
        o.seed = seed + k;
        TRY(shsd_monte_carlo_create(&o, &chain, error));
        status = shsd_monte_carlo_warm_up(chain, 100, error); /* too few moves to change the step */
        if (status == SHSD_OK)
            status = shsd_monte_carlo_run(chain, SHORT_RUN, error);
        if (status == SHSD_OK)
            status = add_results(chain, rows + k / CHAINS_A_BATCH * COUNT(keys) * SUMS, error);
        shsd_monte_carlo_free(chain);
    }
    return status;
}

static void check_error_bars(vcase *c)
{
    static const shsd_options state = {.density = 0.24, .chi = 0.8, .particles = 2};
    const size_t width = COUNT(keys) * SUMS;
    const sample *s = perform(
        c, (experiment){"short chains of two particles", run_short_chains, &state, width, 1, 0.8});
    for (size_t k = 0; k < COUNT(keys); k++) {
        trace mean = column_of(s->rows, width, SUMS * k + VALUE);
        trace variance =
            trace_sub(column_of(s->rows, width, SUMS * k + SQUARE), trace_product(mean, mean));
        expect_equal(c,
                     text(c, "the squared error of %s against its variance over %d chains", keys[k],
                          BATCHES * CHAINS_A_BATCH),
                     column_of(s->rows, width, SUMS * k + SQUARED_ERROR), variance,
                     WITHIN(.resolution = 0.35, .model = SHORT_RUN_BIAS,
                            .reason = "the error bar of a short run is a little long"));
    }
}

/* Each row is the acceptance of a sweep that follows a sweep of tuning. */
static shsd_status run_tuning(const void *plan, uint64_t seed, size_t batches, double *rows,
                              shsd_error *error)
{
    enum { SWEEPS_A_BATCH = 4 };
    shsd_options o = *(const shsd_options *)plan;
    o.seed = seed;
    shsd_monte_carlo *chain = NULL;
    TRY(shsd_monte_carlo_create(&o, &chain, error));
    shsd_status status = shsd_monte_carlo_warm_up(chain, 100, error);
    for (size_t k = 0; k < batches * SWEEPS_A_BATCH && status == SHSD_OK; k++) {
        shsd_mc_clear(chain->mc);
        status = shsd_monte_carlo_warm_up(chain, 1, error);
        if (status == SHSD_OK)
            status = shsd_monte_carlo_run(chain, 1, error);
        rows[k / SWEEPS_A_BATCH] += shsd_mc_acceptance(chain->mc).value / SWEEPS_A_BATCH;
    }
    shsd_monte_carlo_free(chain);
    return status;
}

static void check_tuning(vcase *c)
{
    static const shsd_options state = {.phi = 0.5, .chi = 4, .particles = 256};
    const sample *s =
        perform(c, (experiment){"the tuning of Monte Carlo's step", run_tuning, &state, 1, 1, 0.2});
    expect_equal(c, "the acceptance that the warm-up aims at", column_of(s->rows, 1, 0),
                 exactly(0.35), WITHIN(.resolution = 0.037));
}

CASE(reference_monte_carlo_sampling, "reference/monte-carlo-sampling",
     "`shsd mc` gives the exact values for two particles and those of molecular dynamics for many, "
     "and its error bars are the scatter of independent runs.")
{
    for (int k = 0; k < COUNT(pairs); k++)
        check_two_particles(c, k);
    check_dense_fluid(c, (plain_state){"the linear core against LAMMPS", PLAIN_LINEAR, 1, 1},
                      &LAMMPS_LINEAR_PHI_ONE);
    check_dense_fluid(
        c, (plain_state){"the DPD fluid against LAMMPS", PLAIN_QUADRATIC, M_PI / 2, 12.5 / 3},
        &LAMMPS_DPD);
    check_error_bars(c);
    check_tuning(c);
}
