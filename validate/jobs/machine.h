#ifndef JOBS_MACHINE_H
#define JOBS_MACHINE_H

#include "validate/verify/memory.h"

/* The processor, its cores and the system, in a line for the report. It names no host. */
const char *describe_machine(arena *memory);

#endif
