/* The test of trials on differences of paths (paths.h). A part of trials_template.h. Its arithmetic
 * need not be the same on every processor, since it only rejects trials that would fail. */

/* Lengths are in ranges, and speeds in 2^-22 of a path's step, as they come out of its bits. */
typedef struct {
    floats to_length[3];
    floats y_to_x, y_to_vx; /* which undo the shear of the paths */
    floats range_squared;   /* with the blur */
    floats blur;            /* of a separation */
    floats slack;           /* of separation . velocity */

    /* The speed that a trial must beat, at the largest slope, is level * to_speed + offset. */
    floats to_speed, offset;
    words sign; /* makes separation . velocity negative if receding pairs collide too */

    floats lags, lag_step; /* of the lanes after the first, and of LANES trials */
    double to_lag;         /* a speed times a lag is a length */
} prefilter;

static inline floats all_lanes(double x)
{
    return (floats){0} + (float)x;
}

static inline floats as_floats(words bits)
{
    return __builtin_convertvector((ints)bits, floats);
}

typedef struct {
    floats square, receding; /* the separation times itself, and times the relative velocity */
} approach;

/* A field is moved to the top of its word, and the fields below it count as noise. */
static inline approach approach_of(const prefilter *f, path_words d, floats lag)
{
    floats height = as_floats(d.high << 11);
    floats vx = multiply_add(height, f->y_to_vx, as_floats(d.high << 22));
    floats vy = as_floats(d.low << 12), vz = as_floats(d.low << 22);
    floats x =
        multiply_add(vx, lag, multiply_add(height, f->y_to_x, as_floats(d.high) * f->to_length[0]));
    floats y = multiply_add(vy, lag, height * f->to_length[1]);
    floats z = multiply_add(vz, lag, as_floats(d.low << 1) * f->to_length[2]);
    return (approach){multiply_add(x, x, multiply_add(y, y, z * z)),
                      multiply_add(x, vx, multiply_add(y, vy, z * vz))};
}

/* The closing speed must beat the trial's. Both are multiplied by the distance, and squared. */
static inline uint32_t pass_lanes(const prefilter *f, approach a, floats level, const float *slopes)
{
    floats to_beat = multiply_add(level, f->to_speed, f->offset);
    floats closing = multiply_add(to_beat, f->blur, f->slack) - a.receding;
    if (slopes) {
        ints bin = __builtin_convertvector(a.square * (float)FILTER_BINS, ints);
        floats slope = look_up_16(slopes, smallest(bin, (ints){0} + (FILTER_BINS - 1)));
        closing = multiply_add(f->slack - (floats)((words)a.receding | f->sign), slope,
                               to_beat * f->blur);
    }
    ints beats =
        (ints)multiply_add(-closing, closing, to_beat * to_beat * a.square) & ~(ints)closing;
    return mask_of((beats | (ints)to_beat) & (ints)(a.square - f->range_squared));
}

/* Rounding, and the fields below, leave a difference of paths off by at most 2, 1.5 and 1.5 steps
 * in position, and by 1, 1.5 and 1 in velocity. Relative speeds are at most `bound`, and trials
 * are drawn for `speed` at the largest slope and come `spacing` apart. Returns false if the
 * prefilter cannot be trusted. */
static bool tune_prefilter(prefilter *f, const sweep *s, double bound, double speed, double spacing)
{
    const ceiling_table *ceilings = s->ceilings;
    const vec period = s->code->period;
    const double range = ceilings->range, speed_unit = s->code->speed_step * 0x1p-22;
    const double tilt = s->code->tilt, shear_rate = s->code->shear_rate;
    const vec off =
        vec_scale(1.0 / PLACE_STEPS, vec_of(2 * period.x, 1.5 * period.y, 1.5 * period.z));
    double speed_blur = 2.1 * s->code->speed_step + fabs(shear_rate) * off.y,
           lag = fabs(s->code->lead);
    double blur = vec_norm(vec_of(off.x + fabs(tilt) * off.y, off.y, off.z));
    blur = (blur + lag * speed_blur) / range + 1e-5;
    bool aliased = 2 * (range * (1 + blur) + lag * bound) >
                   fmin(period.x / tilt_stretch(tilt), fmin(period.y, period.z));
    if (aliased || blur > FILTER_BLUR)
        return false;

    *f = (prefilter){.range_squared = all_lanes((1 + blur) * (1 + blur)),
                     .blur = all_lanes(blur),
                     .slack = all_lanes(((1 + blur) * speed_blur + blur * bound) / speed_unit),
                     .offset = all_lanes(-1),
                     .sign = (words){0} + (ceilings->attracts ? 1U << 31 : 0),
                     .to_lag = speed_unit / range};
    for (int axis = 0; axis < 3; axis++)
        f->to_length[axis] = all_lanes(period.at[axis] * 0x1p-32 / range);
    f->y_to_x = all_lanes(tilt * period.y * 0x1p-32 / range);
    f->y_to_vx = all_lanes(shear_rate * period.y * 0x1p-32 / speed_unit);
    for (int lane = 0; lane < LANES; lane++)
        f->lags[lane] = (float)(lane * spacing * f->to_lag);
    f->lag_step = all_lanes(LANES * spacing * f->to_lag);
    rate_ceiling ceiling = ceilings->highest;
    double credit = ceiling.constant / (ceiling.slope * speed_unit);
    if (ceilings->by_force && credit < 1e12) { /* or else all in range are candidates */
        f->to_speed = all_lanes((speed / speed_unit + credit) * 0x1p-31 * (1 - 1e-6));
        f->offset = all_lanes(-credit * (1 + 1e-6));
    }
    return true;
}
