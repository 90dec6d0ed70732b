# To draw this again, run in this folder: gnuplot figure-6-inset.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-6-inset.svg' }
data = 'figure-6-inset.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5" noenhanced at screen 0.2156, 0.9720
set label '' at screen 0.5535, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5" noenhanced at screen 0.5794, 0.9720
set label '' at screen 0.1896, 0.9336 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "SHSD, φ = 1" noenhanced at screen 0.2156, 0.9336
set arrow from screen 0.4379, 0.9336 to screen 0.4824, 0.9336 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "t^{−3/2}" at screen 0.4935, 0.9336
set arrow from screen 0.6643, 0.9336 to screen 0.7087, 0.9336 nohead lc rgb '#CC79A7' lw 1.5 dt (6, 4)
set label "Langevin" noenhanced at screen 0.7199, 0.9336
set arrow from screen 0.1600, 0.8951 to screen 0.2044, 0.8951 nohead lc rgb '#000000' lw 1.6 dt solid
set label "full theory" noenhanced at screen 0.2156, 0.8951
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [1.000000000000000e+00:5.000000000000001e+00]
set logscale x
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [1.000000000000000e-03:5.000000000000000e-02]
set logscale y
unset mytics; set ytics nologscale (1e-3, 2e-3, '' 3e-3 1, '' 4e-3 1, 5e-3, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "M C / kT" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 1.000000000000000e-03
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 9 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 10 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [1.000000000000000e+00:5.000000000000001e+00]
set logscale x
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-2.432595116995822e+01:2.432595116995822e+01]
unset mytics; set ytics nologscale 1.000000000000000e+01 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t / t_{visc}" at screen 0.5633, 0.0273 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -2.432595116995822e+01
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
