#include "measure/fields.h"
#include "api/simulation.h"

static const observer *fields_of(const shsd_simulation *s)
{
    return s ? simulation_observer((shsd_simulation *)s, &fields_observer) : NULL;
}

const char *shsd_field_name(const shsd_simulation *simulation, size_t index)
{
    const observer *o = fields_of(simulation);
    return o && fields_array(o, index) ? fields_array(o, index)->name : NULL;
}

shsd_status shsd_field(const shsd_simulation *simulation, const char *name, size_t shape[4],
                       double *values, shsd_error *error)
{
    NOT_NULL(simulation, error);
    NOT_NULL(name, error);
    const observer *o = fields_of(simulation);
    if (!o)
        return FAIL(error, SHSD_BAD_INPUT, "there are no fields without --measure fields");
    const field_array *array = fields_array_named(o, name);
    if (!array)
        return FAIL(error, SHSD_BAD_INPUT, "no field named '%.100s' was measured", name);
    for (int axis = 0; shape && axis < 4; axis++)
        shape[axis] = axis < 3 ? fields_grid(o)->cells[axis] : array->components;
    if (values)
        fields_fill(o, array, values);
    return SHSD_OK;
}
