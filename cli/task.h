/* Long work in short pieces, with the time that is left shown on a terminal. */
#ifndef CLI_TASK_H
#define CLI_TASK_H

#include "cli/command.h"

/* How the steps are cut into calls must make no difference, since the cuts follow the clock. */
typedef shsd_status step_function(void *subject, uint64_t steps, bool measured, shsd_error *error);

typedef struct {
    step_function *step;
    void *subject;
    uint64_t warm_up_steps, measured_steps;
    uint64_t steps_before; /* of both kinds, that an earlier process has taken */
    double steps_expected; /* of both kinds, if later tasks will go on; or 0 */
    sweep_member *member;  /* is told of the progress; or NULL */
    bool quiet;
} task;

shsd_status task_run(const task *t, shsd_error *error);

#endif
