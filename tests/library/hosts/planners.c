/* A host that links FFTW's OpenMP library, and plans through both of ours in four threads. */
#include <fftw3.h>
#include <pthread.h>
#include <shsd.h>
#include <shsd_theory.h>

enum { THREADS = 4, ROUNDS = 60 };

static void *plan_again_and_again(void *failed)
{
    shsd_options *options = NULL;
    shsd_pair *pair = NULL;
    bool bad = shsd_options_create(&options, NULL) || shsd_pair_linear(1, &pair, NULL) ||
               shsd_options_set(options, "phi", "0.1", NULL) ||
               shsd_options_set(options, "chi", "1", NULL) ||
               shsd_options_set(options, "measure", "structure-factor,spectrum", NULL);
    for (int round = 0; round < ROUNDS && !bad; round++)
        bad = shsd_options_set_number(options, "box", 4 + 0.05 * round, NULL) ||
              shsd_create(options, NULL, NULL) || shsd_hnc_solve(pair, 0.1, NULL, NULL);
    shsd_pair_free(pair);
    shsd_options_free(options);
    *(bool *)failed = bad;
    return NULL;
}

int main(void)
{
    pthread_t threads[THREADS];
    bool failed[THREADS], any = !fftw_init_threads();
    for (int t = 0; t < THREADS; t++)
        if (pthread_create(&threads[t], NULL, plan_again_and_again, &failed[t]))
            return 1;
    for (int t = 0; t < THREADS; t++)
        any |= pthread_join(threads[t], NULL) || failed[t];
    return any;
}
