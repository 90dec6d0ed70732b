#include "io/vtk.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "io/number.h"

typedef struct {
    char text[100];
} preamble;

static preamble preamble_of(uint64_t run)
{
    preamble p;
    snprintf(p.text, sizeof p.text,
             "<?xml version=\"1.0\"?>\n<!-- shsd fields, run %016" PRIx64 " -->\n", run);
    return p;
}

bool vtk_is_image_of(const char *path, uint64_t run)
{
    preamble expected = preamble_of(run), found = {""};
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    bool whole = fread(found.text, strlen(expected.text), 1, file) == 1;
    fclose(file);
    return whole && strcmp(found.text, expected.text) == 0;
}

static void print_number(FILE *out, const char *name, double value)
{
    fprintf(out,
            "      <DataArray type=\"Float64\" Name=\"%s\" NumberOfTuples=\"1\" format=\"ascii\">"
            "%s</DataArray>\n",
            name, format_number(value).text);
}

static void print_span(FILE *out, const observer *fields)
{
    field_span span = fields_span(fields);
    fputs("    <FieldData>\n", out);
    print_number(out, "shsd_format", FIELDS_FORMAT);
    print_number(out, "samples", (double)span.samples);
    print_number(out, "first_time", (double)span.first_step * fields->plan.source.dt);
    print_number(out, "last_time", (double)span.last_step * fields->plan.source.dt);
    fputs("    </FieldData>\n", out);
}

static uint64_t bytes_of(const observer *fields, const field_array *array)
{
    return fields_grid(fields)->count * array->components * sizeof(double);
}

/* Species have names of letters and digits. */
static void print_arrays(FILE *out, const observer *fields)
{
    fputs("      <CellData Scalars=\"density\" Vectors=\"velocity\">\n", out);
    const field_array *array = NULL;
    uint64_t offset = 0;
    for (size_t k = 0; (array = fields_array(fields, k)); k++) {
        fprintf(out,
                "        <DataArray type=\"Float64\" Name=\"%s\" NumberOfComponents=\"%zu\" "
                "format=\"appended\" offset=\"%" PRIu64 "\"/>\n",
                array->name, array->components, offset);
        offset += sizeof(uint64_t) + bytes_of(fields, array);
    }
    fputs("      </CellData>\n", out);
}

static void print_outline(FILE *out, const observer *fields)
{
    const field_grid *g = fields_grid(fields);
    char extent[100];
    snprintf(extent, sizeof extent, "0 %zu 0 %zu 0 %zu", g->cells[0], g->cells[1], g->cells[2]);
    fprintf(out,
            "<VTKFile type=\"ImageData\" version=\"1.0\" byte_order=\"%sEndian\" "
            "header_type=\"UInt64\">\n"
            "  <ImageData WholeExtent=\"%s\" Origin=\"0 0 0\" Spacing=\"%s %s %s\">\n",
            __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? "Big" : "Little", extent,
            format_number(g->spacing.x).text, format_number(g->spacing.y).text,
            format_number(g->spacing.z).text);
    print_span(out, fields);
    fprintf(out, "    <Piece Extent=\"%s\">\n", extent);
    print_arrays(out, fields);
    fputs("    </Piece>\n  </ImageData>\n", out);
}

shsd_status vtk_write_image(FILE *out, const observer *fields, uint64_t run, shsd_error *error)
{
    double *values = calloc(3 * fields_grid(fields)->count, sizeof *values);
    if (!values)
        return OUT_OF_MEMORY(error);
    fputs(preamble_of(run).text, out);
    print_outline(out, fields);
    fputs("  <AppendedData encoding=\"raw\">\n_", out);
    const field_array *array = NULL;
    for (size_t k = 0; (array = fields_array(fields, k)); k++) {
        uint64_t bytes = bytes_of(fields, array);
        fields_fill(fields, array, values);
        fwrite(&bytes, sizeof bytes, 1, out);
        fwrite(values, bytes, 1, out);
    }
    fputs("\n  </AppendedData>\n</VTKFile>\n", out);
    free(values);
    return SHSD_OK;
}

void vtk_begin_collection(FILE *out)
{
    fprintf(out,
            "<?xml version=\"1.0\"?>\n<!-- shsd fields, format %d -->\n"
            "<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n",
            FIELDS_FORMAT);
}

void vtk_add_to_collection(FILE *out, const char *name, double time)
{
    fprintf(out, "    <DataSet timestep=\"%s\" file=\"%s\"/>\n", format_number(time).text, name);
}

void vtk_end_collection(FILE *out)
{
    fputs("  </Collection>\n</VTKFile>\n", out);
}
