# To draw this again, run in this folder: gnuplot pair-correlation.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'pair-correlation.svg' }
data = 'pair-correlation.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "χ = 3" noenhanced at screen 0.1984, 0.9709
set label '' at screen 0.3473, 0.9709 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "χ = 10" noenhanced at screen 0.3732, 0.9709
set label '' at screen 0.5393, 0.9709 point lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08
set label "χ = 30" noenhanced at screen 0.5652, 0.9709
set label '' at screen 0.7313, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "χ = ∞" noenhanced at screen 0.7572, 0.9709
set arrow from screen 0.1428, 0.9309 to screen 0.1873, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Monte Carlo" noenhanced at screen 0.1984, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-2.375000000000001e-02:2.023750000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [-1.159864533971782e-01:2.435715521340741e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "g(r)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -1.159864533971782e-01
plot NaN, \
  data index 5 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 0.83, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 0.83, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 0.83, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-2.375000000000001e-02:2.023750000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-3.989155906896847e-01:3.989155906896847e-01]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "r / D" noenhanced at screen 0.5547, 0.0284 center front font ',16'
set label "SHSD − MC (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -3.989155906896847e-01
plot 0 lc rgb '#777777', \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

unset multiplot
unset output
