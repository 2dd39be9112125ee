id: input-impedance
title: {en: Input impedance of a terminated line, ja: 終端された線路の入力インピーダンス}
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {oneOf: [pi/6, pi/5, pi/4, pi/3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5]}
  load:
    oneOf:
      - short
      - open
      - {re: {from: 20, to: 300, step: 5}, im: {from: 10, to: 150, step: 5}}
      - {re: {from: 20, to: 300, step: 5}, im: {from: -150, to: -10, step: 5}}
require: al <= 0.9
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Its receiving end is {{load}}. Find the input impedance at the sending
    end.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路があり、受電端は{{load}}されている。送電端から見た入力インピーダンスを求めよ。
parts:
  Zin: {}
solution:
  en: >-
    Dividing $V_1 = A V_2 + B I_2$ by $I_1 = C V_2 + D I_2$ gives
    $Z_{\mathrm{in}} = (A Z_2 + B)/(C Z_2 + D)$. This becomes $Z_0 \tanh\gamma l$ for a short,
    where $V_2 = 0$, and $Z_0 \coth\gamma l$ for an open end, where $I_2 = 0$.
  ja: >-
    $V_1 = A V_2 + B I_2$ を $I_1 = C V_2 + D I_2$ で割ると $Z_{\mathrm{in}} = (A Z_2 + B)/(C Z_2 + D)$ となる。短絡（$V_2 = 0$）では $Z_0 \tanh\gamma l$、開放（$I_2 = 0$）では $Z_0 \coth\gamma l$ である。
