/* A user's report and its cases. */
#include <stdlib.h>
#include <string.h>

#include "config.h"
#include "validate/api/guard.h"
#include "validate/api/objects.h"
#include "validate/verify/origin.h"

enum { LONGEST_NAME = 200 };

const char *kept_text(shsd_report *report, const char *text)
{
    size_t size = text ? strlen(text) + 1 : 0;
    return text ? memcpy(arena_allocate(&report->memory, size, 1), text, size) : NULL;
}

double *kept_numbers(shsd_report *report, const double *numbers, size_t count)
{
    return memcpy(arena_allocate(&report->memory, count, sizeof *numbers), numbers,
                  count * sizeof *numbers);
}

shsd_status check_name(const char *name, shsd_error *error)
{
    NOT_NULL(name, error);
    if (!*name || strlen(name) > LONGEST_NAME)
        return FAIL(error, SHSD_BAD_INPUT, "a name has 1 to %d bytes, not %zu", LONGEST_NAME,
                    strlen(name));
    return SHSD_OK;
}

void forget_verdicts(shsd_report *report)
{
    arena_release(&report->judgement);
    report->record.cases = NULL;
}

static shsd_status describe(shsd_report *report, const char *title)
{
    report->record = (report_record){.title = kept_text(report, title),
                                     .version = PACKAGE_VERSION,
                                     .machine = describe_machine(&report->memory)};
    return SHSD_OK;
}

static shsd_status begin(shsd_report *report, const char *title, shsd_error *error)
{
    RETURN_GUARDED(describe(report, title), error);
}

shsd_status shsd_report_create(const char *title, shsd_report **report, shsd_error *error)
{
    if (report)
        *report = NULL;
    NOT_NULL(title, error);
    shsd_report *made = calloc(1, sizeof *made);
    shsd_status status = made ? begin(made, title, error) : OUT_OF_MEMORY(error);
    if (status == SHSD_OK && report)
        *report = made;
    else
        shsd_report_free(made);
    return status;
}

void shsd_report_free(shsd_report *report)
{
    if (!report)
        return;
    arena_release(&report->judgement);
    arena_release(&report->memory);
    free(report);
}

static shsd_status set_origin(shsd_report *report, const char *command, const char *commit)
{
    report->record.command = kept_text(report, command);
    report->record.commit = kept_text(report, commit);
    return SHSD_OK;
}

shsd_status shsd_report_origin(shsd_report *report, const char *command, const char *commit,
                               shsd_error *error)
{
    NOT_NULL(report, error);
    RETURN_GUARDED(set_origin(report, command, commit), error);
}

static shsd_status add_case(shsd_report *report, const char *name, const char *claim,
                            shsd_case **added, shsd_error *error)
{
    shsd_case **end = &report->cases;
    for (; *end; end = &(*end)->next)
        if (strcmp((*end)->type.name, name) == 0)
            return FAIL(error, SHSD_BAD_INPUT, "the report already has a case '%s'", name);
    case_type type = {kept_text(report, name), kept_text(report, claim), play_case};
    *end = arena_allocate(&report->memory, 1, sizeof **end);
    **end = (shsd_case){report, report->record.case_count++, .type = type};
    forget_verdicts(report);
    if (added)
        *added = *end;
    return SHSD_OK;
}

shsd_status shsd_report_case(shsd_report *report, const char *name, const char *claim,
                             shsd_case **added, shsd_error *error)
{
    NOT_NULL(report, error);
    TRY(check_name(name, error));
    NOT_NULL(claim, error);
    if (report->record.case_count == MOST_CASES)
        return FAIL(error, SHSD_BAD_INPUT, "a report has at most %d cases", MOST_CASES);
    RETURN_GUARDED(add_case(report, name, claim, added, error), error);
}

static shsd_status add_note(shsd_case *c, const char *paragraph)
{
    const char *kept = kept_text(c->report, paragraph);
    *APPEND(&c->report->memory, c->notes, c->note_count) = kept;
    forget_verdicts(c->report);
    return SHSD_OK;
}

shsd_status shsd_case_note(shsd_case *c, const char *paragraph, shsd_error *error)
{
    NOT_NULL(c, error);
    NOT_NULL(paragraph, error);
    RETURN_GUARDED(add_note(c, paragraph), error);
}
