/* shsd run: one simulation. It reports whatever the observers give, without knowing them. */
#include <inttypes.h>
#include <string.h>

#include "base/status.h"
#include "cli/curve.h"
#include "cli/progress.h"
#include "cli/spectra.h"
#include "cli/summary.h"
#include "io/number.h"
#include "setup.h"
#include "simulation.h"
#include "validate/report/json.h"
#include "validate/report/report.h"

static const double MOST_STEPS = 1e12;
static const double USUAL_TIME = 100; /* at kT = 1 */

static const option options[] = {
    {"time", REAL(request, time, 1e-12, 1e15),
     HELP("T", "the measured time (default: 100 / sqrt(kT))")},
    {"warmup", REAL(request, warmup, 0, 1e15),
     HELP("T", "the time before it (default: long enough to settle)")},
    {"out", TEXT(request, out),
     HELP("DIR", "a folder for summary.json, and a CSV file and a plot of each curve")},
    {0},
};

static shsd_status refuse_idle_options(const shsd_options *given, shsd_error *error)
{
    for (const option *o = simulation_options; o->name; o++)
        if (o->serves && !option_is_zero(o, given) &&
            !(*given->measure && strstr(given->measure, o->serves)))
            return FAIL(error, SHSD_BAD_INPUT, "--%s has no effect without --measure%s%s", o->name,
                        *o->serves ? " " : "", o->serves);
    return SHSD_OK;
}

static shsd_status count_steps(const char *name, double time, double dt, uint64_t *steps,
                               shsd_error *error)
{
    double count = round(time / dt);
    if (count > MOST_STEPS)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a %s of %g takes %.3g steps of %g, and the limit is %s steps: give a shorter "
                    "--%s or a longer --dt",
                    name, time, count, dt, format_number(MOST_STEPS).text, name);
    *steps = (uint64_t)count;
    return SHSD_OK;
}

static shsd_status plan_steps(const request *r, double dt, job *j, shsd_error *error)
{
    TRY(count_steps("time", r->time, dt, &j->measured_steps, error));
    if (j->measured_steps == 0)
        return FAIL(error, SHSD_BAD_INPUT, "--time %g is less than one step: --dt is %g", r->time,
                    dt);
    return isnan(r->warmup) ? SHSD_OK
                            : count_steps("warmup", r->warmup, dt, &j->warm_up_steps, error);
}

/* All that can be refused without placing particles, which is slow if they are many. */
static shsd_status check_request(request *r, shsd_error *error)
{
    TRY(refuse_idle_options(&r->simulation, error));
    world w;
    shsd_status status = world_plan(&r->simulation, &w, error);
    if (r->time == 0)
        r->time = USUAL_TIME / sqrt(w.temperature);
    if (status == SHSD_OK)
        status = plan_steps(r, w.dt, &(job){0}, error);
    world_close(&w);
    return status;
}

/* A missing gnuplot should show before the run, and only if there will be something to plot. */
static shsd_status prepare_folder(const char *folder, const shsd_simulation *simulation,
                                  shsd_error *error)
{
    shsd_results *none_yet = NULL;
    bool curves =
        shsd_results_create(simulation, &none_yet, NULL) != SHSD_OK || shsd_curve_name(none_yet, 0);
    shsd_results_free(none_yet);
    return report_prepare(folder, curves, error);
}

static shsd_status step(void *simulation, uint64_t steps, bool measured, shsd_error *error)
{
    return (measured ? shsd_run : shsd_warm_up)(simulation, steps, error);
}

static void describe_setup(summary *s, const shsd_simulation *simulation, const job *j)
{
    double side[3];
    shsd_box(simulation, side);
    json_t *notes = json_array();
    for (size_t k = 0; shsd_note(simulation, k); k++)
        json_array_append_new(notes, text_json(shsd_note(simulation, k)));
    summary_json(s, "notes", notes);
    summary_json(s, "box", json_pack("[fff]", side[0], side[1], side[2]));
    summary_count(s, "particles", shsd_particle_count(simulation));
    summary_number(s, "phi", shsd_phi(simulation));
    summary_number(s, "dt", shsd_time_step(simulation));
    summary_count(s, "warmup_steps", j->warm_up_steps);
    summary_count(s, "steps", j->measured_steps);
}

/* What the walls and the force have given the fluid, and the momentum that they do not explain. */
static void describe_balance(summary *s, const shsd_simulation *simulation)
{
    static const char *const keys[SOURCES] = {[SHSD_LOWER_WALL] = "from_lower_wall",
                                              [SHSD_UPPER_WALL] = "from_upper_wall",
                                              [SHSD_BODY_FORCE] = "from_force",
                                              [SHSD_BEAD_FORCE] = "from_bead_force",
                                              [SHSD_THERMOSTAT] = "from_thermostat"};
    for (shsd_source source = 0; (int)source < SOURCES; source++) {
        double p[3], energy = 0;
        shsd_received(simulation, source, p, &energy);
        summary_json(s, keys[source],
                     json_pack("{s[fff] sf}", "momentum", p[0], p[1], p[2], "energy", energy));
        summary_line(s, keys[source],
                     arena_format(&s->request->memory, "momentum %.6g, %.6g, %.6g; energy %.6g",
                                  p[0], p[1], p[2], energy));
    }
    summary_number(s, "momentum_drift", shsd_momentum_drift(simulation));
}

static summary summarise(request *r, const shsd_simulation *simulation, const job *j,
                         const shsd_results *results)
{
    summary s =
        summary_open(r, arena_format(&r->memory, "--time %s --warmup %s",
                                     format_number(r->time).text, format_number(r->warmup).text));
    describe_setup(&s, simulation, j);
    for (size_t k = 0; shsd_results_note(results, k); k++) {
        tell("warning: %s", shsd_results_note(results, k));
        json_array_append_new(json_object_get(s.object, "notes"),
                              text_json(shsd_results_note(results, k)));
    }
    for (size_t k = 0; k < results->number_count; k++)
        summary_estimate(&s, results->numbers[k].name, results->numbers[k].estimate);
    if (simulation->world.flow.active)
        describe_balance(&s, simulation);
    summary_number(&s, "energy_drift", shsd_energy_drift(simulation));
    summary_text(&s, "state_hash",
                 arena_format(&r->memory, "%016" PRIx64, shsd_state_hash(simulation)));
    summary_number(&s, "wall_seconds", j->measured_seconds);
    for (size_t k = 0; k < results->curve_count; k++)
        summary_curve(&s, &results->curves[k]);
    return s;
}

/* The plots come last, since they can be drawn again from the rest. */
static shsd_status save(const summary *s, const shsd_results *results, shsd_error *error)
{
    const char *folder = s->request->out;
    TRY(summary_write(s, folder, error));
    const result_curve *curves = results->curves;
    for (size_t k = 0; k < results->curve_count; k++)
        TRY(curve_write(&curves[k], spectra_lines(s->request, &curves[k]), folder, error));
    const char *caption = json_string_value(json_object_get(s->object, "command"));
    for (size_t k = 0; k < results->curve_count; k++)
        TRY(curve_plot(&curves[k], spectra_lines(s->request, &curves[k]), caption, folder, error));
    return SHSD_OK;
}

/* The folder and standard output each get the results even if the other fails. */
static shsd_status deliver(const summary *s, const shsd_results *results, shsd_error *error)
{
    const request *r = s->request;
    shsd_status saved = *r->out ? save(s, results, error) : SHSD_OK;
    shsd_status printed =
        summary_print(s, "lengthen --time or --warmup", saved == SHSD_OK ? error : NULL);
    if (!r->json && (!*r->out || saved != SHSD_OK))
        for (size_t k = 0; k < results->curve_count; k++)
            curve_print(&results->curves[k], stdout);
    return saved == SHSD_OK ? printed : saved;
}

static shsd_status simulate(request *r, shsd_simulation *simulation, shsd_error *error)
{
    job j = {.step = step, .subject = simulation, .quiet = r->quiet};
    if (isnan(r->warmup))
        r->warmup = shsd_settling_time(simulation);
    TRY(plan_steps(r, shsd_time_step(simulation), &j, error));
    if (*r->out)
        TRY(prepare_folder(r->out, simulation, error));
    for (size_t k = 0; shsd_note(simulation, k); k++)
        tell("warning: %s", shsd_note(simulation, k));
    TRY(job_run(&j, error));

    shsd_results *results = NULL;
    TRY(shsd_results_create(simulation, &results, error));
    spectra_analyse(r, simulation, results);
    summary s = summarise(r, simulation, &j, results);
    shsd_status status = deliver(&s, results, error);
    summary_close(&s);
    shsd_results_free(results);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    shsd_simulation *simulation = NULL;
    TRY(check_request(r, error));
    TRY(shsd_create(&r->simulation, &simulation, error));
    shsd_status status = simulate(r, simulation, error);
    shsd_free(simulation);
    return status;
}

const command run_command = {
    .name = "run",
    .purpose = "Simulates one fluid.",
    .usage = "STATE (--particles N | --box L) [OPTION ...]",
    .example = "--phi 1 --chi 1 --particles 1000",
    .options = options,
    .execute = execute,
};
