# To draw this again, run in this folder: gnuplot surplus.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'surplus.svg' }
data = 'surplus.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast engine" at screen 0.1812, 0.9697
set label '' at screen 0.4332, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "reference engine" at screen 0.4591, 0.9697
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-5.000000000000000e-01:4.500000000000000e+00]
set xtics ('' 0, '' 1, '' 2, '' 3, '' 4)
unset logscale y; set yrange [-5.592541702127558e-02:1.051690343789428e+00]
set ytics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "mean product of surpluses" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = -5.592541702127558e-02
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-5.000000000000000e-01:4.500000000000000e+00]
set xtics ('0' 0, '1' 1, '2' 2, '3' 3, '4' 4)
unset logscale y; set yrange [-3.469030687399766e+00:3.469030687399766e+00]
set ytics ('−2' -2, '0' 0, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag in steps" at screen 0.5461, 0.0295 center front font ',16'
set label "residual (σ)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -3.469030687399766e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
