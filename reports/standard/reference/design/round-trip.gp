# To draw this again, run in this folder: gnuplot round-trip.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'round-trip.svg' }
data = 'round-trip.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "asked for" noenhanced at screen 0.2499, 0.9697
set label '' at screen 0.4676, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "found" noenhanced at screen 0.4935, 0.9697
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [1.300000000000000e+00:4.500000000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [0.000000000000000e+00:2.000000000000000e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "shear viscosity" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [1.300000000000000e+00:4.500000000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-3.554113470727316e-06:3.554113470727316e-06]
unset mytics; set ytics nologscale 2.000000000000000e-06 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "sound speed" noenhanced at screen 0.5805, 0.0295 center front font ',16'
set label "residual (%)" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -3.554113470727316e-06
plot 0 lc rgb '#777777', \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
