id: f-parameters
title: {en: F-parameters of a lossy line, ja: 損失のある線路のFパラメータ}
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.3, step: 0.01}
  beta:  {oneOf: [pi/6, pi/5, pi/4, pi/3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5]}
require: al <= 1.5
text:
  en: >-
    A uniform line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant
    {{alpha}} and phase constant {{beta}}. Find its F-parameters, defined by
    $V_1 = A V_2 + B I_2$ and $I_1 = C V_2 + D I_2$, with both currents flowing toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の一様な線路がある。この線路のFパラメータを求めよ。ただし、電流は負荷に向かう向きを正とし、$V_1 = A V_2 + B I_2$、$I_1 = C V_2 + D I_2$ とする。
parts:
  A: {}
  B: {}
  C: {}
  D: {}
solution:
  en: >-
    The F-matrix of a line has $A = D = \cosh\gamma l$, $B = Z_0 \sinh\gamma l$ and
    $C = (\sinh\gamma l)/Z_0$. With $\gamma l = \alpha l + j\beta l$, the addition theorems give
    both functions from real ones. As a check, $AD - BC = 1$.
  ja: >-
    線路のF行列は $A = D = \cosh\gamma l$、$B = Z_0 \sinh\gamma l$、$C = (\sinh\gamma l)/Z_0$ である。$\gamma l = \alpha l + j\beta l$ に加法定理を用いれば、実数の関数だけで計算できる。$AD - BC = 1$ で検算できる。
