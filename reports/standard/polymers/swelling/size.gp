# To draw this again, run in this folder: gnuplot size.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'size.svg' }
data = 'size.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1381, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "ideal solvent" noenhanced at screen 0.1640, 0.9720
set label '' at screen 0.4504, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "solvent of monomers" noenhanced at screen 0.4763, 0.9720
set arrow from screen 0.1084, 0.9336 to screen 0.1529, 0.9336 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Flory\047s exponent" noenhanced at screen 0.1640, 0.9336
set arrow from screen 0.4723, 0.9336 to screen 0.5167, 0.9336 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "ideal chain" noenhanced at screen 0.5279, 0.9336
set label '' at screen 0.7799, 0.9336 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "SHSD" noenhanced at screen 0.8058, 0.9336
set label '' at screen 0.1381, 0.8951 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "Monte Carlo" noenhanced at screen 0.1640, 0.8951
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [3.605001850443321e+00:2.840497848493685e+02]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1, \
  1e3, 2e3, '' 3e3 1, '' 4e3 1, 5e3, '' 6e3 1, '' 7e3 1, '' 8e3 1, '' 9e3 1) format ''
unset logscale y; set yrange [5.937177712825957e-01:1.365127040701044e+01]
set logscale y
unset mytics; set ytics nologscale (1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "R_{g} / D" at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 5.937177712825957e-01
plot NaN, \
  data index 6 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [3.605001850443321e+00:2.840497848493685e+02]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1, \
  1e3, 2e3, '' 3e3 1, '' 4e3 1, 5e3, '' 6e3 1, '' 7e3 1, '' 8e3 1, '' 9e3 1) format '%g'
unset logscale y; set yrange [-1.799328080551736e+00:1.799328080551736e+00]
unset mytics; set ytics nologscale 1.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "monomers" noenhanced at screen 0.5376, 0.0273 center front font ',16'
set label "SHSD − MC (%)" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -1.799328080551736e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
