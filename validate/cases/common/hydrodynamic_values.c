#include "validate/cases/common/hydrodynamic_values.h"

#include <string.h>

#include "data/hydrodynamic_values.h"

static trace value_named(const vcase *c, const char *name)
{
    for (const hydrodynamic_value *v = HYDRODYNAMIC_VALUES; v->name; v++)
        if (strcmp(v->case_name, c->type->name) == 0 && strcmp(v->name, name) == 0)
            return published(v->value, v->error);
    return exactly(NAN);
}

void expect_hydrodynamic_value(vcase *c, const char *name, trace measured, double resolution)
{
    expect_equal(c, text(c, "reference value: %s", name), measured, value_named(c, name),
                 WITHIN(.resolution = resolution));
}
