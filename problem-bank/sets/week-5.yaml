id: week-5
title: {en: 'Week 5: Input impedance', ja: 第5週　入力インピーダンス}
problems:
  - derive-input-impedance
  - shorted-input-impedance
  - open-input-impedance
  - input-impedance
  - impedance-along-line
