/* results.json. Keys may be added to a format, but none removed or changed: see docs/report.md. */
#include <math.h>

#include "validate/verify/report/json.h"
#include "validate/verify/report/report.h"
#include "validate/verify/report/wording.h"

enum { RESULTS_FORMAT = 1 };
enum { LEVEL_OF_A_CHECK = 4 }; /* each has one line, which halves the file */

/* A failure gives NULL, which passes up through json_pack() to print_json(). */
static json_t *append(json_t *array, json_t *item)
{
    if (json_array_append_new(array, item) == 0)
        return array;
    json_decref(array);
    return NULL;
}

/* Three decimals are all that a score means. */
static json_t *scores_json(const check_record *c)
{
    json_t *scores = json_array();
    for (size_t i = 0; c->scores && i < c->points; i++)
        scores = append(scores, number_json(round(1024 * c->scores[i]) / 1024));
    return scores;
}

static json_t *expected_json(shsd_estimate expected)
{
    return expected.error == 0 ? number_json(expected.value) : estimate_json(expected);
}

static json_t *curve_json(const check_record *c)
{
    json_t *points = json_array();
    for (size_t i = 0; c->curve && i < c->points; i++)
        points = append(points, json_pack("{so so so}", "x", number_json(c->curve[i].x), "measured",
                                          estimate_json(c->curve[i].measured), "expected",
                                          expected_json(c->curve[i].expected)));
    return points;
}

static json_t *check_json(const check_record *c)
{
    // clang-format off
    return json_pack("{so ss ss so so so so so so so sI so so so so}",
                     "name", text_json(c->name),
                     "verdict", verdicts[c->verdict].name,
                     "relation", relation_names[c->relation],
                     "measured", estimate_json(c->measured),
                     "expected", expected_json(c->expected),
                     "tolerance", number_json(c->model_tolerance + c->chance),
                     "model_tolerance", number_json(c->model_tolerance),
                     "chance", number_json(c->chance),
                     "resolution", number_json(c->resolution),
                     "z", number_json(c->z),
                     "points", (json_int_t)c->points,
                     "scores", scores_json(c),
                     "curve", curve_json(c),
                     "reason", text_json(c->reason),
                     "detail", text_json(c->detail));
    // clang-format on
}

/* It has no verdict, so that no reader takes it for a failure. */
static json_t *finding_json(const check_record *c)
{
    json_t *finding = check_json(c);
    json_object_del(finding, "verdict");
    json_object_set_new(finding, "holds",
                        c->verdict == VERDICT_INCONCLUSIVE
                            ? json_null()
                            : json_boolean(c->verdict == VERDICT_PASS));
    return finding;
}

static json_t *case_json(const case_record *c)
{
    arena a = {0};
    json_t *notes = json_array(), *plots = json_array(), *captions = json_array();
    json_t *checks = json_array(), *findings = json_array();
    for (size_t i = 0; i < c->note_count; i++)
        notes = append(notes, text_json(c->notes[i]));
    for (size_t i = 0; i < c->plot_count; i++) {
        plots = append(plots, json_sprintf("%s.svg", plot_path(&a, c, &c->plots[i])));
        captions = append(captions, text_json(c->plots[i].caption));
    }
    for (size_t i = 0; i < c->check_count; i++)
        checks = append(checks, check_json(&c->checks[i]));
    for (size_t i = 0; i < c->finding_count; i++)
        findings = append(findings, finding_json(&c->findings[i]));
    arena_release(&a);
    // clang-format off
    return json_pack("{so ss so so so so so so so}",
                     "name", text_json(c->name),
                     "verdict", verdicts[c->verdict].name,
                     "claim", text_json(c->claim),
                     "seconds", number_json(c->seconds),
                     "notes", notes,
                     "plots", plots,
                     "captions", captions,
                     "checks", checks,
                     "findings", findings);
    // clang-format on
}

static json_t *claim_json(const claim_record *claim)
{
    double settling = claim->seconds_to_settle > 0 ? claim->seconds_to_settle : NAN;
    json_t *cases = json_array();
    for (size_t i = 0; i < claim->case_count; i++)
        cases = append(cases, text_json(claim->cases[i]->name));
    // clang-format off
    return json_pack("{so so so ss so so sb sb so so}",
                     "name", text_json(claim->name),
                     "section", text_json(claim->section),
                     "statement", text_json(claim->statement),
                     "standing", standings[claim->standing].name,
                     "finding", text_json(claim->finding),
                     "numbers", text_json(claim->numbers),
                     "beyond", claim->beyond,
                     "timed", claim->timed,
                     "settling_seconds", number_json(settling),
                     "cases", cases);
    // clang-format on
}

static json_t *spread_json(const spread_record *s)
{
    // clang-format off
    return json_pack("{ss sI so so so so}",
                     "verdict", verdicts[s->verdict].name,
                     "scores", (json_int_t)s->scores,
                     "degrees_of_freedom", number_json(s->dof),
                     "mean_square", number_json(s->mean_square),
                     "lowest", number_json(s->lowest),
                     "highest", number_json(s->highest));
    // clang-format on
}

shsd_status report_print_json(const report_record *report, FILE *out, shsd_error *error)
{
    json_t *claims = json_array(), *further = json_array(), *cases = json_array();
    for (size_t i = 0; i < report->paper.claim_count; i++) {
        const claim_record *claim = &report->paper.claims[i];
        json_t **list = claim->section ? &claims : &further;
        *list = append(*list, claim_json(claim));
    }
    for (size_t i = 0; i < report->case_count; i++)
        cases = append(cases, case_json(&report->cases[i]));
    // clang-format off
    json_t *results = json_pack("{si so so so so sb sb so so so so so so so so so so}",
                                "format", RESULTS_FORMAT,
                                "title", text_json(report->title),
                                "version", text_json(report->version),
                                "date", text_json(report->date),
                                "commit", text_json(report->commit),
                                "source_changed", report->source_changed,
                                "resumed", report->resumed,
                                "tier", text_json(report->tier ? report->tier : NO_TIER),
                                "seed", seed_json(report->seed),
                                "machine", text_json(report->machine),
                                "command", text_json(report->command ? report->command : ""),
                                "wall_seconds", number_json(report->wall_seconds),
                                "processor_seconds", number_json(report->processor_seconds),
                                "spread", spread_json(&report->spread),
                                "claims", claims,
                                "further_claims", further,
                                "cases", cases);
    // clang-format on
    return print_json_levels(results, LEVEL_OF_A_CHECK, out, error);
}
