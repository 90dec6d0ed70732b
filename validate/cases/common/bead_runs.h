/* The paper's bead in its three fluids, and the runs that several cases share. */
#ifndef CASES_BEAD_RUNS_H
#define CASES_BEAD_RUNS_H

#include "measure/observers.h"
#include "validate/cases/common/solvents.h"

#define PAPER_RADIUS 1.375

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

/* With the slip length that the steady drag gives in that fluid, unless it slips more already. */
shsd_sphere with_known_slip(solvent which, shsd_sphere sphere);

/* Free beads that share the cost of a box. They fill 2% of it, or 4% at the quick tier, whose noise
 * is several times what they do to each other. Lags reach six viscous times. */
bead_sample sample_free_beads(vcase *c, solvent which, double radius, bead_surface_kind kind);
void note_free_beads(vcase *c, const bead_sample *beads);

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

/* A curve such as "bead_density", against the distance from the surface. */
curve profile_of(vcase *c, const bead_sample *s, const char *name);

#endif
