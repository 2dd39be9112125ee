id: week-7
title: {en: 'Week 7: Reflection and measurement', ja: 第7週　反射と測定}
problems:
  - reflection-coefficient
  - standing-wave-measurement
  - open-short-measurement
  - source-and-power
