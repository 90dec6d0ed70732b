# To draw this again, run in this folder: gnuplot drift.gp
set encoding utf8
set terminal svg size 540, 594 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'drift.svg' }
data = 'drift.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1600, 0.9731 to screen 0.2044, 0.9731 nohead lc rgb '#000000' lw 1.6 dt solid
set label "fast engine" at screen 0.2156, 0.9731
set arrow from screen 0.4379, 0.9731 to screen 0.4824, 0.9731 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "reference engine" at screen 0.4935, 0.9731
set arrow from screen 0.1600, 0.9360 to screen 0.2044, 0.9360 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "exact engine" at screen 0.2156, 0.9360
set arrow from screen 0.4551, 0.9360 to screen 0.4996, 0.9360 nohead lc rgb '#009E73' lw 1.6 dt solid
set label "fixed grid" at screen 0.5107, 0.9360
set arrow from screen 0.7159, 0.9360 to screen 0.7603, 0.9360 nohead lc rgb '#CC79A7' lw 1.6 dt solid
set label "shifted grid" at screen 0.7714, 0.9360
set arrow from screen 0.1600, 0.8990 to screen 0.2044, 0.8990 nohead lc rgb '#009E73' lw 1.5 dt (6, 4)
set label "fixed grid, displaced" at screen 0.2156, 0.8990
set arrow from screen 0.1600, 0.8620 to screen 0.2044, 0.8620 nohead lc rgb '#CC79A7' lw 1.5 dt (6, 4)
set label "shifted grid, displaced" at screen 0.2156, 0.8620
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3232; set tmargin at screen 0.8283
unset logscale x; set xrange [-5.375000000000000e+00:2.623750000000000e+02]
set xtics ('' 0, '' 50, '' 100, '' 150, '' 200, '' 250)
unset logscale y; set yrange [1.400022239718992e-16:8.222463217592232e-16]
set logscale y
set ytics ('2e-16' 2e-16, '3e-16' 3e-16, '4e-16' 4e-16, '5e-16' 5e-16, '6e-16' 6e-16, '7e-16' 7e-16, '8e-16' 8e-16)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "change in energy" at screen 0.0296, 0.5758 rotate by 90 center front font ',16'
lowest = 1.400022239718992e-16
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
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0909; set tmargin at screen 0.2929
unset logscale x; set xrange [-5.375000000000000e+00:2.623750000000000e+02]
set xtics ('0' 0, '50' 50, '100' 100, '150' 150, '200' 200, '250' 250)
unset logscale y; set yrange [8.164466506444051e-18:6.313009811307325e-15]
set logscale y
set ytics ('' 9e-18 1, '10⁻¹⁷' 1e-17, '' 2e-17 1, '' 3e-17 1, '' 4e-17 1, '' 5e-17 1, '' 6e-17 1, '' 7e-17 1, '' 8e-17 1, '' 9e-17 1, '10⁻¹⁶' 1e-16, '' 2e-16 1, '' 3e-16 1, '' 4e-16 1, '' 5e-16 1, '' 6e-16 1, '' 7e-16 1, '' 8e-16 1, '' 9e-16 1, '10⁻¹⁵' 1e-15, '' 2e-15 1, '' 3e-15 1, '' 4e-15 1, '' 5e-15 1, '' 6e-15 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "step" at screen 0.5633, 0.0263 center front font ',16'
set label "in momentum" at screen 0.0296, 0.1919 rotate by 90 center front font ',16'
lowest = 8.164466506444051e-18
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
