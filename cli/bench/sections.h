/* The sections of the benchmark. Each fills the table of a fresh timing. See docs/speed.md. */
#ifndef CLI_BENCH_SECTIONS_H
#define CLI_BENCH_SECTIONS_H

#include "cli/bench/timing.h"
#include "config/options.h"
#include "shsd.h"

enum { SMALL = 4000, FEW = 8000, USUAL = 33000, MANY = 250000, MILLION = 1000000 }; /* particles */

/* phi = chi = 1 on one thread, with so many particles or as many as the plan allows. */
shsd_options usual_fluid(const timing *r, uint64_t particles);

/* Its cost is in microseconds per particle per unit of simulated time. */
shsd_status add_fluid(timing *r, const char *name, const shsd_options *options,
                      const workload *against, workload **added, shsd_error *error);

/* As timing_run(), for fluids alone and in nanoseconds per collision. */
shsd_status time_collisions(timing *r, shsd_error *error);

typedef shsd_status bench_section(timing *r, shsd_error *error);

bench_section bench_memory;
bench_section bench_engines, bench_density, bench_size, bench_simd, bench_threads, bench_bead;
bench_section bench_paper, bench_potentials, bench_busy;
bench_section bench_mixtures, bench_flows;
bench_section bench_monte_carlo, bench_hnc;
bench_section bench_dsmc, bench_hard_spheres;

#endif
