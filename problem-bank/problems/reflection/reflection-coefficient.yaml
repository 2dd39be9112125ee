id: reflection-coefficient
title: {en: 'Reflection coefficient, VSWR and return loss', ja: 反射係数・定在波比・リターンロス}
assume: lossless
given:
  Z0: {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  load:
    re: {from: 10, to: 400, step: 5}
    im: {oneOf: [{from: -200, to: -10, step: 5}, {from: 10, to: 200, step: 5}]}
require: 0.15 < rho < 0.8
figure: line
text:
  en: >-
    A lossless line with {{Z0}} is {{load}}. Find the voltage reflection coefficient at the load,
    the voltage standing-wave ratio, and the return loss as a positive number of decibels.
  ja: >-
    特性インピーダンス {{Z0}} の無損失線路が {{load}}されている。受電端の電圧反射係数、電圧定在波比、リターンロス（正の dB 値）を求めよ。
parts:
  Gamma: {ask: GammaL}
  VSWR:  {}
  RL:    {}
solution:
  en: >-
    $\Gamma$ is the ratio of the reflected to the incident voltage at the load. Along the line the
    two add to $1 + |\Gamma|$ at the maxima, and cancel to $1 - |\Gamma|$ at the minima.
  ja: >-
    $\Gamma$ は受電端における反射波と入射波の電圧比である。線路上で両者は、電圧の最大点では強め合って $1 + |\Gamma|$ 倍、最小点では弱め合って $1 - |\Gamma|$ 倍になる。
