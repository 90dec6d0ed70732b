/* --precision: from its text to the length of the run. The rule is the library's. */
#include <string.h>

#include "cli/run/run.h"
#include "io/number.h"
#include "io/spelling.h"
#include "measure/observers.h"
#include "validate/jobs/clock.h"
#include "validate/verify/report/number.h"
#include "validate/verify/report/wording.h"

static const double LEAST_PERCENT = 1e-6, MOST_PERCENT = 50;

static shsd_status read_aim(const char *text, precision_aim *aim, shsd_error *error)
{
    char number[OPTION_TEXT] = "", sign[3] = "";
    double percent = 0;
    *aim = (precision_aim){0};
    _Static_assert(RESULT_NAME > 71 && OPTION_TEXT > 400, "the widths of the format");
    if (sscanf(text, " %71[^= ] = %400[^% ] %2s", aim->key, number, sign) != 3 ||
        strcmp(sign, "%") != 0 || strchr(text, '%')[1] || comma_may_mark_thousands(number) ||
        !parse_number_with_comma(number, &percent))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--precision takes one result and a percentage, as in shear_viscosity=2%%, not "
                    "'%.100s'",
                    text);
    if (percent < LEAST_PERCENT || percent > MOST_PERCENT)
        return FAIL(error, SHSD_BAD_INPUT, "--precision must be from %s%% to %g%%, not %.40s%%",
                    format_number(LEAST_PERCENT).text, MOST_PERCENT, number);
    aim->share = percent / 100;
    return SHSD_OK;
}

shsd_status precision_check_text(const char *text, shsd_error *error)
{
    return read_aim(text, &(precision_aim){0}, error);
}

/* What an observer reports before its first sample; nothing if it does not suit the fluid. */
static shsd_results blank_results(const observer_type *type, const shsd_options *options,
                                  const world *w, const engine_settings *method)
{
    observer o;
    shsd_results results = {0};
    if (observer_configure(&o, type, options, w, method, NULL) == SHSD_OK)
        observer_report(&o, &results);
    observer_close(&o);
    return results;
}

static bool gives(const observer_type *type, const shsd_options *options, const world *w,
                  const engine_settings *method, const char *key)
{
    shsd_results results = blank_results(type, options, w, method);
    bool found = results_find_number(&results, key);
    results_close(&results);
    return found;
}

/* NULL if none gives that result. */
static const observer_type *observer_giving(const char *key, const shsd_options *options,
                                            const world *w, const engine_settings *method)
{
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_type_at(k)); k++)
        if (gives(type, options, w, method, key))
            break;
    return type;
}

shsd_status precision_add_observer(request *r, const world *w, const engine_settings *method,
                                   shsd_error *error)
{
    precision_aim aim;
    shsd_options *options = &r->simulation;
    const observer_type *type = NULL;
    if (!*r->precision)
        return SHSD_OK;
    TRY(read_aim(r->precision, &aim, error));
    for (size_t k = 0; (type = observer_wanted(options, w, k)); k++)
        if (gives(type, options, w, method, aim.key))
            return SHSD_OK;
    if (!(type = observer_giving(aim.key, options, w, method)))
        return SHSD_OK; /* the run's own results will tell */
    size_t used = strlen(options->measure);
    snprintf(options->measure + used, OPTION_TEXT - used, "%s%s", used ? "," : "", type->name);
    shsd_error cause;
    if (check_observer_names(options->measure, &cause) == SHSD_OK)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT, "--precision adds --measure %s for %s, and %s", type->name,
                aim.key, cause.message);
}

/* The choices are the run's results, and the nearest of those that another observer would give. */
static shsd_status refuse_unknown_key(const run *u, const shsd_results *results, shsd_error *error)
{
    const shsd_simulation *fluid = u->simulation;
    spelling s = {.word = u->aim.key}, others = s;
    for (size_t k = 0; k < results->number_count; k++)
        spelling_consider(&s, results->numbers[k].name);
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_type_at(k)); k++) {
        shsd_results blank =
            blank_results(type, &fluid->options, &fluid->world, &fluid->engine.settings);
        for (size_t n = 0; n < blank.number_count; n++)
            spelling_consider(&others,
                              arena_format(&u->request->memory, "%s", blank.numbers[n].name));
        results_close(&blank);
    }
    if (others.nearest && !results_find_number(results, others.nearest))
        spelling_consider(&s, others.nearest);
    shsd_error cause;
    spelling_refuse(&s, "--precision", "result", &cause);
    return FAIL(error, SHSD_BAD_INPUT, "%s, and any number that a --measure gives", cause.message);
}

static shsd_status refuse_key(const run *u, const shsd_results *results, shsd_error *error)
{
    const shsd_simulation *fluid = u->simulation;
    const char *key = u->aim.key;
    if (results_find_curve(results, key))
        return FAIL(error, SHSD_BAD_INPUT, "--precision takes a single number, and %s is a curve",
                    key);
    const observer_type *type =
        observer_giving(key, &fluid->options, &fluid->world, &fluid->engine.settings);
    if (type && *u->request->resume)
        return FAIL(
            error, SHSD_BAD_INPUT,
            "--precision needs --measure %s for %s, and a resume cannot add it: begin a new "
            "run",
            type->name, key);
    return refuse_unknown_key(u, results, error);
}

/* The fits of a spectrum have names only once there is something to fit. */
static bool may_come_later(const run *u, const shsd_results *results, const char *key)
{
    const observer *o = simulation_observer_named(u->simulation, "spectrum");
    return o && strncmp(key, "spectrum_", strlen("spectrum_")) == 0 &&
           !results_find_curve(results, key) && o->series->rows < SERIES_BATCHES;
}

static shsd_status update_estimate(run *u, shsd_error *error)
{
    arena a = {0};
    shsd_results *results = NULL;
    shsd_status status = outcome_results(u, &a, &results, &(spectra){0}, error);
    const result_number *found = results ? results_find_number(results, u->aim.key) : NULL;
    u->aim.so_far = found ? found->estimate : NO_ESTIMATE;
    if (results && !found && !may_come_later(u, results, u->aim.key))
        status = refuse_key(u, results, error);
    shsd_results_free(results);
    arena_release(&a);
    team_broadcast(u->request->simulation.team, &u->aim.so_far, sizeof u->aim.so_far);
    return run_agree(u, status, error);
}

shsd_status precision_begin(run *u, shsd_error *error)
{
    if (!*u->request->precision)
        return SHSD_OK;
    TRY(read_aim(u->request->precision, &u->aim, error));
    return update_estimate(u, error);
}

double precision_steps_needed(const run *u)
{
    double needed = shsd_precision_forecast(u->aim.so_far, u->aim.share, run_steps_measured(u));
    return isfinite(needed) ? fmax(needed, (double)u->record.next_look)
                            : (double)u->record.next_look;
}

static const char *standing_text(const run *u)
{
    shsd_estimate e = u->aim.so_far;
    arena *a = &u->request->memory;
    double dt = shsd_time_step(u->simulation), time = dt * (double)run_steps_measured(u);
    if (!isfinite(e.error / e.value))
        return arena_format(a, "at time %.6g %s has no relative error yet", time, u->aim.key);
    return arena_format(a, "at time %.6g %s is %s, or ±%.2g%%; %g%% needs a time of %s %.3g", time,
                        u->aim.key, estimate_text(e).text, 100 * fabs(e.error / e.value),
                        100 * u->aim.share, e.reliable ? "about" : "at least",
                        dt * precision_steps_needed(u));
}

static void tell_standing(const run *u)
{
    request *r = u->request;
    double done = (double)run_steps_measured(u), needed = precision_steps_needed(u);
    if (r->quiet || u->record.seconds < 1)
        return;
    double left = u->record.seconds * (fmin(needed, (double)u->measured_steps) - done) / done;
    tell("%s; %s left%s", standing_text(u), duration_text(&r->memory, left),
         needed > (double)u->measured_steps ? " until the limit of --time" : "");
}

/* The limit was fixed beforehand, so a look there needs no forecast. */
shsd_status precision_look(run *u, bool *finished, shsd_error *error)
{
    uint64_t done = run_steps_measured(u);
    TRY(update_estimate(u, error));
    bool at_limit = done == u->measured_steps, forecast_made = u->record.forecast_made || at_limit;
    uint64_t next = shsd_precision_next_look(u->aim.so_far, u->aim.share, done, &forecast_made);
    u->aim.reached = next == done;
    *finished = u->aim.reached || at_limit;
    if (u->aim.reached || done < u->record.next_look)
        return SHSD_OK;
    u->record.next_look = next;
    u->record.forecast_made = forecast_made;
    if (!at_limit)
        tell_standing(u);
    return SHSD_OK;
}

shsd_status precision_conclude(const run *u, shsd_error *error)
{
    const request *r = u->request;
    if (!*r->precision || u->aim.reached)
        return SHSD_OK;
    return FAIL(error, SHSD_NO_CONVERGENCE, "--time ran out before --precision was reached: %s%s",
                standing_text(u),
                *r->checkpoint && !r->member ? ". To go on, give --resume and a longer --time"
                                             : "");
}
