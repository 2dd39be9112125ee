id: from-sending-end
title: {en: Voltage and current from the sending end, ja: 送電端の値から求める電圧と電流}
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  V1:    {from: 2, to: 24, step: 1}
  I1:
    magnitude: {from: 20, to: 200, step: 10}
    angle: {oneOf: [-60, -45, -30, -20, 20, 30, 45, 60]}
    unit: mA
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
require: [al <= 0.6, P2 > 0]
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. At the sending end, {{V1}} and {{I1}}. Find the voltage and the current
    at {{x}} from the sending end. Give phasors, with currents positive toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の送電端で、{{V1}}、{{I1}} である。送電端から {{x}} の点の電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  Vx: {}
  Ix: {unit: mA}
solution:
  en: >-
    In $V = A e^{-\gamma x} + B e^{\gamma x}$, the conditions at $x = 0$ give $A$ and $B$, and the
    exponentials gather into $\cosh\gamma x$ and $\sinh\gamma x$. Neither the length nor the load is
    needed.
  ja: >-
    $V = A e^{-\gamma x} + B e^{\gamma x}$ の $A$、$B$ を $x = 0$ の境界条件から定め、指数関数を $\cosh\gamma x$ と $\sinh\gamma x$ にまとめる。線路長や負荷の値は必要ない。
