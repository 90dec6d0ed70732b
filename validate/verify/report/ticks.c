#include "validate/verify/report/ticks.h"

#include <math.h>
#include <stdlib.h>

int character_count(const char *text)
{
    int count = 0;
    for (; *text; text++)
        count += (*text & 0xc0) != 0x80;
    return count;
}

static void add(arena *a, ticks *t, double position, const char *label)
{
    if (label && label[0] == '-')
        label = arena_format(a, "−%s", label + 1);
    *APPEND(a, t->at, t->count) = (tick){position, label};
    if (label && character_count(label) > t->widest)
        t->widest = character_count(label);
}

/* A step is 1, 2 or 5 times a power of ten. */
static ticks even_ticks(arena *a, double from, double to, double wanted)
{
    double rough = (to - from) / wanted;
    int power = (int)floor(log10(rough / 0.7));
    double ratio = rough / pow(10, power);
    double step = (ratio < 1.5 ? 1 : ratio < 3.2 ? 2 : 5) * pow(10, power);
    int largest = (int)floor(log10(fmax(fabs(from), fabs(to))));
    bool plain = largest >= -4 && largest < 6;

    ticks t = {0};
    for (long long i = llround(ceil(from / step - 1e-9)); i * step <= to + 1e-9 * step; i++)
        add(a, &t, i * step,
            plain ? arena_format(a, "%.*f", power < 0 ? -power : 0, i * step)
                  : arena_format(a, "%.*g", largest - power + 1, i * step));
    return t;
}

static const char *power_of_ten(arena *a, int power)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const char *text = power < 0 ? "10⁻" : "10";
    for (const char *digit = arena_format(a, "%d", abs(power)); *digit; digit++)
        text = arena_format(a, "%s%s", text, raised[*digit - '0']);
    return text;
}

/* Few decades are labelled at 1, 2 and 5; many, only at every so many. */
static ticks decade_ticks(arena *a, double from, double to, double wanted)
{
    int stride = (int)ceil((to - from) / (1.5 * wanted));
    bool fine = to - from < fmax(0.4 * wanted, 1.5), plain = fine || (from > -4 && to < 4);
    ticks t = {0};
    for (int power = (int)floor(from); power <= to + 1e-9; power++)
        for (int m = 1; m < (stride == 1 ? 10 : 2); m++) {
            double position = m * pow(10, power);
            if (log10(position) < from - 1e-9 || log10(position) > to + 1e-9)
                continue;
            if (m == 1 ? power % stride != 0 : !(fine && (m == 2 || m == 5)))
                add(a, &t, position, NULL);
            else
                add(a, &t, position,
                    plain ? arena_format(a, "%g", position) : power_of_ten(a, power));
        }
    return t;
}

ticks choose_ticks(arena *a, const axis_layout *axis, double wanted)
{
    if (!axis->logarithmic)
        return even_ticks(a, axis->from, axis->to, wanted);
    if (axis->to - axis->from < 0.8)
        return even_ticks(a, pow(10, axis->from), pow(10, axis->to), wanted);
    return decade_ticks(a, axis->from, axis->to, wanted);
}
