/* Holding numbers on flows, fluctuations and beads to their reference values. A theory that is only
 * approximate leaves room for errors of the program; these checks leave none. */
#ifndef CASES_HYDRODYNAMIC_VALUES_H
#define CASES_HYDRODYNAMIC_VALUES_H

#include "validate/cases/case.h"

/* The value is that of data/hydrodynamic_values.h for this case and name. If there is none, the
 * check fails, and the report has what was measured. */
void expect_hydrodynamic_value(vcase *c, const char *name, trace measured, double resolution);

#endif
