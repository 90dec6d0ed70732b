/* The plots of flows between walls: the left of the paper's Figure 3, and profiles. */
#ifndef CASES_FIGURES_CHANNELS_H
#define CASES_FIGURES_CHANNELS_H

#include "validate/cases/common/forced_flow.h"

/* Figure 3, left: a state's viscosity by both routes; Enskog's up to some phi; and the inset. */
void draw_viscosity(vcase *c, int colour, const shsd_options *state, trace from_stress,
                    trace from_flow_rate);
void draw_enskog_viscosity(vcase *c, int colour, double chi, double to);
void draw_figure_3_inset(vcase *c, plot_panel panel);

/* The profiles of each kind of flow, with the lines of Enskog's theory. */
void draw_poiseuille_profiles(vcase *c, int colour, const fluid *ch);
void draw_couette_profiles(vcase *c, int colour, const fluid *ch);
void draw_conduction_profiles(vcase *c, int colour, const fluid *ch);

#endif
