#include "validate/paper/bound.h"

#include <math.h>

/* A run is planned so that chance takes this share of the room that it has. */
static const double SAFE_SHARE = 2.0 / 3;

/* The least that helps a run whose error bar cannot be trusted. */
static const double UNTRUSTED_LENGTHENING = 4;

static double gap_of(const check_record *k)
{
    return k->measured.value - k->expected.value;
}

/* In the check's units: what chance may excuse, if the check is to be settled. */
static double wanted_chance(const check_record *k)
{
    if (k->verdict != VERDICT_INCONCLUSIVE)
        return INFINITY;
    double wanted = SAFE_SHARE * (k->relation == RELATION_EQUAL ? k->resolution : fabs(gap_of(k)));
    bool trusted = k->measured.reliable && k->expected.reliable;
    return trusted ? wanted : fmin(wanted, k->chance / sqrt(UNTRUSTED_LENGTHENING));
}

static double seconds_of_owner(const claim_record *r)
{
    for (size_t i = 0; i < r->case_count; i++) {
        const case_record *c = r->cases[i];
        for (size_t k = 0; k < c->check_count + c->finding_count; k++)
            if (r->check == (k < c->check_count ? &c->checks[k] : &c->findings[k - c->check_count]))
                return c->seconds;
    }
    return 0;
}

void state_bound(arena *a, claim_record *r)
{
    const check_record *k = r->check;
    if (!isfinite(gap_of(k) + k->chance))
        return;
    bool relative = k->expected.value != 0;
    double scale = relative ? 100 / fabs(k->expected.value) : 1;
    const char *unit = relative ? "%" : "";
    r->finding = arena_format(
        a, "%s This run puts the measured value less the expected one between %+.3g%s and %+.3g%s.",
        r->finding, scale * (gap_of(k) - k->chance), unit, scale * (gap_of(k) + k->chance), unit);

    /* Noise falls as the square root of the length. */
    double wanted = wanted_chance(k), longer = pow(k->chance / wanted, 2);
    if (longer > 1 && isfinite(longer)) {
        r->finding = arena_format(a, "%s Narrowing that to ±%.2g%s takes a run %.*f times as long.",
                                  r->finding, scale * wanted, unit, longer < 10, longer);
        r->seconds_to_settle = longer * seconds_of_owner(r);
    }
}
