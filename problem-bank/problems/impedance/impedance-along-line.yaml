id: impedance-along-line
title: {en: Impedance at a point on the line, ja: 線路の途中から見たインピーダンス}
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:
    re: {from: 20, to: 300, step: 5}
    im: {oneOf: [{from: -150, to: -10, step: 5}, {from: 10, to: 150, step: 5}]}
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
require: ad <= 0.8
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is {{load}}. Find the impedance $Z(x) = V(x)/I(x)$,
    looking toward the load, at {{x}} from the sending end.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路があり、受電端は{{load}}されている。送電端から {{x}} の点で負荷側を見たインピーダンス $Z(x) = V(x)/I(x)$ を求めよ。
parts:
  Zx: {}
solution:
  en: >-
    Write $V(x)$ and $I(x)$ from the receiving end, put $V_2 = Z_2 I_2$, and divide. The result is
    the input impedance of the remaining length $l - x$.
  ja: >-
    $V(x)$ と $I(x)$ を受電端の値で表し、$V_2 = Z_2 I_2$ を代入して比をとる。これは残りの長さ $l - x$ の線路の入力インピーダンスに等しい。
