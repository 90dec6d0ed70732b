# To draw this again, run in this folder: gnuplot first-slope.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'first-slope.svg' }
data = 'first-slope.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5, no slip" noenhanced at screen 0.1812, 0.9631
set label '' at screen 0.1553, 0.9124 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5, slip" noenhanced at screen 0.1812, 0.9124
set arrow from screen 0.1256, 0.8618 to screen 0.1701, 0.8618 nohead lc rgb '#000000' lw 1.6 dt solid
set label "slope from the contact density" noenhanced at screen 0.1812, 0.8618
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [-4.000000000000000e-03:1.640000000000000e-01]
unset mxtics; set xtics nologscale 5.000000000000000e-02 format '%.2f'
unset logscale y; set yrange [4.240248442998482e-01:9.391474926793708e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t / t₀" noenhanced at screen 0.5461, 0.0359 center front font ',16'
set label "M C / kT" noenhanced at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 4.240248442998482e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

unset multiplot
unset output
