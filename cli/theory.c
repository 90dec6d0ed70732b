/* shsd theory: what HNC, Enskog's theory, the virial series and hydrodynamics predict. */
#include "cli/fluid.h"
#include "cli/sweep/sweep.h"
#include "config/theory_options.h"

static const option options[] = {
    THEORY_OPTION_LINES(request, simulation.query), VARY_OPTION, SWEEP_OUT_OPTION, {0}};

static shsd_status one_state(request *r, shsd_error *error)
{
    shsd_results predicted = {0};
    return print_predictions(r, predict_into(&predicted, &r->simulation, error), &predicted, error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    return sweep_or(one_state, r, error);
}

const command theory_command = {
    .name = "theory",
    .purpose = "Predicts a fluid's thermodynamics and transport, without simulating.",
    .usage = "STATE [OPTION ...]",
    .example = "--phi 1 --chi 1",
    .borrowed = THEORY_BORROWS,
    .options = options,
    .execute = execute,
};
