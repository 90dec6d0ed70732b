# To draw this again, run in this folder: gnuplot viscosity-by-wavenumber.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'viscosity-by-wavenumber.svg' }
data = 'viscosity-by-wavenumber.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1256, 0.9709 to screen 0.1701, 0.9709 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Einstein–Helfand" noenhanced at screen 0.1812, 0.9709
set arrow from screen 0.4895, 0.9709 to screen 0.5339, 0.9709 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "Enskog" noenhanced at screen 0.5450, 0.9709
set label '' at screen 0.1553, 0.9309 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "from the spectrum" noenhanced at screen 0.1812, 0.9309
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [1.822123739082080e-01:3.085043985825177e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [1.016860836897017e+00:1.932332341100142e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "η / η₀" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 1.016860836897017e+00
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [1.822123739082080e-01:3.085043985825177e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-5.295389265796170e+01:5.295389265796170e+01]
unset mytics; set ytics nologscale 5.000000000000000e+01 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "k D" noenhanced at screen 0.5461, 0.0284 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -5.295389265796170e+01
plot 0 lc rgb '#777777', \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
