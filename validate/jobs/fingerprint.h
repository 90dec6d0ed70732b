/* 64 bits that tell things apart. They guard against accidents, not against forgery. Each function
 * adds something to a fingerprint, which starts as zero. */
#ifndef JOBS_FINGERPRINT_H
#define JOBS_FINGERPRINT_H

#include "options.h"

typedef uint64_t fingerprint;

/* A change in any one word always changes the result. */
fingerprint with_word(fingerprint f, uint64_t word);
fingerprint with_text(fingerprint f, const char *text);

/* What the options name but do not spell out: the borrowed table, and a file to start from. */
fingerprint with_inputs(fingerprint f, const shsd_options *options);

/* The bytes of the running program, and of the shared libraries that round its numbers. These give
 * false where the system does not show them. */
bool add_program(fingerprint *f);
bool add_libraries(fingerprint *f);

#endif
