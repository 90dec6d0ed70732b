/* A run that may be killed at any moment. Each time that it is started it goes on from its last
 * checkpoint, and it ends with the bits of an unbroken run.
 *
 *     cc restart.c $(pkg-config --cflags --libs shsd) */
#include <inttypes.h>
#include <shsd.h>
#include <stdio.h>
#include <unistd.h>

static const char CHECKPOINT[] = "restart.checkpoint";
enum { WARM_UP = 400, STEPS = 2000, STEPS_A_CHECKPOINT = 500 };

static bool begin(shsd_simulation **fluid, shsd_error *error)
{
    if (access(CHECKPOINT, F_OK) == 0)
        return shsd_load(CHECKPOINT, 0, fluid, error) == SHSD_OK;
    shsd_options *options = NULL;
    bool failed = shsd_options_create(&options, error) ||
                  shsd_options_set(options, "phi", "1", error) ||
                  shsd_options_set(options, "chi", "1", error) ||
                  shsd_options_set(options, "particles", "300", error) ||
                  shsd_create(options, fluid, error) || shsd_warm_up(*fluid, WARM_UP, error);
    shsd_options_free(options);
    return !failed;
}

int main(void)
{
    shsd_error error;
    shsd_simulation *fluid = NULL;
    bool failed = !begin(&fluid, &error);
    while (!failed && shsd_step_count(fluid) < WARM_UP + STEPS)
        failed =
            shsd_run(fluid, STEPS_A_CHECKPOINT, &error) || shsd_save(fluid, CHECKPOINT, &error);
    if (failed)
        fprintf(stderr, "%s\n", error.message);
    else
        printf("state_hash = %016" PRIx64 "\n", shsd_state_hash(fluid));
    shsd_free(fluid);
    return failed;
}
