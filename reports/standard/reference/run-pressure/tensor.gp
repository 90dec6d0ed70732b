# To draw this again, run in this folder: gnuplot tensor.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'tensor.svg' }
data = 'tensor.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2584, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast engine, resumed" noenhanced at screen 0.2843, 0.9720
set label '' at screen 0.2584, 0.9336 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "mixture with chains" noenhanced at screen 0.2843, 0.9336
set label '' at screen 0.2584, 0.8951 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "Consistent Boltzmann" noenhanced at screen 0.2843, 0.8951
set lmargin at screen 0.2287; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [5.000000000000000e-01:6.500000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format ''
unset logscale y; set yrange [3.498236029684641e-02:2.470862554410524e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "P / nkT" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 3.498236029684641e-02
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.2287; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [5.000000000000000e-01:6.500000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-1.065814103640150e-15:1.065814103640150e-15]
unset mytics; set ytics nologscale 5.000000000000000e-16 format '%.2h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "element" noenhanced at screen 0.5977, 0.0273 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -1.065814103640150e-15
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
