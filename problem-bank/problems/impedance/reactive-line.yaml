id: reactive-line
title: {en: A lossless line as a reactance, ja: リアクタンス素子としての無損失線路}
assume: lossless
given:
  l:    {from: 5, to: 95, step: 1, unit: cm}
  Z0:   {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  f:    {from: 100, to: 500, step: 10, unit: MHz}
  v:    {oneOf: [2e8, 2.4e8, 3e8]}
  load: {oneOf: [short, open]}
require: [0.3 < bl < 6, 0.15 < abs(tanhGl) < 6]
text:
  en: >-
    A lossless line has length {{l}}, characteristic impedance {{Z0}} and phase velocity {{v}}. Its
    receiving end is {{load}}. At {{f}}, find its phase constant and its input impedance.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、位相速度 {{v}} の無損失線路があり、受電端は{{load}}されている。周波数 {{f}} における位相定数と入力インピーダンスを求めよ。
parts:
  beta: {}
  Zin:  {}
  kind:
    label:
      en: At this frequency, what does the line act as?
      ja: この周波数で、線路はどの素子と同じはたらきをするか。
    options:
      - text: {en: A resistor, ja: 抵抗}
      - text: {en: An inductor, ja: コイル}
        when: im(Zin) > 0
      - text: {en: A capacitor, ja: コンデンサ}
        when: im(Zin) < 0
solution:
  en: >-
    A lossless line absorbs no power, so its input is a pure reactance: $jZ_0\tan\beta l$ when
    shorted, and $-jZ_0\cot\beta l$ when open. A positive reactance is inductive, and a negative one
    capacitive.
  ja: >-
    無損失線路は電力を消費しないので、入力インピーダンスは純リアクタンスになる。短絡では $jZ_0\tan\beta l$、開放では $-jZ_0\cot\beta l$ である。リアクタンスが正なら誘導性、負なら容量性である。
