id: week-3
title: {en: 'Week 3: Boundary conditions', ja: 第3週　境界条件}
problems:
  - from-sending-end
  - from-receiving-end
  - from-sending-end-lossless
  - from-receiving-end-lossless
  - derive-lossless-voltage
