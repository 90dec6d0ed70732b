#include "cli/bench/table.h"

#include "validate/verify/report/json.h"
#include "validate/verify/report/number.h"

void table_add_row(bench_table *t, bench_row row)
{
    *APPEND(t->memory, t->rows, t->row_count) = row;
}

void table_add_target(bench_table *t, bench_target target)
{
    *APPEND(t->memory, t->targets, t->target_count) = target;
}

void table_add_note(bench_table *t, const char *note)
{
    *APPEND(t->memory, t->notes, t->note_count) = note;
}

/* Costs per unit of simulated time are in microseconds, and those per step in nanoseconds. */
static shsd_estimate step_nanoseconds(const bench_row *row)
{
    shsd_estimate step = row->cost;
    step.value *= 1e3 * row->dt;
    step.error *= 1e3 * row->dt;
    return step;
}

static void print_line(FILE *out, const char *name, const char *particles, const char *dt,
                       const char *step, const char *cost, const char *ratio)
{
    fprintf(out, "  %-26s %9s %7s %12s %12s%s%s\n", name, particles, dt, step, cost,
            *ratio ? "  " : "", ratio);
}

static void print_row(const bench_row *row, arena *a, FILE *out)
{
    bool steps = row->dt > 0;
    print_line(
        out, row->name, row->particles ? arena_format(a, "%zu", row->particles) : "-",
        steps ? arena_format(a, "%.3g", row->dt) : "-",
        steps ? estimate_text(step_nanoseconds(row)).text : "-", estimate_text(row->cost).text,
        row->against ? arena_format(a, "%s x %s", estimate_text(row->ratio).text, row->against)
                     : "");
}

void table_print(const bench_table *t, FILE *out)
{
    fprintf(out, "\n%s: %s\n  cost: %s\n", t->name, t->title, t->unit);
    print_line(out, "", "particles", "dt", "ns a step", "cost", "");
    for (size_t k = 0; k < t->row_count; k++)
        print_row(&t->rows[k], t->memory, out);
    for (size_t k = 0; k < t->note_count; k++)
        fprintf(out, "  note: %s\n", t->notes[k]);
    for (size_t k = 0; k < t->target_count; k++) {
        const bench_target *goal = &t->targets[k];
        fprintf(out, "  target: %s, at %s %g: %s, %s\n", goal->name,
                goal->kind == AT_MOST ? "most" : "least", goal->bound,
                estimate_text(goal->measured).text,
                against_bound(goal->measured, goal->kind, goal->bound));
    }
}

static json_t *row_json(const bench_row *row)
{
    bool steps = row->dt > 0;
    return json_pack("{ss so* so* so* so ss* so*}", "name", row->name, "particles",
                     row->particles ? seed_json(row->particles) : NULL, "dt",
                     steps ? number_json(row->dt) : NULL, "step_nanoseconds",
                     steps ? estimate_json(step_nanoseconds(row)) : NULL, "cost",
                     estimate_json(row->cost), "against", row->against, "ratio",
                     row->against ? estimate_json(row->ratio) : NULL);
}

static json_t *target_json(const bench_target *goal)
{
    return json_pack("{ss so sf ss}", "name", goal->name, "measured", estimate_json(goal->measured),
                     goal->kind == AT_MOST ? "at_most" : "at_least", goal->bound, "outcome",
                     against_bound(goal->measured, goal->kind, goal->bound));
}

json_t *table_json(const bench_table *t)
{
    json_t *rows = json_array(), *notes = json_array(), *targets = json_array();
    int failures = 0;
    for (size_t k = 0; k < t->row_count; k++)
        failures |= json_array_append_new(rows, row_json(&t->rows[k]));
    for (size_t k = 0; k < t->note_count; k++)
        failures |= json_array_append_new(notes, text_json(t->notes[k]));
    for (size_t k = 0; k < t->target_count; k++)
        failures |= json_array_append_new(targets, target_json(&t->targets[k]));
    json_t *whole = json_pack("{ss ss ss so so so}", "name", t->name, "title", t->title, "unit",
                              t->unit, "rows", rows, "notes", notes, "targets", targets);
    if (!failures)
        return whole;
    json_decref(whole);
    return NULL;
}
