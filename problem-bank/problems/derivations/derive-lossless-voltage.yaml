id: derive-lossless-voltage
title: {en: Deriving the voltage and current without loss, ja: 無損失線路の電圧・電流分布の導出}
assume: lossless
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  V2:    {from: 2, to: 24, step: 1}
  I2:
    magnitude: {from: 20, to: 200, step: 10}
    angle: {oneOf: [-60, -45, -30, -20, 20, 30, 45, 60]}
    unit: mA
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
text:
  en: >-
    A lossless line has length $l$, characteristic impedance $Z_0$ and phase constant $\beta$. At
    its receiving end the voltage is $V_2$ and the current into the load is $I_2$. Derive $V(x)$ and
    $I(x)$, in trigonometric functions, at a distance $x$ from the sending end. Then evaluate $V(x)$
    for {{l}}, {{Z0}}, {{beta}}, {{V2}}, {{I2}} and {{x}}.
  ja: >-
    長さ $l$、特性インピーダンス $Z_0$、位相定数 $\beta$ の無損失線路があり、受電端の電圧は $V_2$、負荷に流れ込む電流は $I_2$ である。送電端から距離 $x$ の点の $V(x)$ と $I(x)$ を三角関数で表せ。また、{{l}}、{{Z0}}、{{beta}}、{{V2}}、{{I2}}、{{x}} のときの $V(x)$ の値を求めよ。
parts:
  V:     {derive: Vx, symbols: [V2, I2, Z0, beta, l, x]}
  I:     {derive: Ix, symbols: [V2, I2, Z0, beta, l, x]}
  value: {ask: Vx, label: {en: Value of the voltage, ja: 電圧の値}}
solution:
  en: >-
    On any line,
    $$V(x) = V_2\cosh\gamma(l-x) + Z_0 I_2\sinh\gamma(l-x),$$ and likewise for $I(x)$. Put $\gamma =
    j\beta$, and use $\cosh j\theta = \cos\theta$ and $\sinh j\theta = j\sin\theta$.
  ja: >-
    一般の線路では $$V(x) = V_2\cosh\gamma(l-x) + Z_0 I_2\sinh\gamma(l-x)$$ であり、$I(x)$ も同様である。$\gamma = j\beta$ を代入し、$\cosh j\theta = \cos\theta$、$\sinh j\theta = j\sin\theta$ を用いる。
