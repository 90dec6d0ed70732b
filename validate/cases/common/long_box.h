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

/* Line shapes are judged in bands of so many points, whose relative error is about BAND_ERROR. */
enum { BAND = 4 };
static const double BAND_ERROR = 0.033;

/* The resolution for a number that has this relative standard error at the quick tier. */
double long_box_resolution(const vcase *c, double error);

/* Holds such a number to its reference value; or the mean of each third of a curve. The paper tier
 * has another box, and so no such values. */
void expect_long_box_value(vcase *c, const char *name, trace measured, double error);
void expect_long_box_curve(vcase *c, const char *name, curve measured, double error);

/* By HNC and Enskog for the linear core at chi = 1: nothing in it comes from a simulation. */
shsd_hydrodynamics predicted_fluid(vcase *c, const spectra *s);

#endif
