# To draw this again, run in this folder: gnuplot bias.gp
set encoding utf8; set minussign
set terminal svg size 540, 456 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'bias.svg' }
data = 'bias.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9649 point lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85
set label "Algorithm 1, φ = 1, χ = 1" noenhanced at screen 0.1984, 0.9649
set label '' at screen 0.1724, 0.9167 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fast, φ = 1, χ = 1" noenhanced at screen 0.1984, 0.9167
set label '' at screen 0.5707, 0.9167 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "fast, φ = 0.2, χ = 0.5" noenhanced at screen 0.5966, 0.9167
set label '' at screen 0.1724, 0.8684 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "fast, φ = 0.4, χ = 3" noenhanced at screen 0.1984, 0.8684
set label '' at screen 0.6050, 0.8684 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "fast, φ = 3, χ = 0.5" noenhanced at screen 0.6310, 0.8684
set arrow from screen 0.1428, 0.8202 to screen 0.1873, 0.8202 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "0.4%" noenhanced at screen 0.1984, 0.8202
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1184; set tmargin at screen 0.7763
unset logscale x; set xrange [0.000000000000000e+00:2.200000000000000e-01]
unset mxtics; set xtics nologscale 5.000000000000000e-02 format '%.2f'
unset logscale y; set yrange [-1.797441310418874e-01:2.844206860995743e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "δt / t₀" noenhanced at screen 0.5547, 0.0342 center front font ',16'
set label "bias in p (%)" noenhanced at screen 0.0296, 0.4474 rotate by 90 center front font ',16'
lowest = -1.797441310418874e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
