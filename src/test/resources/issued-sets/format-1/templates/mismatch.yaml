id: mismatch
title: {en: A mismatched load, ja: 不整合の負荷}
assume: lossless
given:
  L: 250e-9
  Cap: 100e-12
  load: 150
text:
  en: A lossless line with {{L}} and {{Cap}} is {{load}}.
  ja: 無損失線路（{{L}}、{{Cap}}）が{{load}}されている。
parts:
  Z0: {}
  GammaL: {}
