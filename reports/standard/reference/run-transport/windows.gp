# To draw this again, run in this folder: gnuplot windows.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'windows.svg' }
data = 'windows.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "ζ" noenhanced at screen 0.2499, 0.9709
set label '' at screen 0.3301, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "η" noenhanced at screen 0.3560, 0.9709
set label '' at screen 0.4361, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "η_{B}" at screen 0.4621, 0.9709
set label '' at screen 0.5766, 0.9709 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "κ" noenhanced at screen 0.6025, 0.9709
set label '' at screen 0.6827, 0.9709 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "printed" noenhanced at screen 0.7086, 0.9709
set arrow from screen 0.1944, 0.9309 to screen 0.2388, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "from the definition" noenhanced at screen 0.2499, 0.9309
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [4.999999999999998e-02:1.310000000000001e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [-4.034737543360242e-01:1.012911255284057e+01]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "coefficient" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -4.034737543360242e-01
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
unset logscale x; set xrange [4.999999999999998e-02:1.310000000000001e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-3.074033614325345e-08:3.074033614325345e-08]
unset mytics; set ytics nologscale 2.000000000000000e-08 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag" noenhanced at screen 0.5805, 0.0284 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -3.074033614325345e-08
plot 0 lc rgb '#777777', \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 11 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
