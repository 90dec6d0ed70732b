/* The fluid of the paper's Figure 5, SHSD at phi = chi = 1 in a long box, which all the cases on
 * fluctuations share. */
#ifndef CASES_LONG_BOX_H
#define CASES_LONG_BOX_H

#include "validate/cases/case.h"
#include "validate/samplers/spectra.h"

/* Its waves have kD = 0.251 times 1, 2, 3, 4, 6, 8 and 12. The second is also measured in cells. */
enum { LONGEST_WAVE, FIGURE_5_WAVE };
static const double CELL_WIDTH = 5;

spectra long_box(vcase *c);

/* A resolution at this tier, from that at the quick one. */
double long_box_resolution(const vcase *c, double quick);

/* By HNC and Enskog for the linear core at chi = 1: nothing in it comes from a simulation. */
shsd_hydrodynamics predicted_fluid(vcase *c, const spectra *s);

#endif
