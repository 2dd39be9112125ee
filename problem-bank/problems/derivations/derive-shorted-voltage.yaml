id: derive-shorted-voltage
title: {en: Deriving the voltage on a shorted line, ja: 受電端短絡線路の電圧分布の導出}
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
    A line of length $l$, characteristic impedance $Z_0$ and propagation constant $\gamma$ is
    short-circuited at its receiving end. The voltage at its sending end is $V_1$. Derive the
    voltage $V(x)$ and the current $I(x)$ toward the load, at a distance $x$ from the sending end.
    Then evaluate $V(x)$ for {{l}}, {{Z0}}, {{alpha}}, {{beta}}, {{V1}} and {{x}}.
  ja: >-
    長さ $l$、特性インピーダンス $Z_0$、伝搬定数 $\gamma$ の線路の受電端を短絡し、送電端に電圧 $V_1$ を加える。送電端から距離 $x$ の点の電圧 $V(x)$ と、負荷に向かう電流 $I(x)$ の式を導け。また、{{l}}、{{Z0}}、{{alpha}}、{{beta}}、{{V1}}、{{x}} のときの $V(x)$ の値を求めよ。
parts:
  V:     {derive: Vx, symbols: [V1, Z0, gamma, l, x], points: 2}
  I:     {derive: Ix, symbols: [V1, Z0, gamma, l, x]}
  value: {ask: Vx, label: {en: Value of the voltage, ja: 電圧の値}}
solution:
  en: >-
    Start from the receiving end, where $V_2 = 0$:
    $$V(x) = Z_0 I_2\sinh\gamma(l-x), \quad I(x) = I_2\cosh\gamma(l-x).$$ At $x =
    0$ the voltage is $V_1$, so $I_2 = V_1/(Z_0\sinh\gamma l)$. Put this back into both.
  ja: >-
    受電端の条件 $V_2 = 0$ より $$V(x) = Z_0 I_2\sinh\gamma(l-x), \quad I(x) = I_2\cosh\gamma(l-x)$$ である。$x = 0$ で電圧が $V_1$ となることから $I_2 = V_1/(Z_0\sinh\gamma l)$ が得られ、これを両式に代入する。
