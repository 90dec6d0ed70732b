# To draw this again, run in this folder: gnuplot layers.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'layers.svg' }
data = 'layers.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "A = 1.375" noenhanced at screen 0.1812, 0.9590
set label '' at screen 0.3988, 0.9590 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "A = 2.75" noenhanced at screen 0.4247, 0.9590
set label '' at screen 0.6252, 0.9590 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "A = 4.125" noenhanced at screen 0.6511, 0.9590
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [-1.000000000000019e-02:2.510000000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [7.412520654193141e-01:2.749824516014655e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "distance from the surface / D" noenhanced at screen 0.5461, 0.0400 center front font ',16'
set label "density over that far away" noenhanced at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 7.412520654193141e-01
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

unset multiplot
unset output
