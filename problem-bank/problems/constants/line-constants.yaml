id: line-constants
title:
  en: 'Propagation constant and characteristic impedance from R, L, G and C'
  ja: 線路定数から求める伝搬定数と特性インピーダンス
given:
  R:   {from: 10, to: 60, step: 2, unit: Ω/km}
  L:   {from: 0.5, to: 2.5, step: 0.1, unit: mH/km}
  G:   {from: 1, to: 20, step: 1, unit: µS/km}
  Cap: {from: 10, to: 60, step: 2, unit: nF/km}
  f:   {oneOf: [0.8, 1, 1.5, 2, 2.5, 3], unit: kHz}
figure: section
text:
  en: >-
    A telephone line has {{R}}, {{L}}, {{G}} and {{Cap}}. At {{f}}, find its propagation constant,
    characteristic impedance, phase velocity and wavelength.
  ja: >-
    線路定数が {{R}}、{{L}}、{{G}}、{{Cap}} の電話線路がある。周波数 {{f}} における伝搬定数、特性インピーダンス、位相速度、波長を求めよ。
parts:
  gamma:  {unit: 1/km}
  Z0:     {}
  v:      {unit: km/s}
  lambda: {unit: km}
solution:
  en: >-
    Form the series impedance $Z$ and the shunt admittance $Y$ per unit length. A complex square
    root halves the angle and takes the root of the magnitude; take the one whose real part is
    positive. The steps below are per metre.
  ja: >-
    まず単位長さあたりの直列インピーダンス $Z$ と並列アドミタンス $Y$ を求める。複素数の平方根は、大きさの平方根をとり偏角を半分にすればよく、実部が正のものを選ぶ。以下は 1 m あたりの値で計算する。
