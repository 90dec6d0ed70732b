/* Run files, as far as a planned world; and the same bytes as an option's value and a number. */
#include "config/run_file.h"

#include <string.h>

#include "config/engine.h"
#include "config/potential.h"
#include "config/start.h"
#include "config/world.h"
#include "io/number.h"
#include "tests/fuzz/fuzz.h"

const char fuzz_name[] = "run_file";

enum { MOST_OPTIONS = 256 };

/* A resolved run file and a checkpoint both rely on this. */
static void check_comes_back(const option *o, const shsd_options *options)
{
    shsd_options again = options_unset();
    option_text value = option_value(o, options);
    REQUIRE(option_read(o, &again, value.text, NULL) == SHSD_OK);
    REQUIRE(strcmp(option_value(o, &again).text, value.text) == 0);
}

/* The files that the input names are not opened, and no large table of species or bonds is made. */
static void try_plan(const shsd_options *options)
{
    if (potential_is_file(options->potential) || *options->pair_potential ||
        start_is_file(options->start))
        return;
    bool large =
        options->particles > 100000 || options->box.x * options->box.y * options->box.z > 2000;
    if (large && (*options->species || options->chains))
        return;
    shsd_error error = {""};
    world w;
    engine_settings method;
    shsd_status status = world_plan(options, &w, &error);
    if (status == SHSD_OK)
        status = engine_plan(options, &w, options->dt, &method, &error);
    if (status != SHSD_NO_MEMORY && accepted(status, &error))
        REQUIRE(w.count >= 2 && method.dt > 0 && isfinite(method.dt) &&
                isfinite(box_volume(&w.box)));
    world_close(&w);
}

static bool try_file(const char *name, size_t count)
{
    shsd_error error = {""};
    shsd_options options = options_unset();
    run_setting settings[MOST_OPTIONS];
    for (size_t k = 0; k < count; k++)
        settings[k] = (run_setting){&simulation_options[k], &options, .line = 0};
    if (!accepted(run_file_read(name, settings, count, &error), &error))
        return false;
    for (size_t k = 0; k < count; k++)
        if (settings[k].line)
            check_comes_back(settings[k].option, &options);
    try_plan(&options);
    return true;
}

static void try_value(const option *o, const char *text)
{
    shsd_error error = {""};
    shsd_options options = options_unset();
    if (accepted(option_read(o, &options, text, &error), &error))
        check_comes_back(o, &options);
}

/* The C library is the plain twin, wherever it reads the whole text. */
static bool try_number(const char *text)
{
    double x = 0, back = 0;
    uint64_t whole = 0;
    char *end = NULL;
    if (!parse_number(text, &x)) {
        REQUIRE(!parse_whole(text, &whole));
        return false;
    }
    REQUIRE(strtod(text, &end) == x || *end);
    REQUIRE(!parse_whole(text, &whole) || (double)whole == x);
    REQUIRE(parse_number(format_number(x).text, &back) && back == x);
    REQUIRE(parse_number(format_in_full(x).text, &back) && back == x);
    return true;
}

bool fuzz(const uint8_t *data, size_t size)
{
    size_t count = 0;
    while (simulation_options[count].name)
        count++;
    REQUIRE(count > 0 && count <= MOST_OPTIONS);
    bool read = try_file(as_file(data, size), count);
    if (size == 0)
        return read;
    char *text = strndup((const char *)data + 1, size - 1);
    REQUIRE(text);
    try_value(&simulation_options[data[0] % count], text);
    read |= try_number(text);
    free(text);
    return read;
}
