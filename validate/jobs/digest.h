/* 64-bit digests, by xxHash, of what results depend on. They guard against accidents, not forgery.
 */
#ifndef JOBS_DIGEST_H
#define JOBS_DIGEST_H

#include "validate/jobs/suite.h"

/* Of the settings' input, and of their input file as it is now. */
uint64_t digest_inputs(const suite_settings *settings);

/* The commit that the program was built from, as validate/jobs/commit prints it. Its size is fixed,
 * so a new commit moves no other byte of the program. Only the program has `built_from`. */
typedef struct commit_stamp {
    char mark[8], commit[72];
} commit_stamp;

extern const commit_stamp built_from;

/* These add to a digest the bytes of the running program, and of the shared libraries that round
 * its numbers. They give false where the system does not show them. The stamp, which may be NULL,
 * is left out: a commit that changes no code must not cost an interrupted run its work. */
bool digest_program(uint64_t *digest, const commit_stamp *stamp);
bool digest_libraries(uint64_t *digest);

#endif
