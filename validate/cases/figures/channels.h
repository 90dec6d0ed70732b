/* The plots of flows between walls: the left of the paper's Figure 3, and profiles. */
#ifndef CASES_FIGURES_CHANNELS_H
#define CASES_FIGURES_CHANNELS_H

#include "validate/cases/common/forced_flow.h"

/* Figure 3, left: the measured viscosities against phi at one chi, with Enskog's; and its inset. */
void draw_figure_3_left(vcase *c, int colour, double chi, curve measured);
void draw_figure_3_inset(vcase *c, plot_panel panel);

/* The profiles of each kind of flow, with the lines of Enskog's theory. */
void draw_poiseuille_profiles(vcase *c, int colour, const fluid *ch);
void draw_couette_profiles(vcase *c, int colour, const fluid *ch);
void draw_conduction_profiles(vcase *c, int colour, const fluid *ch);

#endif
