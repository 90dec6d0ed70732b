/* The paper's six figures, and the plots that draw their panels again. */
#include "validate/paper/paper.h"

const paper_figure paper_figures[] = {
    {"the structure",
     {{"structure/pair-correlation", "figure-1-left"},
      {"structure/structure-factor", "figure-1-right"}}},
    {"the equation of state, and thermodynamic consistency",
     {{"structure/equation-of-state", "figure-2-left"},
      {"structure/consistency", "figure-2-inset"},
      {"structure/consistency-time-step", "figure-2-right"}}},
    {"viscosity and diffusion",
     {{"transport/poiseuille", "figure-3-left"},
      {"transport/knudsen", "figure-3-inset"},
      {"transport/diffusion", "figure-3-right"}}},
    {"the spectrum of the density", {{"fluctuations/density-spectrum", "figure-4"}}},
    {"the matrix of spectra",
     {{"fluctuations/spectrum-matrix", "figure-5-left"},
      {"fluctuations/spectrum-matrix", "figure-5-right"}}},
    {"the velocity autocorrelation of a bead",
     {{"bead/sound-decay", "figure-6"}, {"bead/tail", "figure-6-inset"}}},
    {0},
};
