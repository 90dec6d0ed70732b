# To draw this again, run in this folder: gnuplot sound-speed.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'sound-speed.svg' }
data = 'sound-speed.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1428, 0.9709 to screen 0.1873, 0.9709 nohead lc rgb '#000000' lw 1.6 dt solid
set label "adiabatic" noenhanced at screen 0.1984, 0.9709
set arrow from screen 0.3864, 0.9709 to screen 0.4308, 0.9709 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "isothermal" noenhanced at screen 0.4419, 0.9709
set arrow from screen 0.1428, 0.9309 to screen 0.1873, 0.9309 nohead lc rgb '#D55E00' lw 1.5 dt (6, 4)
set label "peak of LLNS, over k" noenhanced at screen 0.1984, 0.9309
set label '' at screen 0.6050, 0.9309 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fitted" noenhanced at screen 0.6310, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [9.375000000000001e-03:6.656250000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format ''
unset logscale y; set yrange [2.502868080439405e+00:4.031274240802783e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "c t₀ / D" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 2.502868080439405e+00
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 2 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [9.375000000000001e-03:6.656250000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-8.066000597901724e-01:8.066000597901724e-01]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "k D" noenhanced at screen 0.5547, 0.0284 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -8.066000597901724e-01
plot 0 lc rgb '#777777', \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
