# To draw this again, run in this folder: gnuplot speeds.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'speeds.svg' }
data = 'speeds.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "N = 4" at screen 0.1984, 0.9697
set arrow from screen 0.3176, 0.9697 to screen 0.3621, 0.9697 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "Maxwell, N = 4" at screen 0.3732, 0.9697
set label '' at screen 0.6767, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "N = 256" at screen 0.7027, 0.9697
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [9.749999999999999e-02:2.302500000000000e+00]
set xtics ('' 0.5, '' 1, '' 1.5, '' 2)
unset logscale y; set yrange [-4.213426094013734e-03:2.297889057482467e-01]
set ytics ('0.00' 0, '0.05' 0.05, '0.10' 0.1, '0.15' 0.15, '0.20' 0.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "share in the bin" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = -4.213426094013734e-03
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [9.749999999999999e-02:2.302500000000000e+00]
set xtics ('0.5' 0.5, '1.0' 1, '1.5' 1.5, '2.0' 2)
unset logscale y; set yrange [-3.892767343265902e+00:3.892767343265902e+00]
set ytics ('−2' -2, '0' 0, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "speed" at screen 0.5547, 0.0295 center front font ',16'
set label "SHSD − line (σ)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -3.892767343265902e+00
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
