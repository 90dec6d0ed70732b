# To draw this again, run in this folder: gnuplot growth.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'growth.svg' }
data = 'growth.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 0.49: t = 2, 450 sweeps" noenhanced at screen 0.1984, 0.9720
set label '' at screen 0.1724, 0.9336 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 0.605: t = 9, 5000 sweeps" noenhanced at screen 0.1984, 0.9336
set label '' at screen 0.7597, 0.9336 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "SHSD" noenhanced at screen 0.7856, 0.9336
set label '' at screen 0.1724, 0.8951 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "Monte Carlo" noenhanced at screen 0.1984, 0.8951
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [-5.000000000000000e-02:1.050000000000000e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "solid fraction" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = -5.000000000000000e-02
plot NaN, \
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
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-1.956465247485474e-01:1.956465247485474e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "fraction of the run" noenhanced at screen 0.5547, 0.0273 center front font ',16'
set label "SHSD − MC" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -1.956465247485474e-01
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
