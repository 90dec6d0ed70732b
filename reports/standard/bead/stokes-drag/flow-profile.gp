# To draw this again, run in this folder: gnuplot flow-profile.gp
set encoding utf8
set terminal svg size 540, 412 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'flow-profile.svg' }
data = 'flow-profile.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9612 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "f" at screen 0.1812, 0.9612
set label '' at screen 0.2613, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "g" at screen 0.2873, 0.9612
set arrow from screen 0.3378, 0.9612 to screen 0.3822, 0.9612 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Stokes flow, with the drag\0047s slip" at screen 0.3933, 0.9612
set arrow from screen 0.1256, 0.9078 to screen 0.1701, 0.9078 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "without slip" at screen 0.1812, 0.9078
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [-3.437500000000000e-02:4.034375000000000e+00]
set xtics ('0.0' 0, '0.5' 0.5, '1.0' 1, '1.5' 1.5, '2.0' 2, '2.5' 2.5, '3.0' 3, '3.5' 3.5, '4.0' 4)
unset logscale y; set yrange [-4.917545174699474e-02:1.156991327275784e+00]
set ytics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "distance from the surface" at screen 0.5461, 0.0379 center front font ',16'
set label "amplitude / U" at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = -4.917545174699474e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt (6, 4), \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

unset multiplot
unset output
