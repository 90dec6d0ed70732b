/* shsd compare --frames: the frames are analysed first, and are then the subject of one case. */
#include "cli/compare_frames.h"

#include "cli/compare.h"
#include "cli/fluid.h"
#include "cli/verdicts.h"
#include "config/start.h"
#include "validate/cases/frames/frames.h"

#define START_OPTIONS "start per-site crystal-fraction"

const option frames_only_help[] = {
    {"box", AS_TEXT,
     HELP("L[,LY,LZ]", "with --frames: the sides of the box, if the file has none")},
    {"temperature", AS_TEXT,
     HELP("X", "with --frames: the kinetic temperature to expect (default: 1, or any that is "
               "constant)")},
    {0},
};

shsd_status refuse_options_of_frames(const request *r, shsd_error *error)
{
    for (size_t k = 0; k < r->given_count; k++)
        if (is_listed(r->given[k], FRAMES_ONLY_OPTIONS " skip"))
            return FAIL(error, SHSD_BAD_INPUT, "--%s has no effect without --frames", r->given[k]);
    return SHSD_OK;
}

static shsd_status check_request(const request *r, shsd_error *error)
{
    static const char taken[] = STATE_OPTIONS " " FRAMES_ONLY_OPTIONS " " START_OPTIONS
                                              " table-units-of particles seed threads";
    TRY(options_refuse_others(&r->simulation, taken, "compare --frames", error));
    if (isnan(r->simulation.chi) && !*r->simulation.potential)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--frames needs the potential that they are said to sample: give --chi or "
                    "--potential");
    return SHSD_OK;
}

/* The case is that of a pure fluid, and one name takes all of a file's species as one. */
static shsd_options as_one_fluid(shsd_options options)
{
    snprintf(options.species, sizeof options.species, "A");
    return options;
}

/* Its other faults are found when Monte Carlo starts from it. */
static shsd_status refuse_bonded_start(const request *r, shsd_error *error)
{
    if (!start_is_file(r->simulation.start))
        return SHSD_OK;
    shsd_options options = as_one_fluid(r->simulation);
    options.box = vec_of(0, 0, 0);
    world w = {0};
    bool bonded = mixture_read(&options, &w, NULL) == SHSD_OK && w.bonds.count;
    world_close(&w);
    if (bonded)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--frames judges a fluid of free particles, but --start %.200s has bonds",
                    options.start);
    return SHSD_OK;
}

/* The start is Monte Carlo's, and the temperature is the case's to judge. */
static shsd_options options_of_analysis(const request *r)
{
    shsd_options options = as_one_fluid(r->simulation);
    *options.start = 0;
    options.per_site = 0;
    options.crystal_fraction = options.temperature = 0;
    return options;
}

static shsd_status check_box(const char *path, const shsd_analysis *a, shsd_error *error)
{
    const world *w = &a->fluid->world;
    if (a->feed.among_obstacles)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.200s is from among obstacles, and the comparison needs a uniform fluid",
                    path);
    if (w->flow.active)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box of %.200s is closed along some axis, and Monte Carlo's is periodic",
                    path);
    if (box_shortest_side(&w->box) < 3 * w->law.range)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box of %.200s is %g wide, and Monte Carlo needs three times the range of "
                    "the potential, %g",
                    path, box_shortest_side(&w->box), 3 * w->law.range);
    return SHSD_OK;
}

/* What is measured depends on the box and on N, so the first frame is looked at beforehand. */
static shsd_status open_analysis(request *r, shsd_analysis **a, shsd_error *error)
{
    shsd_options options = options_of_analysis(r);
    shsd_analysis *first = NULL;
    also_measure(&options, profiles_observer.name); /* which suits any box */
    TRY(shsd_analysis_create(&options, &first, error));
    const world *w = &first->fluid->world;
    shsd_status status = analyse_file(r, r->frames, 1, first, error);
    if (status == SHSD_OK)
        status = check_box(r->frames, first, error);
    if (status == SHSD_OK) {
        measure_for_comparison(&options, w);
        status = shsd_analysis_create(&options, a, error);
    }
    if (status == SHSD_OK)
        probes_for_comparison(w, first->feed.has_velocities, (*a)->probes);
    shsd_analysis_free(first);
    return status;
}

static shsd_options state_of_frames(const request *r, const world *w)
{
    const shsd_options *given = &r->simulation;
    shsd_options state =
        start_is_file(given->start) ? as_one_fluid(*given) : options_of_table(given);
    state.box = w->box.side;
    state.density = world_density(w);
    state.phi = state.temperature = 0;
    state.particles = state.threads = 0;
    state.team = NULL;
    state.positions_only = true;
    if (w->law.potential.table)
        state.tabulated = &w->law.potential;
    measure_for_comparison(&state, w);
    return state;
}

static shsd_status plan(request *r, shsd_analysis **a, judged_frames *judged, suite **planned,
                        shsd_error *error)
{
    TRY(check_request(r, error));
    TRY(refuse_bonded_start(r, error));
    TRY(open_analysis(r, a, error));
    TRY(analyse_file(r, r->frames, UINT64_MAX, *a, error));
    note_list notes = {0};
    analysis_notes(*a, &notes);
    add_notes(r, &notes);
    notes_close(&notes);

    const world *w = &(*a)->fluid->world;
    *judged = (judged_frames){r->frames, state_of_frames(r, w), r->simulation.temperature, *a};
    char file[4 * OPTION_TEXT] = "";
    append_quoted(file, sizeof file, r->frames);
    suite_settings settings = settings_of(r, "A trajectory against Monte Carlo");
    settings.command = arena_format(&r->memory, "%s --frames%c%s --skip %ju", settings.command,
                                    *file == '-' ? '=' : ' ', file, (uintmax_t)r->skip);
    settings.subject = judged;
    settings.input_file = judged->state.start;
    settings.input = potential_bytes(&w->law.potential, &settings.input_size);
    return suite_plan(&settings, (const case_type *[]){&frames_case}, 1, planned, error);
}

shsd_status compare_frames(request *r, shsd_error *error)
{
    suite *s = NULL;
    shsd_analysis *a = NULL;
    judged_frames judged;
    shsd_status status = team_agree(r->simulation.team, plan(r, &a, &judged, &s, error), error);
    if (status == SHSD_OK)
        status = deliver_verdicts(r, s, COMPARE_FOLDER, error);
    suite_free(s);
    shsd_analysis_free(a);
    return status;
}
