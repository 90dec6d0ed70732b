# To draw this again, run in this folder: gnuplot diffusion.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'diffusion.svg' }
data = 'diffusion.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" noenhanced at screen 0.2156, 0.9697
set arrow from screen 0.3176, 0.9697 to screen 0.3621, 0.9697 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "Kirkwood" noenhanced at screen 0.3732, 0.9697
set arrow from screen 0.5440, 0.9697 to screen 0.5884, 0.9697 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "Rouse" noenhanced at screen 0.5996, 0.9697
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [3.000000000000000e+00:2.100000000000000e+01]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format ''
unset logscale y; set yrange [4.791437680262274e-03:3.775860919493814e-02]
set logscale y
unset mytics; set ytics nologscale (1e-3, 2e-3, '' 3e-3 1, '' 4e-3 1, 5e-3, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "diffusion coefficient × t₀ / D²" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 4.791437680262274e-03
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [3.000000000000000e+00:2.100000000000000e+01]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
unset logscale y; set yrange [-4.360879541315803e+00:4.360879541315803e+00]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "monomers" noenhanced at screen 0.5633, 0.0295 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -4.360879541315803e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
