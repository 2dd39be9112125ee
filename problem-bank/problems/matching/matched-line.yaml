id: matched-line
title: {en: A matched line, ja: 整合された線路}
given:
  l:       {from: 5, to: 40, step: 1}
  Z0:      {oneOf: [50, 75, 300]}
  alphaDb: {from: 0.05, to: 0.5, step: 0.01}
  beta:    {from: 0.1, to: 0.6, step: 0.01}
  load:    matched
  V1:      {from: 2, to: 24, step: 1}
require: [0.1 < al < 1.2, bl < 9.5]
text:
  en: >-
    A cable of length {{l}} has {{Z0}} and {{beta}}, and attenuates by {{alphaDb}}. It is terminated
    in a matched load, and the voltage at its sending end is {{V1}} (RMS). Find the input impedance,
    the phasor voltage at the load, and the average power that the load takes.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、位相定数 {{beta}}、減衰 {{alphaDb}} のケーブルを整合負荷で終端し、送電端に {{V1}}（実効値）を加える。入力インピーダンス、受電端電圧（フェーザ）、負荷で消費される有効電力を求めよ。
parts:
  Zin: {}
  V2:  {points: 2}
  P2:  {unit: mW}
solution:
  en: >-
    With $Z_2 = Z_0$ nothing is reflected, so the line behaves as a semi-infinite one:
    $Z_{\mathrm{in}} = Z_0$ whatever its length, and $V = V_1 e^{-\gamma x}$. Turn the decibels into
    nepers first.
  ja: >-
    $Z_2 = Z_0$ では反射波がないので、半無限長線路と同じく、長さによらず $Z_{\mathrm{in}} = Z_0$、$V = V_1 e^{-\gamma x}$ である。まず dB を Np に換算する。
