id: open-input-impedance
title: {en: Input impedance of an open line, ja: 受電端開放線路の入力インピーダンス}
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:  open
  V1:    {from: 2, to: 24, step: 1}
require: al <= 0.9
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is open. Find the input impedance, and the phasor
    current that flows into the line when {{V1}} is applied at the sending end.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の受電端を開放する。送電端から見た入力インピーダンスと、送電端に {{V1}} を加えたときに線路へ流れ込む電流（フェーザ）を求めよ。
parts:
  Zin: {}
  I1:  {unit: mA}
solution:
  en: >-
    With $I_2 = 0$, $V_1 = V_2\cosh\gamma l$ and $I_1 = (V_2/Z_0)\sinh\gamma l$, so
    $Z_{\mathrm{in}} = Z_0\coth\gamma l$. A current flows in although the far end is open.
  ja: >-
    $I_2 = 0$ より $V_1 = V_2\cosh\gamma l$、$I_1 = (V_2/Z_0)\sinh\gamma l$ なので、$Z_{\mathrm{in}} = Z_0\coth\gamma l$ である。受電端が開放でも、送電端には電流が流れる。
