# To draw this again, run in this folder: gnuplot stress.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'stress.svg' }
data = 'stress.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast, δt = 0.1" at screen 0.2156, 0.9709
set label '' at screen 0.5191, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "reference, δt = 0.1" at screen 0.5450, 0.9709
set label '' at screen 0.1896, 0.9309 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "fast, default δt" at screen 0.2156, 0.9309
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [5.000000000000000e-01:6.500000000000000e+00]
set xtics ('' 1, '' 2, '' 3, '' 4, '' 5, '' 6)
unset logscale y; set yrange [-5.064692353916831e-02:1.050690348933316e+00]
set ytics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "stress / (p − 1)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -5.064692353916831e-02
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [5.000000000000000e-01:6.500000000000000e+00]
set xtics ('1' 1, '2' 2, '3' 3, '4' 4, '5' 5, '6' 6)
unset logscale y; set yrange [-7.659597775144833e-02:7.659597775144833e-02]
set ytics ('−0.05' -0.05, '0.00' 0, '0.05' 0.05)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "element: xx, yy, zz, xy, yz, zx" at screen 0.5633, 0.0284 center front font ',16'
set label "anisotropy (%)" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -7.659597775144833e-02
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
