id: from-receiving-end
title: {en: Voltage and current from the receiving end, ja: 受電端の値から求める電圧と電流}
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  V2:    {from: 2, to: 24, step: 1}
  I2:
    magnitude: {from: 20, to: 200, step: 10}
    angle: {oneOf: [-60, -45, -30, -20, 20, 30, 45, 60]}
    unit: mA
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
require: al <= 1.2
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. At the receiving end, {{V2}} and {{I2}}. Find the voltage and the
    current at {{x}} from the sending end. Give phasors, with currents positive toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の受電端で、{{V2}}、{{I2}} である。送電端から {{x}} の点の電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  Vx: {}
  Ix: {unit: mA}
solution:
  en: >-
    The conditions are at $x = l$, so the distance that matters is $l - x$. Going back toward the
    source, both terms add.
  ja: >-
    境界条件は $x = l$ で与えられているので、受電端からの距離 $l - x$ を用いる。電源側へさかのぼる向きでは、二つの項は和になる。
