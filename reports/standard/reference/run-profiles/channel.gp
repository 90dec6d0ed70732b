# To draw this again, run in this folder: gnuplot channel.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'channel.svg' }
data = 'channel.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "n" noenhanced at screen 0.2499, 0.9709
set label '' at screen 0.3301, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "u_{x}" at screen 0.3560, 0.9709
set label '' at screen 0.4705, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "kT" noenhanced at screen 0.4964, 0.9709
set label '' at screen 0.5938, 0.9709 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "P_{xy}" at screen 0.6197, 0.9709
set label '' at screen 0.7514, 0.9709 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "printed" noenhanced at screen 0.7773, 0.9709
set arrow from screen 0.1944, 0.9309 to screen 0.2388, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "from the definition" noenhanced at screen 0.2499, 0.9309
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [1.204545454545455e-01:5.179545454545454e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format ''
unset logscale y; set yrange [-7.741467358082719e-01:2.248496556391620e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "value" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -7.741467358082719e-01
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 9 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 10 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 10 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [1.204545454545455e-01:5.179545454545454e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-3.730349362740526e-15:3.730349362740526e-15]
unset mytics; set ytics nologscale 2.000000000000000e-15 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "y / D" noenhanced at screen 0.5805, 0.0284 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -3.730349362740526e-15
plot 0 lc rgb '#777777', \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 11 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
