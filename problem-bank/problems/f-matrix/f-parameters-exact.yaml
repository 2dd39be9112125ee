id: f-parameters-exact
title: {en: 'F-parameters of a lossless line, exactly', ja: 無損失線路のFパラメータ（厳密値）}
given:
  l:     {from: 1, to: 11, step: 1}
  Z0:    {oneOf: [{from: 20, to: 200, step: 10}, {from: 220, to: 600, step: 20}]}
  alpha: 0
  beta:  {oneOf: [pi/6, pi/4, pi/3, 2*pi/3, 3*pi/4, 5*pi/6]}
text:
  en: >-
    A line has length {{l}}, characteristic impedance {{Z0}}, attenuation constant {{alpha}} and
    phase constant {{beta}}. Find its F-parameters, defined by $V_1 = A V_2 + B I_2$ and
    $I_1 = C V_2 + D I_2$. No calculator is needed: you may leave fractions and square roots in your
    answers.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、減衰定数 {{alpha}}、位相定数 {{beta}} の線路のFパラメータを求めよ。ただし $V_1 = A V_2 + B I_2$、$I_1 = C V_2 + D I_2$ とする。電卓は不要で、分数や根号はそのまま残してよい。
parts:
  A: {}
  B: {}
  C: {}
  D: {}
solution:
  en: >-
    With $\alpha = 0$, $\cosh\gamma l = \cos\beta l$ and $\sinh\gamma l = j\sin\beta l$. So $A$ and
    $D$ are real, and $B$ and $C$ are imaginary. As a check, $AD - BC = 1$.
  ja: >-
    $\alpha = 0$ のとき $\cosh\gamma l = \cos\beta l$、$\sinh\gamma l = j\sin\beta l$ である。したがって $A$、$D$ は実数、$B$、$C$ は純虚数になる。$AD - BC = 1$ で検算できる。
