id: complex-hyperbolic
title: {en: Hyperbolic functions of a complex argument, ja: 複素数の双曲線関数}
given:
  gl:
    re: {from: 0.1, to: 1.2, step: 0.01}
    im: {from: 0.2, to: 6, step: 0.02}
text:
  en: >-
    For {{gl}}, with the imaginary part in radians, work out $\cosh\gamma l$, $\sinh\gamma l$ and
    $\tanh\gamma l$.
  ja: >-
    {{gl}} のとき、$\cosh\gamma l$、$\sinh\gamma l$、$\tanh\gamma l$ の値を求めよ。虚部の単位はラジアンである。
parts:
  cosh: {ask: coshGl, label: {en: Hyperbolic cosine, ja: 双曲線余弦}}
  sinh: {ask: sinhGl, label: {en: Hyperbolic sine, ja: 双曲線正弦}}
  tanh: {ask: tanhGl, label: {en: Hyperbolic tangent, ja: 双曲線正接}}
solution:
  en: >-
    Apply the addition theorems to $\gamma l = \alpha l + j\beta l$, and use
    $\cosh j\theta = \cos\theta$ and $\sinh j\theta = j\sin\theta$. As a check,
    $\cosh^2\gamma l - \sinh^2\gamma l = 1$.
  ja: >-
    $\gamma l = \alpha l + j\beta l$ に加法定理を適用し、$\cosh j\theta = \cos\theta$、$\sinh j\theta = j\sin\theta$ を用いる。$\cosh^2\gamma l - \sinh^2\gamma l = 1$ で検算できる。
