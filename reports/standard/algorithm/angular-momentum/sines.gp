# To draw this again, run in this folder: gnuplot sines.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'sines.svg' }
data = 'sines.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "shsd kernel" noenhanced at screen 0.1984, 0.9631
set label '' at screen 0.4504, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "approaching kernel" noenhanced at screen 0.4763, 0.9631
set label '' at screen 0.1724, 0.9124 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "maxwell kernel" noenhanced at screen 0.1984, 0.9124
set label '' at screen 0.5019, 0.9124 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "traditional kernel" noenhanced at screen 0.5279, 0.9124
set label '' at screen 0.1724, 0.8618 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "hard-sphere rule" noenhanced at screen 0.1984, 0.8618
set label '' at screen 0.5363, 0.8618 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "isotropic rule" noenhanced at screen 0.5622, 0.8618
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [-1.876500000000000e+01:7.650000000000001e-01]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [4.349796459725067e-09:2.367199780204550e+00]
set logscale y
unset mytics; set ytics nologscale (1e-9, '' 2e-9 1, '' 3e-9 1, '' 4e-9 1, '' 5e-9 1, '' 6e-9 1, '' 7e-9 1, '' 8e-9 1, '' 9e-9 1, \
  1e-8, '' 2e-8 1, '' 3e-8 1, '' 4e-8 1, '' 5e-8 1, '' 6e-8 1, '' 7e-8 1, '' 8e-8 1, '' 9e-8 1, \
  1e-7, '' 2e-7 1, '' 3e-7 1, '' 4e-7 1, '' 5e-7 1, '' 6e-7 1, '' 7e-7 1, '' 8e-7 1, '' 9e-7 1, \
  1e-6, '' 2e-6 1, '' 3e-6 1, '' 4e-6 1, '' 5e-6 1, '' 6e-6 1, '' 7e-6 1, '' 8e-6 1, '' 9e-6 1, \
  1e-5, '' 2e-5 1, '' 3e-5 1, '' 4e-5 1, '' 5e-5 1, '' 6e-5 1, '' 7e-5 1, '' 8e-5 1, '' 9e-5 1, \
  1e-4, '' 2e-4 1, '' 3e-4 1, '' 4e-4 1, '' 5e-4 1, '' 6e-4 1, '' 7e-4 1, '' 8e-4 1, '' 9e-4 1, \
  1e-3, '' 2e-3 1, '' 3e-3 1, '' 4e-3 1, '' 5e-3 1, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, '' 2e-2 1, '' 3e-2 1, '' 4e-2 1, '' 5e-2 1, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, '' 2e-1 1, '' 3e-1 1, '' 4e-1 1, '' 5e-1 1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, '' 2e0 1, '' 3e0 1, '' 4e0 1, '' 5e0 1, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, '' 2e1 1, '' 3e1 1, '' 4e1 1, '' 5e1 1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format '10^{%T}'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "log₁₀ of the sine" noenhanced at screen 0.5547, 0.0359 center front font ',16'
set label "share of collisions" noenhanced at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 4.349796459725067e-09
plot NaN, \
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
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08
unset label; unset arrow

unset multiplot
unset output
