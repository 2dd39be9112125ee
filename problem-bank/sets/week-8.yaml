id: week-8
title: {en: 'Week 8: Lossless lines and matching', ja: 第8週　無損失線路と整合回路}
problems:
  - derive-lossless-impedance
  - reactive-line
  - quarter-wave-transformer
  - single-stub
