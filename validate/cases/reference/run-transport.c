/* The transport coefficients and the velocity autocorrelation of a run, against their twins. */
#include "validate/cases/common/twins.h"
#include "validate/cases/reference/transport_twin.h"

enum { MOST_FOLLOWED = 4096, ALL_SPECIES = -1 };

TWIN_FIGURE(WINDOWS_OF_LAG, "windows",
            "Each coefficient against the lag at which its window starts.", "lag", "coefficient");
TWIN_FIGURE(VELOCITIES, "velocity-autocorrelation", "The velocity autocorrelation.", "t",
            "C(t) / C(0)");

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
                if (species != ALL_SPECIES && species != (int)recorded_species(r, i))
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
    work_out_autocorrelation(r, ALL_SPECIES, "velocity_autocorrelation");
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
        numbers = text(c, "%s %s %s_lag", numbers, TRANSPORT_KEYS[kind], TRANSPORT_KEYS[kind]);
        if (kind != LONGITUDINAL)
            curves = text(c, "%s %s_by_lag", curves, TRANSPORT_KEYS[kind]);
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
                   text(c, "%s_by_lag", TRANSPORT_KEYS[kind]));
    draw_twins(c, &VELOCITIES, POINTS("stiff liquid", 1), &dense, "velocity_autocorrelation");
    draw_twins(c, &VELOCITIES, POINTS("gas", 2), &gas, "velocity_autocorrelation");
}
