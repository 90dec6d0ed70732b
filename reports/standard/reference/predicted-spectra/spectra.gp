# To draw this again, run in this folder: gnuplot spectra.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'spectra.svg' }
data = 'spectra.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "ρ" noenhanced at screen 0.2499, 0.9709
set label '' at screen 0.3301, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "v" noenhanced at screen 0.3560, 0.9709
set label '' at screen 0.4361, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "T" noenhanced at screen 0.4621, 0.9709
set label '' at screen 0.5422, 0.9709 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "transverse" noenhanced at screen 0.5681, 0.9709
set label '' at screen 0.8030, 0.9709 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "ρ with v" noenhanced at screen 0.8289, 0.9709
set label '' at screen 0.2240, 0.9309 point lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65
set label "ρ with T" noenhanced at screen 0.2499, 0.9309
set label '' at screen 0.4504, 0.9309 point lc rgb '#0072B2' lw 1.2 pt 9 ps 0.75
set label "v with T" noenhanced at screen 0.4763, 0.9309
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-4.200000000000000e+00:4.200000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format ''
unset logscale y; set yrange [-6.348254586078126e-01:2.835334155496763e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k, ω)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -6.348254586078126e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 14 using 1:2 with lines lc rgb '#E69F00' lw 1.6 dt solid, \
  data index 17 using 1:2 with lines lc rgb '#56B4E9' lw 1.6 dt solid, \
  data index 20 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 9 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 12 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75, \
  data index 15 using 1:2 with points lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65, \
  data index 18 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-4.200000000000000e+00:4.200000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-6.561325482934421e-10:6.561325482934421e-10]
unset mytics; set ytics nologscale 5.000000000000000e-10 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "ω" noenhanced at screen 0.5805, 0.0284 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -6.561325482934421e-10
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 10 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 13 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75, \
  data index 16 using 1:2 with points lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65, \
  data index 19 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
