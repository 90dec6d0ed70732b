# To draw this again, run in this folder: gnuplot density.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'density.svg' }
data = 'density.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "the sphere" noenhanced at screen 0.1812, 0.9709
set label '' at screen 0.4160, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "the cylinder" noenhanced at screen 0.4419, 0.9709
set label '' at screen 0.7111, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "the plate" noenhanced at screen 0.7370, 0.9709
set label '' at screen 0.1553, 0.9309 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "the block\047s faces" noenhanced at screen 0.1812, 0.9309
set label '' at screen 0.5363, 0.9309 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "edges and corners" noenhanced at screen 0.5622, 0.9309
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [0.000000000000000e+00:1.000000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [8.108652907162427e-01:1.638136345355981e+00]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "n / mean n" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 8.108652907162427e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 14 using 1:2 with lines lc rgb '#E69F00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 12 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 12 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [0.000000000000000e+00:1.000000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-1.726140603839186e+00:1.726140603839186e+00]
unset mytics; set ytics nologscale 1.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "distance from the surface / D" noenhanced at screen 0.5461, 0.0284 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.726140603839186e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 10 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 10 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 13 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 13 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
unset label; unset arrow

unset multiplot
unset output
