/* Judging a user's report, and giving it out. */
#include <stdlib.h>
#include <string.h>

#include "validate/api/guard.h"
#include "validate/api/objects.h"
#include "validate/verify/origin.h"
#include "validate/verify/report/report.h"
#include "validate/verify/report/wording.h"
#include "validate/verify/spread.h"

static shsd_status judge(shsd_report *report, shsd_error *error)
{
    report_record *r = &report->record;
    if (r->cases)
        return SHSD_OK;
    arena *a = &report->judgement;
    vcase *cases = arena_allocate(a, r->case_count, sizeof *cases);
    case_record *records = arena_allocate(a, r->case_count, sizeof *records);
    for (const shsd_case *given = report->cases; given; given = given->next) {
        vcase *c = &cases[given->index];
        *c = (vcase){&given->type, .suite_size = r->case_count, .memory = a, .subject = given};
        TRY(case_call(c, true, error));
        TRY(case_call(c, false, error));
        records[given->index] = c->record;
    }
    r->spread = judge_spread(a, cases, r->case_count, false_alarm_share(r->case_count));
    r->date = date_now(a);
    r->cases = records;
    return SHSD_OK;
}

static shsd_status judge_guarded(shsd_report *report, shsd_error *error)
{
    NOT_NULL(report, error);
    RETURN_GUARDED(judge(report, error), error);
}

static shsd_status give_verdict(verdict v, shsd_verdict *given)
{
    if (given)
        *given = v == VERDICT_PASS ? SHSD_PASS : v == VERDICT_FAIL ? SHSD_FAIL : SHSD_INCONCLUSIVE;
    return SHSD_OK;
}

shsd_status shsd_case_verdict(shsd_case *c, const char *check, shsd_verdict *found,
                              shsd_error *error)
{
    NOT_NULL(c, error);
    TRY(judge_guarded(c->report, error));
    const case_record *record = &c->report->record.cases[c->index];
    if (!check)
        return give_verdict(record->verdict, found);
    for (size_t k = 0; k < record->check_count; k++)
        if (strcmp(record->checks[k].name, check) == 0)
            return give_verdict(record->checks[k].verdict, found);
    return FAIL(error, SHSD_BAD_INPUT, "the case has no check '%.200s'", check);
}

shsd_status shsd_report_verdict(shsd_report *report, shsd_verdict *found, shsd_error *error)
{
    TRY(judge_guarded(report, error));
    return give_verdict(report_verdict(&report->record), found);
}

typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} printout;

static void close_printout(void *object)
{
    printout *p = object;
    if (p->stream)
        fclose(p->stream);
    free(p->text);
}

static shsd_status print(shsd_report *report, bool json, const char **text, shsd_error *error)
{
    TRY(judge(report, error));
    printout *p = arena_allocate(&report->judgement, 1, sizeof *p);
    arena_adopt(&report->judgement, p, close_printout);
    p->stream = must_exist(open_memstream(&p->text, &p->size));
    if (json)
        TRY(report_print_json(&report->record, p->stream, error));
    else
        report_print_table(&report->record, p->stream);
    if (fflush(p->stream) != 0 || ferror(p->stream))
        return OUT_OF_MEMORY(error);
    if (text)
        *text = p->text;
    return SHSD_OK;
}

shsd_status shsd_report_table(shsd_report *report, const char **text, shsd_error *error)
{
    NOT_NULL(report, error);
    RETURN_GUARDED(print(report, false, text, error), error);
}

shsd_status shsd_report_json(shsd_report *report, const char **text, shsd_error *error)
{
    NOT_NULL(report, error);
    RETURN_GUARDED(print(report, true, text, error), error);
}

shsd_status shsd_report_write(shsd_report *report, const char *folder, shsd_error *error)
{
    NOT_NULL(folder, error);
    TRY(judge_guarded(report, error));
    RETURN_GUARDED(report_write(&report->record, folder, error), error);
}
