id: derive-input-impedance
title: {en: Deriving the input impedance, ja: 入力インピーダンスの導出}
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  alpha: {from: 0.02, to: 0.2, step: 0.01}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:
    re: {from: 20, to: 300, step: 5}
    im: {oneOf: [{from: -150, to: -10, step: 5}, {from: 10, to: 150, step: 5}]}
require: al <= 0.8
text:
  en: >-
    A line has length $l$, characteristic impedance $Z_0$ and propagation constant $\gamma$. Derive
    its input impedance with the receiving end short-circuited, open, and terminated in $Z_2$. Then
    evaluate the last for {{l}}, {{Z0}}, {{alpha}} and {{beta}}, with the line {{load}}.
  ja: >-
    長さ $l$、特性インピーダンス $Z_0$、伝搬定数 $\gamma$ の線路について、受電端を短絡したとき、開放したとき、$Z_2$ で終端したときの入力インピーダンスの式を導け。また、{{l}}、{{Z0}}、{{alpha}}、{{beta}} の線路を {{load}}したときの値を求めよ。
parts:
  short: {derive: Zshort, symbols: [Z0, gamma, l]}
  open:  {derive: Zopen, symbols: [Z0, gamma, l]}
  Zin:
    derive: Zin
    symbols: [Z0, Z2, gamma, l]
    label: {en: Input impedance with the load $Z_2$, ja: $Z_2$ で終端したときの入力インピーダンス}
  value: {ask: Zin, label: {en: Value of the input impedance, ja: 入力インピーダンスの値}}
solution:
  en: >-
    From the F-matrix,
    $$Z_{\mathrm{in}} = \frac{V_2\cosh\gamma l + Z_0 I_2\sinh\gamma l}{I_2\cosh\gamma l + (V_2/Z_0)\sinh\gamma l}.$$ Put $V_2
    = 0$ for the short, $I_2 = 0$ for the open end, and $V_2 = Z_2 I_2$ for the load.
  ja: >-
    F行列より $$Z_{\mathrm{in}} = \frac{V_2\cosh\gamma l + Z_0 I_2\sinh\gamma l}{I_2\cosh\gamma l + (V_2/Z_0)\sinh\gamma l}$$ である。短絡では $V_2 = 0$、開放では $I_2 = 0$、負荷で終端したときは $V_2 = Z_2 I_2$ とおく。
