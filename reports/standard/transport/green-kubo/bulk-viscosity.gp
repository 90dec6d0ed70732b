# To draw this again, run in this folder: gnuplot bulk-viscosity.gp
set encoding utf8; set minussign
set terminal svg size 540, 412 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'bulk-viscosity.svg' }
data = 'bulk-viscosity.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9612 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD, φ = 0.5" noenhanced at screen 0.1984, 0.9612
set label '' at screen 0.4847, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 1" noenhanced at screen 0.5107, 0.9612
set label '' at screen 0.1724, 0.9078 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "Maxwell, φ = 0.5" noenhanced at screen 0.1984, 0.9078
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [4.618114785248157e-01:1.299231456776704e+01]
set logscale x
unset mxtics; set xtics nologscale (1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
unset logscale y; set yrange [9.856841377545187e-01:1.116832190884488e+00]
unset mytics; set ytics nologscale 2.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag / t₀" noenhanced at screen 0.5547, 0.0379 center front font ',16'
set label "η_{B}, measured / theory" at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = 9.856841377545187e-01
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
