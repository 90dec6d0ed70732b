#include "validate/verify/report/script.h"

#include <math.h>
#include <string.h>

#include "validate/verify/report/field.h"
#include "validate/verify/report/layout.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/typeset.h"

/* In pixels. From the top: the legend, the main panel, the residuals, and the labels of x. The
 * width is small beside the font, so that labels can still be read on a telephone. */
enum { WIDTH = 540, RIGHT = 18, TOP = 14, MAIN = 300, GAP = 18, RESIDUAL = 120, BOTTOM = 54 };
enum { MAIN_WITH_INSET = 400 };
enum { FIELD = 360, COLOUR_BAR = 16 }; /* the longer side of a field; the width of its key */
enum { FONT = 16, INSET_FONT = 14, LEGEND_ROW = 22, LEGEND_SAMPLE = 30 };
static const double character_width = 0.58; /* in units of the font's size */

typedef struct {
    double left, right, bottom, top;
} frame;

/* What gnuplot is told of an axis's ticks. Its own choice ignores the size of the panel. */
typedef struct {
    double step;
    bool decades; /* the step then counts them */
    bool fine;    /* 2 and 5 are labelled in each decade too */
    const char *format;
    int widest; /* label, in characters */
} ticks;

typedef struct {
    const plot_record *plot;
    plot_layout layout;
    ticks y_ticks[PANEL_COUNT];
    const char *stem;
    int height;
    FILE *out;
    arena memory;
} canvas;

/* The colours of Okabe and Ito, less the yellow that is lost on white. Past six they come round
 * again, with other symbols. */
static const char *colour_of(const plot_dataset *set)
{
    static const char *const colours[] = {"0072B2", "D55E00", "009E73",
                                          "CC79A7", "E69F00", "56B4E9"};
    return set->colour > 0 ? colours[(set->colour - 1) % 6] : "000000";
}

/* Black shares its circle with the lightest colour. In gnuplot's numbering an open symbol precedes
 * the filled one. */
static const char *pen(canvas *c, const plot_dataset *set, bool small)
{
    static const int filled[] = {5, 9, 13, 11, 15, 7};
    int i = set->colour > 0 ? set->colour - 1 : 0;
    const char *colour = colour_of(set);
    if (is_line(set->style)) /* in SVG, gnuplot joins lines that differ in their dashes alone */
        return arena_format(&c->memory, "lc rgb '#%s' %s", colour,
                            set->style == STYLE_DASHED ? "lw 1.5 dt (6, 4)" : "lw 1.6 dt solid");
    int symbol = set->colour > 0 ? filled[(i % 6 + i / 6) % 6] : 7;
    double size = (small ? 0.5 : 0.65) * (symbol >= 9 ? 1.15 : symbol == 5 ? 0.9 : 1);
    if (set->style == STYLE_OPEN_POINTS)
        size *= 1.45; /* to show around a filled symbol in the same place */
    return arena_format(&c->memory, "lc rgb '#%s' lw 1.2 pt %d ps %.2f", colour,
                        symbol - (set->style == STYLE_OPEN_POINTS), size);
}

static const char *screen(canvas *c, double x, double y)
{
    return arena_format(&c->memory, "screen %.4f, %.4f", x / WIDTH, y / c->height);
}

static int character_count(const char *utf8)
{
    int count = 0;
    for (; *utf8; utf8++)
        count += (*utf8 & 0xc0) != 0x80;
    return count;
}

/* The start of a command that sets a label. */
static const char *label_of(canvas *c, const char *text)
{
    const char *plain = as_gnuplot(&c->memory, text);
    const char *set = c->plot->typeset ? typeset_gnuplot(&c->memory, text) : plain;
    return arena_format(&c->memory, "set label %s%s", set, strcmp(set, plain) ? "" : " noenhanced");
}

static bool in_legend(const plot_record *plot, size_t d)
{
    const char *label = plot->datasets[d].label;
    for (size_t i = 0; label && i < d; i++)
        if (plot->datasets[i].label && strcmp(plot->datasets[i].label, label) == 0)
            return false;
    return label && *label;
}

/* The entries of the legend run on like words, in rows that start above the left of the panel. */
typedef struct {
    double x, end;
    int rows;
} legend_place;

static legend_place next_entry(legend_place last, const char *label, double left)
{
    double width = LEGEND_SAMPLE + character_count(label) * character_width * FONT;
    if (last.rows > 0 && last.end + GAP + width <= WIDTH - 4)
        return (legend_place){last.end + GAP, last.end + GAP + width, last.rows};
    double x = fmax(fmin(left, WIDTH - width), 4);
    return (legend_place){x, x + width, last.rows + 1};
}

static int legend_rows(const plot_record *plot, double left)
{
    legend_place place = {0};
    for (size_t d = 0; d < plot->dataset_count; d++)
        if (in_legend(plot, d))
            place = next_entry(place, plot->datasets[d].label, left);
    return place.rows;
}

/* gnuplot's own key knows only one panel, and takes its room from the data. */
static void print_legend(canvas *c, double left)
{
    legend_place place = {0};
    for (size_t d = 0; d < c->plot->dataset_count; d++) {
        if (!in_legend(c->plot, d))
            continue;
        const plot_dataset *set = &c->plot->datasets[d];
        place = next_entry(place, set->label, left);
        double x = place.x, y = c->height - TOP - (place.rows - 1) * LEGEND_ROW - 2;
        if (is_line(set->style))
            fprintf(c->out, "set arrow from %s to %s nohead %s\n", screen(c, x, y),
                    screen(c, x + LEGEND_SAMPLE - 6, y), pen(c, set, false));
        else
            fprintf(c->out, "set label '' at %s point %s\n", screen(c, x + LEGEND_SAMPLE - 14, y),
                    pen(c, set, false));
        fprintf(c->out, "%s at %s\n", label_of(c, set->label), screen(c, x + LEGEND_SAMPLE, y));
    }
}

static double axis_value(const axis_layout *axis, double along)
{
    return axis->logarithmic ? pow(10, along) : along;
}

/* About `wanted` of them. A step is 1, 2 or 5 times a power of ten. */
static ticks choose_ticks(arena *a, const axis_layout *axis, double wanted)
{
    double span = axis->to - axis->from;
    if (axis->logarithmic && span >= 0.8) {
        bool fine = span < fmax(0.4 * wanted, 1.5);
        bool plain = axis->from > -4 && axis->to < 4;
        int digits = (int)fmax(axis->to + 1, axis->from < 0 ? 2.7 - axis->from : 0);
        return (ticks){ceil(span / (1.5 * wanted)), true, fine,
                       plain  ? "%g"
                       : fine ? "%.0t×10^{%T}"
                              : "10^{%T}",
                       plain  ? digits
                       : fine ? 6
                              : 4};
    }
    double from = axis_value(axis, axis->from), to = axis_value(axis, axis->to);
    if (from == 0.5 && fmod(to, 1) == 0.5) /* it numbers things from 1 */
        wanted = fmin(wanted, to - from);
    int power = (int)floor(log10((to - from) / wanted / 0.7));
    int largest = (int)floor(log10(fmax(fabs(from), fabs(to))));
    double ratio = (to - from) / wanted / pow(10, power);
    bool plain = largest >= -4 && largest < 6;
    int digits = plain ? (int)fmax(-power, 0) : largest - power + 1;
    int widest =
        plain ? (int)fmax(largest, 0) + 1 + digits + (digits > 0) : digits + 5 + (digits > 1);
    return (ticks){.step = (ratio < 1.5   ? 1
                            : ratio < 3.2 ? 2
                                          : 5) *
                           pow(10, power),
                   .format = arena_format(a, "%%.%d%c", digits, plain ? 'f' : 'h'),
                   .widest = widest + (from < 0)};
}

/* A list, since gnuplot 5 and 6 differ in what they make of a step on a logarithmic axis. Each
 * decade has a line, since gnuplot 6 can misread a very long one. */
static void print_decades(const axis_layout *axis, ticks t, FILE *out)
{
    const char *separator = "(";
    for (int power = (int)floor(axis->from); power <= ceil(axis->to);
         power++, separator = ", \\\n  ")
        for (int m = 1; m < (t.step == 1 ? 10 : 2); m++, separator = ", ") {
            bool major = m == 1 ? power % (int)t.step == 0 : t.fine && (m == 2 || m == 5);
            fprintf(out, major ? "%s%de%d" : "%s'' %de%d 1", separator, m, power);
        }
    fputc(')', out);
}

static void print_axis(canvas *c, const char *name, const axis_layout *axis, ticks t, bool labelled)
{
    fprintf(c->out, "unset logscale %s; set %srange [%.15e:%.15e]\n", name, name,
            axis_value(axis, axis->from), axis_value(axis, axis->to));
    if (axis->logarithmic)
        fprintf(c->out, "set logscale %s\n", name);
    fprintf(c->out, "unset m%stics; set %stics nologscale ", name, name);
    if (t.decades)
        print_decades(axis, t, c->out);
    else
        fprintf(c->out, "%.15e", t.step);
    fprintf(c->out, " format '%s'\n", labelled ? t.format : "");
}

/* A label too long for its room is set smaller. */
static void print_label(canvas *c, const char *text, const char *place, double room, double font)
{
    if (text && *text)
        fprintf(c->out, "%s at %s center front font ',%.0f'\n", label_of(c, text), place,
                fmax(fmin(font, room / (0.5 * character_count(text))), 10));
}

static bool is_crowded(const plot_record *plot)
{
    for (size_t d = 0; d < plot->dataset_count; d++)
        if (!is_line(plot->datasets[d].style) && plot->datasets[d].count > 20)
            return true;
    return false;
}

/* The bars are vectors, which make an SVG half as large as gnuplot's yerrorbars do. */
static void print_dataset(canvas *c, size_t index)
{
    const plot_dataset *set = &c->plot->datasets[index];
    bool bars = false;
    for (size_t i = 0; i < set->count; i++)
        bars |= set->points[i].error > 0;
    if (bars)
        fprintf(c->out,
                ", \\\n  data index %zu using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3))"
                " with vectors nohead lc rgb '#%s' lw 1.2",
                index, colour_of(set));
    fprintf(c->out, ", \\\n  data index %zu using 1:2 with %s %s", index,
            is_line(set->style) ? "lines" : "points",
            pen(c, set, set->panel == PANEL_INSET || is_crowded(c->plot)));
}

static void print_curves(canvas *c, plot_panel which)
{
    const panel_layout *panel = &c->layout.panels[which];
    bool zero = which == PANEL_RESIDUAL && !panel->y.logarithmic;
    fprintf(c->out, "lowest = %.15e\n", axis_value(&panel->y, panel->y.from));
    fprintf(c->out, "plot %s", zero ? "0 lc rgb '#777777'" : "NaN");
    if (which == PANEL_MAIN && has_field(c->plot))
        print_field_layers(c->plot, c->out);
    for (int lines = 1; lines >= 0; lines--) /* points go over lines */
        for (size_t d = 0; d < c->plot->dataset_count; d++) {
            const plot_dataset *set = &c->plot->datasets[d];
            if (set->panel == which && is_line(set->style) == lines && has_points(set, panel))
                print_dataset(c, d);
        }
    fputs("\nunset label; unset arrow\n", c->out);
}

/* The room left of a panel for its ticks' labels and its own. */
static double left_margin(const canvas *c, plot_panel which, int font)
{
    return font * (2.5 + character_width * c->y_ticks[which].widest);
}

static void print_panel(canvas *c, plot_panel which, frame f, double margin, bool label_x)
{
    const panel_layout *p = &c->layout.panels[which];
    int font = which == PANEL_INSET ? INSET_FONT : FONT;
    double width = f.right - f.left, height = f.top - f.bottom;
    fprintf(c->out,
            "set lmargin at screen %.4f; set rmargin at screen %.4f\n"
            "set bmargin at screen %.4f; set tmargin at screen %.4f\n",
            f.left / WIDTH, f.right / WIDTH, f.bottom / c->height, f.top / c->height);
    ticks x_ticks = choose_ticks(&c->memory, &p->x, which == PANEL_INSET ? 4 : 7);
    double fitting = width / ((x_ticks.widest + 2) * character_width * font);
    if (!p->x.logarithmic && (p->x.to - p->x.from) / x_ticks.step + 0.5 > fitting)
        x_ticks = choose_ticks(&c->memory, &p->x, fmax(fitting / 1.5, 2));
    if (x_ticks.fine &&
        width * log10(2) / (p->x.to - p->x.from) < (x_ticks.widest + 0.5) * character_width * font)
        x_ticks = choose_ticks(&c->memory, &p->x, 2);
    print_axis(c, "x", &p->x, x_ticks, label_x);
    print_axis(c, "y", &p->y, c->y_ticks[which], true);
    fprintf(c->out, "set xtics font ',%d' offset 0, 0.25; set ytics font ',%d' offset 0.4, 0\n",
            font, font);
    if (label_x)
        print_label(c, p->x.label, screen(c, f.left + width / 2, f.bottom - 2.4 * font), width,
                    font);
    const char *side = screen(c, f.left - margin + font, f.bottom + height / 2);
    print_label(c, p->y.label, arena_format(&c->memory, "%s rotate by 90", side), height + 40,
                font);
    print_curves(c, which);
}

static void print_inset(canvas *c, frame main)
{
    double width = c->layout.inset.width * (main.right - main.left),
           height = c->layout.inset.height * (main.top - main.bottom);
    double left = c->layout.inset_right ? main.right - width : main.left;
    double bottom = c->layout.inset_top ? main.top - height : main.bottom;
    double margin = left_margin(c, PANEL_INSET, INSET_FONT), edge = 8; /* spares the main ticks */
    frame ground = {left + edge, left + width - edge, bottom + edge, bottom + height - edge};
    fprintf(c->out, "\n# The inset\nset object rectangle from %s to %s behind %s\n",
            screen(c, ground.left, ground.bottom), screen(c, ground.right, ground.top),
            "noclip fc rgb 'white' fs solid 1 noborder");
    frame f = {ground.left + margin, ground.right - edge, ground.bottom + 3 * INSET_FONT,
               ground.top - edge};
    print_panel(c, PANEL_INSET, f, margin, true);
}

/* The colour bar to the right of the panel, and the scale of the arrows above it. */
static void print_field_keys(canvas *c, frame main)
{
    const plot_field *field = &c->plot->field;
    axis_layout range = field_range(field);
    ticks t = choose_ticks(&c->memory, &range, 5);
    double left = main.right + GAP, height = main.top - main.bottom;
    print_field_palette(field, c->out);
    print_axis(c, "cb", &range, t, true);
    fprintf(c->out,
            "set tics front; set cbtics offset -0.5, 0\nset colorbox user origin %s size %s\n",
            screen(c, left, main.bottom), screen(c, COLOUR_BAR, height));
    double beyond = left + COLOUR_BAR + FONT * (1.6 + character_width * t.widest);
    const char *side = screen(c, fmin(beyond, WIDTH - FONT), main.bottom + height / 2);
    print_label(c, field->label, arena_format(&c->memory, "%s rotate by 90", side), height + 40,
                FONT);
    if (field->arrow_label && longest_arrow(field) > 0)
        print_label(c,
                    arena_format(&c->memory, "arrows: %s, up to %.2g", field->arrow_label,
                                 longest_arrow(field)),
                    screen(c, (main.left + main.right) / 2, main.top + GAP), FIELD, FONT);
}

/* A field is drawn to one scale along both axes. */
static frame main_frame(const canvas *c, double left, double bottom)
{
    const plot_record *plot = c->plot;
    if (!has_field(plot))
        return (frame){left, WIDTH - RIGHT, bottom,
                       bottom + (c->layout.panels[PANEL_INSET].drawn ? MAIN_WITH_INSET : MAIN)};
    double width = plot->x.to - plot->x.from, height = plot->y.to - plot->y.from;
    double scale = FIELD / fmax(width, height);
    return (frame){left, left + scale * width, bottom, bottom + scale * height};
}

static void print_preamble(canvas *c)
{
    fprintf(c->out,
            "# To draw this again, run in this folder: gnuplot %s.gp\n"
            "set encoding utf8; set minussign\n"
            "set terminal svg size %d, %d enhanced background 'white' \\\n"
            "  font 'Arial,%d'\n"
            "if (!exists('piped')) { set output '%s.svg' }\n"
            "data = '%s.dat'\n"
            "unset key; set samples 2; set clip two; set tics scale 0.7, 0.35\n"
            "foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar\n"
            "set multiplot\n",
            c->stem, WIDTH, c->height, FONT, c->stem, c->stem);
}

void print_script(const plot_record *plot, FILE *out)
{
    canvas c = {.plot = plot, .layout = layout_plot(plot), .out = out};
    c.stem = as_stem(&c.memory, plot->name);
    for (plot_panel i = 0; i < PANEL_COUNT; i++)
        c.y_ticks[i] = choose_ticks(&c.memory, &c.layout.panels[i].y, i == PANEL_MAIN ? 6 : 3.3);
    bool residuals = c.layout.panels[PANEL_RESIDUAL].drawn;
    double left = fmax(left_margin(&c, PANEL_MAIN, FONT),
                       residuals ? left_margin(&c, PANEL_RESIDUAL, FONT) : 0);
    int bottom = BOTTOM + (residuals ? RESIDUAL + GAP : 0);
    frame main = main_frame(&c, left, bottom);
    c.height = (int)main.top + (legend_rows(plot, left) + has_field(plot)) * LEGEND_ROW + TOP;

    print_preamble(&c);
    fputs("\n# The legend and the main panel\n", out);
    print_legend(&c, left);
    if (has_field(plot))
        print_field_keys(&c, main);
    print_panel(&c, PANEL_MAIN, main, left, !residuals);
    if (residuals) {
        fputs("\n# The residuals\n", out);
        print_panel(&c, PANEL_RESIDUAL, (frame){left, main.right, BOTTOM, BOTTOM + RESIDUAL}, left,
                    true);
    }
    if (c.layout.panels[PANEL_INSET].drawn)
        print_inset(&c, main);
    fputs("\nunset multiplot\nunset output\n", out);
    arena_release(&c.memory);
}
