id: shorted-input-impedance
title: {en: Input impedance of a shorted line, ja: 受電端短絡線路の入力インピーダンス}
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:  short
require: al <= 0.9
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is short-circuited. Find $\tanh\gamma l$, and the
    input impedance at the sending end.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路の受電端を短絡する。$\tanh\gamma l$ と、送電端から見た入力インピーダンスを求めよ。
parts:
  tanh: {ask: tanhGl}
  Zin:  {}
solution:
  en: >-
    With $V_2 = 0$, $V_1 = Z_0 I_2\sinh\gamma l$ and $I_1 = I_2\cosh\gamma l$. Their ratio does not
    depend on $I_2$.
  ja: >-
    $V_2 = 0$ より $V_1 = Z_0 I_2\sinh\gamma l$、$I_1 = I_2\cosh\gamma l$ である。その比は $I_2$ によらない。
