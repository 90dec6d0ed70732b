/* The project's own text, with its formulas set as in print. A user's text is never typeset.
 *
 *   t_visc, χ_AB, u_θ   a letter that stands alone takes a subscript
 *   t^(−3/2), n^2       a superscript
 *   1.2e-05             a power of ten
 *   `shsd mc`, a_key    code: what is in backquotes, and a word with an underscore */
#ifndef REPORT_TYPESET_H
#define REPORT_TYPESET_H

#include "validate/verify/memory.h"

/* As as_markdown(), with tags. */
const char *typeset_markdown(arena *a, const char *text);

/* As as_gnuplot(), for a label in enhanced mode. */
const char *typeset_gnuplot(arena *a, const char *text);

#endif
