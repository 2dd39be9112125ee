id: equivalent-pi
title: {en: The equivalent π of a line, ja: 線路の等価π形回路}
given:
  l:     {from: 0.5, to: 5, step: 0.25}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
require: [0.08 <= al <= 0.9, 0.4 < bl < 2.8]
figure: pi
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Find the symmetrical π that has the same F-matrix: the impedance
    $Z_\pi$ of its series arm, and the admittance $Y_\pi$ of each of its two shunt arms.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路と同じF行列を持つ対称π形回路について、直列枝のインピーダンス $Z_\pi$ と、二つの並列枝それぞれのアドミタンス $Y_\pi$ を求めよ。
parts:
  Zpi: {}
  Ypi: {unit: mS}
solution:
  en: >-
    The π has $A = 1 + Z_\pi Y_\pi$ and $B = Z_\pi$. Setting these equal to those of the line gives
    $Z_\pi = Z_0\sinh\gamma l$ and $Y_\pi = \tanh(\gamma l/2)/Z_0$.
  ja: >-
    π形回路では $A = 1 + Z_\pi Y_\pi$、$B = Z_\pi$ である。これらを線路の値と等しいとおくと、$Z_\pi = Z_0\sinh\gamma l$、$Y_\pi = \tanh(\gamma l/2)/Z_0$ が得られる。
