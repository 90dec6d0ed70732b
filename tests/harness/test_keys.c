/* Every key that a command prints must be judged by a case at the quick tier: by a check that has
 * its name from key_check(). The keys come from short runs of the program, with every observer in
 * every set-up that takes it, and the checks from the rehearsal. */
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "measure/observers.h"
#include "tests/harness/plan.h"
#include "validate/verify/memory.h"

static const struct {
    const char *key, *reason;
} EXEMPT[] = {
    {"format", "it names the layout"},
    {"version", "it names the program"},
    {"command", "text"},
    {"notes", "text"},
    {"potential", "a name"},
    {"kernel", "a name"},
    {"state_hash", "it has no right value; tests hold runs that must agree to it"},
    {"wall_seconds", "a timing"},
};

#define RUN "run --phi 0.5 --chi 1 --box 5,12,5 --time 2 --warmup 0 "

/* Between them these must make `run` print all that it can. */
static const char *const SET_UPS[] = {
    RUN "--maxwell-chi 0.1",
    RUN "--species A:0.5,B:0.5 --chains 2 --chain-length 5",
    RUN "--walls thermal --force 0.1,0,0",
    RUN "--walls thermal --upper-wall-velocity 1,0,0",
    RUN "--walls thermal --upper-wall-temperature 2",
    RUN "--shear-rate 0.1",
    RUN "--obstacle sphere:2,2,2,1 --force 0.1,0,0",
    RUN "--bead-radius 1 --bead-force 1,0,0",
    RUN "--bead-radius 1 --bead-held --force 0.1,0,0",
};

static const char *const OTHER_COMMANDS[] = {
    "run --phi 0.5 --chi 1 --box 12,3,3 --time 100 --measure spectrum", /* long enough to fit */
    (RUN "--extrapolate"),
    "run --phi 0.5 --chi 1 --box 4 --precision collision_rate=10%",
    "mc --phi 0.5 --chi 1 --particles 50 --sweeps 2 --warmup 0",
    "theory --phi 0.5 --chi 1 --wavenumber 1 --frequency 1 --bead-radius 1 --lag 1",
    ("mc --phi 0.5 --chi 1 --particles 50 --sweeps 2 --warmup 0 --species A:0.5,B:0.5 --chains 1 "
     "--chain-length 4 --measure pair-correlation"),
    "theory --phi 0.5 --chi 1 --species A:0.5,B:0.5",
    "theory --phi 0.5 --chi 0 --chains 1 --chain-length 4",
    "design --sound-speed 2 --viscosity 0.6",
};

typedef struct {
    arena memory;
    const char **judged; /* each as "COMMAND: KEY" */
    size_t judged_count;
    const char *unjudged;
} audit;

/* One wave of a spectrum stands for all. */
static const char *entry_of(audit *a, const char *command, const char *key)
{
    if (strncmp(key, "spectrum_", strlen("spectrum_")) == 0) {
        key += strlen("spectrum_");
        key = arena_format(&a->memory, "spectrum_*_%s", key + strspn(key, "-_0123456789"));
    }
    return arena_format(&a->memory, "%s: %.*s", command, (int)strcspn(key, ".,"), key);
}

static bool is_judged(const audit *a, const char *entry)
{
    for (size_t k = 0; k < a->judged_count; k++)
        if (strcmp(a->judged[k], entry) == 0)
            return true;
    return false;
}

static void list_judged(audit *a)
{
    suite *s = plan_cases(TIER_QUICK, NULL);
    const report_record *plan = suite_report(s);
    for (const case_record *c = plan->cases; c < plan->cases + plan->case_count; c++)
        for (size_t k = 0; k < c->check_count; k++) {
            char command[16], key[RESULT_NAME + 1];
            if (sscanf(c->checks[k].name, "shsd %15[a-z]: %72s", command, key) == 2)
                *APPEND(&a->memory, a->judged, a->judged_count) = entry_of(a, command, key);
        }
    suite_free(s);
}

static void audit_key(audit *a, const char *command, const char *key)
{
    for (int k = 0; k < LENGTH(EXEMPT); k++)
        if (strcmp(EXEMPT[k].key, key) == 0)
            return;
    const char *entry = entry_of(a, command, key);
    bool same_code_as_run =
        strcmp(command, "analyze") == 0 && is_judged(a, entry_of(a, "run", key));
    const char *line = arena_format(&a->memory, "\n  %s ", entry);
    if (!is_judged(a, entry) && !same_code_as_run && !strstr(a->unjudged, line))
        a->unjudged = arena_format(&a->memory, "%s%s", a->unjudged, line);
}

/* Whether the program took the command line. */
static bool audit_command(audit *a, const char *words)
{
    const char *line = arena_format(&a->memory, "./shsd %s --json --threads 1 2>/dev/null", words);
    FILE *output = popen(line, "r"); /* NOLINT(cert-env33-c): the words are the test's own */
    ck_assert_ptr_nonnull(output);
    json_t *printed = json_loadf(output, 0, NULL);
    bool taken = pclose(output) == 0 && printed;
    const char *command = arena_format(&a->memory, "%.*s", (int)strcspn(words, " "), words);
    for (void *at = json_object_iter(printed); at; at = json_object_iter_next(printed, at))
        audit_key(a, command, json_object_iter_key(at));
    json_decref(printed);
    return taken;
}

static void audit_observer(audit *a, const char *name, const char *trajectory)
{
    if (strcmp(name, "fields") == 0) /* which writes files, and prints no key */
        return;
    int taken = 0;
    for (int k = 0; k < LENGTH(SET_UPS); k++)
        taken += audit_command(a, arena_format(&a->memory, "%s --measure %s", SET_UPS[k], name));
    ck_assert_msg(taken, "no set-up takes --measure %s: add one", name);
    audit_command(a, arena_format(&a->memory, "analyze %s --chi 1 --measure %s", trajectory, name));
}

START_TEST(every_printed_key_is_judged)
{
    audit a = {.unjudged = ""};
    list_judged(&a);
    const char *trajectory = arena_format(&a.memory, "test_keys-%d.xyz", (int)getpid());
    ck_assert(audit_command(
        &a, arena_format(&a.memory, RUN "--trajectory %s --trajectory-every 0.1", trajectory)));
    bool analysed = audit_command(
        &a, arena_format(&a.memory, "analyze %s --measure pair-correlation", trajectory));
    for (size_t k = 0; observer_type_at(k); k++)
        audit_observer(&a, observer_type_at(k)->name, trajectory);
    remove(trajectory);
    ck_assert(analysed);
    for (int k = 0; k < LENGTH(SET_UPS); k++)
        ck_assert_msg(audit_command(&a, SET_UPS[k]), "refused: %s", SET_UPS[k]);
    for (int k = 0; k < LENGTH(OTHER_COMMANDS); k++)
        ck_assert_msg(audit_command(&a, OTHER_COMMANDS[k]), "refused: %s", OTHER_COMMANDS[k]);
    if (*a.unjudged)
        fprintf(stderr, "No case judges these keys:%s\n", a.unjudged);
    ck_assert_msg(!*a.unjudged, "some keys are judged by no case: see docs/cases.md");
    arena_release(&a.memory);
}
END_TEST

START_TEST(a_new_key_is_noticed)
{
    audit a = {.unjudged = ""};
    *APPEND(&a.memory, a.judged, a.judged_count) = entry_of(&a, "run", "spectrum_1_0_0_density,");
    audit_key(&a, "run", "spectrum_2_-1_0_density");
    audit_key(&a, "run", "state_hash");
    ck_assert_str_eq(a.unjudged, "");
    audit_key(&a, "run", "spectrum_1_0_0_density_velocity");
    audit_key(&a, "mc", "spectrum_1_0_0_density");
    ck_assert_str_eq(a.unjudged,
                     "\n  run: spectrum_*_density_velocity \n  mc: spectrum_*_density ");
    arena_release(&a.memory);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_printed_key_is_judged);
    tcase_add_test(tests, a_new_key_is_noticed);
}
