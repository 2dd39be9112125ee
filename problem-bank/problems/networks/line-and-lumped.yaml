id: line-and-lumped
title: {en: A line followed by lumped elements, ja: 線路と集中定数素子の縦続接続}
assume: lossless
given:
  l:     {from: 0.5, to: 4, step: 0.5}
  Z0:    {oneOf: [50, 75, 100]}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  Za:    {re: 0, im: {from: 20, to: 150, step: 10}}
  Zb:    {re: 0, im: {from: -400, to: -60, step: 20}}
  load:  {from: 20, to: 300, step: 10}
figure: line-and-lumped
text:
  en: >-
    A lossless line has length {{l}}, characteristic impedance {{Z0}} and phase constant {{beta}}.
    After it come an inductor in series, with {{Za}}, and then a capacitor in parallel, with {{Zb}}.
    The whole is {{load}}. Find the F-parameters of the line and the two elements together, without
    the load, and then the input impedance with it.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、位相定数 {{beta}} の無損失線路の先に、インピーダンス {{Za}} のコイルを直列に、続いて {{Zb}} のコンデンサを並列につなぎ、その先を {{load}}する。線路と 2 素子全体（負荷を除く）のFパラメータと、負荷をつないだときの入力インピーダンスを求めよ。
parts:
  A:   {ask: At}
  B:   {ask: Bt}
  C:   {ask: Ct, unit: mS}
  D:   {ask: Dt}
  Zin: {ask: Zint}
solution:
  en: >-
    A series element has $A = D = 1$, $B = Z_a$ and $C = 0$. A shunt element has $A = D = 1$,
    $B = 0$ and $C = 1/Z_b$. Multiply those two, and then multiply by the F-matrix of the line from
    the left.
  ja: >-
    直列素子のFパラメータは $A = D = 1$、$B = Z_a$、$C = 0$、並列素子は $A = D = 1$、$B = 0$、$C = 1/Z_b$ である。この二つの積に、線路のF行列を左から掛ける。
