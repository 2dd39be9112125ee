id: hyperbolic-coefficients
title: {en: From wave amplitudes to the hyperbolic form, ja: 進行波表示から双曲線関数表示へ}
given:
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  Aw:    {from: 6, to: 24, step: 1}
  Bw:
    magnitude: {from: 1, to: Aw/3, step: 0.5}
    angle: {oneOf: [-135, -120, -60, -45, -30, 30, 45, 60, 120, 135]}
  x:     {from: 0.5, to: 5, step: 0.5}
require: 0.05 <= ax <= 0.5
text:
  en: >-
    On a line with {{alpha}} and {{beta}}, the voltage is $V(x) = A e^{-\gamma x} + B e^{\gamma x}$,
    where {{Aw}} and {{Bw}}. Write it as $V(x) = A' \cosh\gamma x + B' \sinh\gamma x$: find $A'$ and
    $B'$, and then the voltage at {{x}}.
  ja: >-
    減衰定数 {{alpha}}、位相定数 {{beta}} の線路上の電圧が $V(x) = A e^{-\gamma x} + B e^{\gamma x}$ で表され、{{Aw}}、{{Bw}} である。これを $V(x) = A' \cosh\gamma x + B' \sinh\gamma x$ の形に書き直したときの $A'$、$B'$ と、{{x}} における電圧を求めよ。
parts:
  Ah: {}
  Bh: {}
  Vx: {}
solution:
  en: >-
    Put $e^{\pm\gamma x} = \cosh\gamma x \pm \sinh\gamma x$ into the two waves, and collect the
    terms in $\cosh\gamma x$ and in $\sinh\gamma x$.
  ja: >-
    $e^{\pm\gamma x} = \cosh\gamma x \pm \sinh\gamma x$ を代入し、$\cosh\gamma x$ の項と $\sinh\gamma x$ の項に整理する。
