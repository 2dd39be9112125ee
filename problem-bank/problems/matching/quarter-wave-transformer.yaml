id: quarter-wave-transformer
title: {en: The quarter-wave transformer, ja: 1/4波長整合器}
assume: lossless
given:
  Z0:   {oneOf: [50, 75, 100, 300]}
  load: {from: 10, to: 600, step: 5}
  f:    {from: 50, to: 900, step: 25, unit: MHz}
  v:    {oneOf: [1.8e8, 2e8, 2.1e8, 2.4e8, 3e8]}
require: 0.15 < rho < 0.8
figure: quarter-wave
text:
  en: >-
    A feeder with {{Z0}} is to be matched to its load at {{f}}, by putting a lossless quarter-wave
    section between them. The section is {{load}}, and its phase velocity is {{v}}. Find its
    characteristic impedance and its length, for the shortest section that will do.
  ja: >-
    特性インピーダンス {{Z0}} の給電線と負荷の間に無損失の 1/4 波長線路を挿入し、周波数 {{f}} で整合をとりたい。挿入する線路は {{load}}され、その位相速度は {{v}} である。挿入する線路の特性インピーダンスと、最も短い場合の長さを求めよ。
parts:
  Zq: {}
  lq: {unit: cm}
solution:
  en: >-
    At $\beta l = \pi/2$, $A = D = 0$, $B = jZ_q$ and $C = j/Z_q$, so the section turns $Z_2$ into
    $Z_q^2/Z_2$. For a match this must equal $Z_0$.
  ja: >-
    $\beta l = \pi/2$ では $A = D = 0$、$B = jZ_q$、$C = j/Z_q$ なので、負荷 $Z_2$ は $Z_q^2/Z_2$ に変換される。これが $Z_0$ に等しければ整合する。
