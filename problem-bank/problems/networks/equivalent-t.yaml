id: equivalent-t
title: {en: The equivalent T of a line, ja: 線路の等価T形回路}
given:
  l:     {from: 0.5, to: 5, step: 0.25}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
require: [0.08 <= al <= 0.9, 0.4 < bl < 2.8]
figure: tee
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Find the symmetrical T that has the same F-matrix: the impedance $Z_T$
    of each of its two series arms, and the admittance $Y_T$ of its shunt arm.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路と同じF行列を持つ対称T形回路について、二つの直列枝それぞれのインピーダンス $Z_T$ と、並列枝のアドミタンス $Y_T$ を求めよ。
parts:
  ZT: {}
  YT: {unit: mS}
solution:
  en: >-
    The T has $A = 1 + Z_T Y_T$ and $C = Y_T$. Setting these equal to those of the line gives
    $Y_T = (\sinh\gamma l)/Z_0$ and $Z_T = Z_0\tanh(\gamma l/2)$.
  ja: >-
    T形回路では $A = 1 + Z_T Y_T$、$C = Y_T$ である。これらを線路の値と等しいとおくと、$Y_T = (\sinh\gamma l)/Z_0$、$Z_T = Z_0\tanh(\gamma l/2)$ が得られる。
