# To draw this again, run in this folder: gnuplot figure-6.gp
set encoding utf8
set terminal svg size 540, 672 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-6.svg' }
data = 'figure-6.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9762 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5" at screen 0.1984, 0.9762
set label '' at screen 0.5363, 0.9762 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5" at screen 0.5622, 0.9762
set label '' at screen 0.1724, 0.9435 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "SHSD, φ = 1" at screen 0.1984, 0.9435
set arrow from screen 0.4207, 0.9435 to screen 0.4652, 0.9435 nohead lc rgb '#000000' lw 1.6 dt solid
set label "viscous, compressible" at screen 0.4763, 0.9435
set arrow from screen 0.1428, 0.9107 to screen 0.1873, 0.9107 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "inviscid" at screen 0.1984, 0.9107
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.2857; set tmargin at screen 0.8810
unset logscale x; set xrange [0.000000000000000e+00:2.000000000000000e+00]
set xtics ('' 0, '' 0.2, '' 0.4, '' 0.6, '' 0.8, '' 1, '' 1.2, '' 1.4, '' 1.6, '' 1.8, '' 2)
unset logscale y; set yrange [0.000000000000000e+00:1.371633608352094e+00]
set ytics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "M C / kT" at screen 0.0296, 0.5833 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt (6, 4), \
  data index 8 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 9 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 14 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 15 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 13 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 13 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0804; set tmargin at screen 0.2589
unset logscale x; set xrange [0.000000000000000e+00:2.000000000000000e+00]
set xtics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2, '1.4' 1.4, '1.6' 1.6, '1.8' 1.8, '2.0' 2)
unset logscale y; set yrange [-3.739297193431901e-01:3.739297193431901e-01]
set ytics ('−0.2' -0.2, '0.0' 0, '0.2' 0.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t" at screen 0.5547, 0.0232 center front font ',16'
set label "data − viscous theory" at screen 0.0296, 0.1696 rotate by 90 center front font ',15'
lowest = -3.739297193431901e-01
plot 0 lc rgb '#777777', \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 10 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 10 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 16 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 16 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

# The inset
set object rectangle from screen 0.4377, 0.6071 to screen 0.9519, 0.8690 behind noclip fc rgb 'white' fs solid 1 noborder
set lmargin at screen 0.5777; set rmargin at screen 0.9370
set bmargin at screen 0.6696; set tmargin at screen 0.8571
unset logscale x; set xrange [2.999999999999999e-01:6.000000000000000e+00]
set logscale x
set xtics ('' 0.3 1, '' 0.4 1, '0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1)
unset logscale y; set yrange [1.000000000000000e-03:2.000000000000000e-01]
set logscale y
set ytics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1)
set xtics font ',14' offset 0, 0.25; set ytics font ',14' offset 0.4, 0
set label "t / t_visc" at screen 0.7574, 0.6196 center front font ',14'
set label "M C / kT" at screen 0.4637, 0.7634 rotate by 90 center front font ',14'
lowest = 1.000000000000000e-03
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 6 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 12 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 18 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 11 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 11 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 17 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 17 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

unset multiplot
unset output
