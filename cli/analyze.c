/* shsd analyze: the observers that need only frames, on any program's trajectory. */
#include "cli/fluid.h"
#include "cli/frames.h"
#include "cli/launcher.h"
#include "cli/run/curves.h"
#include "measure/spectrum.h"
#include "validate/verify/report/report.h"

static const option options[] = {
    SKIP_OPTION,
    {"out", TEXT(request, out),
     HELP("DIR", "a folder for summary.json, and a CSV file and a plot of each curve")},
    {0},
};

static const option reworded[] = {
    {"measure", AS_TEXT,
     HELP("LIST", "any of pair-correlation, structure-factor, potential-energy, crystal, "
                  "profiles, species, chains, diffusion, velocity-autocorrelation and spectrum, "
                  "with commas between")},
    {"dt", AS_TEXT,
     HELP("X", "the time of a step, or between frames that have no step numbers, in the file's "
               "units (default: the file's times)")},
    {"start", AS_TEXT,
     HELP("FILE", "a LAMMPS data file that has the species and bonds of the frames")},
    {"table-kt", AS_TEXT, HELP("X", "kT in the units of the file and of a table (default: 1)")},
    {"table-length", AS_TEXT, HELP("X", "D in the units of the file and of a table (default: 1)")},
    {"box", AS_TEXT, HELP("L[,LY,LZ]", "the sides of the box in D, if the file has none")},
    {"particles", AS_TEXT, HELP("N", "how many the file must have")},
    {0},
};

static summary summarise(request *r, const shsd_analysis *a, const shsd_results *results)
{
    const world *w = &a->fluid->world;
    const vec side = w->box.side;
    add_notes(r, &results->notes);
    summary s = summary_open(r, arena_format(&r->memory, "--skip %ju", (uintmax_t)r->skip));
    summary_state(&s, &r->simulation, M_PI / 6 * world_density(w));
    summary_json(&s, "box", json_pack("[fff]", side.x, side.y, side.z));
    summary_line(&s, "box", arena_format(&r->memory, "%.6g, %.6g, %.6g", side.x, side.y, side.z));
    summary_count(&s, "particles", w->count);
    summary_composition(&s, w);
    summary_count(&s, "frames", a->feed.taken);
    if (clock_spacing(&a->clock) > 0)
        summary_number(&s, "frame_spacing", clock_spacing(&a->clock));
    for (size_t k = 0; k < results->number_count; k++)
        summary_estimate(&s, results->numbers[k].name, results->numbers[k].estimate);
    for (size_t k = 0; k < results->curve_count; k++)
        summary_curve(&s, &results->curves[k]);
    return s;
}

/* Only a fluid with no potential energy keeps its kinetic energy. */
static void note_heat_capacity(const shsd_analysis *a, shsd_results *results)
{
    const result_number *kt = results_find_number(results, "kinetic_temperature");
    if (simulation_observer(a->fluid, &spectrum_observer) && kt &&
        kt->estimate.error > 1e-6 * kt->estimate.value)
        explain(notes_new(&results->notes),
                "the kinetic energy is not constant, so this is no SHSD. The spectra hold for any "
                "fluid, but their theory and fits take the heat capacity to be 3/2, and the "
                "momentum and energy to be conserved");
}

static shsd_status report(request *r, const shsd_analysis *a, shsd_error *error)
{
    shsd_results *results = NULL;
    TRY(shsd_analysis_results(a, &results, error));
    note_heat_capacity(a, results);
    spectra lines = spectra_analyse(&r->memory, a->fluid, results);
    summary s = summarise(r, a, results);
    shsd_status saved = *r->out ? summary_write(&s, r->out, error) : SHSD_OK;
    if (*r->out && saved == SHSD_OK)
        saved = curves_save(&s, results, lines, error);
    shsd_status status = curves_print(&s, results, saved, "give more frames, or --skip", error);
    summary_close(&s);
    shsd_results_free(results);
    return status;
}

/* A missing gnuplot or a folder that cannot be written should show before a long file is read. */
static shsd_status prepare_folder(request *r, shsd_error *error)
{
    shsd_analysis *trial = NULL;
    shsd_results *first = NULL;
    TRY(shsd_analysis_create(&r->simulation, &trial, error));
    shsd_status status = analyse_file(r, r->words[0], 2, trial, error);
    if (status == SHSD_OK)
        status = shsd_analysis_results(trial, &first, error);
    if (status == SHSD_OK)
        status = report_prepare(r->out, shsd_curve_name(first, 0) != NULL, error);
    shsd_results_free(first);
    shsd_analysis_free(trial);
    TRY(status);
    return claim_folder_for_rank(r->simulation.team, r->out, error);
}

static shsd_status analyze(request *r, shsd_error *error)
{
    if (r->word_count != 1)
        return FAIL(error, SHSD_BAD_INPUT, "give one file of frames, as in: shsd analyze %s",
                    r->command->example);
    if (*r->out)
        TRY(prepare_folder(r, error));
    shsd_analysis *a = NULL;
    TRY(shsd_analysis_create(&r->simulation, &a, error));
    shsd_status status = analyse_file(r, r->words[0], UINT64_MAX, a, error);
    if (status == SHSD_OK)
        status = report(r, a, error);
    shsd_analysis_free(a);
    return status;
}

/* Of several ranks, one does it all. */
static shsd_status execute(request *r, shsd_error *error)
{
    const team *t = r->simulation.team;
    return team_agree(t, team_leads(t) ? analyze(r, error) : SHSD_OK, error);
}

const command analyze_command = {
    .name = "analyze",
    .purpose = "Measures a trajectory from any program, with error bars.",
    .usage = "FILE --measure LIST [STATE] [OPTION ...]",
    .example = "dump.lammpstrj --measure pair-correlation",
    .takes_words = true,
    .borrowed = ANALYSIS_OPTIONS,
    .options = options,
    .reworded = reworded,
    .execute = execute,
};
