/* Tables of a potential, from the bytes to the spline. */
#include <math.h>

#include "io/potential_file.h"
#include "model/potential.h"
#include "tests/fuzz/fuzz.h"

const char fuzz_name[] = "table";

static void check_potential(const potential *u)
{
    enum { PROBES = 16 };
    REQUIRE(u->range > 0 && isfinite(u->height));
    for (int k = 0; k <= PROBES; k++) {
        double r = u->range * k / PROBES;
        REQUIRE(isfinite(potential_energy(u, r)));
        /* Engines thin their trials by this bound. */
        REQUIRE(fabs(potential_force(u, r)) <= u->largest_force * (1 + 1e-9) + 1e-300);
    }
}

static bool try_table(const char *name, const char *columns)
{
    shsd_error error = {""};
    potential_rows rows;
    potential u;
    note_list notes = {0};
    table_request request = {name, columns, .kt = columns ? 2.5 : 0, .notes = &notes};
    bool read = accepted(potential_rows_read(&request, &rows, &error), &error);
    if (read && accepted(potential_tabulate(rows.r, rows.u, rows.count, &u, &error), &error)) {
        check_potential(&u);
        potential_close(&u);
    }
    notes_close(&notes);
    potential_rows_free(&rows);
    return read;
}

bool fuzz(const uint8_t *data, size_t size)
{
    const char *name = as_file(data, size);
    char section[64];
    snprintf(section, sizeof section, "%s:B", name);
    return try_table(name, NULL) || try_table(section, NULL) || try_table(name, "1,3,2");
}
