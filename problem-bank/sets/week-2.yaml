id: week-2
title: {en: 'Week 2: Waves and hyperbolic functions', ja: 第2週　進行波と双曲線関数}
problems:
  - complex-hyperbolic
  - wave-amplitudes
  - hyperbolic-coefficients
  - sum-of-waves
  - semi-infinite-line
