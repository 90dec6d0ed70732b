/* A host that loads a library as a plug-in, uses it, unloads it, and goes on using FFTW.
 * Usage: unload LIBRARY */
#include <dlfcn.h>
#include <fftw3.h>
#include <shsd.h>
#include <shsd_theory.h>

#define CALL(function, ...)                                                                        \
    (__extension__(__typeof__(&(function))) dlsym(library, #function))(__VA_ARGS__)

static bool predict(void *library)
{
    shsd_pair *pair = NULL;
    bool failed =
        CALL(shsd_pair_linear, 1, &pair, NULL) || CALL(shsd_hnc_solve, pair, 1, NULL, NULL);
    CALL(shsd_pair_free, pair);
    return failed;
}

static bool simulate(void *library)
{
    const char *const words[] = {
        "phi", "1", "chi", "1", "box", "16", "threads", "2", "measure", "structure-factor", NULL};
    shsd_options *options = NULL;
    shsd_simulation *fluid = NULL;
    bool failed = CALL(shsd_options_create, &options, NULL);
    for (const char *const *w = words; *w && !failed; w += 2)
        failed = CALL(shsd_options_set, options, w[0], w[1], NULL);
    failed = failed || CALL(shsd_create, options, &fluid, NULL) || CALL(shsd_run, fluid, 2, NULL);
    CALL(shsd_free, fluid);
    CALL(shsd_options_free, options);
    return failed;
}

int main(int argc, char **argv)
{
    void *library = argc == 2 ? dlopen(argv[1], RTLD_NOW) : NULL;
    if (!library || (dlsym(library, "shsd_create") ? simulate : predict)(library) ||
        dlclose(library))
        return 1;
    double data[64];
    fftw_plan plan = fftw_plan_r2r_1d(64, data, data, FFTW_RODFT00, FFTW_ESTIMATE);
    fftw_destroy_plan(plan);
    return !plan;
}
