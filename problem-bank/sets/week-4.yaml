id: week-4
title: {en: 'Week 4: The F-matrix', ja: 第4週　F行列}
problems:
  - f-parameters-exact
  - f-parameters
  - sending-end-values
  - constants-to-input-impedance
