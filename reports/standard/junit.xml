<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
<testsuite name="Validation of Stochastic Hard-Sphere Dynamics" tests="50" failures="0" errors="0" skipped="0" time="356.405">
<testcase classname="structure" name="structure/virial" time="760.172">
<system-out>PASS p from collisions against 1 + 12φχx₃, φ = 0.25: 1.54363(18), expected 1.54346(11), allowed ±0.001
PASS p from collisions against 1 + 12φχx₃, φ = 0.5: 2.21752(27), expected 2.21737(13), allowed ±0.0013
PASS p from collisions against LAMMPS, φ = 0.5: 2.21752(27), expected 2.21780(20), allowed ±0.0035
PASS p from collisions against 1 + 12φχx₃, φ = 1: 3.6920(5), expected 3.69130(23), allowed ±0.0025
PASS p from collisions against LAMMPS, φ = 1: 3.6920(5), expected 3.6917(3), allowed ±0.0048
PASS p from collisions against 1 + 12φχx₃, φ = 1.5: 5.1937(6), expected 5.19408(22), allowed ±0.0029
</system-out>
</testcase>
<testcase classname="structure" name="structure/low-density" time="57.632">
<system-out>PASS g against exp(−u)(1 + n f∗f), χ = 0.5, φ = 0.03: 0.7037(24), expected 0.698859, allowed ±0.02; worst of 10 points: r = 0.75; the noisiest uses 41% of the resolution
PASS (p − 1)/n against B₂ + B₃n, χ = 0.5, φ = 0.03: 0.6039(25), expected 0.604418, allowed ±0.012
PASS (p − 1)/n against B₂ + B₃n, χ = 0.5, φ = 0.08: 0.6142(15), expected 0.614971, allowed ±0.0081
PASS B₃ against the pressure of HNC at φ = 0.002, χ = 0.5: 0.110517, expected 0.110422, allowed ±0.00042
PASS g against exp(−u)(1 + n f∗f), χ = 1, φ = 0.03: 1.0176(23), expected 1.01489, allowed ±0.023; worst of 9 points: r = 1.05; the noisiest uses 40% of the resolution
PASS (p − 1)/n against B₂ + B₃n, χ = 1, φ = 0.03: 0.9766(28), expected 0.977366, allowed ±0.015
PASS (p − 1)/n against B₂ + B₃n, χ = 1, φ = 0.08: 1.0110(23), expected 1.01629, allowed ±0.015
PASS B₃ against the pressure of HNC at φ = 0.002, χ = 1: 0.407565, expected 0.407744, allowed ±0.0016
PASS g against exp(−u)(1 + n f∗f), χ = 2, φ = 0.03: 0.4397(21), expected 0.43669, allowed ±0.016; worst of 8 points: r = 0.85; the noisiest uses 50% of the resolution
PASS (p − 1)/n against B₂ + B₃n, χ = 2, φ = 0.03: 1.389(4), expected 1.39504, allowed ±0.021
PASS (p − 1)/n against B₂ + B₃n, χ = 2, φ = 0.08: 1.4992(22), expected 1.48974, allowed ±0.026
PASS B₃ against the pressure of HNC at φ = 0.002, χ = 2: 0.991609, expected 0.994071, allowed ±0.0038
</system-out>
</testcase>
<testcase classname="structure" name="structure/pair-correlation" time="1112.931">
<system-out>PASS g against Monte Carlo, φ = 0.25: 1.03757(12), expected 1.03782(11), allowed ±0.001; worst of 14 points and their means: r from 1.12 to 1.38; the noisiest uses 52% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 0.25: 0.66159(26), expected 0.6608(3), allowed ±0.0023; worst of 7 points: r = 0.792; the noisiest uses 50% of the resolution
PASS g against HNC, φ = 0.25: 0.81525(26), expected 0.816453, allowed ±0.014; worst of 14 points: r = 0.875; the noisiest uses 36% of the resolution
PASS g against Monte Carlo, φ = 0.5: 0.99198(10), expected 0.99153(17), allowed ±0.0011; worst of 16 points: r = 1.46; the noisiest uses 61% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 0.5: 0.2913(4), expected 0.2902(4), allowed ±0.0028; worst of 6 points: r = 0.292; the noisiest uses 58% of the resolution
PASS g against HNC, φ = 0.5: 0.64147(17), expected 0.644097, allowed ±0.011; worst of 16 points: r = 0.708; the noisiest uses 30% of the resolution
PASS g against Monte Carlo, φ = 1: 0.75805(15), expected 0.75741(23), allowed ±0.0015; worst of 18 points: r = 0.708; the noisiest uses 63% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 1: 0.57479(20), expected 0.5755(3), allowed ±0.002; worst of 5 points: r = 0.458; the noisiest uses 55% of the resolution
PASS g against HNC, φ = 1: 0.62709(22), expected 0.629017, allowed ±0.011; worst of 18 points: r = 0.542; the noisiest uses 38% of the resolution
PASS g against Monte Carlo, φ = 1.5: 0.97296(9), expected 0.97268(11), allowed ±0.00084; worst of 19 points: r = 1.46; the noisiest uses 63% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 1.5: 0.62864(22), expected 0.62908(26), allowed ±0.002; worst of 4 points and their means: r from 0.292 to 0.375; the noisiest uses 52% of the resolution
PASS g against HNC, φ = 1.5: 0.67710(24), expected 0.678512, allowed ±0.012; worst of 19 points: r = 0.458; the noisiest uses 40% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/structure-factor" time="760.172">
<system-out>PASS S against HNC, φ = 0.25: 0.5357(14), expected 0.540169, allowed ±0.02; worst of 28 points: k = 2.01; the noisiest uses 53% of the resolution
PASS S against the transform of g, φ = 0.25: 1.0028(6), expected 1.00405(5), allowed ±0.0062; worst of 28 points: k = 8.8; the noisiest uses 53% of the resolution
PASS S against HNC, φ = 0.5: 0.3955(4), expected 0.400695, allowed ±0.014; worst of 28 points and their means: k from 1.22 to 3.61; the noisiest uses 31% of the resolution
PASS S against the transform of g, φ = 0.5: 1.0909(8), expected 1.09286(8), allowed ±0.0078; worst of 28 points: k = 6.8; the noisiest uses 32% of the resolution
PASS S against HNC, φ = 1: 0.4524(7), expected 0.45779, allowed ±0.016; worst of 27 points: k = 4.39; the noisiest uses 25% of the resolution
PASS S against the transform of g, φ = 1: 0.9353(6), expected 0.93664(7), allowed ±0.0061; worst of 27 points: k = 10.8; the noisiest uses 25% of the resolution
PASS S against HNC, φ = 1.5: 0.5644(8), expected 0.568123, allowed ±0.016; worst of 28 points: k = 5.21; the noisiest uses 29% of the resolution
PASS S against the transform of g, φ = 1.5: 1.0779(10), expected 1.0760(3), allowed ±0.0086; worst of 28 points: k = 6.39; the noisiest uses 27% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/equation-of-state" time="40.129">
<system-out>PASS (p − 1)/χφ against HNC, χ = 0.25: 2.599(3), expected 2.61611, allowed ±0.045; worst of 6 points: φ = 0.05; the noisiest uses 38% of the resolution
PASS (p − 1)/χφ against HNC, χ = 0.5: 2.4455(19), expected 2.45749, allowed ±0.037; worst of 6 points and their means: φ from 0.05 to 0.5; the noisiest uses 44% of the resolution
PASS (p − 1)/χφ against HNC, χ = 1: 2.1640(27), expected 2.18039, allowed ±0.038; worst of 6 points: φ = 0.25; the noisiest uses 41% of the resolution
PASS (p − 1)/χφ against HNC, χ = 2: 1.7885(28), expected 1.82402, allowed ±0.071; worst of 6 points: φ = 0.25; the noisiest uses 50% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/consistency" time="216.073">
<system-out>PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.25: 0.4620(10), expected 0.4621(5), allowed ±0.0048
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.5: 0.2739(7), expected 0.27471(23), allowed ±0.0029
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 1: 0.1497(4), expected 0.14975(8), allowed ±0.0019
</system-out>
</testcase>
<testcase classname="structure" name="structure/consistency-time-step" time="133.171">
<system-out>PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.25, δt = 0.025: 0.462(3), expected 0.4604(14), allowed ±0.017
PASS their gap in percent, against that bias, φ = 0.25, δt = 0.25: 5.4(3), expected above 0.6, allowed ±1.4; must be above the expected value by more than chance allows
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.5, δt = 0.025: 0.2787(18), expected 0.2751(6), allowed ±0.01
PASS their gap in percent, against that bias, φ = 0.5, δt = 0.25: 8.44(26), expected above 0.6, allowed ±1.2; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="structure" name="structure/gibbs" time="88.935">
<system-out>PASS distribution of U against Monte Carlo, N = 4: 0.02773(6), expected 0.02812(16), allowed ±0.00092; worst of 8 points: U = 1.1; the noisiest uses 48% of the resolution
PASS angles of triplets against Monte Carlo, N = 4: 0.1543(6), expected 0.1518(11), allowed ±0.007; worst of 8 points: cos θ = -0.625; the noisiest uses 71% of the resolution
PASS number of triplets against Monte Carlo, N = 4: 0.08227(17), expected 0.0826(4), allowed ±0.0018
PASS speeds against the law on the sphere, N = 4: 0.00649(6), expected 0.00662849, allowed ±0.00034; worst of 8 points: v = 0.15; the noisiest uses 47% of the resolution
PASS closing speeds against the law on the sphere, N = 4: 0.10278(17), expected 0.102981, allowed ±0.00089; worst of 8 points: vₙ = 1.75; the noisiest uses 35% of the resolution
PASS share of the fastest particles against Maxwell&#39;s law, N = 4: 0.07819(20), expected below 0.117597, allowed ±0.00091; must be below the expected value by more than chance allows
PASS distribution of U against Monte Carlo, N = 256: 0.0861(20), expected 0.0925(27), allowed ±0.017; worst of 8 points: U = 519; the noisiest uses 55% of the resolution
PASS angles of triplets against Monte Carlo, N = 256: 0.136345(25), expected 0.13644(4), allowed ±0.00026; worst of 8 points: cos θ = -0.875; the noisiest uses 61% of the resolution
PASS number of triplets against Monte Carlo, N = 256: 5377.2(16), expected 5376.3(21), allowed ±13
PASS speeds against the law on the sphere, N = 256: 0.15143(18), expected 0.151193, allowed ±0.00099; worst of 8 points: v = 1.05; the noisiest uses 55% of the resolution
PASS closing speeds against the law on the sphere, N = 256: 0.116626(6), expected 0.116616, allowed ±3.4e-05; worst of 8 points and their means: vₙ from -2.45 to 2.45; the noisiest uses 31% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/detailed-balance" time="11.271">
<system-out>PASS drift of the particles: 0.00033(14), expected 0, allowed ±0.00072; worst of 3 points: axis = 0.5; the noisiest uses 64% of the resolution
PASS skew of the changes in the overlaps: -0.001(4), expected 0, allowed ±0.018
PASS p − 1 of two particles against B₂/(V − 2B₂): 0.02887(5), expected 0.0289108, allowed ±0.00023
</system-out>
</testcase>
<testcase classname="structure" name="structure/hard-sphere-limit" time="100.947">
<system-out>PASS p at χ = 3 against p at the next χ: 2.4943(15), expected below 3.4000(21), allowed ±0.011; must be below the expected value by more than chance allows
PASS p at χ = 10 against p at the next χ: 3.4000(21), expected below 3.7808(21), allowed ±0.014; must be below the expected value by more than chance allows
PASS p at χ = 30 against p at the next χ: 3.7808(21), expected below 3.9804(9), allowed ±0.011; must be below the expected value by more than chance allows
PASS p at χ = 30 against smaller hard spheres: 3.7808(21), expected 3.78052, allowed ±0.016
PASS p at χ = ∞ against Carnahan–Starling–Kolafa, φ = 0.3: 3.9804(9), expected 3.98188, allowed ±0.0053
PASS p at χ = ∞ against Carnahan–Starling–Kolafa, φ = 0.4: 6.9438(16), expected 6.94229, allowed ±0.0094
PASS mean square distance of g from hard spheres&#39;, χ = 10 against 3: 0.04228(9), expected below 0.11986(20), allowed ±0.00094; must be below the expected value by more than chance allows
PASS mean square distance of g from hard spheres&#39;, χ = 30 against 10: 0.008524(27), expected below 0.04228(9), allowed ±0.00042; must be below the expected value by more than chance allows
PASS g against Monte Carlo, χ = ∞: 0.87203(25), expected 0.8739(6), allowed ±0.0033; worst of 20 points: r = 1.78; the noisiest uses 48% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/freezing" time="109.750">
<system-out>PASS last solid fraction in SHSD, φ = 0.49: 0.00016(16), expected below 0.15, allowed ±0.001; must be below the expected value by more than chance allows
PASS last solid fraction in Monte Carlo, φ = 0.49: 0.006(5), expected below 0.15, allowed ±0.032; must be below the expected value by more than chance allows
PASS last solid fraction in SHSD, φ = 0.605: 0.9992(5), expected above 0.6, allowed ±0.0028; must be above the expected value by more than chance allows
PASS last solid fraction in Monte Carlo, φ = 0.605: 0.987(12), expected above 0.6, allowed ±0.075; must be above the expected value by more than chance allows
PASS p against Monte Carlo, fcc: 13.3445(12), expected 13.343(9), allowed ±0.041
PASS potential energy against Monte Carlo, fcc: 0.6073(7), expected 0.6068(7), allowed ±0.0054
PASS Q₆ against Monte Carlo, fcc: 0.50207(10), expected 0.50191(12), allowed ±0.00079
PASS Q₆ of SHSD against that of any fluid: 0.50207(10), expected above 0.4, allowed ±0.00048; must be above the expected value by more than chance allows
PASS g against Monte Carlo, fcc: 1.4758(4), expected 1.4747(6), allowed ±0.004; worst of 31 points: r = 1.93; the noisiest uses 42% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/cluster-crystal" time="149.633">
<system-out>PASS particles on a site, deep crystal: 3, expected 3, allowed ±0
PASS Q₆ against Monte Carlo, deep crystal: 0.56279(3), expected 0.562761(25), allowed ±0.00019
PASS p against Monte Carlo, deep crystal: 23.654(20), expected 23.659(13), allowed ±0.097
PASS potential energy against Monte Carlo, deep crystal: 23.1730(24), expected 23.1766(13), allowed ±0.012
PASS g against Monte Carlo, deep crystal: 2.4501(15), expected 2.4463(8), allowed ±0.009; worst of 18 points: r = 1.12; the noisiest uses 60% of the resolution
PASS Q₆ of the hopping crystal against that of any fluid: 0.54587(14), expected above 0.4, allowed ±0.00087; must be above the expected value by more than chance allows
PASS particles on a site against Monte Carlo, hopping crystal: 6.00033(18), expected 6.00022(15), allowed ±0.0014
PASS variance of the occupancy, which hopping alone can raise: 0.355(9), expected above 0, allowed ±0.056; must be above the expected value by more than chance allows
PASS variance of the occupancy against Monte Carlo: 0.355(9), expected 0.331(5), allowed ±0.13
</system-out>
</testcase>
<testcase classname="structure" name="structure/other-potentials" time="146.045">
<system-out>PASS p against Monte Carlo, DPD, exact engine: 7.884(5), expected 7.8827(5), allowed ±0.023
PASS potential energy against Monte Carlo, DPD, exact engine: 4.5427(15), expected 4.5434(6), allowed ±0.0079
PASS g against Monte Carlo, DPD, exact engine: 1.0164(5), expected 1.0181(3), allowed ±0.0038; worst of 17 points: r = 1.55; the noisiest uses 52% of the resolution
PASS p against Monte Carlo, DPD, fast engine: 7.879(6), expected 7.8827(5), allowed ±0.03
PASS potential energy against Monte Carlo, DPD, fast engine: 4.5435(13), expected 4.5434(6), allowed ±0.0063
PASS g against Monte Carlo, DPD, fast engine: 1.0080(5), expected 1.00926(20), allowed ±0.0028; worst of 17 points: r = 1.75; the noisiest uses 58% of the resolution
PASS p of the DPD fluid, taken to N = 4000, against LAMMPS: 7.885(5), expected 7.8842(4), allowed ±0.026
PASS potential energy of the DPD fluid, taken to N = 4000, against LAMMPS: 4.5443(15), expected 4.5448(4), allowed ±0.01
PASS p against Monte Carlo, Gaussian, exact engine: 3.2800(24), expected 3.27889(20), allowed ±0.012
PASS potential energy against Monte Carlo, Gaussian, exact engine: 1.6723(8), expected 1.6714(4), allowed ±0.0046
PASS g against Monte Carlo, Gaussian, exact engine: 0.6020(11), expected 0.5993(10), allowed ±0.009; worst of 16 points: r = 0.65; the noisiest uses 41% of the resolution
PASS p against Monte Carlo, Gaussian, fast engine: 3.276(3), expected 3.27889(20), allowed ±0.015
PASS potential energy against Monte Carlo, Gaussian, fast engine: 1.6723(10), expected 1.6714(4), allowed ±0.006
PASS g against Monte Carlo, Gaussian, fast engine: 0.6016(11), expected 0.5993(10), allowed ±0.0086; worst of 16 points: r = 0.65; the noisiest uses 42% of the resolution
PASS p against Monte Carlo, well, exact engine: 1.0978(24), expected 1.0964(13), allowed ±0.013
PASS potential energy against Monte Carlo, well, exact engine: -0.5589(8), expected -0.5582(6), allowed ±0.0049
PASS g against Monte Carlo, well, exact engine: 1.0174(11), expected 1.0144(9), allowed ±0.0079; worst of 14 points: r = 1.25; the noisiest uses 32% of the resolution
PASS p against Monte Carlo, well, fast engine: 1.0977(28), expected 1.0964(13), allowed ±0.016
PASS potential energy against Monte Carlo, well, fast engine: -0.5580(8), expected -0.5582(6), allowed ±0.0049
PASS g against Monte Carlo, well, fast engine: 0.9156(10), expected 0.9178(8), allowed ±0.0072; worst of 14 points: r = 1.35; the noisiest uses 38% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/conservation" time="19.674">
<system-out>PASS change in momentum, fast engine: 1.1099e-16, expected 0, allowed ±1e-13
PASS change in energy, fast engine: 4.55203e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, fast engine: 1.81648, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, reference engine: 1.30245e-16, expected 0, allowed ±1e-13
PASS change in energy, reference engine: 6.06937e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, reference engine: 1.79558, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, exact engine: 3.62697e-15, expected 0, allowed ±1e-13
PASS change in energy, exact engine: 7.58671e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, exact engine: 2.37969, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, fixed grid: 9.84557e-17, expected 0, allowed ±1e-13
PASS change in energy, fixed grid: 4.55203e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, fixed grid: 6.43203, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, shifted grid: 1.55672e-16, expected 0, allowed ±1e-13
PASS change in energy, shifted grid: 4.55203e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, shifted grid: 6.59297, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, fixed grid, displaced: 1.0729e-16, expected 0, allowed ±1e-13
PASS change in energy, fixed grid, displaced: 4.55203e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, fixed grid, displaced: 5.04141, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, shifted grid, displaced: 5.1238e-17, expected 0, allowed ±1e-13
PASS change in energy, shifted grid, displaced: 3.03468e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, shifted grid, displaced: 5.76719, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, with a bead: 4.43862e-17, expected 0, allowed ±1e-13
PASS change in energy, with a bead: 3.23894e-16, expected 0, allowed ±1e-13
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/angular-momentum" time="2.929">
<system-out>PASS share of collisions with a sine over 1e-15, hard-sphere rule, shsd: 0, expected 0, allowed ±0
PASS mean sine, isotropic rule, shsd: 0.7568(3), expected above 0.5, allowed ±0.0016; must be above the expected value by more than chance allows
PASS share of collisions with a sine over 1e-15, hard-sphere rule, approaching: 0, expected 0, allowed ±0
PASS mean sine, isotropic rule, approaching: 0.78380(25), expected above 0.5, allowed ±0.0012; must be above the expected value by more than chance allows
PASS share of collisions with a sine over 1e-15, hard-sphere rule, maxwell: 0, expected 0, allowed ±0
PASS mean sine against π/4, isotropic rule, maxwell: 0.78556(29), expected 0.785398, allowed ±0.0013
PASS share of collisions with a sine over 1e-15, hard-sphere rule, traditional: 0, expected 0, allowed ±0
PASS mean sine against π/4, isotropic rule, traditional: 0.7850(3), expected 0.785398, allowed ±0.0014
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/engines-agree" time="126.710">
<system-out>PASS p, fast engine: 2.2164(5), expected 2.2168(4), allowed ±0.0031
PASS Γ, fast engine: 5.0669(20), expected 5.0678(15), allowed ±0.011
PASS g(r), fast engine: 1.08921(20), expected 1.08965(13), allowed ±0.0013; worst of 11 points and their means: r from 0.95 to 1.15; the noisiest uses 42% of the resolution
PASS C(t), fast engine: 0.15465(29), expected 0.15407(17), allowed ±0.0017; worst of 12 points: t = 0.6; the noisiest uses 49% of the resolution
PASS p, reference engine: 2.2174(7), expected 2.2168(4), allowed ±0.0039
PASS Γ, reference engine: 5.0694(27), expected 5.0678(15), allowed ±0.016
PASS g(r), reference engine: 1.0763(4), expected 1.07719(19), allowed ±0.002; worst of 11 points: r = 1.15; the noisiest uses 53% of the resolution
PASS C(t), reference engine: 0.71622(17), expected 0.71642(10), allowed ±0.0011; worst of 12 points: t = 0.1; the noisiest uses 61% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/time-step" time="85.518">
<system-out>PASS bias in percent at the default step, from the fit, φ = 1, χ = 1: 0.277(7), expected 0, allowed ±0.43
PASS exponent of the bias between 1.7 and 3.4 default steps, φ = 1, χ = 1: 1.889(25), expected 2, allowed ±0.31
PASS the same bias, shown to be under a bound, φ = 1, χ = 1: 0.277(7), expected below 0.4, allowed ±0.03; must be below the expected value by more than chance allows
PASS bias in percent at the default step, from the fit, φ = 0.2, χ = 0.5: 0.083(9), expected 0, allowed ±0.44
PASS bias in percent at the default step, from the fit, φ = 0.4, χ = 3: 0.267(28), expected 0, allowed ±0.53
PASS bias in percent at the default step, from the fit, φ = 3, χ = 0.5: 0.357(10), expected 0, allowed ±0.45
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/collision-rate" time="823.828">
<system-out>PASS Γ against 24φχ/√π, Maxwell: 4.1906(21), expected 4.19337, allowed ±0.0095
PASS Γ against 24φχ/√π, traditional: 4.1934(20), expected 4.19372, allowed ±0.0092
PASS Γ against 24φχ/√π, Maxwell, hard-sphere rule: 5.4143(28), expected 5.4108, allowed ±0.013
PASS Γ against 24φχ/√π, traditional, hard-sphere rule: 5.4098(23), expected 5.41126, allowed ±0.01
PASS Γ against 72φχx₂/√π, SHSD at φ = 0.25: 2.2298(6), expected 2.2296(4), allowed ±0.0033
PASS Γ against 72φχx₂/√π, SHSD at φ = 0.5: 5.0701(10), expected 5.0699(5), allowed ±0.0047
PASS Γ against 72φχx₂/√π, SHSD at φ = 1: 11.4642(20), expected 11.4625(8), allowed ±0.0094
PASS Γ against 72φχx₂/√π, SHSD at φ = 1.5: 18.0917(21), expected 18.0926(8), allowed ±0.01
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/poisson-process" time="22.673">
<system-out>PASS mean surplus of collisions in a step, fast engine: 0.0027(21), expected 0, allowed ±0.0094
PASS its variance against Poisson&#39;s, fast engine: 0.998(3), expected 1, allowed ±0.013
PASS its correlation with earlier steps, fast engine: 0.0043(23), expected 0, allowed ±0.012; worst of 4 points: lag = 4; the noisiest uses 49% of the resolution
PASS mean surplus of collisions in a step, reference engine: -0.0006(29), expected 0, allowed ±0.013
PASS its variance against Poisson&#39;s, reference engine: 0.995(4), expected 1, allowed ±0.018
PASS its correlation with earlier steps, reference engine: 0.0046(27), expected 0, allowed ±0.014; worst of 4 points: lag = 1; the noisiest uses 58% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/ideal-gas" time="63.656">
<system-out>PASS p = 1, Maxwell: 0.99965(24), expected 1, allowed ±0.0011
PASS g = 1, Maxwell: 0.9995(3), expected 1, allowed ±0.0017; worst of 17 points: r = 1.25; the noisiest uses 47% of the resolution
PASS S = 1, Maxwell: 0.9989(9), expected 1, allowed ±0.0049; worst of 14 points: k = 6.52; the noisiest uses 50% of the resolution
PASS p = 1, traditional: 1.00024(25), expected 1, allowed ±0.0012
PASS g = 1, traditional: 0.9990(6), expected 1, allowed ±0.0036; worst of 17 points: r = 0.55; the noisiest uses 55% of the resolution
PASS S = 1, traditional: 0.992(4), expected 1, allowed ±0.021; worst of 14 points: k = 1.45; the noisiest uses 46% of the resolution
PASS p = 1, Maxwell, hard-sphere rule: 0.9994(4), expected 1, allowed ±0.0018
PASS g = 1, Maxwell, hard-sphere rule: 1.0010(4), expected 1, allowed ±0.0024; worst of 17 points: r = 0.75; the noisiest uses 36% of the resolution
PASS S = 1, Maxwell, hard-sphere rule: 1.0017(8), expected 1, allowed ±0.0044; worst of 14 points and their means: k from 1.63 to 4.52; the noisiest uses 51% of the resolution
PASS p = 1, traditional, hard-sphere rule: 0.9997(4), expected 1, allowed ±0.0019
PASS g = 1, traditional, hard-sphere rule: 1.00022(15), expected 1, allowed ±0.00083; worst of 17 points: r = 1.75; the noisiest uses 35% of the resolution
PASS S = 1, traditional, hard-sphere rule: 1.0014(7), expected 1, allowed ±0.0039; worst of 14 points: k = 6.49; the noisiest uses 55% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/few-particles" time="10.025">
<system-out>PASS Γ against 24φχ/√π, fast engine: 3.2303(22), expected 3.22999, allowed ±0.01
PASS g = 1, fast engine: 0.9989(6), expected 1, allowed ±0.0029; worst of 5 points: r = 0.75; the noisiest uses 47% of the resolution
PASS kT along y, fast engine: 1.0001(8), expected 1, allowed ±0.0036
PASS kT along z, fast engine: 0.9981(8), expected 1, allowed ±0.0037
PASS Γ against 24φχ/√π, reference engine: 3.2331(27), expected 3.22999, allowed ±0.012
PASS g = 1, reference engine: 1.0047(25), expected 1, allowed ±0.013; worst of 5 points: r = 0.15; the noisiest uses 55% of the resolution
PASS kT along y, reference engine: 0.9998(8), expected 1, allowed ±0.0038
PASS kT along z, reference engine: 0.9998(9), expected 1, allowed ±0.0042
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/galilean-invariance" time="88.952">
<system-out>PASS p, fast engine: 2.1518(4), expected 2.1513(4), allowed ±0.0029
PASS Γ, fast engine: 4.9243(16), expected 4.9226(16), allowed ±0.01
PASS g(r), fast engine: 1.03403(21), expected 1.03370(20), allowed ±0.0017; worst of 11 points: r = 1.25; the noisiest uses 33% of the resolution
PASS C(t), fast engine: 0.09801(22), expected 0.09747(18), allowed ±0.0017; worst of 12 points: t = 0.8; the noisiest uses 39% of the resolution
PASS p, reference engine: 2.1529(7), expected 2.1528(7), allowed ±0.0048
PASS Γ, reference engine: 4.9275(25), expected 4.9272(23), allowed ±0.014
PASS g(r), reference engine: 0.4609(4), expected 0.4597(4), allowed ±0.0036; worst of 11 points and their means: r from 0.45 to 0.55; the noisiest uses 54% of the resolution
PASS C(t), reference engine: 0.1272(3), expected 0.1265(3), allowed ±0.0027; worst of 12 points: t = 0.7; the noisiest uses 65% of the resolution
PASS p, exact engine: 2.2167(8), expected 2.2161(6), allowed ±0.0046
PASS Γ, exact engine: 5.0654(28), expected 5.0669(23), allowed ±0.016
PASS g(r), exact engine: 0.99443(26), expected 0.99357(28), allowed ±0.002; worst of 11 points: r = 1.45; the noisiest uses 52% of the resolution
PASS C(t), exact engine: 0.3771(3), expected 0.3779(3), allowed ±0.0026; worst of 12 points: t = 0.3; the noisiest uses 59% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/isotropy" time="59.662">
<system-out>PASS stress xx over p − 1, fast, δt = 0.1: 1.00015(15), expected 1, allowed ±0.00075
PASS stress yy over p − 1, fast, δt = 0.1: 0.99986(14), expected 1, allowed ±0.00071
PASS stress zz over p − 1, fast, δt = 0.1: 0.99999(12), expected 1, allowed ±0.00061
PASS stress xy over p − 1, fast, δt = 0.1: 0.00016(13), expected 0, allowed ±0.00067
PASS stress yz over p − 1, fast, δt = 0.1: -0.00011(11), expected 0, allowed ±0.00056
PASS stress zx over p − 1, fast, δt = 0.1: 0.00007(11), expected 0, allowed ±0.00056
PASS mean of 3z² − 1, fast, δt = 0.1: 0.00001(11), expected 0, allowed ±0.00055
PASS mean of x² − y², fast, δt = 0.1: 0.00016(12), expected 0, allowed ±0.00058
PASS mean of xy, fast, δt = 0.1: 0.00019(13), expected 0, allowed ±0.00065
PASS mean of yz, fast, δt = 0.1: -0.00006(12), expected 0, allowed ±0.0006
PASS mean of zx, fast, δt = 0.1: -0.00011(12), expected 0, allowed ±0.00063
PASS mean of the axial harmonic of order 4, fast, δt = 0.1: 0.00097(14), expected 0, allowed ±0.002
PASS mean of the cubic harmonic of order 4, fast, δt = 0.1: 0.00100(13), expected 0, allowed ±0.002
PASS mean of the cubic harmonic of order 6, fast, δt = 0.1: -0.00023(13), expected 0, allowed ±0.00066
PASS stress xx over p − 1, reference, δt = 0.1: 1.00007(29), expected 1, allowed ±0.0015
PASS stress yy over p − 1, reference, δt = 0.1: 0.99999(26), expected 1, allowed ±0.0013
PASS stress zz over p − 1, reference, δt = 0.1: 0.99993(24), expected 1, allowed ±0.0012
PASS stress xy over p − 1, reference, δt = 0.1: -0.00004(23), expected 0, allowed ±0.0012
PASS stress yz over p − 1, reference, δt = 0.1: 0.00026(23), expected 0, allowed ±0.0012
PASS stress zx over p − 1, reference, δt = 0.1: 0.00010(24), expected 0, allowed ±0.0012
PASS mean of 3z² − 1, reference, δt = 0.1: 0.00002(21), expected 0, allowed ±0.0011
PASS mean of x² − y², reference, δt = 0.1: -0.00003(28), expected 0, allowed ±0.0014
PASS mean of xy, reference, δt = 0.1: 0.00006(25), expected 0, allowed ±0.0012
PASS mean of yz, reference, δt = 0.1: -0.00006(24), expected 0, allowed ±0.0012
PASS mean of zx, reference, δt = 0.1: 0.00026(23), expected 0, allowed ±0.0012
PASS mean of the axial harmonic of order 4, reference, δt = 0.1: -0.00029(29), expected 0, allowed ±0.0014
PASS mean of the cubic harmonic of order 4, reference, δt = 0.1: -0.0004(3), expected 0, allowed ±0.0015
PASS mean of the cubic harmonic of order 6, reference, δt = 0.1: 0.00005(28), expected 0, allowed ±0.0014
PASS stress xx over p − 1, fast, default δt: 1.00041(22), expected 1, allowed ±0.0011
PASS stress yy over p − 1, fast, default δt: 0.99979(25), expected 1, allowed ±0.0013
PASS stress zz over p − 1, fast, default δt: 0.99981(26), expected 1, allowed ±0.0013
PASS stress xy over p − 1, fast, default δt: 0.00043(21), expected 0, allowed ±0.0011
PASS stress yz over p − 1, fast, default δt: -0.00035(23), expected 0, allowed ±0.0012
PASS stress zx over p − 1, fast, default δt: -0.00011(22), expected 0, allowed ±0.0011
PASS mean of 3z² − 1, fast, default δt: -0.00009(26), expected 0, allowed ±0.0013
PASS mean of x² − y², fast, default δt: 0.00053(19), expected 0, allowed ±0.00098
PASS mean of xy, fast, default δt: 0.00025(24), expected 0, allowed ±0.0012
PASS mean of yz, fast, default δt: -0.00017(25), expected 0, allowed ±0.0013
PASS mean of zx, fast, default δt: -0.00007(20), expected 0, allowed ±0.001
PASS mean of the axial harmonic of order 4, fast, default δt: 0.00027(23), expected 0, allowed ±0.0012
PASS mean of the cubic harmonic of order 4, fast, default δt: 0.00012(22), expected 0, allowed ±0.0011
PASS mean of the cubic harmonic of order 6, fast, default δt: -0.00013(26), expected 0, allowed ±0.0013
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/visiting-order" time="2.173">
<system-out>PASS memory of the order, reference engine: 0.0009(4), expected 0, allowed ±0.0022; worst of 4 points and their means: lag from 1 to 4; the noisiest uses 52% of the resolution
PASS memory of the last step&#39;s order, fast engine: -0.1509(12), expected below 0, allowed ±0.0053; must be below the expected value by more than chance allows
PASS memory of earlier orders, fast engine: -0.0028(11), expected 0, allowed ±0.0054; worst of 3 points: lag = 3; the noisiest uses 62% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/grid-artifacts" time="15.504">
<system-out>PASS C(0.2) is lower when moving, fixed grid: 0.36470(18), expected below 0.41913(26), allowed ±0.0012; must be below the expected value by more than chance allows
PASS the size of the cubic harmonic of order 4 is not zero, fixed grid: 0.0399(4), expected above 0, allowed ±0.0017; must be above the expected value by more than chance allows
PASS that harmonic, against two points in a cube, fixed grid: -0.0399(4), expected -0.0403195, allowed ±0.0017
PASS C(t) is the same when moving, shifted grid: 0.06706(20), expected 0.06739(22), allowed ±0.0016; worst of 8 points: t = 0.7; the noisiest uses 47% of the resolution
PASS the size of the cubic harmonic of order 4 is not zero, shifted grid: 0.0403(4), expected above 0, allowed ±0.0019; must be above the expected value by more than chance allows
PASS that harmonic, against two points in a cube, shifted grid: -0.0403(4), expected -0.0403195, allowed ±0.0019
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/pressure-temperature" time="24.447">
<system-out>PASS exponent of T, SHSD: 0.99979(20), expected 1, allowed ±0.00082
PASS exponent of T, approaching kernel: 0.5143(4), expected 0.5, allowed ±0.027
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/consistent-boltzmann" time="79.126">
<system-out>PASS p is above the ideal gas&#39;s: 1.28801(4), expected above 1, allowed ±0.00019; must be above the expected value by more than chance allows
PASS p − 1 against 4φχ^(3/2), at φ = 20, χ = 0.01 and δt = 0.01: 0.07896(21), expected 0.0799749, allowed ±0.0026
PASS S(k → 0) is well below the paper&#39;s 1: 0.608(3), expected below 0.8, allowed ±0.014; must be below the expected value by more than chance allows
PASS S(k → 0) against 1/(p + φ dp/dφ): 0.608(3), expected 0.64101(26), allowed ±0.072
PASS S(k) against 1, for waves shorter than a cell: 0.9994(6), expected 1, allowed ±0.013; worst of 4 points: k = 6.96; the noisiest uses 56% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/dilute-gas" time="91.880">
<system-out>PASS ζ against Chapman–Enskog, I-DSMC: 3.8563(22), expected 3.83254, allowed ±0.056
PASS η against Chapman–Enskog, I-DSMC: 18.07(11), expected 17.9135, allowed ±0.85
PASS κ against Chapman–Enskog, I-DSMC: 68.4(6), expected 67.7834, allowed ±4
PASS ζ against Chapman–Enskog, grid DSMC: 3.8562(22), expected 3.82939, allowed ±0.056
PASS η against Chapman–Enskog, grid DSMC: 72.5(4), expected 71.6542, allowed ±3.4
PASS κ against Chapman–Enskog, grid DSMC: 270.1(25), expected 271.134, allowed ±17
</system-out>
</testcase>
<testcase classname="transport" name="transport/thermal-walls" time="8.601">
<system-out>PASS kT over that of the walls: 1.0026(17), expected 1, allowed ±0.0087; worst of 8 points: y = 2.25; the noisiest uses 55% of the resolution
PASS density over its mean: 1.0015(8), expected 1, allowed ±0.0039; worst of 8 points and their means: y from 2.25 to 3.75; the noisiest uses 52% of the resolution
PASS pressure on the walls against n kT: 1.4164(18), expected 1.41667, allowed ±0.0078
</system-out>
</testcase>
<testcase classname="transport" name="transport/poiseuille" time="941.293">
<system-out>PASS slope of the stress against n f, φ = 1, χ = 0.5: 0.04354(3), expected 0.043576(13), allowed ±0.00015
PASS η against Enskog, φ = 1, χ = 0.5: 1.449(7), expected 1.44674, allowed ±0.09
PASS slope of the stress against n f, φ = 2, χ = 0.5: 0.13958(20), expected 0.13971(4), allowed ±0.00096
PASS η against Enskog, φ = 2, χ = 0.5: 3.745(16), expected 3.75356, allowed ±0.23
PASS slope of the stress against n f, φ = 0.25, χ = 1: 0.007235(5), expected 0.0072386(25), allowed ±1.8e-05
PASS η against Enskog, φ = 0.25, χ = 1: 0.448(3), expected 0.445726, allowed ±0.034
PASS slope of the stress against n f, φ = 0.5, χ = 1: 0.020535(12), expected 0.020526(5), allowed ±5.4e-05
PASS η against Enskog, φ = 0.5, χ = 1: 0.753(3), expected 0.741501, allowed ±0.045
PASS slope of the stress against n f, φ = 1, χ = 1: 0.06713(6), expected 0.067114(25), allowed ±0.00031
PASS η against Enskog, φ = 1, χ = 1: 1.860(7), expected 1.86289, allowed ±0.11
PASS slope of the stress against n f, φ = 0.5, χ = 2: 0.030156(17), expected 0.030177(7), allowed ±7.8e-05
PASS η against Enskog, φ = 0.5, χ = 2: 0.905(3), expected 0.908054, allowed ±0.052
PASS slope of the stress against n f, φ = 0.75, χ = 2: 0.06556(5), expected 0.065538(22), allowed ±0.00025
PASS η against Enskog, φ = 0.75, χ = 2: 1.792(8), expected 1.7875, allowed ±0.11
PASS η against the value at rest, φ = 0.5, χ = 1: 0.753(3), expected 0.7493(24), allowed ±0.034
PASS η against the value at rest, φ = 1, χ = 1: 1.860(7), expected 1.870(7), allowed ±0.08
PASS η at half the force, φ = χ = 1: 1.858(15), expected 1.860(7), allowed ±0.094
PASS η in a channel 27 D wide, φ = χ = 1: 1.892(15), expected 1.860(7), allowed ±0.097
PASS η at half the time step, φ = χ = 1: 1.894(17), expected 1.860(7), allowed ±0.092
</system-out>
</testcase>
<testcase classname="transport" name="transport/knudsen" time="105.846">
<system-out>PASS apparent viscosity against a quarter of Enskog&#39;s, where the mean free path exceeds the width: 0.01835(19), expected below 0.0815908, allowed ±0.00085; must be below the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.0125: 0.0724(9), expected above 0.01835(19), allowed ±0.004; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.025: 0.1266(15), expected above 0.0401(4), allowed ±0.0074; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.05: 0.1956(23), expected above 0.0807(9), allowed ±0.011; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.1: 0.273(3), expected above 0.1504(13), allowed ±0.016; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.2: 0.3667(18), expected above 0.2579(18), allowed ±0.0094; must be above the expected value by more than chance allows
PASS Enskog over the apparent viscosity at infinite width, φ = 0.2: 0.957(7), expected 1, allowed ±0.092
</system-out>
</testcase>
<testcase classname="transport" name="transport/couette" time="198.579">
<system-out>PASS stress in the middle against the drag on the walls, φ = 0.5: -0.0835(3), expected -0.0835(3), allowed ±0.00054
PASS η against Poiseuille flow, φ = 0.5: 0.751(4), expected 0.753(3), allowed ±0.029
PASS total η against Enskog, φ = 0.5: 0.751(4), expected 0.741501, allowed ±0.048
PASS kinetic η against Enskog, φ = 0.5: 0.3621(22), expected 0.349357, allowed ±0.04
PASS collisional η against Enskog, φ = 0.5: 0.3879(24), expected 0.392145, allowed ±0.041
PASS stress in the middle against the drag on the walls, φ = 1: -0.2699(11), expected -0.2699(12), allowed ±0.0028
PASS η against Poiseuille flow, φ = 1: 1.875(9), expected 1.860(7), allowed ±0.066
PASS total η against Enskog, φ = 1: 1.875(9), expected 1.86289, allowed ±0.11
PASS kinetic η against Enskog, φ = 1: 0.449(3), expected 0.43237, allowed ±0.09
PASS collisional η against Enskog, φ = 1: 1.426(7), expected 1.43052, allowed ±0.11
</system-out>
</testcase>
<testcase classname="transport" name="transport/green-kubo" time="347.042">
<system-out>PASS η against the paper, SHSD, φ = 0.5: 0.7493(24), expected 0.75, allowed ±0.027
PASS η against Enskog, SHSD, φ = 0.5: 0.7493(24), expected 0.741501, allowed ±0.033
PASS η_B against Enskog, SHSD, φ = 0.5: 0.3990(28), expected 0.369699, allowed ±0.068
PASS κ against Enskog, SHSD, φ = 0.5: 3.171(16), expected 3.19441, allowed ±0.26
PASS η against the paper, SHSD, φ = 1: 1.870(7), expected 1.9, allowed ±0.11
PASS η against Enskog, SHSD, φ = 1: 1.870(7), expected 1.86289, allowed ±0.088
PASS η_B against Enskog, SHSD, φ = 1: 1.764(9), expected 1.60889, allowed ±0.28
PASS κ against Enskog, SHSD, φ = 1: 7.76(4), expected 7.74968, allowed ±0.63
PASS η against the paper, Maxwell, φ = 0.5: 0.7369(20), expected 0.75, allowed ±0.025
</system-out>
</testcase>
<testcase classname="transport" name="transport/conductivity" time="354.178">
<system-out>PASS heat flux in the middle against that at the walls, φ = 0.5: 0.1252(8), expected 0.1252(8), allowed ±0.00077
PASS κ against the value at rest, φ = 0.5: 3.313(25), expected 3.171(16), allowed ±0.25
PASS κ against Enskog, φ = 0.5: 3.313(25), expected 3.19441, allowed ±0.3
PASS heat flux in the middle against that at the walls, φ = 1: 0.3015(16), expected 0.3015(16), allowed ±0.003
PASS κ against the value at rest, φ = 1: 8.02(6), expected 7.76(4), allowed ±0.63
PASS κ against Enskog, φ = 1: 8.02(6), expected 7.74968, allowed ±0.72
</system-out>
</testcase>
<testcase classname="transport" name="transport/diffusion" time="507.704">
<system-out>PASS ζ against Enskog, φ = 0.1, χ = 0.25: 5.290(11), expected 5.22457, allowed ±0.31
PASS ζ against Enskog, φ = 0.25, χ = 0.25: 2.094(5), expected 2.05561, allowed ±0.12
PASS ζ against Enskog, φ = 0.05, χ = 1: 3.986(9), expected 3.89858, allowed ±0.23
PASS ζ of 2048 particles against 256, uncorrected: 0.15408(14), expected above 0.14681(6), allowed ±0.00065; must be above the expected value by more than chance allows
PASS ζ of 2048 particles against 256, corrected: 0.16087(14), expected 0.16049(7), allowed ±0.0026
PASS the correction for the box, against the waves that it lacks: 0.0136767, expected 0.0136767, allowed ±1.4e-07
PASS ζ over Enskog at φ = χ = 1, against the paper&#39;s 1.25: 1.2292(11), expected 1.25, allowed ±0.055
</system-out>
</testcase>
<testcase classname="transport" name="transport/maxwell-fluid" time="156.045">
<system-out>PASS η against kinetic theory, χ = 0.05: 8.309(26), expected 8.31213, allowed ±0.32
PASS η_B against kinetic theory, χ = 0.05: 0.816(6), expected 0.828356, allowed ±0.049
PASS κ against kinetic theory, χ = 0.05: 25.05(12), expected 25.1944, allowed ±1.2
PASS η_L against kinetic theory, χ = 0.05: 10.29(4), expected 10.2545, allowed ±0.41
PASS ζ over kinetic theory, extrapolated to χ = 0: 1.0010(11), expected 1, allowed ±0.0072
</system-out>
</testcase>
<testcase classname="transport" name="transport/mixed-kernel" time="242.143">
<system-out>PASS p with and without them: 3.6895(19), expected 3.6897(16), allowed ±0.011
PASS S(k) with and without them: 0.1679(23), expected 0.1627(20), allowed ±0.016; worst of 10 points: k = 1.23; the noisiest uses 69% of the resolution
PASS η without them over η with them: 0.504(4), expected below 1, allowed ±0.018; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="transport" name="transport/schmidt" time="191.529">
<system-out>PASS S(0) at χ = 1: 0.15025(24), expected above 0.1, allowed ±0.0011; must be above the expected value by more than chance allows
PASS Sc at χ = 1: 6.101(25), expected below 10, allowed ±0.12; must be below the expected value by more than chance allows
PASS Sc at χ = 0.25 over that at 1: 0.255(5), expected below 1, allowed ±0.02; must be below the expected value by more than chance allows
PASS S(0) at χ = 0.25 over that at 1: 2.746(6), expected above 1, allowed ±0.027; must be above the expected value by more than chance allows
PASS Sc at χ = 1 over that at 2: 0.328(6), expected below 1, allowed ±0.029; must be below the expected value by more than chance allows
PASS S(0) at χ = 1 over that at 2: 1.860(3), expected above 1, allowed ±0.015; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="transport" name="transport/other-potentials" time="52.966">
<system-out>PASS ζ against Enskog, φ = 0.05: 4.920(12), expected 4.84105, allowed ±0.29
PASS η against Enskog, φ = 0.5: 0.667(4), expected 0.66608, allowed ±0.036
PASS η_B against Enskog, φ = 0.5: 0.2270(24), expected 0.224623, allowed ±0.044
PASS κ against Enskog, φ = 0.5: 2.811(20), expected 2.86281, allowed ±0.26
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/static-matrix" time="85.444">
<system-out>PASS variance of ρ: 0.988(5), expected 1, allowed ±0.055; worst of 6 points: k = 1.01; the noisiest uses 57% of the resolution
PASS variance of v: 1.0032(29), expected 1, allowed ±0.025; worst of 6 points: k = 1.51; the noisiest uses 55% of the resolution
PASS variance of T: 1.005(3), expected 1, allowed ±0.026; worst of 6 points: k = 2.01; the noisiest uses 51% of the resolution
PASS variance of transverse v: 0.9967(26), expected 1, allowed ±0.023; worst of 6 points: k = 1.51; the noisiest uses 60% of the resolution
PASS Im ρv: 0.0019(9), expected 0, allowed ±0.015; worst of 6 points: k = 2.01; the noisiest uses 9% of the resolution
PASS Re ρT: 0.007(7), expected 0, allowed ±0.047; worst of 6 points: k = 0.503; the noisiest uses 57% of the resolution
PASS Im vT: 0.0027(11), expected 0, allowed ±0.016; worst of 6 points: k = 0.754; the noisiest uses 20% of the resolution
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/sound-speed" time="85.444">
<system-out>PASS c against the adiabatic speed, kD = 0.25: 3.959(7), expected 3.96133, allowed ±0.089
PASS c against the adiabatic speed, kD = 0.50: 3.937(7), expected 3.96133, allowed ±0.091
PASS the isothermal speed is rejected: 0.5347(17), expected above 0.015, allowed ±0.0074; must be above the expected value by more than chance allows
PASS a speed 5% higher is rejected: 0.0509(10), expected above 0.015, allowed ±0.0046; must be above the expected value by more than chance allows
PASS a speed 5% lower is rejected: 0.0490(11), expected above 0.015, allowed ±0.0051; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/density-spectrum" time="419.478">
<system-out>PASS ln of the spectrum over LLNS, Maxwell, φ = 0.5: 0.08(3), expected 0, allowed ±0.47; worst of 10 points and their means: ω from 0.0947 to 0.12; the noisiest uses 26% of the resolution
PASS sound speed, Maxwell, φ = 0.5: 1.2950(26), expected 1.29099, allowed ±0.044
PASS sound damping, Maxwell, φ = 0.5: 0.856(20), expected 0.817202, allowed ±0.26
PASS ln of the spectrum over LLNS, SHSD, φ = 0.5: 0.11(3), expected 0, allowed ±0.47; worst of 11 points and their means: ω from 0.0579 to 0.104; the noisiest uses 44% of the resolution
PASS sound speed, SHSD, φ = 0.5: 2.624(5), expected 2.61971, allowed ±0.087
PASS sound damping, SHSD, φ = 0.5: 1.319(28), expected 1.24459, allowed ±0.38
PASS ln of the spectrum over LLNS, SHSD, φ = 1: 0.18(4), expected 0, allowed ±0.53; worst of 13 points: ω = 0.194; the noisiest uses 38% of the resolution
PASS sound speed, SHSD, φ = 1: 3.943(7), expected 3.96152, allowed ±0.13
PASS sound damping, SHSD, φ = 1: 2.01(4), expected 1.85391, allowed ±0.57
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/spectrum-matrix" time="255.120">
<system-out>PASS ln of ρρ over LLNS: 0.056(22), expected 0, allowed ±0.28; worst of 27 points: ω = 1.28; the noisiest uses 55% of the resolution
PASS ln of vv over LLNS: 0.055(22), expected 0, allowed ±0.28; worst of 27 points: ω = 1.28; the noisiest uses 56% of the resolution
PASS ln of TT over LLNS: 0.103(22), expected 0, allowed ±0.27; worst of 27 points: ω = 0.614; the noisiest uses 65% of the resolution
PASS coherency, Re ρv: 0.585(8), expected 0.567367, allowed ±0.096; worst of 27 points: ω = 0.0558; the noisiest uses 34% of the resolution
PASS coherency, Im ρv: 0.015(10), expected 0, allowed ±0.068; worst of 27 points: ω = 0.0558; the noisiest uses 43% of the resolution
PASS coherency, Re ρT: 0.220(6), expected 0.191486, allowed ±0.084; worst of 27 points and their means: ω from 0.725 to 1.39; the noisiest uses 65% of the resolution
PASS coherency, Im ρT: -0.020(12), expected 0, allowed ±0.081; worst of 27 points: ω = 0.725; the noisiest uses 64% of the resolution
PASS coherency, Re vT: 0.226(6), expected 0.197165, allowed ±0.085; worst of 27 points and their means: ω from 0.725 to 1.39; the noisiest uses 66% of the resolution
PASS coherency, Im vT: -0.023(13), expected 0, allowed ±0.085; worst of 27 points: ω = 0.725; the noisiest uses 64% of the resolution
PASS place of the sound peak: c: 3.937(7), expected 3.9618, allowed ±0.094
PASS width of the sound peak: damping: 1.845(18), expected 1.85407, allowed ±0.2
PASS a damping 30% higher is rejected: 0.234(7), expected above 0.06, allowed ±0.036; must be above the expected value by more than chance allows
PASS a damping 30% lower is rejected: 0.422(14), expected above 0.06, allowed ±0.067; must be above the expected value by more than chance allows
PASS width of the central peak: thermal diffusivity: 1.122(15), expected 1.14052, allowed ±0.16
PASS longitudinal viscosity against Einstein–Helfand: 4.20(6), expected 4.260(13), allowed ±0.79
PASS conductivity against Einstein–Helfand: 7.49(9), expected 7.76(4), allowed ±1.4
PASS ln of vv in cells over LLNS with its aliases: -0.224(23), expected 0, allowed ±0.38; worst of 27 points: ω = 0.0558; the noisiest uses 52% of the resolution
PASS the sound peak in cells is not that of the wave alone: 0.311(7), expected above 0.08, allowed ±0.035; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/shear-modes" time="255.120">
<system-out>PASS ln of the spectrum over Enskog&#39;s Lorentzian, kD = 0.25: 0.028(13), expected 0, allowed ±0.15; worst of 11 points: ω = 0.279; the noisiest uses 53% of the resolution
PASS ln of the spectrum over Enskog&#39;s Lorentzian, kD = 0.50: 0.044(15), expected 0, allowed ±0.16; worst of 11 points: ω = 0.279; the noisiest uses 54% of the resolution
PASS η against Einstein–Helfand, kD = 0.25: 1.907(26), expected 1.870(7), allowed ±0.34
PASS η against Einstein–Helfand, kD = 0.50: 1.840(24), expected 1.870(7), allowed ±0.34
PASS hydrodynamics has failed by kD = 3.0: 1.057(3), expected below 1.683(6), allowed ±0.031; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/equipartition" time="74.421">
<system-out>PASS SHSD, φ = 0.5, no slip: M C(0)/kT against 1 − M/M_total: 0.911(4), expected 0.915733, allowed ±0.019
PASS SHSD, φ = 0.5, no slip: the first slope, against that from the contact density: -4.138(10), expected -4.129(18), allowed ±0.074
PASS Maxwell, φ = 0.5, slip: M C(0)/kT against 1 − M/M_total: 0.905(5), expected 0.91291, allowed ±0.023
PASS Maxwell, φ = 0.5, slip: the first slope, against that from the contact density: -1.109(4), expected -1.115(4), allowed ±0.023
</system-out>
</testcase>
<testcase classname="bead" name="bead/sound-decay" time="198.616">
<system-out>PASS Maxwell, φ = 0.5: M C/kT from t = 2 to 3 t_visc: 0.0426(12), expected 0.0263385, allowed ±0.027; worst of 19 points: t = 2; the noisiest uses 48% of the resolution
PASS Maxwell, φ = 0.5: M C/kT at t_c against half the paper&#39;s 2/3: 0.0395(12), expected below 0.333333, allowed ±0.0054; must be below the expected value by more than chance allows
PASS C(0.2)/C(0): SHSD, φ = 0.5 against Maxwell, φ = 0.5: 0.4604(10), expected below 0.6410(6), allowed ±0.005; must be below the expected value by more than chance allows
PASS SHSD, φ = 0.5: M C/kT from t = 2 to 3 t_visc: 0.0151(14), expected 0.0117466, allowed ±0.014; worst of 19 points: t = 6.4; the noisiest uses 76% of the resolution
PASS SHSD, φ = 0.5: M C/kT at t_c against half the paper&#39;s 2/3: 0.0797(14), expected below 0.333333, allowed ±0.0065; must be below the expected value by more than chance allows
PASS C(0.2)/C(0): SHSD, φ = 1 against SHSD, φ = 0.5: 0.3403(11), expected below 0.4604(10), allowed ±0.0076; must be below the expected value by more than chance allows
PASS SHSD, φ = 1: M C/kT from t = 2 to 3 t_visc: 0.0372(15), expected 0.0332897, allowed ±0.014; worst of 16 points: t = 2.2; the noisiest uses 70% of the resolution
PASS SHSD, φ = 1: M C/kT at t_c against half the paper&#39;s 2/3: 0.0992(18), expected below 0.333333, allowed ±0.0081; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/tail" time="198.616">
<system-out>PASS Maxwell, φ = 0.5: M C/kT integrated over 1 to 3 t_visc: 0.077(4), expected 0.0723176, allowed ±0.03
PASS Maxwell, φ = 0.5: the same, against Langevin&#39;s exponential: 0.077(4), expected above 0.00141502, allowed ±0.019; must be above the expected value by more than chance allows
PASS SHSD, φ = 0.5: M C/kT integrated over 1 to 3 t_visc: 0.088(6), expected 0.0866083, allowed ±0.042
PASS SHSD, φ = 0.5: the same, against Langevin&#39;s exponential: 0.088(6), expected above 0.00140522, allowed ±0.029; must be above the expected value by more than chance allows
PASS SHSD, φ = 1: M C/kT integrated over 1 to 3 t_visc: 0.067(5), expected 0.0688938, allowed ±0.034
PASS SHSD, φ = 1: the same, against Langevin&#39;s exponential: 0.067(5), expected above 0.00110107, allowed ±0.024; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/stokes-drag" time="641.333">
<system-out>PASS Maxwell, φ = 0.5: kT times the mobility, against the diffusion: 0.03471(15), expected 0.03474(16), allowed ±0.001
PASS SHSD, φ = 0.5: kT times the mobility, against the diffusion: 0.02392(12), expected 0.02392(15), allowed ±0.00086
PASS Maxwell, φ = 0.5: R_H/A against 1: 0.714(10), expected below 1, allowed ±0.047; must be below the expected value by more than chance allows
PASS SHSD, φ = 0.5: R_H/A against 1: 0.854(16), expected below 1, allowed ±0.069; must be below the expected value by more than chance allows
PASS SHSD, φ = 1: R_H/A against 1: 0.858(8), expected below 1, allowed ±0.037; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/slip" time="36.668">
<system-out>PASS mobility with slip, against that without: 0.0626(10), expected above 0.0295(3), allowed ±0.004; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/large-bead" time="590.721">
<system-out>PASS R_H/A of the largest bead, against the smallest: 0.985(7), expected above 0.858(8), allowed ±0.046; must be above the expected value by more than chance allows
PASS R_H/A of the largest bead, against 1: 0.985(7), expected 1, allowed ±0.08
PASS contact density over n, extrapolated to a flat wall, against p: 3.689(12), expected 3.6917(3), allowed ±0.13
PASS early excess of C over the theory: the largest bead against the smallest: 0.017(7), expected below 0.1266(19), allowed ±0.031; must be below the expected value by more than chance allows
</system-out>
</testcase>
</testsuite>
</testsuites>
