# To draw this again, run in this folder: gnuplot velocity-autocorrelation.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'velocity-autocorrelation.svg' }
data = 'velocity-autocorrelation.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "free" noenhanced at screen 0.2499, 0.9709
set label '' at screen 0.3816, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "pulled" noenhanced at screen 0.4076, 0.9709
set label '' at screen 0.5736, 0.9709 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "printed" noenhanced at screen 0.5996, 0.9709
set arrow from screen 0.1944, 0.9309 to screen 0.2388, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "from the definition" noenhanced at screen 0.2499, 0.9309
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-6.000000000000000e-02:2.460000000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [-1.003137800236742e-01:1.104173805733292e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "M C(t) / kT" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -1.003137800236742e-01
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-6.000000000000000e-02:2.460000000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-2.131628207280300e-15:2.131628207280300e-15]
unset mytics; set ytics nologscale 1.000000000000000e-15 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t" noenhanced at screen 0.5805, 0.0284 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -2.131628207280300e-15
plot 0 lc rgb '#777777', \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

unset multiplot
unset output
