# To draw this again, run in this folder: gnuplot neighbours.gp
set encoding utf8; set minussign
set terminal svg size 540, 412 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'neighbours.svg' }
data = 'neighbours.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9612 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fcc" noenhanced at screen 0.1812, 0.9612
set label '' at screen 0.2957, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "bcc" noenhanced at screen 0.3216, 0.9612
set label '' at screen 0.4361, 0.9612 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "simple cubic" noenhanced at screen 0.4621, 0.9612
set label '' at screen 0.7313, 0.9612 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "hcp" noenhanced at screen 0.7572, 0.9612
set label '' at screen 0.1553, 0.9078 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "printed" noenhanced at screen 0.1812, 0.9078
set arrow from screen 0.3348, 0.9078 to screen 0.3793, 0.9078 nohead lc rgb '#000000' lw 1.6 dt solid
set label "exact" noenhanced at screen 0.3904, 0.9078
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [8.450000000000001e-02:1.995500000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-2.500000000000000e+00:5.250000000000000e+01]
unset mytics; set ytics nologscale 1.000000000000000e+01 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "r / spacing" noenhanced at screen 0.5461, 0.0379 center front font ',16'
set label "neighbours" noenhanced at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = -2.500000000000000e+00
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 6 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
