# To draw this again, run in this folder: gnuplot memory.gp
set encoding utf8; set minussign
set terminal svg size 540, 456 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'memory.svg' }
data = 'memory.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9649 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "reference engine" noenhanced at screen 0.1984, 0.9649
set label '' at screen 0.5363, 0.9649 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast engine" noenhanced at screen 0.5622, 0.9649
set label '' at screen 0.1724, 0.9167 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "reference engine, fixed order" noenhanced at screen 0.1984, 0.9167
set label '' at screen 0.1724, 0.8684 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "fast engine, the next sweep" noenhanced at screen 0.1984, 0.8684
set label '' at screen 0.1724, 0.8202 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "fast engine with a bead" noenhanced at screen 0.1984, 0.8202
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1184; set tmargin at screen 0.7763
unset logscale x; set xrange [0.000000000000000e+00:4.500000000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-1.681193270538642e-01:4.571692475478265e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag in steps" noenhanced at screen 0.5547, 0.0342 center front font ',16'
set label "memory of the order" noenhanced at screen 0.0296, 0.4474 rotate by 90 center front font ',16'
lowest = -1.681193270538642e-01
plot NaN, \
  data index 5 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
