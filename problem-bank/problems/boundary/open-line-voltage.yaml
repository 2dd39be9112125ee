id: open-line-voltage
title: {en: Voltage and current on an open line, ja: 受電端開放線路の電圧と電流}
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:  open
  V1:    {from: 2, to: 24, step: 1}
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
require: al <= 1.2
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is open, and {{V1}} is applied at its sending end.
    Find the voltage at the open end, and the voltage and the current at {{x}} from the sending end.
    Give phasors, with currents positive toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の受電端を開放し、送電端に {{V1}} を加える。受電端電圧と、送電端から {{x}} の点の電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  V2: {}
  Vx: {}
  Ix: {unit: mA}
solution:
  en: >-
    With $I_2 = 0$, $V(x) = V_2\cosh\gamma(l-x)$. At $x = 0$ this must equal $V_1$, which gives
    $V_2$.
  ja: >-
    $I_2 = 0$ より $V(x) = V_2\cosh\gamma(l-x)$ である。$x = 0$ でこれが $V_1$ に等しいことから $V_2$ が求まる。
