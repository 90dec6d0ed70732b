/* The types that shsd.h and shsd_theory.h share. Include one of those instead of this.
 * Programs hold the two structs themselves, so neither will ever change. */
#ifndef SHSD_BASE_H
#define SHSD_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define SHSD_API __attribute__((visibility("default")))
#else
#define SHSD_API
#endif

/* Later versions may tell more kinds of failure apart. */
typedef enum {
    SHSD_OK = 0,
    SHSD_BAD_INPUT = 1,      /* the request is malformed or beyond a stated limit */
    SHSD_NO_MEMORY = 2,      /* an allocation failed */
    SHSD_NO_CONVERGENCE = 3, /* a sound request that has no answer, or none that was found */
    SHSD_IO_ERROR = 4        /* a file could not be written, or a program not run */
} shsd_status;

/* Every call that can fail takes one of these last, and fills it when it does. It may be NULL. */
typedef struct {
    char message[512];
} shsd_error;

/* A measured number. */
typedef struct {
    double value;
    double error;  /* the standard error, allowing for correlation in time */
    int dof;       /* (value - truth) / error follows Student's t with these degrees of freedom */
    bool reliable; /* false if the run was too short or drifted: error is then a lower bound */
} shsd_estimate;

#endif
