id: sending-end-values
title: {en: The sending end from the receiving end, ja: 受電端の値から求める送電端の電圧と電流}
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  V2:    {from: 2, to: 24, step: 1}
  I2:
    magnitude: {from: 20, to: 200, step: 10}
    angle: {oneOf: [-60, -45, -30, -20, 20, 30, 45, 60]}
    unit: mA
require: al <= 1.2
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its load is to receive {{V2}} and {{I2}}. Find the voltage and the
    current that are needed at the sending end. Give phasors, with currents positive toward the
    load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の受電端で {{V2}}、{{I2}} としたい。必要な送電端の電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  V1: {}
  I1: {unit: mA}
solution:
  en: >-
    The F-matrix carries the receiving end to the sending end: $V_1 = A V_2 + B I_2$ and
    $I_1 = C V_2 + D I_2$, with $A = D = \cosh\gamma l$, $B = Z_0\sinh\gamma l$ and
    $C = (\sinh\gamma l)/Z_0$.
  ja: >-
    F行列は受電端の値を送電端の値に結び付ける。$V_1 = A V_2 + B I_2$、$I_1 = C V_2 + D I_2$ に $A = D = \cosh\gamma l$、$B = Z_0\sinh\gamma l$、$C = (\sinh\gamma l)/Z_0$ を代入する。
