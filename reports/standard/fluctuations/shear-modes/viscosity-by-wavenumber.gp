# To draw this again, run in this folder: gnuplot viscosity-by-wavenumber.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'viscosity-by-wavenumber.svg' }
data = 'viscosity-by-wavenumber.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1256, 0.9697 to screen 0.1701, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Einstein–Helfand" at screen 0.1812, 0.9697
set arrow from screen 0.4895, 0.9697 to screen 0.5339, 0.9697 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "Enskog" at screen 0.5450, 0.9697
set label '' at screen 0.7111, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "from the line" at screen 0.7370, 0.9697
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [1.822123739082080e-01:3.085043985825177e+00]
set xtics ('' 0.5, '' 1, '' 1.5, '' 2, '' 2.5, '' 3)
unset logscale y; set yrange [1.009812900063581e+00:1.976589490117666e+00]
set ytics ('1.2' 1.2, '1.4' 1.4, '1.6' 1.6, '1.8' 1.8)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "η" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 1.009812900063581e+00
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 2 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [1.822123739082080e-01:3.085043985825177e+00]
set xtics ('0.5' 0.5, '1.0' 1, '1.5' 1.5, '2.0' 2, '2.5' 2.5, '3.0' 3)
unset logscale y; set yrange [-5.250273611746444e+01:5.250273611746444e+01]
set ytics ('−40' -40, '−20' -20, '0' 0, '20' 20, '40' 40)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "kD" at screen 0.5461, 0.0295 center front font ',16'
set label "gap (%)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -5.250273611746444e+01
plot 0 lc rgb '#777777', \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
