# To draw this again, run in this folder: gnuplot default-step.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'default-step.svg' }
data = 'default-step.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1256, 0.9590 to screen 0.1701, 0.9590 nohead lc rgb '#000000' lw 1.6 dt solid
set label "1 / √kT" noenhanced at screen 0.1812, 0.9590
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [4.999999999999999e-03:2.000000000000000e+02]
set logscale x
unset mxtics; set xtics nologscale (1e-3, '' 2e-3 1, '' 3e-3 1, '' 4e-3 1, '' 5e-3 1, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, '' 2e-2 1, '' 3e-2 1, '' 4e-2 1, '' 5e-2 1, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, '' 2e-1 1, '' 3e-1 1, '' 4e-1 1, '' 5e-1 1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, '' 2e0 1, '' 3e0 1, '' 4e0 1, '' 5e0 1, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, '' 2e1 1, '' 3e1 1, '' 4e1 1, '' 5e1 1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, '' 2e2 1, '' 3e2 1, '' 4e2 1, '' 5e2 1, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1, \
  1e3, '' 2e3 1, '' 3e3 1, '' 4e3 1, '' 5e3 1, '' 6e3 1, '' 7e3 1, '' 8e3 1, '' 9e3 1) format '%g'
unset logscale y; set yrange [7.943282347242814e-02:1.258925411794167e+01]
set logscale y
unset mytics; set ytics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "kT" noenhanced at screen 0.5461, 0.0400 center front font ',16'
set label "δt / δt(kT = 1)" noenhanced at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 7.943282347242814e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
