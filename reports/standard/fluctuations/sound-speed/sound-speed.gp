# To draw this again, run in this folder: gnuplot sound-speed.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'sound-speed.svg' }
data = 'sound-speed.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1428, 0.9709 to screen 0.1873, 0.9709 nohead lc rgb '#000000' lw 1.6 dt solid
set label "adiabatic" at screen 0.1984, 0.9709
set arrow from screen 0.3864, 0.9709 to screen 0.4308, 0.9709 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "isothermal" at screen 0.4419, 0.9709
set arrow from screen 0.1428, 0.9309 to screen 0.1873, 0.9309 nohead lc rgb '#D55E00' lw 1.5 dt (6, 4)
set label "peak of LLNS, over k" at screen 0.1984, 0.9309
set label '' at screen 0.6050, 0.9309 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fitted" at screen 0.6310, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [9.375000000000001e-03:6.656250000000000e-01]
set xtics ('' 0.1, '' 0.2, '' 0.3, '' 0.4, '' 0.5, '' 0.6)
unset logscale y; set yrange [2.502665768666090e+00:4.035522788042398e+00]
set ytics ('2.6' 2.6, '2.8' 2.8, '3.0' 3, '3.2' 3.2, '3.4' 3.4, '3.6' 3.6, '3.8' 3.8, '4.0' 4)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "speed" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 2.502665768666090e+00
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
set xtics ('0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6)
unset logscale y; set yrange [-9.666365189109661e-01:9.666365189109661e-01]
set ytics ('−0.5' -0.5, '0.0' 0, '0.5' 0.5)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "kD" at screen 0.5547, 0.0284 center front font ',16'
set label "gap (%)" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -9.666365189109661e-01
plot 0 lc rgb '#777777', \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
