# To draw this again, run in this folder: gnuplot coverage.gp
set encoding utf8; set minussign
set terminal svg size 540, 368 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'coverage.svg' }
data = 'coverage.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1467; set tmargin at screen 0.9620
unset logscale x; set xrange [-1.000000000000000e-01:9.000000000000000e-01]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [9.479120908446870e+01:9.576041612993949e+01]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "correlation of neighbouring samples" noenhanced at screen 0.5547, 0.0424 center front font ',16'
set label "coverage (%)" noenhanced at screen 0.0296, 0.5543 rotate by 90 center front font ',16'
lowest = 9.479120908446870e+01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
