#ifndef PAPER_NUMBERS_H
#define PAPER_NUMBERS_H

#include "validate/paper/paper.h"

/* The sentence with the numbers of a case's check or finding filled in; NULL if it made none that
 * matches. */
const char *quote_numbers(arena *a, const quotation *q, const case_record *c);

#endif
