/* What a run prints and writes at its end: whatever the observers give, without knowing them. */
#include <inttypes.h>

#include "cli/run/curves.h"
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
                  shsd_curve_name(none_yet, 0);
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
    summary_number(s, "dt", shsd_time_step(simulation));
    summary_count(s, "warmup_steps", u->record.warm_up_steps);
    summary_count(s, "steps", u->measured_steps);
}

/* What walls and forces have given the fluid, and the momentum that they do not explain. */
static void describe_balance(summary *s, const shsd_simulation *simulation)
{
    static const char *const keys[SOURCES] = {[SHSD_LOWER_WALL] = "from_lower_wall",
                                              [SHSD_UPPER_WALL] = "from_upper_wall",
                                              [SHSD_BODY_FORCE] = "from_force",
                                              [SHSD_BEAD_FORCE] = "from_bead_force",
                                              [SHSD_THERMOSTAT] = "from_thermostat"};
    bool walls = flow_has_walls(&simulation->world.flow), beads = shsd_bead_count(simulation) > 0;
    for (shsd_source source = 0; (int)source < SOURCES; source++) {
        bool of_walls = source == SHSD_LOWER_WALL || source == SHSD_UPPER_WALL;
        if (source != SHSD_BODY_FORCE && !(of_walls ? walls : beads))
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
    summary s =
        summary_open(r, arena_format(&r->memory, "--time %s --warmup %s",
                                     format_number(r->time).text, format_number(r->warmup).text));
    for (size_t k = 0; shsd_results_note(results, k); k++)
        add_note(r, shsd_results_note(results, k));
    describe_setup(&s, u);
    for (size_t k = 0; k < results->number_count; k++)
        summary_estimate(&s, results->numbers[k].name, results->numbers[k].estimate);
    if (simulation->world.flow.active)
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
    return curves_save(s, results, lines, error);
}

/* The folder and standard output each get the results even if the other fails. */
static shsd_status deliver(const run *u, const summary *s, const shsd_results *results,
                           spectra lines, shsd_error *error)
{
    bool saves = *s->request->out && run_leads(u);
    shsd_status saved = saves ? save(u, s, results, lines, error) : SHSD_OK;
    return curves_print(s, results, saved, "lengthen --time or --warmup", error);
}

shsd_status outcome_report(const run *u, shsd_error *error)
{
    shsd_results *results = NULL;
    TRY(shsd_results_create(u->simulation, &results, error));
    spectra lines = spectra_analyse(&u->request->memory, u->simulation, results);
    summary s = summarise(u, results);
    shsd_status status = deliver(u, &s, results, lines, error);
    summary_close(&s);
    shsd_results_free(results);
    return status;
}
