# To draw this again, run in this folder: gnuplot hydrodynamic-radius.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'hydrodynamic-radius.svg' }
data = 'hydrodynamic-radius.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "1: Maxwell, φ = 0.5" noenhanced at screen 0.1812, 0.9631
set label '' at screen 0.5707, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "2: SHSD, φ = 0.5" noenhanced at screen 0.5966, 0.9631
set label '' at screen 0.1553, 0.9124 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "3: SHSD, φ = 1" noenhanced at screen 0.1812, 0.9124
set label '' at screen 0.4847, 0.9124 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "allowing for the box" noenhanced at screen 0.5107, 0.9124
set label '' at screen 0.1553, 0.8618 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "ignoring it" noenhanced at screen 0.1812, 0.8618
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [5.000000000000000e-01:3.500000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [6.965942973229297e-01:1.199805143489679e+00]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "fluid, numbered as in the legend" noenhanced at screen 0.5461, 0.0359 center front font ',16'
set label "R_{H} / A" at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 6.965942973229297e-01
plot NaN, \
  data index 6 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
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
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

unset multiplot
unset output
