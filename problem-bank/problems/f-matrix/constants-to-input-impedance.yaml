id: constants-to-input-impedance
title: {en: From the line constants to the input impedance, ja: 線路定数から入力インピーダンスまで}
given:
  R:    {from: 20, to: 60, step: 2, unit: Ω/km}
  L:    {from: 0.6, to: 2, step: 0.1, unit: mH/km}
  G:    {from: 1, to: 10, step: 1, unit: µS/km}
  Cap:  {from: 24, to: 60, step: 2, unit: nF/km}
  f:    {oneOf: [2, 2.5, 3, 4, 5], unit: kHz}
  l:    {from: 3, to: 12, step: 1, unit: km}
  load: {from: 300, to: 900, step: 50}
require: [0.2 <= al <= 0.9, bl > 0.5]
text:
  en: >-
    A telephone cable of length {{l}} has {{R}}, {{L}}, {{G}} and {{Cap}}. Its receiving end is
    {{load}}. At {{f}}, find in turn its propagation constant, its characteristic impedance, its
    F-parameters and its input impedance.
  ja: >-
    長さ {{l}}、線路定数 {{R}}、{{L}}、{{G}}、{{Cap}} の電話ケーブルがあり、受電端は{{load}}されている。周波数 {{f}} における伝搬定数、特性インピーダンス、Fパラメータ、入力インピーダンスを順に求めよ。
parts:
  gamma: {unit: 1/km}
  Z0:    {}
  A:     {}
  B:     {}
  C:     {unit: mS}
  D:     {}
  Zin:   {points: 2}
solution:
  en: >-
    Each result feeds the next: $\gamma$ and $Z_0$ from the constants, the F-matrix from those, and
    $Z_{\mathrm{in}}$ from the F-matrix and the load. The steps below are per metre. In $Y$, $C$ is
    the capacitance; after that it is the F-parameter.
  ja: >-
    線路定数から $\gamma$ と $Z_0$、それらからF行列、F行列と負荷から $Z_{\mathrm{in}}$ の順に求める。以下は 1 m あたりの値で計算する。$Y$ の式の $C$ は静電容量、それ以降の $C$ はFパラメータである。
