/* The paper's bead in its three fluids, and the runs that several cases share. */
#ifndef CASES_BEAD_RUNS_H
#define CASES_BEAD_RUNS_H

#include "measure/observers.h"
#include "validate/cases/common/solvents.h"

#define PAPER_RADIUS 1.375
#define PAPER_BOX 25.0

/* One neutrally buoyant no-slip bead in a cube. */
shsd_options bead_in(solvent which, double radius, double side);

typedef struct {
    solvent which;
    fluid run;
    shsd_sphere sphere; /* for the theory: in the run's box, and with the ideal surface */
} bead_sample;

bead_sample sample_bead(vcase *c, solvent which, fluid_run run);
shsd_sphere sphere_in(vcase *c, solvent which, const shsd_options *options);
shsd_sphere without_box(shsd_sphere sphere);

/* With the slip length that the steady drag gives in that fluid. A bead that slips freely has less
 * drag than any slip length gives, so it gets a smaller radius instead, and keeps its mass. */
shsd_sphere with_known_slip(solvent which, shsd_sphere sphere);

/* Pulls the bead along x so slowly that the response is linear. */
shsd_options pulled(vcase *c, solvent which, shsd_options options);

/* With its correlation across the force, and its profile. */
bead_sample sample_pulled(vcase *c, solvent which, double radius);

/* The bead's velocity over the force, as the diffusion coefficient that it implies in that box. */
trace mobility_of(vcase *c, const bead_sample *s);

/* R_H/A, with the box's share of the drag taken out, and the error of the viscosity put in. */
trace relative_radius(vcase *c, const bead_sample *s);

/* M C(t)/kT. */
curve bead_vacf_of(vcase *c, const bead_sample *s);

/* The mean of a curve from one x to another. */
trace mean_between(curve k, double from, double to);

/* The density at the surface over that far away, from the rate of hits. */
trace contact_density_of(vcase *c, const bead_sample *s);

/* The exact first slope of M C/kT, over that ratio. With slip it is half as steep. */
double first_slope_per_contact(const shsd_sphere *sphere);

/* A curve such as "bead_density", against the distance from the surface. */
curve profile_of(vcase *c, const bead_sample *s, const char *name);

#endif
