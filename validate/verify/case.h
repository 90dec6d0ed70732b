/* A validation case is a function that asks for simulations, checks them and plots them.
 *
 * It is called twice. In the rehearsal its requests are only noted, and come back as zeros. Then
 * the simulations of all cases run together, and the case is called again with the data. So it
 * must ask for the same things and make the same checks, with the same tolerances and
 * resolutions, whatever the data are. That fixes a check before the run that it judges. See
 * docs/cases.md. */
#ifndef VERIFY_CASE_H
#define VERIFY_CASE_H

#include <setjmp.h>

#include "validate/verify/memory.h"
#include "validate/verify/report/record.h"

typedef struct vcase vcase;

typedef struct case_type {
    const char *name; /* group/case */
    const char *claim;
    void (*run)(vcase *c);
} case_type;

/* The caller sets the first group of fields, and zeroes the rest. */
struct vcase {
    const case_type *type;
    tier tier;
    size_t suite_size;         /* the cases that share the chance of a false alarm, run or not */
    arena *memory;             /* shared by the cases of a run, and released when it ends */
    const void *subject;       /* what is to be judged, such as the state of a comparison */
    struct workload *workload; /* where its experiments are queued; opaque in this layer */

    case_record record;
    bool rehearsal;
    struct planned_check *plan; /* the checks of the rehearsal */
    size_t planned_checks;
    bool finding;              /* while FINDING() runs */
    struct pooled_score *pool; /* see spread.h */
    size_t pool_count;
    shsd_error error; /* for calls made through require() */
    shsd_status status;
    jmp_buf exit;
};

/* Calls the case once, and leaves what it found in c->record. */
shsd_status case_call(vcase *c, bool rehearsal, shsd_error *error);

/* ---- For cases. Whatever they get from the harness lasts until the run ends. ---- */

bool at_tier(const vcase *c, tier which);
double by_tier(const vcase *c, double quick, double standard, double paper);

/* For a case in which only the noise matters: the length of a run, and a resolution, from those at
 * the quick tier. Noise falls as the square root of the length. */
double lengthened(const vcase *c, double time);
double sharpened(const vcase *c, double resolution);

/* Gives up the run unless the status is SHSD_OK: require(c, some_call(..., &c->error)). */
void require(vcase *c, shsd_status status);

/* Ends the case with the verdict "skipped". */
_Noreturn void skip(vcase *c, const char *why);

/* A paragraph for the report. */
void note(vcase *c, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* A note that the terminal shows too. */
void note_warning(vcase *c, const char *paragraph);

const char *text(vcase *c, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Zeroed. */
void *scratch(vcase *c, size_t count, size_t size) __attribute__((returns_nonnull));

/* Has the object released when the run ends, the newest first. */
void keep(vcase *c, void *object, void (*release)(void *object));

#define COUNT(array) ((int)(sizeof(array) / sizeof(array)[0]))

#endif
