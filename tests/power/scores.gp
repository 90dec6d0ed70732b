# The histogram of scores. scores.dat has a bin a line: its middle, its counts of single numbers and
# of points of curves, and what turns each count into a density.
set terminal svg size 600, 400 font "sans-serif,14" background "white"
set output "scores.svg"
set key above
set xrange [-5:5]
set logscale y
set format y "10^{%T}"
set yrange [3e-5:1]
set xlabel "score of an exact check"
set ylabel "probability density"
set errorbars 0
set pointintervalbox 0
foot(count) = count > 1 ? count - sqrt(count) : 0.17 * count
set samples 200
plot exp(-x**2 / 2) / sqrt(2 * pi) title "standard normal" lc "black" lw 1.5, \
     "scores.dat" using ($1 - 0.03):($2 / $4):(foot($2) / $4):(($2 + sqrt($2)) / $4) \
         with yerrorbars title "single numbers" lc "#0072B2" pt 7 ps 0.6, \
     "" using ($1 + 0.03):($3 / $5):(foot($3) / $5):(($3 + sqrt($3)) / $5) \
         with yerrorbars title "points of curves" lc "#D55E00" pt 4 ps 0.6
