/* What a run prints and writes at its end: whatever the observers give, without knowing them. */
#include <inttypes.h>

#include "api/extrapolate.h"
#include "cli/fluid.h"
#include "cli/run/curves.h"
#include "cli/run/field_plots.h"
#include "cli/run/run.h"
#include "cli/run/spectra.h"
#include "cli/summary.h"
#include "io/number.h"
#include "validate/verify/report/report.h"

/* A missing gnuplot should show before the run, and only if there will be something to plot. */
shsd_status outcome_prepare(const run *u, shsd_error *error)
{
    shsd_results *none_yet = NULL;
    bool curves = shsd_results_create(u->simulation, &none_yet, NULL) != SHSD_OK ||
                  shsd_curve_name(none_yet, 0) || shsd_field_name(u->simulation, 0);
    shsd_results_free(none_yet);
    shsd_status status = run_leads(u) ? report_prepare(u->request->out, curves, error) : SHSD_OK;
    return run_agree(u, status, error);
}

static void describe_setup(summary *s, const run *u)
{
    const shsd_simulation *simulation = u->simulation;
    arena *a = &s->request->memory;
    double side[3];
    shsd_box(simulation, side);
    shsd_options resolved = resolved_options(simulation);
    summary_state(s, &resolved, shsd_phi(simulation));
    option_text kernel = option_value(option_named(simulation_options, "kernel"), &resolved);
    summary_text(s, "kernel", arena_format(a, "%s", kernel.text));
    if (resolved.maxwell_chi > 0)
        summary_number(s, "maxwell_chi", resolved.maxwell_chi);
    summary_number(s, "kt", simulation->world.temperature);
    summary_json(s, "box", json_pack("[fff]", side[0], side[1], side[2]));
    summary_line(s, "box", arena_format(a, "%.6g, %.6g, %.6g", side[0], side[1], side[2]));
    summary_count(s, "particles", shsd_particle_count(simulation));
    summary_composition(s, &simulation->world);
    summary_number(s, "dt", shsd_time_step(simulation));
    summary_count(s, "warmup_steps", u->record.warm_up_steps);
    summary_count(s, "steps", run_steps_measured(u));
}

static void describe_aims(summary *s, const run *u)
{
    arena *a = &s->request->memory;
    double dt = shsd_time_step(u->simulation);
    if (u->finer) {
        int order = order_in_step(&u->simulation->engine.settings);
        double finer = shsd_time_step(u->finer);
        summary_json(s, "extrapolation", json_pack("{si sf}", "order", order, "finer_dt", finer));
        summary_line(
            s, "extrapolation",
            arena_format(a, "to dt = 0 from %.6g and %.6g, at order %d", dt, finer, order));
    }
    if (!*s->request->precision)
        return;
    double time = dt * (double)run_steps_measured(u);
    double needed = u->aim.reached ? time : dt * precision_steps_needed(u);
    summary_json(s, "precision",
                 json_pack("{ss sf sb sf sf}", "key", u->aim.key, "relative_error", u->aim.share,
                           "reached", u->aim.reached, "time", time, "time_needed", needed));
    summary_line(s, "precision",
                 arena_format(a, "%s to %g%%, %s at time %.6g", u->aim.key, 100 * u->aim.share,
                              u->aim.reached ? "reached" : "not reached", time));
}

static const char *own_options(request *r)
{
    char aim[4 * OPTION_TEXT] = "";
    if (*r->precision)
        append_quoted(aim, sizeof aim, r->precision);
    return arena_format(&r->memory, "--time %s --warmup %s%s%s%s", format_number(r->time).text,
                        format_number(r->warmup).text, *aim ? " --precision " : "", aim,
                        r->extrapolate ? " --extrapolate" : "");
}

/* What walls and forces have given the fluid, and the momentum that they do not explain. */
static void describe_balance(summary *s, const shsd_simulation *simulation)
{
    static const char *const keys[SOURCES] = {[SHSD_LOWER_WALL] = "from_lower_wall",
                                              [SHSD_UPPER_WALL] = "from_upper_wall",
                                              [SHSD_BODY_FORCE] = "from_force",
                                              [SHSD_BEAD_FORCE] = "from_bead_force",
                                              [SHSD_THERMOSTAT] = "from_thermostat",
                                              [SHSD_OBSTACLES] = "from_obstacles",
                                              [SHSD_SHEAR] = "from_shear"};
    bool walls = flow_has_walls(&simulation->world.flow), beads = shsd_bead_count(simulation) > 0;
    bool sheared = box_is_sheared(&simulation->world.box);
    const bool present[SOURCES] = {[SHSD_LOWER_WALL] = walls,
                                   [SHSD_UPPER_WALL] = walls,
                                   [SHSD_BODY_FORCE] = !sheared,
                                   [SHSD_BEAD_FORCE] = beads,
                                   [SHSD_THERMOSTAT] = beads || sheared,
                                   [SHSD_SHEAR] = sheared,
                                   [SHSD_OBSTACLES] = simulation->world.flow.solids != NULL};
    for (shsd_source source = 0; (int)source < SOURCES; source++) {
        if (!present[source])
            continue;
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

static summary summarise(const run *u, const shsd_results *results)
{
    request *r = u->request;
    const shsd_simulation *simulation = u->simulation;
    summary s = summary_open(r, own_options(r));
    for (size_t k = 0; shsd_results_note(results, k); k++)
        add_note(r, shsd_results_note(results, k));
    describe_setup(&s, u);
    describe_aims(&s, u);
    for (size_t k = 0; k < results->number_count; k++)
        summary_estimate(&s, results->numbers[k].name, results->numbers[k].estimate);
    if (world_is_driven(&simulation->world))
        describe_balance(&s, simulation);
    summary_number(&s, "energy_drift", shsd_energy_drift(simulation));
    summary_text(&s, "state_hash",
                 arena_format(&r->memory, "%016" PRIx64, shsd_state_hash(simulation)));
    summary_number(&s, "wall_seconds", u->record.seconds);
    for (size_t k = 0; k < results->curve_count; k++)
        summary_curve(&s, &results->curves[k]);
    return s;
}

/* The plots come last, since they can be drawn again from the rest. */
static shsd_status save(const run *u, const summary *s, const shsd_results *results, spectra lines,
                        shsd_error *error)
{
    TRY(summary_write(s, s->request->out, error));
    TRY(resolved_write(u, error));
    TRY(field_files_finish(u, error));
    TRY(curves_save(s, results, lines, error));
    const observer *fields = simulation_observer(u->simulation, &fields_observer);
    const char *caption = json_string_value(json_object_get(s->object, "command"));
    return fields ? field_plots_write(fields, caption, s->request->out, error) : SHSD_OK;
}

/* The folder and standard output each get the results even if the other fails. */
static shsd_status deliver(const run *u, const summary *s, const shsd_results *results,
                           spectra lines, shsd_error *error)
{
    bool saves = *s->request->out && run_leads(u);
    shsd_status saved = saves ? save(u, s, results, lines, error) : SHSD_OK;
    return curves_print(s, results, saved, "lengthen --time or --warmup", error);
}

static shsd_status results_of(shsd_simulation *s, arena *a, shsd_results **results, spectra *lines,
                              shsd_error *error)
{
    TRY(shsd_results_create(s, results, error));
    *lines = spectra_analyse(a, s, *results);
    return SHSD_OK;
}

shsd_status outcome_results(const run *u, arena *a, shsd_results **results, spectra *lines,
                            shsd_error *error)
{
    if (!u->finer)
        return results_of(u->simulation, a, results, lines, error);
    shsd_results *coarse = NULL;
    TRY(results_of(u->simulation, a, &coarse, lines, error));
    shsd_status status = results_of(u->finer, a, results, lines, error);
    if (status == SHSD_OK)
        results_extrapolate(*results, coarse, order_in_step(&u->simulation->engine.settings));
    shsd_results_free(coarse);
    return status;
}

shsd_status outcome_report(const run *u, shsd_error *error)
{
    shsd_results *results = NULL;
    spectra lines = {0};
    TRY(outcome_results(u, &u->request->memory, &results, &lines, error));
    summary s = summarise(u, results);
    shsd_status status = deliver(u, &s, results, lines, error);
    summary_close(&s);
    shsd_results_free(results);
    return status;
}
