/* Measured numbers, for a person to read. */
#ifndef REPORT_NUMBER_H
#define REPORT_NUMBER_H

#include "shsd_base.h"

/* Returned by value, so that printf("%s", estimate_text(p).text) needs no buffer. */
typedef struct {
    char text[64];
} number_text;

/* 3.6917(3), 0.250(14) or 1.23(4)e-07, with the standard error of the last digits in brackets. A
 * number without an error has six digits. An unreliable estimate ends in " (unreliable)". */
number_text estimate_text(shsd_estimate estimate);

/* The same for a sentence, in which a number with no error has four digits at most. */
number_text brief_text(shsd_estimate estimate);

#endif
