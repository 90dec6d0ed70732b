# To draw this again, run in this folder: gnuplot collision-rate.gp
set encoding utf8; set minussign
set terminal svg size 540, 500 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'collision-rate.svg' }
data = 'collision-rate.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9680 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "exact engine over the definition" noenhanced at screen 0.1984, 0.9680
set label '' at screen 0.1724, 0.9240 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "fast engine over the exact one" noenhanced at screen 0.1984, 0.9240
set label '' at screen 0.1724, 0.8800 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "fast engine in two blocks" noenhanced at screen 0.1984, 0.8800
set label '' at screen 0.1724, 0.8360 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "reference engine over the exact one" noenhanced at screen 0.1984, 0.8360
set label '' at screen 0.1724, 0.7920 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "events over timed trials" noenhanced at screen 0.1984, 0.7920
set label '' at screen 0.1724, 0.7480 point lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65
set label "grid engine over the definition" noenhanced at screen 0.1984, 0.7480
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1080; set tmargin at screen 0.7080
unset logscale x; set xrange [-1.125000000000000e+00:8.812500000000000e+01]
unset mxtics; set xtics nologscale 1.000000000000000e+01 format '%.0f'
unset logscale y; set yrange [9.739670515478175e-01:1.024005342281248e+00]
unset mytics; set ytics nologscale 1.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "set-up" noenhanced at screen 0.5547, 0.0312 center front font ',16'
set label "Γ, ratio" noenhanced at screen 0.0296, 0.4080 rotate by 90 center front font ',16'
lowest = 9.739670515478175e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.57, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.57, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#56B4E9' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.50
unset label; unset arrow

unset multiplot
unset output
