/* What differs between the results.json of two reports. See docs/report.md. */
#ifndef VERIFY_DIFFERENCES_H
#define VERIFY_DIFFERENCES_H

#include "shsd_base.h"
#include "validate/verify/memory.h"

typedef enum { WORSE, BETTER, MOVED, ADDED, REMOVED, DIFFERENCE_KINDS } difference_kind;
extern const char *const difference_names[DIFFERENCE_KINDS];

typedef struct {
    difference_kind kind;
    const char *case_name, *check; /* the second is NULL if it is of a whole case */
    const char *detail;
} difference;

typedef struct {
    difference *each;
    size_t count;
    size_t checks;       /* that both reports have */
    size_t values;       /* of those checks, that were compared */
    size_t not_compared; /* and that could not be */
} report_differences;

/* Each path is of a results.json, or of its folder. */
shsd_status compare_reports(arena *memory, const char *old_path, const char *new_path,
                            report_differences *found, shsd_error *error);

#endif
