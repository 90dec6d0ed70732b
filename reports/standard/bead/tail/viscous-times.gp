# To draw this again, run in this folder: gnuplot viscous-times.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'viscous-times.svg' }
data = 'viscous-times.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5" noenhanced at screen 0.1984, 0.9631
set label '' at screen 0.5363, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5" noenhanced at screen 0.5622, 0.9631
set label '' at screen 0.1724, 0.9124 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "SHSD, φ = 1" noenhanced at screen 0.1984, 0.9124
set arrow from screen 0.4207, 0.9124 to screen 0.4652, 0.9124 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "t^{−3/2}" at screen 0.4763, 0.9124
set label '' at screen 0.6767, 0.9124 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "t_{visc} = 4ρA²/3η" at screen 0.7027, 0.9124
set label '' at screen 0.1724, 0.8618 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "t_{visc} = 6φ/3πη" at screen 0.1984, 0.8618
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [8.000000000000000e-01:4.999999999999999e+01]
set logscale x
unset mxtics; set xtics nologscale (1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
unset logscale y; set yrange [1.000000000000000e-04:1.000000000000000e-01]
set logscale y
unset mytics; set ytics nologscale (1e-4, '' 2e-4 1, '' 3e-4 1, '' 4e-4 1, '' 5e-4 1, '' 6e-4 1, '' 7e-4 1, '' 8e-4 1, '' 9e-4 1, \
  1e-3, '' 2e-3 1, '' 3e-3 1, '' 4e-3 1, '' 5e-3 1, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, '' 2e-2 1, '' 3e-2 1, '' 4e-2 1, '' 5e-2 1, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, '' 2e-1 1, '' 3e-1 1, '' 4e-1 1, '' 5e-1 1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1) format '10^{%T}'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t / t_{visc}" at screen 0.5547, 0.0359 center front font ',16'
set label "M C / kT" noenhanced at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 1.000000000000000e-04
plot NaN, \
  data index 6 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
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
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

unset multiplot
unset output
