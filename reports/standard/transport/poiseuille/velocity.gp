# To draw this again, run in this folder: gnuplot velocity.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'velocity.svg' }
data = 'velocity.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 0.5" noenhanced at screen 0.1812, 0.9590
set label '' at screen 0.3644, 0.9590 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 1" noenhanced at screen 0.3904, 0.9590
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [0.000000000000000e+00:1.800000000000000e+01]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [7.826817287390843e-02:1.719717238856453e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "y / D" noenhanced at screen 0.5461, 0.0400 center front font ',16'
set label "u_{x} t₀ / D" at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 7.826817287390843e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

unset multiplot
unset output
