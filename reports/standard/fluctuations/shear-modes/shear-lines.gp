# To draw this again, run in this folder: gnuplot shear-lines.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'shear-lines.svg' }
data = 'shear-lines.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "kD = 0.25" at screen 0.2156, 0.9697
set label '' at screen 0.4332, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "kD = 0.50" at screen 0.4591, 0.9697
set arrow from screen 0.6471, 0.9697 to screen 0.6916, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "LLNS" at screen 0.7027, 0.9697
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [2.789055977973894e-02:1.199294070528774e+00]
set xtics ('' 0.2, '' 0.4, '' 0.6, '' 0.8, '' 1)
unset logscale y; set yrange [6.926403522719661e-02:2.325058778001737e+01]
set logscale y
set ytics ('' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k, ω)" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 6.926403522719661e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [2.789055977973894e-02:1.199294070528774e+00]
set xtics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
unset logscale y; set yrange [-7.101289908724741e-02:7.101289908724741e-02]
set ytics ('−0.05' -0.05, '0.00' 0, '0.05' 0.05)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "ω" at screen 0.5633, 0.0295 center front font ',16'
set label "ln(data / theory)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -7.101289908724741e-02
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
