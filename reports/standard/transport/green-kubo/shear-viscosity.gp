# To draw this again, run in this folder: gnuplot shear-viscosity.gp
set encoding utf8
set terminal svg size 540, 412 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'shear-viscosity.svg' }
data = 'shear-viscosity.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9612 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD, φ = 0.5" at screen 0.1984, 0.9612
set label '' at screen 0.4847, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 1" at screen 0.5107, 0.9612
set label '' at screen 0.1724, 0.9078 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "Maxwell, φ = 0.5" at screen 0.1984, 0.9078
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [4.469874275932122e-01:1.262983173911030e+01]
set logscale x
set xtics ('0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10)
unset logscale y; set yrange [9.862031483051181e-01:1.137752938311146e+00]
set ytics ('1.00' 1, '1.02' 1.02, '1.04' 1.04, '1.06' 1.06, '1.08' 1.08, '1.10' 1.1, '1.12' 1.12)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag" at screen 0.5547, 0.0379 center front font ',16'
set label "η, measured / theory" at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = 9.862031483051181e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
