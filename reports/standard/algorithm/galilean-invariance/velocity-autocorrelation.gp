# To draw this again, run in this folder: gnuplot velocity-autocorrelation.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'velocity-autocorrelation.svg' }
data = 'velocity-autocorrelation.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1772, 0.9709 to screen 0.2216, 0.9709 nohead lc rgb '#000000' lw 1.6 dt solid
set label "at rest" at screen 0.2327, 0.9709
set label '' at screen 0.4160, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast engine" at screen 0.4419, 0.9709
set label '' at screen 0.2068, 0.9309 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "reference engine" at screen 0.2327, 0.9309
set label '' at screen 0.5707, 0.9309 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "exact engine" at screen 0.5966, 0.9309
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [7.250000000000001e-02:1.227500000000000e+00]
set xtics ('' 0.2, '' 0.4, '' 0.6, '' 0.8, '' 1, '' 1.2)
unset logscale y; set yrange [-8.920492428942661e-04:7.601084027177107e-01]
set ytics ('0.0' 0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "C(t)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -8.920492428942661e-04
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [7.250000000000001e-02:1.227500000000000e+00]
set xtics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2)
unset logscale y; set yrange [-1.573386944423383e-03:1.573386944423383e-03]
set ytics ('−0.001' -0.001, '0.000' 0, '0.001' 0.001)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t" at screen 0.5719, 0.0284 center front font ',16'
set label "moving less at rest" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.573386944423383e-03
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
