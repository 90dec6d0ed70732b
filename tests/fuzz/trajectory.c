/* Files of several frames, from the bytes through the reader and the observers to their results. */
#include <math.h>

#include "config/options.h"
#include "shsd.h"
#include "tests/fuzz/fuzz.h"

const char fuzz_name[] = "trajectory";

static void check_frame(const shsd_frame *frame)
{
    size_t count = 0;
    const double *ids = shsd_frame_get(frame, "ids", &count);
    for (size_t k = 1; k < count; k++)
        REQUIRE(ids[k] > ids[k - 1]);
}

static void check_results(const shsd_analysis *analysis)
{
    shsd_results *results = NULL;
    REQUIRE(shsd_analysis_results(analysis, &results, NULL) == SHSD_OK);
    size_t points = 0;
    const shsd_estimate *g = NULL;
    shsd_curve(results, "pair_correlation", &points, NULL, &g, NULL);
    for (size_t i = 0; i < points; i++)
        REQUIRE(g[i].value >= 0 && isfinite(g[i].value));
    shsd_results_free(results);
}

static bool try_analysis(const char *name, const shsd_options *options, bool skips)
{
    shsd_error error = {""};
    shsd_reader *reader = NULL;
    shsd_frame *frame = NULL;
    shsd_analysis *analysis = NULL;
    REQUIRE(!shsd_reader_open(name, &reader, NULL) && !shsd_frame_create(&frame, NULL) &&
            !shsd_analysis_create(options, &analysis, NULL));
    bool found = false, any = false;
    bool sound = !skips || accepted(shsd_reader_next(reader, NULL, NULL, &error), &error);
    while (sound && (sound = accepted(shsd_reader_next(reader, frame, &found, &error), &error)) &&
           found) {
        check_frame(frame);
        any = sound = accepted(shsd_analysis_add(analysis, frame, &error), &error);
    }
    if (any)
        check_results(analysis);
    shsd_analysis_free(analysis);
    shsd_frame_free(frame);
    shsd_reader_free(reader);
    return sound && any;
}

bool fuzz(const uint8_t *data, size_t size)
{
    static const shsd_options ways[] = {
        {.chi = 1, .measure = "pair-correlation,potential-energy,crystal"},
        {.chi = NAN, .measure = "profiles", .box = {{4, 5, 6}}},
        {.chi = NAN, .measure = "diffusion,structure-factor", .dt = 0.01, .max_wavenumber = 2},
        {.chi = NAN, .measure = "velocity-autocorrelation,spectrum", .table_kt = 2.5}};
    const char *name = as_file(data, size);
    bool any = false;
    for (size_t k = 0; k < sizeof ways / sizeof *ways; k++)
        any |= try_analysis(name, &ways[k], (size + k) % 3 == 0);
    return any;
}
