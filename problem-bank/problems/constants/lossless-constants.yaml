id: lossless-constants
title: {en: Constants of a lossless line, ja: 無損失線路の諸定数}
assume: lossless
given:
  L:   {from: 200, to: 900, step: 10, unit: nH/m}
  Cap: {from: 20, to: 120, step: 2, unit: pF/m}
  f:   {from: 10, to: 300, step: 10, unit: MHz}
require: 1.4e8 < v < 2.9e8
figure: section
text:
  en: >-
    A lossless line, for which $R = G = 0$, has {{L}} and {{Cap}}. Find its characteristic impedance
    and phase velocity, and its phase constant and wavelength at {{f}}.
  ja: >-
    {{L}}、{{Cap}} の無損失線路（$R = G = 0$）がある。特性インピーダンスと位相速度、および周波数 {{f}} における位相定数と波長を求めよ。
parts:
  Z0: {}
  v: {}
  beta: {}
  lambda: {}
solution:
  en: >-
    With $R = G = 0$, $\gamma = \sqrt{j\omega L \cdot j\omega C} = j\omega\sqrt{LC}$. So
    $\alpha = 0$, and neither $Z_0$ nor $v$ depends on the frequency.
  ja: >-
    $R = G = 0$ のとき $\gamma = \sqrt{j\omega L \cdot j\omega C} = j\omega\sqrt{LC}$ である。したがって $\alpha = 0$ で、$Z_0$ と $v$ は周波数によらない。
