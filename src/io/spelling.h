/* The right name that a wrong one was probably meant to be.
 *
 *     spelling s = {.word = word};
 *     for (each right name)
 *         spelling_consider(&s, name);
 *     return spelling_refuse(&s, "kernel", "choice", error);
 */
#ifndef IO_SPELLING_H
#define IO_SPELLING_H

#include "shsd_base.h"

typedef struct {
    const char *word;
    const char *nearest; /* NULL while no name is near enough to suggest; the first wins a tie */
    size_t distance;
    char choices[320]; /* the names so far, with commas between, and "..." if they overflow */
} spelling;

/* The name must outlive the spelling. */
void spelling_consider(spelling *s, const char *name);

/* SHSD_BAD_INPUT, with "PLACE: unknown KIND 'word'; did you mean 'name'? The choices are ...".
 * The place may be NULL. */
shsd_status spelling_refuse(const spelling *s, const char *place, const char *kind,
                            shsd_error *error);

#endif
