/* A validation case is a function that asks for simulations, checks them and plots them.
 *
 * It is called twice. In the rehearsal its requests are only noted, and come back as zeros. Then
 * the simulations of all cases run together, and the case is called again with the data. So it
 * must ask for the same things and make the same checks whatever the data are, which is what
 * makes a check fixed before the run that it judges. See docs/cases.md. */
#ifndef VERIFY_CASE_H
#define VERIFY_CASE_H

#include <setjmp.h>

#include "validate/jobs/suite.h"
#include "validate/verify/memory.h"

typedef struct vcase vcase;

typedef struct {
    const char *name; /* group/case */
    const char *claim;
    void (*run)(vcase *c);
} case_type;

/* What the cases of one run share. It starts zeroed but for its settings. */
typedef struct {
    suite_settings settings;
    shsd_options state; /* the user's, in a comparison */
    arena memory;
    struct booking **bookings;
    size_t booking_count;
    struct kept_object *kept;
    size_t kept_count;
} laboratory;

struct vcase {
    const case_type *type;
    laboratory *lab;
    arena *memory;       /* shared by the cases of a run, and released when it ends */
    const void *subject; /* what the caller wants judged, such as the state of a comparison */
    case_record record;
    bool rehearsal;
    size_t planned_checks;
    shsd_error error; /* for calls made through require() */
    shsd_status status;
    jmp_buf exit;
};

/* Calls the case once, and leaves what it found in c->record. */
shsd_status case_call(vcase *c, bool rehearsal, shsd_error *error);
void laboratory_close(laboratory *lab);

/* Tells the user why finished work is not being kept. */
void warn_of_lost_work(const suite_settings *settings, const char *why);

/* ---- For cases. Whatever they get from the harness lasts as long as the laboratory. ---- */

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

const char *text(vcase *c, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Zeroed. */
void *scratch(vcase *c, size_t count, size_t size) __attribute__((returns_nonnull));

/* Has the object released when the laboratory closes, the newest first. */
void keep(vcase *c, void *object, void (*release)(void *object));

#define COUNT(array) ((int)(sizeof(array) / sizeof(array)[0]))

#endif
