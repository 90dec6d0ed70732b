# To draw this again, run in this folder: gnuplot structure-factor.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'structure-factor.svg' }
data = 'structure-factor.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "HNC" noenhanced at screen 0.2499, 0.9697
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-3.877903431774901e-01:1.589940407027709e+01]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format ''
unset logscale y; set yrange [5.020938589739899e-01:1.157187211952297e+00]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k)" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 5.020938589739899e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-3.877903431774901e-01:1.589940407027709e+01]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-5.412055110731729e-08:5.412055110731729e-08]
unset mytics; set ytics nologscale 5.000000000000000e-08 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "kD" noenhanced at screen 0.5805, 0.0295 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -5.412055110731729e-08
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

unset multiplot
unset output
