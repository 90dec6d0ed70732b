/* Poiseuille flows, which several cases share. */
#ifndef CASES_FORCED_FLOW_H
#define CASES_FORCED_FLOW_H

#include "validate/cases/common/channel.h"

/* With `drive` = 1 the force is the strongest that shear thinning allows. The viscosity's standard
 * error is `error`, relative. */
fluid forced_flow(vcase *c, shsd_options state, double width, double drive, double error);

/* In the usual width, at full drive and at the tier's precision. */
fluid usual_forced_flow(vcase *c, shsd_options state);

/* The paper's measure: what Poiseuille's law makes of the mean flow u if there is no slip,
 * n f width^2 / 12 u. It is referred to the asked state. */
trace flow_rate_viscosity(vcase *c, const fluid *ch);

/* Gases at chi = 1 in a narrow and a wide channel, from the thinnest to the densest. */
enum { NARROW, WIDE, GAS_WIDTHS, GASES = 5 };
extern const double gas_widths[GAS_WIDTHS], gas_phis[GASES];

/* Their viscosity from the flow rate, and its relative error. */
trace apparent_viscosity(vcase *c, int gas, int width);
double apparent_precision(const vcase *c, int gas);
#endif
