# To draw this again, run in this folder: gnuplot flow-profile.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'flow-profile.svg' }
data = 'flow-profile.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "f, radial" noenhanced at screen 0.1984, 0.9631
set label '' at screen 0.4160, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "g, tangential" noenhanced at screen 0.4419, 0.9631
set arrow from screen 0.1428, 0.9124 to screen 0.1873, 0.9124 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Stokes flow, with the drag\047s slip" noenhanced at screen 0.1984, 0.9124
set arrow from screen 0.1428, 0.8618 to screen 0.1873, 0.8618 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "without slip" noenhanced at screen 0.1984, 0.8618
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [-3.437500000000000e-02:4.034375000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-5.032255087655332e-02:1.157045951043858e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "distance from the surface / D" noenhanced at screen 0.5547, 0.0359 center front font ',16'
set label "amplitude / U" noenhanced at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = -5.032255087655332e-02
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
