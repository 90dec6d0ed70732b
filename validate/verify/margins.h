#ifndef VERIFY_MARGINS_H
#define VERIFY_MARGINS_H

#include "validate/verify/case.h"

/* For a case that has no picture of its own: how near each check of an equality came to failing. */
void draw_margins(vcase *c);

#endif
