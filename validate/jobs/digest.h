/* 64-bit digests, by xxHash, of what results depend on. They guard against accidents, not forgery.
 */
#ifndef JOBS_DIGEST_H
#define JOBS_DIGEST_H

#include "validate/jobs/suite.h"

/* Of the settings' input, and of their input file as it is now. */
uint64_t digest_inputs(const suite_settings *settings);

/* These add to a digest the bytes of the running program, and of the shared libraries that round
 * its numbers. They give false where the system does not show them. */
bool digest_program(uint64_t *digest);
bool digest_libraries(uint64_t *digest);

#endif
