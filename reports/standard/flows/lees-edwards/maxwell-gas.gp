# To draw this again, run in this folder: gnuplot maxwell-gas.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'maxwell-gas.svg' }
data = 'maxwell-gas.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "shear" noenhanced at screen 0.2156, 0.9697
set label '' at screen 0.3644, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "first normal" noenhanced at screen 0.3904, 0.9697
set label '' at screen 0.6596, 0.9697 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "second normal" noenhanced at screen 0.6855, 0.9697
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [-1.273083306038690e+00:7.356317799773845e-01]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "stress / nkT" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = -1.273083306038690e+00
plot NaN, \
  data index 6 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-2.348066345773701e-02:2.348066345773701e-02]
unset mytics; set ytics nologscale 1.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "G t₀" noenhanced at screen 0.5633, 0.0295 center front font ',16'
set label "measured − theory" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -2.348066345773701e-02
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
