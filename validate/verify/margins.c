#include "validate/verify/margins.h"

#include <math.h>

#include "validate/verify/figure.h"

static const double LEAST = 1e-6;

void draw_margins(vcase *c)
{
    double last = (double)c->record.check_count;
    const figure margins = {"margins",
                            "How near each check came to failing: its difference, over the "
                            "largest that it is allowed.",
                            "check, in the order of the results",
                            "difference / allowed",
                            .logarithmic = LOG_Y,
                            .x_range = {0, last + 1},
                            .y_range = {LEAST / 3, 30}};
    for (size_t i = 0; i < c->record.check_count; i++) {
        const check_record *k = &c->record.checks[i];
        double share =
            fabs(k->measured.value - k->expected.value) / (k->model_tolerance + k->chance);
        if (isnan(share))
            share = k->verdict == VERDICT_PASS ? 0 : INFINITY;
        if (k->relation == RELATION_EQUAL)
            draw_value(c, &margins, share > LEAST ? POINTS("check", 1) : OPEN("this or less", 1),
                       (double)i + 1, fmin(fmax(share, LEAST), 20));
    }
    if (c->record.plot_count)
        draw_level(c, &margins, DASHED("limit", 0), 1, 0, last + 1);
}
