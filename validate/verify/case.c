#include "validate/verify/case.h"

#include <math.h>

#include "base/status.h"

const char *const tier_names[TIER_COUNT + 1] = {"quick", "standard", "paper", NULL};

static verdict worst_verdict(const case_record *record)
{
    if (record->check_count + record->finding_count == 0)
        return VERDICT_INCONCLUSIVE;
    verdict worst = VERDICT_PASS;
    for (size_t k = 0; k < record->check_count; k++)
        if (record->checks[k].verdict > worst)
            worst = record->checks[k].verdict;
    return worst;
}

shsd_status case_call(vcase *c, bool rehearsal, shsd_error *error)
{
    c->record = (case_record){.name = c->type->name, .claim = c->type->claim};
    c->rehearsal = rehearsal;
    c->status = SHSD_OK;
    c->pool_count = 0;
    if (setjmp(c->exit) == 0) {
        c->type->run(c);
        c->record.verdict = worst_verdict(&c->record);
    }
    if (c->status != SHSD_OK)
        return FAIL(error, c->status, "%s", c->error.message);
    if (c->record.check_count != c->planned_checks)
        return FAIL(error, SHSD_NO_CONVERGENCE, "%s planned %zu checks and made %zu", c->type->name,
                    c->planned_checks, c->record.check_count);
    return SHSD_OK;
}

bool at_tier(const vcase *c, tier which)
{
    return c->tier == which;
}

double by_tier(const vcase *c, double quick, double standard, double paper)
{
    return (const double[TIER_COUNT]){quick, standard, paper}[c->tier];
}

double lengthened(const vcase *c, double time)
{
    return time * by_tier(c, 1, 6.25, 64);
}

double sharpened(const vcase *c, double resolution)
{
    return resolution / sqrt(lengthened(c, 1));
}

void require(vcase *c, shsd_status status)
{
    c->status = status;
    if (status != SHSD_OK)
        longjmp(c->exit, 1);
}

void skip(vcase *c, const char *why)
{
    note(c, "%s", why);
    c->record.verdict = VERDICT_SKIPPED;
    longjmp(c->exit, 1);
}

void note(vcase *c, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *paragraph = arena_vformat(c->memory, format, arguments);
    va_end(arguments);
    *APPEND(c->memory, c->record.notes, c->record.note_count) = paragraph;
}

void note_warning(vcase *c, const char *paragraph)
{
    note(c, "%s", paragraph);
    c->record.warning = paragraph;
}

const char *text(vcase *c, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *result = arena_vformat(c->memory, format, arguments);
    va_end(arguments);
    return result;
}

void *scratch(vcase *c, size_t count, size_t size)
{
    return arena_allocate(c->memory, count, size);
}

void keep(vcase *c, void *object, void (*release)(void *object))
{
    arena_adopt(c->memory, object, release);
}
