/* What validate and compare share: from a planned suite to its report and exit status. */
#ifndef CLI_VERDICTS_H
#define CLI_VERDICTS_H

#include "cli/command.h"
#include "validate/jobs/suite.h"

#define TIER_OPTION                                                                                \
    {                                                                                              \
        "tier", CHOICE(request, tier, tier_names),                                                 \
            HELP("NAME", "how long to run, and so how sharp the checks are (default: quick)")      \
    }

suite_settings settings_of(request *r, const char *title);

/* Runs the suite, writes its report in --out or else `usual_folder`, and prints the verdicts.
 * Collective. */
shsd_status deliver_verdicts(request *r, suite *s, const char *usual_folder, shsd_error *error);

#endif
