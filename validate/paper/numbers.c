#include "validate/paper/numbers.h"

#include <fnmatch.h>
#include <string.h>

#include "validate/verify/report/number.h"

static const check_record *first_like(const char *pattern, const check_record *checks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (fnmatch(pattern, checks[i].name, 0) == 0)
            return &checks[i];
    return NULL;
}

static const char *fill(arena *a, const char *sentence, const char *blank, shsd_estimate value)
{
    const char *at = strstr(sentence, blank);
    if (!at)
        return sentence;
    return arena_format(a, "%.*s%s%s", (int)(at - sentence), sentence, brief_text(value).text,
                        at + strlen(blank));
}

const char *quote_numbers(arena *a, const quotation *q, const case_record *c)
{
    const check_record *k = first_like(q->check, c->checks, c->check_count);
    if (!k)
        k = first_like(q->check, c->findings, c->finding_count);
    if (!k)
        return NULL;
    return fill(a, fill(a, q->sentence, "{measured}", k->measured), "{expected}", k->expected);
}
