# To draw this again, run in this folder: gnuplot dilute-gas.gp
set encoding utf8
set terminal svg size 540, 434 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'dilute-gas.svg' }
data = 'dilute-gas.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "ζ, I-DSMC" at screen 0.1984, 0.9631
set label '' at screen 0.4160, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "η, I-DSMC" at screen 0.4419, 0.9631
set label '' at screen 0.6596, 0.9631 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "κ, I-DSMC" at screen 0.6855, 0.9631
set label '' at screen 0.1724, 0.9124 point lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85
set label "ζ, grid DSMC" at screen 0.1984, 0.9124
set label '' at screen 0.4676, 0.9124 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "η, grid DSMC" at screen 0.4935, 0.9124
set label '' at screen 0.1724, 0.8618 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "κ, grid DSMC" at screen 0.1984, 0.8618
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [8.544079088554673e+00:7.584199458874821e+01]
set logscale x
set xtics ('' 9 1, '10' 10, '20' 20, '' 30 1, '' 40 1, '50' 50, '' 60 1, '' 70 1)
unset logscale y; set yrange [9.167747152250735e-01:1.042167904555490e+00]
set ytics ('0.92' 0.92, '0.94' 0.94, '0.96' 0.96, '0.98' 0.98, '1.00' 1, '1.02' 1.02, '1.04' 1.04)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag" at screen 0.5547, 0.0359 center front font ',16'
set label "measured / Chapman–Enskog" at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 9.167747152250735e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

unset multiplot
unset output
