/* FFTW has one planner for the whole process, which only one thread may use at a time. Call
 * fftw_plan_*() and fftw_destroy_plan() between these two. */
#ifndef BASE_PLANNER_H
#define BASE_PLANNER_H

void planner_lock(void);
void planner_unlock(void);

#endif
