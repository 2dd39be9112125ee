id: exam
title: {en: 'Final exam', ja: 期末試験}
problems:
  - lossless-constants
  - f-parameters-exact
  - from-receiving-end
  - derive-shorted-voltage
  - input-impedance
  - reflection-coefficient
  - quarter-wave-transformer
