# To draw this again, run in this folder: gnuplot figure-3-inset.gp
set encoding utf8
set terminal svg size 540, 412 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-3-inset.svg' }
data = 'figure-3-inset.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "width 10 D" at screen 0.1812, 0.9612
set label '' at screen 0.4160, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "width 40 D" at screen 0.4419, 0.9612
set arrow from screen 0.6471, 0.9612 to screen 0.6916, 0.9612 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "Enskog" at screen 0.7027, 0.9612
set arrow from screen 0.1256, 0.9078 to screen 0.1701, 0.9078 nohead lc rgb '#D55E00' lw 1.5 dt (6, 4)
set label "low density" at screen 0.1812, 0.9078
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [9.226808345905885e-03:2.709495966835920e-01]
set logscale x
set xtics ('0.01' 0.01, '0.02' 0.02, '' 0.03 1, '' 0.04 1, '0.05' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '0.2' 0.2)
unset logscale y; set yrange [0.000000000000000e+00:5.000000000000000e-01]
set ytics ('0.0' 0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" at screen 0.5461, 0.0379 center front font ',16'
set label "apparent η / η₀" at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
