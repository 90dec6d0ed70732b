/* Where and when a report was made. */
#ifndef VERIFY_ORIGIN_H
#define VERIFY_ORIGIN_H

#include "validate/verify/memory.h"

/* The processor, the system and the compiler, on one line. */
const char *describe_machine(arena *memory);

/* The present moment in UTC, as 2009-08-04T12:00:00Z. */
const char *date_now(arena *memory);

#endif
