id: cable-data-sheet
title:
  en: From a cable's data sheet to its propagation constant
  ja: ケーブルの仕様から求める伝搬定数
given:
  alphaDb: {from: 0.05, to: 0.9, step: 0.01}
  v:       {from: 1.8e8, to: 2.7e8, step: 0.05e8}
  f:       {from: 50, to: 900, step: 25, unit: MHz}
text:
  en: >-
    At {{f}}, a cable attenuates by {{alphaDb}} and has a phase velocity of {{v}}. Find its
    attenuation constant in nepers per metre, the wavelength in the cable, and its phase constant.
  ja: >-
    あるケーブルの周波数 {{f}} における減衰は {{alphaDb}}、位相速度は {{v}} である。Np/m 単位の減衰定数、ケーブル内の波長、位相定数を求めよ。
parts:
  alpha: {}
  lambda: {}
  beta: {}
solution:
  en: >-
    A voltage ratio $e^{\alpha}$ is $20\log_{10} e^{\alpha}$ decibels, so
    $1\,\mathrm{Np} = 8.686\,\mathrm{dB}$. The phase turns by $2\pi$ over one wavelength.
  ja: >-
    電圧比 $e^{\alpha}$ をデシベルで表すと $20\log_{10} e^{\alpha}$ なので、$1\,\mathrm{Np} = 8.686\,\mathrm{dB}$ である。位相は 1 波長で $2\pi$ だけ回る。
