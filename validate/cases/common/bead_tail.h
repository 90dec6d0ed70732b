/* The long-time tail of a bead's C(t), measured as its integral from one to three viscous times. */
#ifndef CASES_BEAD_TAIL_H
#define CASES_BEAD_TAIL_H

#include "validate/cases/common/bead_runs.h"

trace tail_of(vcase *c, const bead_sample *beads);

/* Against the full theory, and against Langevin's exponential. */
void expect_tail(vcase *c, const char *name, const bead_sample *beads);

/* Why the tail is not yet the t^(-3/2) line: each cause, sized from the theory. */
void note_tail(vcase *c, const char *name, const bead_sample *beads);
#endif
