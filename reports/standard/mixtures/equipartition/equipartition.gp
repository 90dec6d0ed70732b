# To draw this again, run in this folder: gnuplot equipartition.gp
set encoding utf8; set minussign
set terminal svg size 540, 412 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'equipartition.svg' }
data = 'equipartition.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9612 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast engine" noenhanced at screen 0.2156, 0.9612
set label '' at screen 0.4676, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "exact engine" noenhanced at screen 0.4935, 0.9612
set label '' at screen 0.7627, 0.9612 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "heavy" noenhanced at screen 0.7886, 0.9612
set label '' at screen 0.1896, 0.9078 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "light" noenhanced at screen 0.2156, 0.9078
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [2.000000000000000e+00:1.500000000000000e+02]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1, \
  1e3, 2e3, '' 3e3 1, '' 4e3 1, 5e3, '' 6e3 1, '' 7e3 1, '' 8e3 1, '' 9e3 1) format '%g'
unset logscale y; set yrange [9.931607569309373e-01:1.004845393155114e+00]
unset mytics; set ytics nologscale 2.000000000000000e-03 format '%.3f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "mass ratio" noenhanced at screen 0.5633, 0.0379 center front font ',16'
set label "kT of the species / kT" noenhanced at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = 9.931607569309373e-01
plot NaN, \
  data index 4 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

unset multiplot
unset output
