# To draw this again, run in this folder: gnuplot flow.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'flow.svg' }
data = 'flow.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "no slip" noenhanced at screen 0.2499, 0.9697
set label '' at screen 0.4332, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "partial slip" noenhanced at screen 0.4591, 0.9697
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-1.250000000000000e-02:5.125000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format ''
unset logscale y; set yrange [7.020933237204954e-01:1.174255286589251e+00]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "u / U" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 7.020933237204954e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-1.250000000000000e-02:5.125000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-4.484550730765591e-09:4.484550730765591e-09]
unset mytics; set ytics nologscale 2.000000000000000e-09 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "y / L" noenhanced at screen 0.5805, 0.0295 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -4.484550730765591e-09
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
