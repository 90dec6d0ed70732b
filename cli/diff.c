/* shsd diff: whether a change moved anything, from the results.json of two reports. */
#include "cli/summary.h"
#include "validate/verify/differences.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/text.h"

static void list_differences(summary *s, const report_differences *found)
{
    arena *a = &s->request->memory;
    json_t *list = json_array();
    for (const difference *d = found->each; d < found->each + found->count; d++) {
        const char *kind = difference_names[d->kind];
        summary_line(s, kind,
                     as_line(a, arena_format(a, "%s%s%s: %s", d->case_name, d->check ? ", " : "",
                                             d->check ? d->check : "", d->detail)));
        json_array_append_new(list, json_pack("{ss so so so}", "kind", kind, "case",
                                              text_json(d->case_name), "check", text_json(d->check),
                                              "detail", text_json(d->detail)));
        s->request->check_failed |= d->kind == MOVED || d->kind == WORSE;
    }
    summary_json(s, "differences", list);
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (r->word_count != 2)
        return FAIL(error, SHSD_BAD_INPUT, "diff takes two reports, as in: shsd diff %s",
                    diff_command.example);
    report_differences found;
    TRY(compare_reports(&r->memory, r->words[0], r->words[1], &found, error));
    summary s = summary_open(r, "");
    list_differences(&s, &found);
    summary_count(&s, "checks", found.checks);
    summary_count(&s, "values", found.values);
    summary_count(&s, "values_not_compared", found.not_compared);
    return summary_finish(&s, "", error);
}

const command diff_command = {
    .name = "diff",
    .purpose = "Lists the verdicts and values that differ between two reports.",
    .usage = "OLD NEW [OPTION ...]",
    .example = "reports/before reports/latest",
    .takes_words = true,
    .borrowed = "",
    .execute = execute,
};
