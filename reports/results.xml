<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="sphtri verify" tests="250" failures="0" errors="0" time="112.919">
  <testsuite name="sphtri verify" tests="250" failures="0" errors="0" time="112.919" skipped="0">
    <properties>
      <property name="linked" value="0"/>
      <property name="absolute" value="0"/>
    </properties>
    <testcase name="introduction.area-density" classname="sphtri.verify" time="0.003">
      <system-out>The area density of Crofton and Exhumatus&#10;proved: 201 digits, 16 points&#10;sphtri verify introduction.area-density&#10;</system-out>
    </testcase>
    <testcase name="introduction.perimeter-density" classname="sphtri.verify" time="0.998">
      <system-out>The perimeter density of Jones and Benyon-Tinker&#10;certified: 204 digits, 4 points, margin 6&#10;sphtri verify introduction.perimeter-density&#10;</system-out>
    </testcase>
    <testcase name="introduction.density-at-pi" classname="sphtri.verify" time="0.084">
      <system-out>That density at π&#10;certified: 206 digits: 0.13258252&#10;sphtri verify introduction.density-at-pi&#10;</system-out>
    </testcase>
    <testcase name="introduction.K" classname="sphtri.verify" time="0.370">
      <system-out>The complete elliptic integral of the first kind&#10;proved: 206 digits, 5 points&#10;sphtri verify introduction.K&#10;</system-out>
    </testcase>
    <testcase name="introduction.E" classname="sphtri.verify" time="0.160">
      <system-out>The complete elliptic integral of the second kind&#10;proved: 205 digits, 5 points&#10;sphtri verify introduction.E&#10;</system-out>
    </testcase>
    <testcase name="primal-coordinates.rotation" classname="sphtri.verify" time="0.021">
      <system-out>R is the rotation about A through θ&#10;proved: 202 digits, 243 points&#10;sphtri verify primal-coordinates.rotation&#10;</system-out>
    </testcase>
    <testcase name="primal-coordinates.vertex" classname="sphtri.verify" time="0.009">
      <system-out>The vertex C in primal coordinates&#10;proved: 204 digits, 125 points&#10;sphtri verify primal-coordinates.vertex&#10;</system-out>
    </testcase>
    <testcase name="primal-coordinates.jacobian" classname="sphtri.verify" time="0.027">
      <system-out>Jacobian determinant of primal coordinates&#10;proved: 205 digits, 125 points&#10;sphtri verify primal-coordinates.jacobian&#10;</system-out>
    </testcase>
    <testcase name="dual-coordinates.normal-v" classname="sphtri.verify" time="0.001">
      <system-out>The normal V of the great circle AC&#10;proved: 205 digits, 36 points&#10;sphtri verify dual-coordinates.normal-v&#10;</system-out>
    </testcase>
    <testcase name="dual-coordinates.rotation" classname="sphtri.verify" time="0.118">
      <system-out>S is the rotation about B through θ&#10;proved: 202 digits, 729 points&#10;sphtri verify dual-coordinates.rotation&#10;</system-out>
    </testcase>
    <testcase name="dual-coordinates.image" classname="sphtri.verify" time="0.012">
      <system-out>A second point of the great circle BC&#10;proved: 204 digits, 125 points&#10;sphtri verify dual-coordinates.image&#10;</system-out>
    </testcase>
    <testcase name="dual-coordinates.normal-w" classname="sphtri.verify" time="0.009">
      <system-out>The normal W of the great circle BC&#10;proved: 204 digits, 125 points&#10;sphtri verify dual-coordinates.normal-w&#10;</system-out>
    </testcase>
    <testcase name="erratum.dual-jacobian" classname="sphtri.verify" time="0.002">
      <system-out>Jacobian determinant of dual coordinates, as printed&#10;refuted: refuted, as expected&#10;at         r = 51597/100900&#10;           rho = 71107/101300&#10;           theta = 7237/10190&#10;lhs        -0.170493385160788&#10;rhs        0.170493385160788&#10;lhs − rhs  sphtri eval &#39;diff(-r*sin(rho)*sin(theta), r)*(diff(r*cos(rho)*sin(theta), rho)*diff(r*cos(theta), theta) - diff(r*cos(rho)*sin(theta), theta)*diff(r*cos(theta), rho)) - diff(-r*sin(rho)*sin(theta), rho)*(diff(r*cos(rho)*sin(theta), r)*diff(r*cos(theta), theta) - diff(r*cos(rho)*sin(theta), theta)*diff(r*cos(theta), r)) + diff(-r*sin(rho)*sin(theta), theta)*(diff(r*cos(rho)*sin(theta), r)*diff(r*cos(theta), rho) - diff(r*cos(rho)*sin(theta), rho)*diff(r*cos(theta), r)) - r^2*sin(theta)&#39; --let &#39;r=51597/100900&#39; --let &#39;rho=71107/101300&#39; --let &#39;theta=7237/10190&#39;&#10;corrected  dual-coordinates.jacobian&#10;sphtri verify erratum.dual-jacobian&#10;</system-out>
    </testcase>
    <testcase name="dual-coordinates.jacobian" classname="sphtri.verify" time="0.009">
      <system-out>Jacobian determinant of dual coordinates&#10;proved: 205 digits, 125 points&#10;sphtri verify dual-coordinates.jacobian&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.normal-v" classname="sphtri.verify" time="0.002">
      <system-out>The normal V of the great circle AC&#10;proved: 205 digits, 36 points&#10;sphtri verify angle-coordinates.normal-v&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.rotation" classname="sphtri.verify" time="0.165">
      <system-out>S is the rotation about B through ψ&#10;proved: 202 digits, 729 points&#10;sphtri verify angle-coordinates.rotation&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.image" classname="sphtri.verify" time="0.020">
      <system-out>A second point of the great circle BC&#10;proved: 204 digits, 125 points&#10;sphtri verify angle-coordinates.image&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.normal-w" classname="sphtri.verify" time="0.011">
      <system-out>The normal W of the great circle BC&#10;proved: 204 digits, 125 points&#10;sphtri verify angle-coordinates.normal-w&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.cross-product" classname="sphtri.verify" time="0.032">
      <system-out>The cross product V × W&#10;proved: 204 digits, 256 points&#10;sphtri verify angle-coordinates.cross-product&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.norm" classname="sphtri.verify" time="0.034">
      <system-out>The length of V × W&#10;proved: 203 digits, 125 points&#10;sphtri verify angle-coordinates.norm&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.vertex" classname="sphtri.verify" time="0.042">
      <system-out>The triangle ABC has the angles φ and ψ&#10;proved: 203 digits, 256 points&#10;sphtri verify angle-coordinates.vertex&#10;</system-out>
    </testcase>
    <testcase name="angle-coordinates.jacobian" classname="sphtri.verify" time="0.101">
      <system-out>Jacobian determinant of angle coordinates&#10;proved: 201 digits, 343 points&#10;sphtri verify angle-coordinates.jacobian&#10;</system-out>
    </testcase>
    <testcase name="side-coordinates.vertex" classname="sphtri.verify" time="0.006">
      <system-out>The vertex C in side coordinates&#10;proved: 203 digits, 125 points&#10;sphtri verify side-coordinates.vertex&#10;</system-out>
    </testcase>
    <testcase name="side-coordinates.cross-product" classname="sphtri.verify" time="0.014">
      <system-out>The cross product B × C&#10;proved: 203 digits, 256 points&#10;sphtri verify side-coordinates.cross-product&#10;</system-out>
    </testcase>
    <testcase name="side-coordinates.norm" classname="sphtri.verify" time="0.012">
      <system-out>The length of B × C&#10;proved: 203 digits, 125 points&#10;sphtri verify side-coordinates.norm&#10;</system-out>
    </testcase>
    <testcase name="side-coordinates.jacobian" classname="sphtri.verify" time="0.071">
      <system-out>Jacobian determinant of side coordinates&#10;proved: 201 digits, 343 points&#10;sphtri verify side-coordinates.jacobian&#10;</system-out>
    </testcase>
    <testcase name="primal-area.boundary" classname="sphtri.verify" time="0.050">
      <system-out>A triangle lies on the curve ρ = f(θ) of its own area&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-area.boundary&#10;</system-out>
    </testcase>
    <testcase name="primal-area.probability" classname="sphtri.verify" time="0.899">
      <system-out>P{area ≤ σ | c = κ}&#10;proved: 200 digits, 16 points&#10;sphtri verify primal-area.probability&#10;</system-out>
    </testcase>
    <testcase name="primal-area.derivative" classname="sphtri.verify" time="0.304">
      <system-out>The conditional density as a derivative&#10;proved: 200 digits, 16 points&#10;sphtri verify primal-area.derivative&#10;</system-out>
    </testcase>
    <testcase name="primal-area.conditional-density" classname="sphtri.verify" time="0.898">
      <system-out>The conditional density by Leibniz&#39;s rule&#10;proved: 205 digits, 16 points&#10;sphtri verify primal-area.conditional-density&#10;</system-out>
    </testcase>
    <testcase name="primal-area.sin-f" classname="sphtri.verify" time="0.048">
      <system-out>sin f(θ)&#10;proved: 203 digits, 544 points&#10;sphtri verify primal-area.sin-f&#10;</system-out>
    </testcase>
    <testcase name="primal-area.sin-2-arctan" classname="sphtri.verify" time="0.001">
      <system-out>The sine of twice an arctangent&#10;proved: 204 digits, 16 points&#10;sphtri verify primal-area.sin-2-arctan&#10;</system-out>
    </testcase>
    <testcase name="primal-area.g" classname="sphtri.verify" time="0.054">
      <system-out>g(θ) = df/dσ&#10;proved: 203 digits, 544 points&#10;sphtri verify primal-area.g&#10;</system-out>
    </testcase>
    <testcase name="primal-area.density" classname="sphtri.verify" time="1.300">
      <system-out>The area density as a double integral, in both forms&#10;certified: 201 digits, 4 points, margin 20&#10;sphtri verify primal-area.density&#10;</system-out>
    </testcase>
    <testcase name="primal-area.at-pi-1" classname="sphtri.verify" time="0.022">
      <system-out>The density at π is 1/(4π): in θ and κ&#10;proved: 203 digits: 0.079577472&#10;sphtri verify primal-area.at-pi-1&#10;</system-out>
    </testcase>
    <testcase name="primal-area.at-pi-2" classname="sphtri.verify" time="0.027">
      <system-out>The density at π is 1/(4π): in u and v&#10;proved: 206 digits: 0.079577472&#10;sphtri verify primal-area.at-pi-2&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.boundary" classname="sphtri.verify" time="0.030">
      <system-out>A triangle lies on the curve θ = f(ρ) of its own perimeter&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-perimeter.boundary&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.probability" classname="sphtri.verify" time="0.690">
      <system-out>P{perimeter ≤ τ | α = κ}&#10;proved: 200 digits, 16 points&#10;sphtri verify dual-perimeter.probability&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.derivative" classname="sphtri.verify" time="0.180">
      <system-out>The conditional density as a derivative&#10;proved: 200 digits, 16 points&#10;sphtri verify dual-perimeter.derivative&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.conditional-density" classname="sphtri.verify" time="0.555">
      <system-out>The conditional density by Leibniz&#39;s rule&#10;proved: 205 digits, 16 points&#10;sphtri verify dual-perimeter.conditional-density&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.sin-f" classname="sphtri.verify" time="0.045">
      <system-out>sin f(ρ)&#10;proved: 203 digits, 544 points&#10;sphtri verify dual-perimeter.sin-f&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.g" classname="sphtri.verify" time="0.044">
      <system-out>g(ρ) = df/dτ&#10;proved: 203 digits, 544 points&#10;sphtri verify dual-perimeter.g&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.density" classname="sphtri.verify" time="1.162">
      <system-out>The dual perimeter density as a double integral, in both forms&#10;certified: 200 digits, 4 points, margin 20&#10;sphtri verify dual-perimeter.density&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.at-pi-1" classname="sphtri.verify" time="0.034">
      <system-out>The density at π is 1/(4π): in ρ and κ&#10;proved: 204 digits: 0.079577472&#10;sphtri verify dual-perimeter.at-pi-1&#10;</system-out>
    </testcase>
    <testcase name="dual-perimeter.at-pi-2" classname="sphtri.verify" time="0.031">
      <system-out>The density at π is 1/(4π): in u and v&#10;proved: 206 digits: 0.079577472&#10;sphtri verify dual-perimeter.at-pi-2&#10;</system-out>
    </testcase>
    <testcase name="density-at-pi" classname="sphtri.verify" time="1.959">
      <system-out>The perimeter density at π is 3√2/32&#10;proved: 200 digits: 0.13258252&#10;sphtri verify density-at-pi&#10;</system-out>
    </testcase>
    <testcase name="density-double-vs-single" classname="sphtri.verify" time="8.018">
      <system-out>The double integral equals the elliptic single integral&#10;certified: 200 digits, 6 points, margin 6&#10;sphtri verify density-double-vs-single&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.chart" classname="sphtri.verify" time="0.115">
      <system-out>The printed integrand, times a Jacobian, is the integrated one&#10;proved: 200 digits, 544 points&#10;sphtri verify primal-perimeter.chart&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.boundary" classname="sphtri.verify" time="0.038">
      <system-out>A triangle lies on the curve θ = f(ρ) of its own perimeter&#10;proved: 202 digits, 256 points&#10;sphtri verify primal-perimeter.boundary&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.f-start" classname="sphtri.verify" time="0.011">
      <system-out>f(τ/2 − κ) = π&#10;proved: 204 digits, 256 points&#10;sphtri verify primal-perimeter.f-start&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.f-end" classname="sphtri.verify" time="0.011">
      <system-out>f(τ/2) = 0&#10;proved: 204 digits, 256 points&#10;sphtri verify primal-perimeter.f-end&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.probability" classname="sphtri.verify" time="1.968">
      <system-out>P{perimeter ≤ τ | c = κ}&#10;certified: 200 digits, 16 points, margin 6&#10;sphtri verify primal-perimeter.probability&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.derivative" classname="sphtri.verify" time="4.425">
      <system-out>The conditional density as a derivative&#10;certified: 200 digits, 16 points, margin 6&#10;sphtri verify primal-perimeter.derivative&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.conditional-density" classname="sphtri.verify" time="0.953">
      <system-out>The conditional density by Leibniz&#39;s rule&#10;proved: 205 digits, 16 points&#10;sphtri verify primal-perimeter.conditional-density&#10;</system-out>
    </testcase>
    <testcase name="erratum.primal-perimeter-g" classname="sphtri.verify" time="0.016">
      <system-out>g(ρ) = df/dτ is printed with an extra factor sin ρ&#10;refuted: refuted, as expected&#10;at         tau = 111261/25225&#10;           kappa = 195731/101300&#10;           rho = 3645647191/2083074446&#10;lhs        1.07927321217576&#10;rhs        1.06196501516907&#10;lhs − rhs  sphtri eval &#39;diff(if(rho &lt;= tau/2 - kappa, pi, if(rho &gt;= tau/2, 0, acos(sin(tau - kappa)/sin(kappa) + (cos(tau - kappa) - cos(kappa))/sin(kappa)*cot(rho)))), tau) - sin(tau - kappa - rho)*sin(rho)/sqrt(sin(kappa)^2*sin(rho)^2 - (cos(kappa)*cos(rho) - cos(tau - kappa - rho))^2)&#39; --let &#39;tau=111261/25225&#39; --let &#39;kappa=195731/101300&#39; --let &#39;rho=3645647191/2083074446&#39;&#10;corrected  primal-perimeter.g&#10;sphtri verify erratum.primal-perimeter-g&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.g" classname="sphtri.verify" time="0.072">
      <system-out>g(ρ) = df/dτ, corrected&#10;proved: 200 digits, 544 points&#10;sphtri verify primal-perimeter.g&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.density" classname="sphtri.verify" time="0.864">
      <system-out>The perimeter density as a double integral&#10;certified: 201 digits, 4 points, margin 6&#10;sphtri verify primal-perimeter.density&#10;</system-out>
    </testcase>
    <testcase name="radicand.factorisation" classname="sphtri.verify" time="0.046">
      <system-out>The radicand is 4 sin s sin(s − a) sin(s − b) sin(s − c)&#10;proved: 200 digits, 544 points&#10;sphtri verify radicand.factorisation&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.radicand-at-pi" classname="sphtri.verify" time="0.028">
      <system-out>The radicand at τ = π&#10;proved: 204 digits, 256 points&#10;sphtri verify primal-perimeter.radicand-at-pi&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.at-pi-1" classname="sphtri.verify" time="0.342">
      <system-out>The chain to 3√2/32: lines 1 and 2&#10;proved: 204 digits: 0.13258252&#10;sphtri verify primal-perimeter.at-pi-1&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.at-pi-3" classname="sphtri.verify" time="0.155">
      <system-out>The chain to 3√2/32: line 3&#10;proved: 204 digits: 0.13258252&#10;sphtri verify primal-perimeter.at-pi-3&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.at-pi-4" classname="sphtri.verify" time="1.058">
      <system-out>The chain to 3√2/32: line 4, on half the region&#10;proved: 204 digits: 0.13258252&#10;sphtri verify primal-perimeter.at-pi-4&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.at-pi-5" classname="sphtri.verify" time="2.482">
      <system-out>The chain to 3√2/32: line 5&#10;proved: 204 digits: 0.13258252&#10;sphtri verify primal-perimeter.at-pi-5&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.jacobian" classname="sphtri.verify" time="0.013">
      <system-out>The Jacobian of u = κ + ρ, v = κ − ρ&#10;proved: 207 digits, 256 points&#10;sphtri verify primal-perimeter.jacobian&#10;</system-out>
    </testcase>
    <testcase name="primal-perimeter.at-pi-6" classname="sphtri.verify" time="0.067">
      <system-out>The chain to 3√2/32: in u and v&#10;proved: 206 digits: 0.13258252&#10;sphtri verify primal-perimeter.at-pi-6&#10;</system-out>
    </testcase>
    <testcase name="dual-area.boundary" classname="sphtri.verify" time="0.057">
      <system-out>A triangle lies on the curve ρ = f(θ) of its own area&#10;proved: 200 digits, 256 points&#10;sphtri verify dual-area.boundary&#10;</system-out>
    </testcase>
    <testcase name="dual-area.f-start" classname="sphtri.verify" time="0.015">
      <system-out>f(σ/2) = π&#10;proved: 203 digits, 256 points&#10;sphtri verify dual-area.f-start&#10;</system-out>
    </testcase>
    <testcase name="dual-area.f-end" classname="sphtri.verify" time="0.016">
      <system-out>f(π − (κ − σ/2)) = 0&#10;proved: 203 digits, 256 points&#10;sphtri verify dual-area.f-end&#10;</system-out>
    </testcase>
    <testcase name="dual-area.probability" classname="sphtri.verify" time="2.401">
      <system-out>P{area ≤ σ | α = κ}&#10;certified: 200 digits, 16 points, margin 6&#10;sphtri verify dual-area.probability&#10;</system-out>
    </testcase>
    <testcase name="dual-area.derivative" classname="sphtri.verify" time="7.350">
      <system-out>The conditional density as a derivative&#10;certified: 201 digits, 16 points, margin 6&#10;sphtri verify dual-area.derivative&#10;</system-out>
    </testcase>
    <testcase name="dual-area.conditional-density" classname="sphtri.verify" time="1.173">
      <system-out>The conditional density by Leibniz&#39;s rule&#10;proved: 205 digits, 16 points&#10;sphtri verify dual-area.conditional-density&#10;</system-out>
    </testcase>
    <testcase name="erratum.dual-area-g" classname="sphtri.verify" time="0.040">
      <system-out>g(θ) = df/dσ is printed with an extra factor sin θ&#10;refuted: refuted, as expected&#10;at         sigma = 111261/25225&#10;           kappa = 386567763/127764625&#10;           theta = 2358641141/1028171000&#10;lhs        10.4503224292893&#10;rhs        7.83438272252997&#10;lhs − rhs  sphtri eval &#39;diff(if(theta &lt;= sigma/2, pi, if(theta &gt;= pi - (kappa - sigma/2), 0, pi - acos(sin(sigma - kappa)/sin(kappa) + (cos(sigma - kappa) - cos(kappa))/sin(kappa)*cot(theta)))), sigma) - -sin(sigma - kappa - theta)*sin(theta)/sqrt(sin(kappa)^2*sin(theta)^2 - (cos(kappa)*cos(theta) - cos(sigma - kappa - theta))^2)&#39; --let &#39;sigma=111261/25225&#39; --let &#39;kappa=386567763/127764625&#39; --let &#39;theta=2358641141/1028171000&#39;&#10;corrected  dual-area.g&#10;sphtri verify erratum.dual-area-g&#10;</system-out>
    </testcase>
    <testcase name="dual-area.g" classname="sphtri.verify" time="0.157">
      <system-out>g(θ) = df/dσ, corrected&#10;proved: 200 digits, 544 points&#10;sphtri verify dual-area.g&#10;</system-out>
    </testcase>
    <testcase name="dual-area.density" classname="sphtri.verify" time="2.201">
      <system-out>The dual area density as a double integral&#10;certified: 200 digits, 4 points, margin 6&#10;sphtri verify dual-area.density&#10;</system-out>
    </testcase>
    <testcase name="radicand.dual-factorisation" classname="sphtri.verify" time="0.050">
      <system-out>The radicand is 4 sin(σ/2) sin(α − σ/2) sin(β − σ/2) sin(γ − σ/2)&#10;proved: 204 digits, 216 points&#10;sphtri verify radicand.dual-factorisation&#10;</system-out>
    </testcase>
    <testcase name="dual-area.at-pi-1" classname="sphtri.verify" time="0.745">
      <system-out>The chain to 3√2/32: lines 1 and 2&#10;proved: 204 digits: 0.13258252&#10;sphtri verify dual-area.at-pi-1&#10;</system-out>
    </testcase>
    <testcase name="dual-area.at-pi-3" classname="sphtri.verify" time="0.414">
      <system-out>The chain to 3√2/32: line 3&#10;proved: 204 digits: 0.13258252&#10;sphtri verify dual-area.at-pi-3&#10;</system-out>
    </testcase>
    <testcase name="dual-area.at-pi-4" classname="sphtri.verify" time="1.650">
      <system-out>The chain to 3√2/32: line 4, on half the region&#10;proved: 204 digits: 0.13258252&#10;sphtri verify dual-area.at-pi-4&#10;</system-out>
    </testcase>
    <testcase name="dual-area.at-pi-5" classname="sphtri.verify" time="0.863">
      <system-out>The chain to 3√2/32: line 5&#10;proved: 204 digits: 0.13258252&#10;sphtri verify dual-area.at-pi-5&#10;</system-out>
    </testcase>
    <testcase name="dual-area.at-pi-6" classname="sphtri.verify" time="0.070">
      <system-out>The chain to 3√2/32: in u and v&#10;proved: 206 digits: 0.13258252&#10;sphtri verify dual-area.at-pi-6&#10;</system-out>
    </testcase>
    <testcase name="area-law.half-angle" classname="sphtri.verify" time="0.001">
      <system-out>The half-angle formula for the tangent&#10;proved: 205 digits, 16 points&#10;sphtri verify area-law.half-angle&#10;</system-out>
    </testcase>
    <testcase name="area-law.cotangent" classname="sphtri.verify" time="0.002">
      <system-out>cot²(ρ/2) + 1&#10;proved: 205 digits, 16 points&#10;sphtri verify area-law.cotangent&#10;</system-out>
    </testcase>
    <testcase name="area-law.haversine" classname="sphtri.verify" time="0.117">
      <system-out>(1 − cos ρ)/2 in terms of Ω&#10;proved: 201 digits, 256 points&#10;sphtri verify area-law.haversine&#10;</system-out>
    </testcase>
    <testcase name="area-law.inner-integral" classname="sphtri.verify" time="0.498">
      <system-out>The integral over θ, in both cases&#10;proved: 205 digits, 16 points&#10;sphtri verify area-law.inner-integral&#10;</system-out>
    </testcase>
    <testcase name="area-law.probability" classname="sphtri.verify" time="0.711">
      <system-out>P{area ≤ σ}, in both cases&#10;proved: 205 digits, 6 points&#10;sphtri verify area-law.probability&#10;</system-out>
    </testcase>
    <testcase name="area-law.density-below-pi" classname="sphtri.verify" time="0.119">
      <system-out>The area density for σ &lt; π&#10;proved: 200 digits, 4 points&#10;sphtri verify area-law.density-below-pi&#10;</system-out>
    </testcase>
    <testcase name="area-law.density-above-pi" classname="sphtri.verify" time="0.109">
      <system-out>The area density for σ &gt; π&#10;proved: 203 digits, 4 points&#10;sphtri verify area-law.density-above-pi&#10;</system-out>
    </testcase>
    <testcase name="median-area.boundary" classname="sphtri.verify" time="0.080">
      <system-out>ρ = f(θ) solves the relation for the area&#10;certified: 200 digits, 544 points, margin 21&#10;sphtri verify median-area.boundary&#10;</system-out>
    </testcase>
    <testcase name="median-area.probability" classname="sphtri.verify" time="6.961">
      <system-out>P{area ≤ σ | c = κ}&#10;proved: 201 digits, 16 points&#10;sphtri verify median-area.probability&#10;</system-out>
    </testcase>
    <testcase name="bisector-perimeter.boundary" classname="sphtri.verify" time="0.256">
      <system-out>Both curves solve the printed relation for the perimeter&#10;certified: 200 digits, 544 points, margin 21&#10;sphtri verify bisector-perimeter.boundary&#10;</system-out>
    </testcase>
    <testcase name="bisector-perimeter.threshold" classname="sphtri.verify" time="0.021">
      <system-out>The curves meet at the threshold&#10;proved: 204 digits, 256 points&#10;sphtri verify bisector-perimeter.threshold&#10;</system-out>
    </testcase>
    <testcase name="bisector-perimeter.probability" classname="sphtri.verify" time="3.244">
      <system-out>P{perimeter ≤ τ | α = κ}&#10;certified: 200 digits, 16 points, margin 6&#10;sphtri verify bisector-perimeter.probability&#10;</system-out>
    </testcase>
    <testcase name="two-angles.perimeter" classname="sphtri.verify" time="0.047">
      <system-out>The perimeter from two angles and their side&#10;proved: 202 digits, 256 points&#10;sphtri verify two-angles.perimeter&#10;</system-out>
    </testcase>
    <testcase name="two-angles.cleared" classname="sphtri.verify" time="0.049">
      <system-out>The same without its denominator&#10;proved: 201 digits, 256 points&#10;sphtri verify two-angles.cleared&#10;</system-out>
    </testcase>
    <testcase name="two-angles.factored" classname="sphtri.verify" time="0.048">
      <system-out>The left side factored&#10;proved: 201 digits, 256 points&#10;sphtri verify two-angles.factored&#10;</system-out>
    </testcase>
    <testcase name="two-angles.separated" classname="sphtri.verify" time="0.049">
      <system-out>φ and ψ separated&#10;proved: 201 digits, 256 points&#10;sphtri verify two-angles.separated&#10;</system-out>
    </testcase>
    <testcase name="two-angles.half-angles" classname="sphtri.verify" time="0.035">
      <system-out>ψ alone on the right&#10;proved: 201 digits, 256 points&#10;sphtri verify two-angles.half-angles&#10;</system-out>
    </testcase>
    <testcase name="two-angles.cos-psi" classname="sphtri.verify" time="0.036">
      <system-out>cos ψ from φ, κ and the perimeter&#10;proved: 202 digits, 256 points&#10;sphtri verify two-angles.cos-psi&#10;</system-out>
    </testcase>
    <testcase name="two-angles.inverse" classname="sphtri.verify" time="0.001">
      <system-out>The inverse of √(1 − x²)/(1 − x)&#10;proved: 205 digits, 16 points&#10;sphtri verify two-angles.inverse&#10;</system-out>
    </testcase>
    <testcase name="two-angles.f" classname="sphtri.verify" time="0.047">
      <system-out>ψ = f(φ)&#10;proved: 200 digits, 256 points&#10;sphtri verify two-angles.f&#10;</system-out>
    </testcase>
    <testcase name="two-sides.area" classname="sphtri.verify" time="0.050">
      <system-out>The area from two sides and their angle&#10;proved: 201 digits, 256 points&#10;sphtri verify two-sides.area&#10;</system-out>
    </testcase>
    <testcase name="two-sides.cleared" classname="sphtri.verify" time="0.058">
      <system-out>The same without its denominator&#10;proved: 201 digits, 256 points&#10;sphtri verify two-sides.cleared&#10;</system-out>
    </testcase>
    <testcase name="two-sides.separated" classname="sphtri.verify" time="0.054">
      <system-out>ξ and η separated&#10;proved: 201 digits, 256 points&#10;sphtri verify two-sides.separated&#10;</system-out>
    </testcase>
    <testcase name="two-sides.cos-eta" classname="sphtri.verify" time="0.049">
      <system-out>cos η from ξ, κ and the area&#10;proved: 202 digits, 256 points&#10;sphtri verify two-sides.cos-eta&#10;</system-out>
    </testcase>
    <testcase name="two-sides.inverse" classname="sphtri.verify" time="0.001">
      <system-out>The inverse of √(1 − x²)/(1 + x)&#10;proved: 205 digits, 16 points&#10;sphtri verify two-sides.inverse&#10;</system-out>
    </testcase>
    <testcase name="two-sides.f" classname="sphtri.verify" time="0.054">
      <system-out>η = f(ξ)&#10;proved: 201 digits, 256 points&#10;sphtri verify two-sides.f&#10;</system-out>
    </testcase>
    <testcase name="two-angles.probability" classname="sphtri.verify" time="2.368">
      <system-out>P{perimeter ≤ τ | c = κ}&#10;certified: 200 digits, 16 points, margin 6&#10;sphtri verify two-angles.probability&#10;</system-out>
    </testcase>
    <testcase name="two-sides.probability" classname="sphtri.verify" time="2.984">
      <system-out>P{area ≤ σ | α = κ}, for κ &gt; σ/2&#10;certified: 202 digits, 16 points, margin 6&#10;sphtri verify two-sides.probability&#10;</system-out>
    </testcase>
    <testcase name="two-sides.certainty" classname="sphtri.verify" time="0.856">
      <system-out>P{area ≤ σ | α = κ}, for κ &lt; σ/2&#10;proved: 206 digits, 4 points&#10;sphtri verify two-sides.certainty&#10;</system-out>
    </testcase>
    <testcase name="identity.primal-i" classname="sphtri.verify" time="0.047">
      <system-out>Primal case i: a side from the area&#10;proved: 201 digits, 256 points&#10;sphtri verify identity.primal-i&#10;</system-out>
    </testcase>
    <testcase name="primal-i.cosine" classname="sphtri.verify" time="0.284">
      <system-out>cos(σ/2) by Delambre’s analogies&#10;proved: 202 digits, 256 points&#10;sphtri verify primal-i.cosine&#10;</system-out>
    </testcase>
    <testcase name="primal-i.sine" classname="sphtri.verify" time="0.276">
      <system-out>sin(σ/2) by Delambre’s analogies&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-i.sine&#10;</system-out>
    </testcase>
    <testcase name="primal-i.cotangent" classname="sphtri.verify" time="0.050">
      <system-out>cot(σ/2) from two sides and their angle&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-i.cotangent&#10;</system-out>
    </testcase>
    <testcase name="primal-i.cleared" classname="sphtri.verify" time="0.055">
      <system-out>The same without its denominators&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-i.cleared&#10;</system-out>
    </testcase>
    <testcase name="primal-i.conclusion" classname="sphtri.verify" time="0.163">
      <system-out>sin(α − σ/2)&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-i.conclusion&#10;</system-out>
    </testcase>
    <testcase name="identity.primal-ii" classname="sphtri.verify" time="0.028">
      <system-out>Primal case ii: an angle from the perimeter&#10;proved: 201 digits, 256 points&#10;sphtri verify identity.primal-ii&#10;</system-out>
    </testcase>
    <testcase name="primal-ii.expansion" classname="sphtri.verify" time="0.071">
      <system-out>cos a through the perimeter&#10;proved: 203 digits, 256 points&#10;sphtri verify primal-ii.expansion&#10;</system-out>
    </testcase>
    <testcase name="primal-ii.law-of-cosines" classname="sphtri.verify" time="0.021">
      <system-out>Law of cosines for sides&#10;proved: 204 digits, 256 points&#10;sphtri verify primal-ii.law-of-cosines&#10;</system-out>
    </testcase>
    <testcase name="primal-ii.combined" classname="sphtri.verify" time="0.030">
      <system-out>The two forms of cos a combined&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-ii.combined&#10;</system-out>
    </testcase>
    <testcase name="primal-ii.divided" classname="sphtri.verify" time="0.030">
      <system-out>The same divided by sin b&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-ii.divided&#10;</system-out>
    </testcase>
    <testcase name="primal-ii.tangent" classname="sphtri.verify" time="0.032">
      <system-out>The same solved for tan b&#10;proved: 201 digits, 256 points&#10;sphtri verify primal-ii.tangent&#10;</system-out>
    </testcase>
    <testcase name="identity.dual-i" classname="sphtri.verify" time="0.033">
      <system-out>Dual case i: an angle from the perimeter&#10;proved: 202 digits, 256 points&#10;sphtri verify identity.dual-i&#10;</system-out>
    </testcase>
    <testcase name="dual-i.cosine" classname="sphtri.verify" time="0.214">
      <system-out>cos(τ/2) by Delambre’s analogies&#10;proved: 203 digits, 256 points&#10;sphtri verify dual-i.cosine&#10;</system-out>
    </testcase>
    <testcase name="dual-i.sine" classname="sphtri.verify" time="0.267">
      <system-out>sin(τ/2) by Delambre’s analogies&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-i.sine&#10;</system-out>
    </testcase>
    <testcase name="dual-i.cotangent" classname="sphtri.verify" time="0.039">
      <system-out>cot(τ/2) from two angles and their side&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-i.cotangent&#10;</system-out>
    </testcase>
    <testcase name="dual-i.cleared" classname="sphtri.verify" time="0.036">
      <system-out>The same without its denominators&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-i.cleared&#10;</system-out>
    </testcase>
    <testcase name="dual-i.conclusion" classname="sphtri.verify" time="0.094">
      <system-out>sin(τ/2 − c)&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-i.conclusion&#10;</system-out>
    </testcase>
    <testcase name="identity.dual-ii" classname="sphtri.verify" time="0.040">
      <system-out>Dual case ii: a side from the area&#10;proved: 202 digits, 256 points&#10;sphtri verify identity.dual-ii&#10;</system-out>
    </testcase>
    <testcase name="dual-ii.expansion" classname="sphtri.verify" time="0.149">
      <system-out>cos γ through the area&#10;proved: 203 digits, 256 points&#10;sphtri verify dual-ii.expansion&#10;</system-out>
    </testcase>
    <testcase name="dual-ii.law-of-cosines" classname="sphtri.verify" time="0.043">
      <system-out>Law of cosines for angles&#10;proved: 204 digits, 256 points&#10;sphtri verify dual-ii.law-of-cosines&#10;</system-out>
    </testcase>
    <testcase name="dual-ii.combined" classname="sphtri.verify" time="0.050">
      <system-out>The two forms of cos γ combined&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-ii.combined&#10;</system-out>
    </testcase>
    <testcase name="dual-ii.divided" classname="sphtri.verify" time="0.050">
      <system-out>The same divided by sin β&#10;proved: 202 digits, 256 points&#10;sphtri verify dual-ii.divided&#10;</system-out>
    </testcase>
    <testcase name="dual-ii.tangent" classname="sphtri.verify" time="0.045">
      <system-out>The same solved for tan β&#10;proved: 201 digits, 256 points&#10;sphtri verify dual-ii.tangent&#10;</system-out>
    </testcase>
    <testcase name="identity.median" classname="sphtri.verify" time="0.085">
      <system-out>The area from a median, (63)&#10;proved: 201 digits, 256 points&#10;sphtri verify identity.median&#10;</system-out>
    </testcase>
    <testcase name="median.eq61" classname="sphtri.verify" time="0.065">
      <system-out>Law of cosines in CPB, (61)&#10;proved: 203 digits, 256 points&#10;sphtri verify median.eq61&#10;</system-out>
    </testcase>
    <testcase name="median.eq62" classname="sphtri.verify" time="0.065">
      <system-out>Law of cosines in CPA, (62)&#10;proved: 203 digits, 256 points&#10;sphtri verify median.eq62&#10;</system-out>
    </testcase>
    <testcase name="median.denominator" classname="sphtri.verify" time="0.227">
      <system-out>The denominator of Eriksson’s formula&#10;proved: 201 digits, 256 points&#10;sphtri verify median.denominator&#10;</system-out>
    </testcase>
    <testcase name="median.sines-cpb" classname="sphtri.verify" time="0.088">
      <system-out>Law of sines in CPB&#10;proved: 203 digits, 256 points&#10;sphtri verify median.sines-cpb&#10;</system-out>
    </testcase>
    <testcase name="median.sines-abc" classname="sphtri.verify" time="0.039">
      <system-out>Law of sines in ABC&#10;proved: 204 digits, 256 points&#10;sphtri verify median.sines-abc&#10;</system-out>
    </testcase>
    <testcase name="median.numerator" classname="sphtri.verify" time="0.337">
      <system-out>The numerator of Eriksson’s formula&#10;proved: 203 digits, 256 points&#10;sphtri verify median.numerator&#10;</system-out>
    </testcase>
    <testcase name="median.eriksson" classname="sphtri.verify" time="0.045">
      <system-out>Eriksson’s formula&#10;proved: 201 digits, 256 points&#10;sphtri verify median.eriksson&#10;</system-out>
    </testcase>
    <testcase name="median.cos-rho" classname="sphtri.verify" time="0.135">
      <system-out>The length of a median&#10;proved: 202 digits, 256 points&#10;sphtri verify median.cos-rho&#10;</system-out>
    </testcase>
    <testcase name="median.cos-theta" classname="sphtri.verify" time="0.219">
      <system-out>The angle at the foot of a median&#10;proved: 202 digits, 256 points&#10;sphtri verify median.cos-theta&#10;</system-out>
    </testcase>
    <testcase name="median.rearranged" classname="sphtri.verify" time="0.272">
      <system-out>(63) with ρ alone on the right&#10;proved: 201 digits, 256 points&#10;sphtri verify median.rearranged&#10;</system-out>
    </testcase>
    <testcase name="median.abbreviated" classname="sphtri.verify" time="0.097">
      <system-out>The same in x, y and z&#10;proved: 201 digits, 256 points&#10;sphtri verify median.abbreviated&#10;</system-out>
    </testcase>
    <testcase name="median.squared" classname="sphtri.verify" time="0.094">
      <system-out>The same squared&#10;proved: 201 digits, 256 points&#10;sphtri verify median.squared&#10;</system-out>
    </testcase>
    <testcase name="median.quadratic" classname="sphtri.verify" time="0.514">
      <system-out>The quadratic for x = cos ρ&#10;proved: 200 digits (absolute near 0), 256 points&#10;sphtri verify median.quadratic&#10;</system-out>
    </testcase>
    <testcase name="identity.bisector" classname="sphtri.verify" time="0.103">
      <system-out>The perimeter from a bisector, (66)&#10;proved: 202 digits, 256 points&#10;sphtri verify identity.bisector&#10;</system-out>
    </testcase>
    <testcase name="erratum.bisector" classname="sphtri.verify" time="0.068">
      <system-out>The perimeter from a bisector, (66), as printed&#10;refuted: refuted, as expected&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           tau = atan2(sqrt(279099530826), -846342) + atan2(sqrt(54794), 971) + atan2(sqrt(469225), -727)&#10;lhs        -0.597485658963172&#10;rhs        -0.0194678521325931&#10;lhs − rhs  sphtri eval &#39;tan(tau/2) - -cos(alpha/2)*sin(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha)))))*sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b))))/(sin(alpha/2) + cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha)))))*sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))))&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;tau=atan2(sqrt(279099530826), -846342) + atan2(sqrt(54794), 971) + atan2(sqrt(469225), -727)&#39;&#10;corrected  identity.bisector&#10;sphtri verify erratum.bisector&#10;</system-out>
    </testcase>
    <testcase name="bisector.eq64" classname="sphtri.verify" time="0.105">
      <system-out>Law of cosines in AQC, (64)&#10;proved: 203 digits, 256 points&#10;sphtri verify bisector.eq64&#10;</system-out>
    </testcase>
    <testcase name="erratum.eq64" classname="sphtri.verify" time="0.073">
      <system-out>Law of cosines in AQC, (64), as printed&#10;refuted: refuted, as expected&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           gamma = atan2(sqrt(5977364047030875), 96517437)&#10;lhs        -0.780476309169120&#10;rhs        0.976909439076899&#10;lhs − rhs  sphtri eval &#39;-cos(gamma) - (cos(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b))))*cos(alpha/2) + sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b))))*sin(alpha/2)*cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))))&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;gamma=atan2(sqrt(5977364047030875), 96517437)&#39;&#10;corrected  bisector.eq64&#10;sphtri verify erratum.eq64&#10;</system-out>
    </testcase>
    <testcase name="bisector.eq65" classname="sphtri.verify" time="0.106">
      <system-out>Law of cosines in AQB, (65)&#10;proved: 203 digits, 256 points&#10;sphtri verify bisector.eq65&#10;</system-out>
    </testcase>
    <testcase name="erratum.eq65" classname="sphtri.verify" time="0.072">
      <system-out>Law of cosines in AQB, (65), as printed&#10;refuted: refuted, as expected&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           beta = atan2(sqrt(5978077039579850), 353528500)&#10;lhs        -0.976909439076899&#10;rhs        0.780476309169120&#10;lhs − rhs  sphtri eval &#39;-cos(beta) - (-cos(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b))))*cos(alpha/2) + sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b))))*sin(alpha/2)*cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))))&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;beta=atan2(sqrt(5978077039579850), 353528500)&#39;&#10;corrected  bisector.eq65&#10;sphtri verify erratum.eq65&#10;</system-out>
    </testcase>
    <testcase name="bisector.denominator" classname="sphtri.verify" time="0.490">
      <system-out>The denominator of the dual formula&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.denominator&#10;</system-out>
    </testcase>
    <testcase name="erratum.bisector-denominator" classname="sphtri.verify" time="0.307">
      <system-out>The denominator of the dual formula, as printed&#10;refuted: refuted, as expected&#10;in         line 1 = line 2&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           beta = atan2(sqrt(5978077039579850), 353528500)&#10;           gamma = atan2(sqrt(5977364047030875), 96517437)&#10;lhs        -0.118378795540490&#10;rhs        -3.63315029203253&#10;lhs − rhs  sphtri eval &#39;cos(alpha) + cos(beta) + cos(gamma) - 1 - (cos(alpha) - 2*sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b))))*sin(alpha/2)*cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))) - 1)&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;beta=atan2(sqrt(5978077039579850), 353528500)&#39; --let &#39;gamma=atan2(sqrt(5977364047030875), 96517437)&#39;&#10;corrected  bisector.denominator&#10;sphtri verify erratum.bisector-denominator&#10;</system-out>
    </testcase>
    <testcase name="bisector.sines" classname="sphtri.verify" time="0.121">
      <system-out>Law of sines in AQB&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.sines&#10;</system-out>
    </testcase>
    <testcase name="bisector.numerator" classname="sphtri.verify" time="0.469">
      <system-out>The numerator of the dual formula&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.numerator&#10;</system-out>
    </testcase>
    <testcase name="bisector.eriksson" classname="sphtri.verify" time="0.049">
      <system-out>The dual of Eriksson’s formula&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.eriksson&#10;</system-out>
    </testcase>
    <testcase name="bisector.cos-rho" classname="sphtri.verify" time="0.396">
      <system-out>The length of a bisector&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.cos-rho&#10;</system-out>
    </testcase>
    <testcase name="erratum.bisector-cos-rho" classname="sphtri.verify" time="0.206">
      <system-out>The length of a bisector, as printed&#10;refuted: refuted, as expected&#10;in         line 1 = line 2&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           beta = atan2(sqrt(5978077039579850), 353528500)&#10;           gamma = atan2(sqrt(5977364047030875), 96517437)&#10;lhs        0.987211218277173&#10;rhs        -0.987211218277173&#10;lhs − rhs  sphtri eval &#39;cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))) - -(cos(beta) + cos(gamma))/(2*sin(alpha/2)*sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))))&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;beta=atan2(sqrt(5978077039579850), 353528500)&#39; --let &#39;gamma=atan2(sqrt(5977364047030875), 96517437)&#39;&#10;corrected  bisector.cos-rho&#10;sphtri verify erratum.bisector-cos-rho&#10;</system-out>
    </testcase>
    <testcase name="bisector.cos-theta" classname="sphtri.verify" time="0.243">
      <system-out>The angle at the foot of a bisector&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.cos-theta&#10;</system-out>
    </testcase>
    <testcase name="bisector.rearranged" classname="sphtri.verify" time="0.102">
      <system-out>(66) without its denominator&#10;proved: 202 decimal places (absolute), 256 points&#10;sphtri verify bisector.rearranged&#10;</system-out>
    </testcase>
    <testcase name="erratum.bisector-rearranged" classname="sphtri.verify" time="0.064">
      <system-out>(66) without its denominator, as printed&#10;refuted: refuted, as expected&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           tau = atan2(sqrt(279099530826), -846342) + atan2(sqrt(54794), 971) + atan2(sqrt(469225), -727)&#10;lhs        -1.08422750998990&#10;rhs        0&#10;lhs − rhs  sphtri eval &#39;tan(tau/2)*sin(alpha/2) + (tan(tau/2)*cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))) + cos(alpha/2)*sin(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))))*sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))) - 0&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;tau=atan2(sqrt(279099530826), -846342) + atan2(sqrt(54794), 971) + atan2(sqrt(469225), -727)&#39;&#10;corrected  bisector.rearranged&#10;sphtri verify erratum.bisector-rearranged&#10;</system-out>
    </testcase>
    <testcase name="bisector.sin-theta" classname="sphtri.verify" time="0.116">
      <system-out>(66) solved for sin θ&#10;proved: 202 digits, 256 points&#10;sphtri verify bisector.sin-theta&#10;</system-out>
    </testcase>
    <testcase name="erratum.bisector-sin-theta" classname="sphtri.verify" time="0.068">
      <system-out>(66) solved for sin θ, as printed&#10;refuted: refuted, as expected&#10;at         b = atan2(sqrt(54794), 971)&#10;           c = atan2(sqrt(469225), -727)&#10;           alpha = atan2(sqrt(5991534025), -140425)&#10;           tau = atan2(sqrt(279099530826), -846342) + atan2(sqrt(54794), 971) + atan2(sqrt(469225), -727)&#10;lhs        0.919079034171784&#10;rhs        -1.05184170353347&#10;lhs − rhs  sphtri eval &#39;sin(atan2(sqrt(((-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) - (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))^2 + ((((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) - (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))))^2), (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*0 - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*0)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*(sin(b)*sin(alpha)) - -(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*(sin(b)*cos(alpha))) + (-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*1 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0)*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))*cos(b) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*sin(alpha))) + (((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*0 - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*1)*(((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b))*(sin(b)*cos(alpha)) - ((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha)))*cos(b)))) - -tan(tau/2)*sin(alpha/2)/(tan(tau/2)*cos(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))) + cos(alpha/2)*sin(atan2(sqrt((0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))))^2 + (0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) - 1*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))^2 + (1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) - 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)))^2), 1*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*cos(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*cos(b)) + 0*((sin(b)*sin(alpha)*cos(alpha/2) - sin(b)*cos(alpha)*sin(alpha/2))*sin(c) - (0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*cos(alpha))) + 0*(-(0*cos(alpha/2) - sin(c)*sin(alpha/2))*(sin(b)*sin(alpha))))))&#39; --let &#39;b=atan2(sqrt(54794), 971)&#39; --let &#39;c=atan2(sqrt(469225), -727)&#39; --let &#39;alpha=atan2(sqrt(5991534025), -140425)&#39; --let &#39;tau=atan2(sqrt(279099530826), -846342) + atan2(sqrt(54794), 971) + atan2(sqrt(469225), -727)&#39;&#10;corrected  bisector.sin-theta&#10;sphtri verify erratum.bisector-sin-theta&#10;</system-out>
    </testcase>
    <testcase name="threshold.equation" classname="sphtri.verify" time="0.010">
      <system-out>The threshold solves sin θ = 1&#10;proved: 204 decimal places (absolute), 100 points&#10;sphtri verify threshold.equation&#10;</system-out>
    </testcase>
    <testcase name="threshold.abbreviated" classname="sphtri.verify" time="0.010">
      <system-out>The same in x, y and z&#10;proved: 204 decimal places (absolute), 100 points&#10;sphtri verify threshold.abbreviated&#10;</system-out>
    </testcase>
    <testcase name="threshold.squared" classname="sphtri.verify" time="0.009">
      <system-out>The same squared&#10;proved: 203 digits, 100 points&#10;sphtri verify threshold.squared&#10;</system-out>
    </testcase>
    <testcase name="threshold.quadratic" classname="sphtri.verify" time="0.007">
      <system-out>The quadratic for x = cos ρ&#10;proved: 203 decimal places (absolute), 100 points&#10;sphtri verify threshold.quadratic&#10;</system-out>
    </testcase>
    <testcase name="erratum.threshold-root" classname="sphtri.verify" time="0.013">
      <system-out>The root of the quadratic, as printed&#10;refuted: refuted, as expected&#10;in         line 2 = line 3&#10;at         tau = 70563/20180&#10;           alpha = 6803/20260&#10;lhs        -0.333863846883329&#10;rhs        0.00979670829178183&#10;lhs − rhs  sphtri eval &#39;-(1/sqrt(1 + tan(tau/2)^2) + sqrt(1 - cos(alpha/2)^2))/(1 + 1/sqrt(1 + tan(tau/2)^2)*sqrt(1 - cos(alpha/2)^2)) - -(cos(tau/2) + sin(alpha/2))/(1 + cos(tau/2)*sin(alpha/2))&#39; --let &#39;tau=70563/20180&#39; --let &#39;alpha=6803/20260&#39;&#10;corrected  threshold.root&#10;sphtri verify erratum.threshold-root&#10;</system-out>
    </testcase>
    <testcase name="threshold.root" classname="sphtri.verify" time="0.018">
      <system-out>The root of the quadratic, with sec(τ/2) for √(1 + y²)&#10;proved: 203 digits, 100 points&#10;sphtri verify threshold.root&#10;</system-out>
    </testcase>
    <testcase name="threshold.root-below-pi" classname="sphtri.verify" time="0.020">
      <system-out>The root of the quadratic as printed, for τ &lt; π&#10;proved: 205 digits, 100 points&#10;sphtri verify threshold.root-below-pi&#10;</system-out>
    </testcase>
    <testcase name="crofton.differential" classname="sphtri.verify" time="0.020">
      <system-out>sin z dz&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.differential&#10;</system-out>
    </testcase>
    <testcase name="crofton.sin-x-dx" classname="sphtri.verify" time="0.082">
      <system-out>sin x dx&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.sin-x-dx&#10;</system-out>
    </testcase>
    <testcase name="crofton.radicand" classname="sphtri.verify" time="0.019">
      <system-out>The radicand in terms of z&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.radicand&#10;</system-out>
    </testcase>
    <testcase name="crofton.secant" classname="sphtri.verify" time="0.112">
      <system-out>tan² z + 1&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.secant&#10;</system-out>
    </testcase>
    <testcase name="crofton.tangent" classname="sphtri.verify" time="0.016">
      <system-out>tan z, with its sign&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.tangent&#10;</system-out>
    </testcase>
    <testcase name="crofton.z-below-pi" classname="sphtri.verify" time="0.014">
      <system-out>z for y &lt; π&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.z-below-pi&#10;</system-out>
    </testcase>
    <testcase name="crofton.integrand-below-pi" classname="sphtri.verify" time="0.072">
      <system-out>The integrand for y &lt; π&#10;proved: 204 digits, 256 points&#10;sphtri verify crofton.integrand-below-pi&#10;</system-out>
    </testcase>
    <testcase name="crofton.z-above-pi" classname="sphtri.verify" time="0.022">
      <system-out>z for y &gt; π&#10;proved: 206 digits, 256 points&#10;sphtri verify crofton.z-above-pi&#10;</system-out>
    </testcase>
    <testcase name="crofton.integrand-above-pi" classname="sphtri.verify" time="0.077">
      <system-out>The integrand for y &gt; π&#10;proved: 203 digits, 256 points&#10;sphtri verify crofton.integrand-above-pi&#10;</system-out>
    </testcase>
    <testcase name="crofton.integral" classname="sphtri.verify" time="0.555">
      <system-out>The definite integral, in both cases&#10;proved: 206 digits, 6 points&#10;sphtri verify crofton.integral&#10;</system-out>
    </testcase>
    <testcase name="crofton.density" classname="sphtri.verify" time="0.017">
      <system-out>Its derivative gives the area density&#10;proved: 200 digits, 16 points&#10;sphtri verify crofton.density&#10;</system-out>
    </testcase>
    <testcase name="eq77" classname="sphtri.verify" time="3.377">
      <system-out>The inner integral of the perimeter density is elliptic&#10;proved: 203 digits, 256 points&#10;sphtri verify eq77&#10;</system-out>
    </testcase>
    <testcase name="eq78" classname="sphtri.verify" time="3.565">
      <system-out>The inner integral of the dual area density is elliptic&#10;proved: 203 digits, 256 points&#10;sphtri verify eq78&#10;</system-out>
    </testcase>
    <testcase name="closed-form.algebra.convolution" classname="sphtri.verify" time="0.005">
      <system-out>The factors of the double integral in terms of v = √sin&#10;proved: 205 digits, 100 points&#10;sphtri verify closed-form.algebra.convolution&#10;</system-out>
    </testcase>
    <testcase name="closed-form.algebra.third-order" classname="sphtri.verify" time="0.087">
      <system-out>The candidate solves the third-order equation&#10;proved: 202 digits, 243 points&#10;sphtri verify closed-form.algebra.third-order&#10;</system-out>
    </testcase>
    <testcase name="closed-form.algebra.density" classname="sphtri.verify" time="0.043">
      <system-out>The candidate yields the density&#10;proved: 202 digits, 243 points&#10;sphtri verify closed-form.algebra.density&#10;</system-out>
    </testcase>
    <testcase name="closed-form.algebra.distribution" classname="sphtri.verify" time="0.033">
      <system-out>dF/dτ is the density&#10;proved: 204 digits, 243 points&#10;sphtri verify closed-form.algebra.distribution&#10;</system-out>
    </testcase>
    <testcase name="closed-form.algebra.wronskian" classname="sphtri.verify" time="0.026">
      <system-out>The Wronskian is a constant times 1/√(sin s)&#10;proved: 205 decimal places (absolute), 243 points&#10;sphtri verify closed-form.algebra.wronskian&#10;</system-out>
    </testcase>
    <testcase name="closed-form.double-integral" classname="sphtri.verify" time="8.613">
      <system-out>The perimeter density against the double integral of §2.3&#10;certified: 203 digits, 8 points, margin 6&#10;sphtri verify closed-form.double-integral&#10;</system-out>
    </testcase>
    <testcase name="closed-form.single-integral" classname="sphtri.verify" time="1.945">
      <system-out>The perimeter density against the elliptic integral&#10;certified: 203 digits, 12 points, margin 20&#10;sphtri verify closed-form.single-integral&#10;</system-out>
    </testcase>
    <testcase name="closed-form.equation-p" classname="sphtri.verify" time="0.019">
      <system-out>p solves y″ + ½ cot(s) y′ − y/16 = 0&#10;certified: 202 digits, 16 points, margin 21&#10;sphtri verify closed-form.equation-p&#10;</system-out>
    </testcase>
    <testcase name="closed-form.equation-q" classname="sphtri.verify" time="0.019">
      <system-out>q solves y″ + ½ cot(s) y′ − y/16 = 0&#10;certified: 201 digits, 16 points, margin 21&#10;sphtri verify closed-form.equation-q&#10;</system-out>
    </testcase>
    <testcase name="closed-form.wronskian" classname="sphtri.verify" time="0.015">
      <system-out>The Wronskian of p and q&#10;certified: 203 digits, 16 points, margin 21&#10;sphtri verify closed-form.wronskian&#10;</system-out>
    </testcase>
    <testcase name="closed-form.hypergeometric-density" classname="sphtri.verify" time="0.014">
      <system-out>The perimeter density in terms of ₂F₁&#10;certified: 202 digits, 16 points, margin 21&#10;sphtri verify closed-form.hypergeometric-density&#10;</system-out>
    </testcase>
    <testcase name="closed-form.hypergeometric-distribution" classname="sphtri.verify" time="0.018">
      <system-out>The perimeter distribution in terms of ₂F₁&#10;certified: 201 digits, 16 points, margin 21&#10;sphtri verify closed-form.hypergeometric-distribution&#10;</system-out>
    </testcase>
    <testcase name="closed-form.distribution-integral" classname="sphtri.verify" time="0.577">
      <system-out>The perimeter distribution against the integral of the density&#10;certified: 204 digits, 4 points, margin 21&#10;sphtri verify closed-form.distribution-integral&#10;</system-out>
    </testcase>
    <testcase name="closed-form.conditional-density" classname="sphtri.verify" time="0.086">
      <system-out>The perimeter density given c = κ&#10;proved: 203 digits, 64 points&#10;sphtri verify closed-form.conditional-density&#10;</system-out>
    </testcase>
    <testcase name="closed-form.conditional-distribution" classname="sphtri.verify" time="0.046">
      <system-out>The perimeter distribution given c = κ is Heuman&#39;s lambda function&#10;proved: 203 digits, 64 points&#10;sphtri verify closed-form.conditional-distribution&#10;</system-out>
    </testcase>
    <testcase name="closed-form.conditional-integral" classname="sphtri.verify" time="1.501">
      <system-out>The integral that §3.2 leaves open&#10;certified: 203 digits, 25 points, margin 20&#10;sphtri verify closed-form.conditional-integral&#10;</system-out>
    </testcase>
    <testcase name="closed-form.area-distribution" classname="sphtri.verify" time="0.003">
      <system-out>The area distribution&#10;proved: 203 digits, 16 points&#10;sphtri verify closed-form.area-distribution&#10;</system-out>
    </testcase>
    <testcase name="closed-form.conditional-area" classname="sphtri.verify" time="0.025">
      <system-out>The area distribution given c = κ&#10;proved: 205 digits, 256 points&#10;sphtri verify closed-form.conditional-area&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-density-at-pi" classname="sphtri.verify" time="0.001">
      <system-out>The closed form at π is 3√2/32&#10;certified: 205 digits: 0.13258252&#10;sphtri verify value.perimeter-density-at-pi&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-distribution-at-pi" classname="sphtri.verify" time="0.003">
      <system-out>P{perimeter ≤ π} in gamma functions&#10;certified: 205 digits: 0.11697850&#10;sphtri verify value.perimeter-distribution-at-pi&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-mean" classname="sphtri.verify" time="0.091">
      <system-out>E τ = 3π/2&#10;certified: 206 digits: 4.7123890&#10;sphtri verify value.perimeter-mean&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-second-moment" classname="sphtri.verify" time="0.090">
      <system-out>E τ² = 3π² − 6&#10;certified: 206 digits: 23.608813&#10;sphtri verify value.perimeter-second-moment&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-third-moment" classname="sphtri.verify" time="0.337">
      <system-out>E (τ − 3π/2)³ as a Legendre series&#10;proved: inequality&#10;sphtri verify value.perimeter-third-moment&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-near-zero" classname="sphtri.verify" time="2.007">
      <system-out>P{perimeter ≤ τ} is τ⁴/672 − τ⁶/31680, to within τ⁸/10⁶&#10;certified: inequality, 16 points, margin 21&#10;sphtri verify value.perimeter-near-zero&#10;</system-out>
    </testcase>
    <testcase name="value.perimeter-tail" classname="sphtri.verify" time="0.020">
      <system-out>P{perimeter &gt; 2π − ε} is 3π Γ(¾) √ε / Γ(¼)³, to within ε&#10;proved: inequality, 16 points&#10;sphtri verify value.perimeter-tail&#10;</system-out>
    </testcase>
    <testcase name="value.area-mean" classname="sphtri.verify" time="0.033">
      <system-out>E σ = π/2&#10;certified: 207 digits: 1.5707963&#10;sphtri verify value.area-mean&#10;</system-out>
    </testcase>
    <testcase name="value.area-second-moment" classname="sphtri.verify" time="0.039">
      <system-out>E σ² = π²/2&#10;certified: 206 digits: 4.9348022&#10;sphtri verify value.area-second-moment&#10;</system-out>
    </testcase>
    <testcase name="value.area-third-moment" classname="sphtri.verify" time="0.019">
      <system-out>E σ³ = 3π³/2 − 12π log 2&#10;certified: 206 digits: 20.378382&#10;sphtri verify value.area-third-moment&#10;</system-out>
    </testcase>
    <testcase name="value.area-third-moment.antiderivative" classname="sphtri.verify" time="0.006">
      <system-out>The integration by parts that gives E σ³&#10;proved: 203 digits, 16 points&#10;sphtri verify value.area-third-moment.antiderivative&#10;</system-out>
    </testcase>
    <testcase name="value.area-times-perimeter" classname="sphtri.verify" time="1.136">
      <system-out>E στ = 3π²/2 − 6, from the area’s law given a side&#10;proved: inequality&#10;sphtri verify value.area-times-perimeter&#10;</system-out>
    </testcase>
    <testcase name="value.area-density-at-zero" classname="sphtri.verify" time="0.001">
      <system-out>The area density at 0&#10;proved: 205 digits: 0.82778104&#10;sphtri verify value.area-density-at-zero&#10;</system-out>
    </testcase>
    <testcase name="value.area-density-at-pi" classname="sphtri.verify" time="0.000">
      <system-out>The area density at π&#10;proved: 206 digits: 0.079577472&#10;sphtri verify value.area-density-at-pi&#10;</system-out>
    </testcase>
    <testcase name="value.area-density-at-two-pi" classname="sphtri.verify" time="0.000">
      <system-out>The area density at 2π&#10;proved: 205 digits: 0.042382874&#10;sphtri verify value.area-density-at-two-pi&#10;</system-out>
    </testcase>
    <testcase name="value.area-distribution-at-pi" classname="sphtri.verify" time="0.006">
      <system-out>P{area ≤ π} = 5/6&#10;certified: 207 digits: 0.83333333&#10;sphtri verify value.area-distribution-at-pi&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.area" classname="sphtri.verify" time="0.213">
      <system-out>The area of primal triangles&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.area&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.area-given" classname="sphtri.verify" time="0.194">
      <system-out>The area of primal triangles, given a side&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.area-given&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.perimeter" classname="sphtri.verify" time="0.203">
      <system-out>The perimeter of primal triangles&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.perimeter&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.perimeter-given" classname="sphtri.verify" time="0.199">
      <system-out>The perimeter of primal triangles, given a side&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.perimeter-given&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.dual-area" classname="sphtri.verify" time="0.232">
      <system-out>The area of dual triangles&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.dual-area&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.dual-area-given" classname="sphtri.verify" time="0.205">
      <system-out>The area of dual triangles, given an angle&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.dual-area-given&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.dual-perimeter" classname="sphtri.verify" time="0.225">
      <system-out>The perimeter of dual triangles&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.dual-perimeter&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.dual-perimeter-given" classname="sphtri.verify" time="0.184">
      <system-out>The perimeter of dual triangles, given an angle&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.dual-perimeter-given&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.primal-area" classname="sphtri.verify" time="0.021">
      <system-out>Primal triangles of small area&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.primal-area&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.dual-perimeter" classname="sphtri.verify" time="0.025">
      <system-out>Dual triangles of small perimeter&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.dual-perimeter&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.primal-perimeter" classname="sphtri.verify" time="0.021">
      <system-out>Primal triangles of small perimeter&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.primal-perimeter&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.dual-area" classname="sphtri.verify" time="0.024">
      <system-out>Dual triangles of small area&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.dual-area&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.median" classname="sphtri.verify" time="0.027">
      <system-out>Median coordinates, for a limit below π&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.median&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.median-large" classname="sphtri.verify" time="0.025">
      <system-out>Median coordinates, for a limit above π&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.median-large&#10;</system-out>
    </testcase>
    <testcase name="erratum.bisector-samples" classname="sphtri.verify" time="0.027">
      <system-out>With ρ = AQ, the samples miss the printed region&#10;refuted: refuted, as expected&#10;reason     74321 of 100000 triangles lie on the wrong side of the boundary&#10;at         tau = 3.66765338655626&#10;           bisector = 1.24346730465587&#10;           bisector_angle = 1.07425993429227&#10;lhs        -0.259337430430982&#10;rhs        1&#10;lhs − rhs  sphtri eval &#39;tau - 5*pi/4 - if(bisector &lt; acos(-(cos(5*pi/4/2) + sin(1/2))/(1 + cos(5*pi/4/2)*sin(1/2))), 1, (bisector_angle - asin(-tan(5*pi/4/2)*sin(1/2)/(tan(5*pi/4/2)*cos(bisector) + cos(1/2)*sin(bisector))))*(bisector_angle - (pi - asin(-tan(5*pi/4/2)*sin(1/2)/(tan(5*pi/4/2)*cos(bisector) + cos(1/2)*sin(bisector))))))&#39; --let &#39;tau=3.66765338655626&#39; --let &#39;bisector=1.24346730465587&#39; --let &#39;bisector_angle=1.07425993429227&#39;&#10;corrected  monte-carlo.region.bisector&#10;sphtri verify erratum.bisector-samples&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.region.bisector" classname="sphtri.verify" time="0.030">
      <system-out>With ρ = π − AQ, the samples fill the region&#10;consistent: 100000 samples&#10;sphtri verify monte-carlo.region.bisector&#10;</system-out>
    </testcase>
    <testcase name="joint.boundary" classname="sphtri.verify" time="0.003">
      <system-out>The two forms of the support’s boundary agree&#10;certified: 204 digits, 16 points, margin 21&#10;sphtri verify joint.boundary&#10;</system-out>
    </testcase>
    <testcase name="joint.single-integral" classname="sphtri.verify" time="0.120">
      <system-out>Its closed form equals the integral over all shapes with one area and perimeter&#10;certified: 204 digits, 4 points, margin 6&#10;sphtri verify joint.single-integral&#10;</system-out>
    </testcase>
    <testcase name="joint.perimeter-marginal" classname="sphtri.verify" time="1.749">
      <system-out>Its integral over the area is the perimeter’s density&#10;proved: inequality&#10;sphtri verify joint.perimeter-marginal&#10;</system-out>
    </testcase>
    <testcase name="joint.area-marginal" classname="sphtri.verify" time="1.121">
      <system-out>Its integral over the perimeter is the area’s density&#10;proved: inequality&#10;sphtri verify joint.area-marginal&#10;</system-out>
    </testcase>
    <testcase name="tour.three-steps.density" classname="sphtri.verify" time="0.428">
      <system-out>The closed tour of three steps has the perimeter’s density&#10;certified: 204 digits, 4 points, margin 6&#10;sphtri verify tour.three-steps.density&#10;</system-out>
    </testcase>
    <testcase name="tour.three-steps.distribution" classname="sphtri.verify" time="0.425">
      <system-out>The closed tour of three steps has the perimeter’s distribution function&#10;certified: 200 digits, 4 points, margin 6&#10;sphtri verify tour.three-steps.distribution&#10;</system-out>
    </testcase>
    <testcase name="tour.closed.symmetry" classname="sphtri.verify" time="0.538">
      <system-out>The closed tour of four steps is symmetric about 2π&#10;certified: 205 digits, 3 points, margin 6&#10;sphtri verify tour.closed.symmetry&#10;</system-out>
    </testcase>
    <testcase name="tour.closed.mean" classname="sphtri.verify" time="0.336">
      <system-out>The closed tour of seven steps has the mean 7π/2, by the trapezoidal rule&#10;proved: inequality&#10;sphtri verify tour.closed.mean&#10;</system-out>
    </testcase>
    <testcase name="tour.closed.variance" classname="sphtri.verify" time="0.288">
      <system-out>Its variance is 7(π²/4 − 2), by the trapezoidal rule&#10;proved: inequality&#10;sphtri verify tour.closed.variance&#10;</system-out>
    </testcase>
    <testcase name="tour.open.symmetry" classname="sphtri.verify" time="0.003">
      <system-out>The open tour of two steps is symmetric about π&#10;certified: 202 digits, 16 points, margin 6&#10;sphtri verify tour.open.symmetry&#10;</system-out>
    </testcase>
    <testcase name="tour.open.mean" classname="sphtri.verify" time="0.109">
      <system-out>The open tour of n steps has the mean nπ/2&#10;certified: 206 digits, 4 points&#10;sphtri verify tour.open.mean&#10;</system-out>
    </testcase>
    <testcase name="tour.open.variance" classname="sphtri.verify" time="0.048">
      <system-out>Its variance is n(π²/4 − 2)&#10;certified: 206 digits, 4 points&#10;sphtri verify tour.open.variance&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.open-tour.5" classname="sphtri.verify" time="0.383">
      <system-out>The length of open tours of 5 steps&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.open-tour.5&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.closed-tour.4" classname="sphtri.verify" time="1.846">
      <system-out>The length of closed tours of 4 steps&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.closed-tour.4&#10;</system-out>
    </testcase>
    <testcase name="monte-carlo.closed-tour.5" classname="sphtri.verify" time="3.733">
      <system-out>The length of closed tours of 5 steps&#10;consistent: 1000000 samples&#10;sphtri verify monte-carlo.closed-tour.5&#10;</system-out>
    </testcase>
  </testsuite>
</testsuites>
