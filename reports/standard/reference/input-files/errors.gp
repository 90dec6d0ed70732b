# To draw this again, run in this folder: gnuplot errors.gp
set encoding utf8; set minussign
set terminal svg size 540, 368 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'errors.svg' }
data = 'errors.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1467; set tmargin at screen 0.9620
unset logscale x; set xrange [3.999999999999999e-01:2.560000000000000e+01]
unset mxtics; set xtics nologscale 5.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [3.487006962578143e-17:4.059671516982256e-07]
set logscale y
unset mytics; set ytics nologscale ('' 1e-17 1, \
  1e-16, \
  '' 1e-15 1, \
  1e-14, \
  '' 1e-13 1, \
  1e-12, \
  '' 1e-11 1, \
  1e-10, \
  '' 1e-9 1, \
  1e-8, \
  '' 1e-7 1, \
  1e-6) format '10^{%T}'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "check" noenhanced at screen 0.5547, 0.0424 center front font ',16'
set label "relative difference" noenhanced at screen 0.0296, 0.5543 rotate by 90 center front font ',16'
lowest = 3.487006962578143e-17
plot NaN, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

unset multiplot
unset output
