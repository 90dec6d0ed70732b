# To draw this again, run in this folder: gnuplot end-to-end.gp
set encoding utf8; set minussign
set terminal svg size 540, 616 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'end-to-end.svg' }
data = 'end-to-end.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2068, 0.9740 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "8 monomers, exact engine" noenhanced at screen 0.2327, 0.9740
set label '' at screen 0.2068, 0.9383 point lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85
set label "8 monomers, fast engine" noenhanced at screen 0.2327, 0.9383
set label '' at screen 0.2068, 0.9026 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "bonds longer than half the box, exact engine" noenhanced at screen 0.2327, 0.9026
set label '' at screen 0.2068, 0.8669 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "bonds longer than half the box, fast engine" noenhanced at screen 0.2327, 0.8669
set arrow from screen 0.1772, 0.8312 to screen 0.2216, 0.8312 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Gaussian" noenhanced at screen 0.2327, 0.8312
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3117; set tmargin at screen 0.7987
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [3.318351559024855e-01:3.349534384878643e-01]
unset mytics; set ytics nologscale 5.000000000000000e-04 format '%.4f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "share of the chains in the bin" noenhanced at screen 0.0296, 0.5552 rotate by 90 center front font ',16'
lowest = 3.318351559024855e-01
plot NaN, \
  data index 8 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.0877; set tmargin at screen 0.2825
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-5.322114133249423e-01:5.322114133249423e-01]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "quantile of the Gaussian law" noenhanced at screen 0.5719, 0.0253 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.1851 rotate by 90 center front font ',16'
lowest = -5.322114133249423e-01
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

unset multiplot
unset output
