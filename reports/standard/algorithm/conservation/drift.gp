# To draw this again, run in this folder: gnuplot drift.gp
set encoding utf8; set minussign
set terminal svg size 540, 594 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'drift.svg' }
data = 'drift.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1772, 0.9731 to screen 0.2216, 0.9731 nohead lc rgb '#000000' lw 1.6 dt solid
set label "fast engine" noenhanced at screen 0.2327, 0.9731
set arrow from screen 0.4551, 0.9731 to screen 0.4996, 0.9731 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "reference engine" noenhanced at screen 0.5107, 0.9731
set arrow from screen 0.1772, 0.9360 to screen 0.2216, 0.9360 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "exact engine" noenhanced at screen 0.2327, 0.9360
set arrow from screen 0.4723, 0.9360 to screen 0.5167, 0.9360 nohead lc rgb '#009E73' lw 1.6 dt solid
set label "fixed grid" noenhanced at screen 0.5279, 0.9360
set arrow from screen 0.1772, 0.8990 to screen 0.2216, 0.8990 nohead lc rgb '#CC79A7' lw 1.6 dt solid
set label "shifted grid" noenhanced at screen 0.2327, 0.8990
set arrow from screen 0.4723, 0.8990 to screen 0.5167, 0.8990 nohead lc rgb '#009E73' lw 1.5 dt (6, 4)
set label "fixed grid, displaced" noenhanced at screen 0.5279, 0.8990
set arrow from screen 0.1772, 0.8620 to screen 0.2216, 0.8620 nohead lc rgb '#CC79A7' lw 1.5 dt (6, 4)
set label "shifted grid, displaced" noenhanced at screen 0.2327, 0.8620
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3232; set tmargin at screen 0.8283
unset logscale x; set xrange [1.800000000000000e+00:2.622000000000000e+02]
unset mxtics; set xtics nologscale 5.000000000000000e+01 format ''
unset logscale y; set yrange [1.415730000637423e-16:6.504986891408659e-16]
set logscale y
unset mytics; set ytics nologscale 1.000000000000000e-16 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "change in energy" noenhanced at screen 0.0296, 0.5758 rotate by 90 center front font ',16'
lowest = 1.415730000637423e-16
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 10 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 12 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt (6, 4)
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.0909; set tmargin at screen 0.2929
unset logscale x; set xrange [1.800000000000000e+00:2.622000000000000e+02]
unset mxtics; set xtics nologscale 5.000000000000000e+01 format '%.0f'
unset logscale y; set yrange [1.105421787316893e-17:2.252341157341712e-16]
set logscale y
unset mytics; set ytics nologscale (1e-17, 2e-17, '' 3e-17 1, '' 4e-17 1, 5e-17, '' 6e-17 1, '' 7e-17 1, '' 8e-17 1, '' 9e-17 1, \
  1e-16, 2e-16, '' 3e-16 1, '' 4e-16 1, 5e-16, '' 6e-16 1, '' 7e-16 1, '' 8e-16 1, '' 9e-16 1, \
  1e-15, 2e-15, '' 3e-15 1, '' 4e-15 1, 5e-15, '' 6e-15 1, '' 7e-15 1, '' 8e-15 1, '' 9e-15 1) format '%.0t×10^{%T}'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "step" noenhanced at screen 0.5719, 0.0263 center front font ',16'
set label "in momentum" noenhanced at screen 0.0296, 0.1919 rotate by 90 center front font ',16'
lowest = 1.105421787316893e-17
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 9 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 13 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt (6, 4)
unset label; unset arrow

unset multiplot
unset output
