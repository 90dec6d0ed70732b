# To draw this again, run in this folder: gnuplot figure-6-inset.gp
set encoding utf8
set terminal svg size 540, 434 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-6-inset.svg' }
data = 'figure-6-inset.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5" at screen 0.2156, 0.9631
set label '' at screen 0.5535, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5" at screen 0.5794, 0.9631
set label '' at screen 0.1896, 0.9124 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "SHSD, φ = 1" at screen 0.2156, 0.9124
set arrow from screen 0.4379, 0.9124 to screen 0.4824, 0.9124 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "t^(−3/2)" at screen 0.4935, 0.9124
set arrow from screen 0.6643, 0.9124 to screen 0.7087, 0.9124 nohead lc rgb '#CC79A7' lw 1.5 dt (6, 4)
set label "Langevin" at screen 0.7199, 0.9124
set arrow from screen 0.1600, 0.8618 to screen 0.2044, 0.8618 nohead lc rgb '#000000' lw 1.6 dt solid
set label "full theory" at screen 0.2156, 0.8618
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [2.999999999999999e-01:6.000000000000000e+00]
set logscale x
set xtics ('' 0.3 1, '' 0.4 1, '0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1)
unset logscale y; set yrange [1.000000000000000e-03:2.000000000000000e-01]
set logscale y
set ytics ('0.001' 0.001, '0.002' 0.002, '' 0.003 1, '' 0.004 1, '0.005' 0.005, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '0.02' 0.02, '' 0.03 1, '' 0.04 1, '0.05' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '0.2' 0.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t / t_visc" at screen 0.5633, 0.0359 center front font ',16'
set label "M C / kT" at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 1.000000000000000e-03
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 7 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
