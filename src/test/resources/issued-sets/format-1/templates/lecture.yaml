id: lecture
title: {en: A lossless line, ja: 無損失線路}
given:
  l: 2
  Z0: 200
  alpha: 0
  beta: pi/3
text:
  en: Find the F-parameters of a line with {{l}}, {{Z0}}, {{alpha}} and {{beta}}.
  ja: 線路（{{l}}、{{Z0}}、{{alpha}}、{{beta}}）のFパラメータを求めよ。
parts:
  A: {}
  B: {points: 2}
  C: {}
