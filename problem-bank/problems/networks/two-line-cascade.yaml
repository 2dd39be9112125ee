id: two-line-cascade
title: {en: Two lines in cascade, ja: 2本の線路の縦続接続}
assume: lossless
given:
  l:     {from: 0.5, to: 3, step: 0.5}
  Z0:    {oneOf: [50, 75, 100]}
  beta:  {from: 0.3, to: 1.2, step: 0.1}
  lb:    {from: 0.5, to: 3, step: 0.5}
  Z0b:   {oneOf: [120, 150, 200, 300]}
  betab: {from: 0.3, to: 1.2, step: 0.1}
  load:  {from: 20, to: 400, step: 10}
figure: two-lines
text:
  en: >-
    Two lossless lines are connected in cascade. The one at the sending end has {{l}}, {{Z0}} and
    {{beta}}. The second has {{lb}}, {{Z0b}} and {{betab}}, and is {{load}}. Find the F-parameters
    of the two lines together, without the load, and then the input impedance with it.
  ja: >-
    2 本の無損失線路を縦続接続する。送電端側の線路は {{l}}、{{Z0}}、{{beta}}、受電端側の線路は {{lb}}、{{Z0b}}、{{betab}} であり、受電端は {{load}}されている。2 本の線路全体（負荷を除く）のFパラメータと、負荷をつないだときの入力インピーダンスを求めよ。
parts:
  A:   {ask: At}
  B:   {ask: Bt}
  C:   {ask: Ct, unit: mS}
  D:   {ask: Dt}
  Zin: {ask: Zint}
solution:
  en: >-
    The F-matrix of a cascade is the product of the F-matrices, in order from the sending end. The
    lines differ, so $A_t \ne D_t$, but $A_t D_t - B_t C_t = 1$ still holds.
  ja: >-
    縦続接続のF行列は、各F行列を送電端側から順に掛けたものである。2 本の線路が異なるので $A_t \ne D_t$ となるが、$A_t D_t - B_t C_t = 1$ は成り立つ。
