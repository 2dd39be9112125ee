id: long-power-line
title: {en: A long power line, ja: 長距離送電線路}
given:
  l:   {from: 250, to: 600, step: 25, unit: km}
  R:   {from: 0.05, to: 0.15, step: 0.01, unit: Ω/km}
  L:   {from: 1.1, to: 1.4, step: 0.05, unit: mH/km}
  G:   0
  Cap: {from: 8.5, to: 10.5, step: 0.5, unit: nF/km}
  f:   {oneOf: [50, 60]}
  V2:  {oneOf: [127, 159, 231, 289], unit: kV}
  I2:
    magnitude: {from: 300, to: 800, step: 50}
    angle: {from: -35, to: -10, step: 5}
require: v < 2.99e8
text:
  en: >-
    Each phase of a power line of length {{l}} has {{R}}, {{L}} and {{Cap}}, and no leakage
    ($G = 0$). The frequency is {{f}}. At the receiving end, the voltage to neutral is {{V2}} and
    the current is {{I2}}. Treating the line as distributed, find its characteristic impedance and
    propagation constant, and the voltage to neutral and the current at the sending end, as phasors.
  ja: >-
    長さ {{l}} の送電線路の 1 相あたりの線路定数は {{R}}、{{L}}、{{Cap}} で、漏れコンダクタンスは無視できる（$G = 0$）。周波数は {{f}}、受電端の相電圧は {{V2}}、電流は {{I2}} である。分布定数線路として、特性インピーダンス、伝搬定数、送電端の相電圧と電流（フェーザ）を求めよ。
parts:
  Z0:    {}
  gamma: {unit: 1/km}
  V1:    {unit: kV, points: 2}
  I1:    {}
solution:
  en: >-
    At this length the line is a noticeable fraction of a wavelength, so its F-matrix takes the
    place of a lumped model. One phase is worked against neutral. The steps below are per metre.
  ja: >-
    この長さでは線路長が波長に比べて無視できないので、集中定数の近似ではなく線路のF行列を用いる。計算は 1 相分について行う。以下は 1 m あたりの値で計算する。
