id: shorted-line-voltage
title: {en: Voltage and current on a shorted line, ja: 受電端短絡線路の電圧と電流}
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:  short
  V1:    {from: 2, to: 24, step: 1}
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
require: al <= 1.2
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is short-circuited, and {{V1}} is applied at its
    sending end. Find the current through the short, and the voltage at {{x}} from the sending end.
    Give phasors, with currents positive toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の受電端を短絡し、送電端に {{V1}} を加える。短絡点を流れる電流と、送電端から {{x}} の点の電圧を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  I2: {unit: mA}
  Vx: {}
solution:
  en: >-
    With $V_2 = 0$, $V(x) = Z_0 I_2\sinh\gamma(l-x)$. At $x = 0$ this must equal $V_1$, which gives
    $I_2$.
  ja: >-
    $V_2 = 0$ より $V(x) = Z_0 I_2\sinh\gamma(l-x)$ である。$x = 0$ でこれが $V_1$ に等しいことから $I_2$ が求まる。
