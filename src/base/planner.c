#include "base/planner.h"

#include <fftw3.h>
#include <pthread.h>

#include "shsd_base.h"

/* Weak, since both libraries define it. The dynamic linker gives them one between them. */
SHSD_API __attribute__((weak)) pthread_mutex_t shsd_planner_mutex = PTHREAD_MUTEX_INITIALIZER;

/* FFTW's own lock also keeps our plans apart from the host program's. It is not enough: if the host
 * links libfftw3_omp, the call that turns it on does nothing. */
void planner_lock(void)
{
    pthread_mutex_lock(&shsd_planner_mutex);
    fftw_make_planner_thread_safe();
}

void planner_unlock(void)
{
    pthread_mutex_unlock(&shsd_planner_mutex);
}
