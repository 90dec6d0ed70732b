/* Numbers as text, read and written alike in every locale. A reader takes the whole text, with no
 * blanks around it, and leaves *value alone if it refuses. */
#ifndef IO_NUMBER_H
#define IO_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

enum { LONGEST_NUMBER = 400 }; /* characters; a longer text is refused */

/* 12, -.5, 1E-3 or Fortran's 1D-3; also inf and infinity, which most callers must then refuse.
 * NaN, hexadecimal and whatever is too large for a double are not numbers. */
bool parse_number(const char *text, double *value);

/* The same, but 0,5 is 0.5 too. Only for a place where the text cannot be a list. */
bool parse_number_with_comma(const char *text, double *value);

/* Whether it looks like 12,500: twelve and a half to some people, and 12500 to others. */
bool comma_may_mark_thousands(const char *text);

/* From 0 to 2^64 - 1, without rounding. 1e6 and 2.5e3 are whole too. */
bool parse_whole(const char *text, uint64_t *value);

/* Returned by value, so that printf("%s", format_number(x).text) needs no buffer. */
typedef struct {
    char text[32];
} numeral;

/* x rounded to the fewest digits that read back as x: 0.1, 1000, 1e-6, -inf; or nan. */
numeral format_number(double x);

/* x to 17 digits, which read back as x too: 0.10000000000000001. Many times faster. */
numeral format_in_full(double x);

#endif
