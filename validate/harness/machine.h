#ifndef HARNESS_MACHINE_H
#define HARNESS_MACHINE_H

#include "validate/memory.h"

/* The processor, its cores and the system, in a line for the report. It names no host. */
const char *describe_machine(arena *memory);

#endif
