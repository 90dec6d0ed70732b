# To draw this again, run in this folder: gnuplot sines.gp
set encoding utf8
set terminal svg size 540, 434 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'sines.svg' }
data = 'sines.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "shsd" at screen 0.1984, 0.9631
set label '' at screen 0.3301, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "approaching" at screen 0.3560, 0.9631
set label '' at screen 0.6080, 0.9631 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "maxwell" at screen 0.6339, 0.9631
set label '' at screen 0.1724, 0.9124 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "traditional" at screen 0.1984, 0.9124
set label '' at screen 0.4504, 0.9124 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "hard-sphere rule" at screen 0.4763, 0.9124
set label '' at screen 0.1724, 0.8618 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "isotropic rule" at screen 0.1984, 0.8618
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [-1.845000000000000e+01:4.500000000000000e-01]
set xtics ('−18' -18, '−16' -16, '−14' -14, '−12' -12, '−10' -10, '−8' -8, '−6' -6, '−4' -4, '−2' -2, '0' 0)
unset logscale y; set yrange [6.615178613410800e-09:2.321995283736875e+00]
set logscale y
set ytics ('' 7e-09 1, '' 8e-09 1, '' 9e-09 1, '10⁻⁸' 1e-08, '' 2e-08 1, '' 3e-08 1, '' 4e-08 1, '' 5e-08 1, '' 6e-08 1, '' 7e-08 1, '' 8e-08 1, '' 9e-08 1, '10⁻⁷' 1e-07, '' 2e-07 1, '' 3e-07 1, '' 4e-07 1, '' 5e-07 1, '' 6e-07 1, '' 7e-07 1, '' 8e-07 1, '' 9e-07 1, '10⁻⁶' 1e-06, '' 2e-06 1, '' 3e-06 1, '' 4e-06 1, '' 5e-06 1, '' 6e-06 1, '' 7e-06 1, '' 8e-06 1, '' 9e-06 1, '10⁻⁵' 1e-05, '' 2e-05 1, '' 3e-05 1, '' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '10⁻⁴' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10⁻³' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10⁻²' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10⁻¹' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10⁰' 1, '' 2 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "log₁₀ of the sine" at screen 0.5547, 0.0359 center front font ',16'
set label "share of collisions" at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 6.615178613410800e-09
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08
unset label; unset arrow

unset multiplot
unset output
