id: week-9
title: {en: 'Week 9: Networks and power lines', ja: 第9週　縦続接続と送電線路}
problems:
  - two-line-cascade
  - line-and-lumped
  - equivalent-t
  - equivalent-pi
  - long-power-line
  - ferranti-effect
