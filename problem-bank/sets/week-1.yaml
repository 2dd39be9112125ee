id: week-1
title: {en: 'Week 1: Line constants', ja: 第1週　線路定数}
problems:
  - line-constants
  - lossless-constants
  - distortionless-line
  - cable-data-sheet
