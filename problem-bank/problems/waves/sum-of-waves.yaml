id: sum-of-waves
title: {en: Voltage and current as a sum of two waves, ja: 入射波と反射波の重ね合わせ}
given:
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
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
    A line has {{Z0}}, {{alpha}} and {{beta}}. Its voltage is
    $V(x) = A e^{-\gamma x} + B e^{\gamma x}$, where {{Aw}} and {{Bw}}, and $x$ runs from the
    sending end. Find the voltage and the current at {{x}}. Give phasors, with currents positive
    toward the load.
  ja: >-
    特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路上の電圧が、送電端からの距離 $x$ を用いて $V(x) = A e^{-\gamma x} + B e^{\gamma x}$ で表され、{{Aw}}、{{Bw}} である。{{x}} における電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  Vx: {}
  Ix: {unit: mA}
solution:
  en: >-
    Each wave carries a current of its voltage over $Z_0$. The reflected wave travels toward the
    source, so its current enters with a minus sign.
  ja: >-
    それぞれの波の電流は、その電圧を $Z_0$ で割ったものである。反射波は電源側へ進むので、その電流には負号が付く。
