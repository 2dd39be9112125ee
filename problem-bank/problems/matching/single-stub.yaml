id: single-stub
title: {en: Matching with a single stub, ja: シングルスタブによる整合}
assume: lossless
given:
  Z0:     {oneOf: [50, 75, 100]}
  load:
    re: {from: 15, to: 250, step: 5}
    im: {oneOf: [{from: -120, to: -10, step: 5}, {from: 10, to: 120, step: 5}]}
  lambda: {from: 20, to: 200, step: 10, unit: cm}
require: [0.2 < rho < 0.75, 0.05 < dstub/lambda < 0.47]
figure: stub
text:
  en: >-
    A lossless line with {{Z0}} is {{load}}. The wavelength on it is {{lambda}}. It is to be matched
    by a short-circuited stub of the same line, connected in parallel where the normalised
    admittance toward the load is $1 + jb$. Of those points, take the nearest to the load at which
    $b > 0$. Find its distance $d$ from the load, the value of $b$ there, and the length $l_s$ of
    the shortest stub.
  ja: >-
    特性インピーダンス {{Z0}} の無損失線路が {{load}}されており、線路上の波長は {{lambda}} である。負荷側を見た正規化アドミタンスが $1 + jb$ となる点に、同じ線路で作った短絡スタブを並列につないで整合をとる。そのような点のうち、$b > 0$ で負荷に最も近い点を選ぶとき、負荷からの距離 $d$、その点での $b$ の値、最も短いスタブの長さ $l_s$ を求めよ。
parts:
  d:  {ask: dstub, unit: cm}
  b:  {ask: bstub}
  ls: {ask: lstub, unit: cm}
solution:
  en: >-
    At a distance $d$ from the load, $\Gamma$ has the angle $\phi = \theta - 2\beta d$, and the
    normalised admittance is $(1-\Gamma)/(1+\Gamma)$. Its real part is 1 where
    $\cos\phi = -|\Gamma|$, and $b > 0$ where $\phi$ is negative. The shorted stub adds
    $-j\cot\beta l_s$, which must cancel $jb$.
  ja: >-
    負荷から距離 $d$ の点で $\Gamma$ の偏角は $\phi = \theta - 2\beta d$、正規化アドミタンスは $(1-\Gamma)/(1+\Gamma)$ である。その実部は $\cos\phi = -|\Gamma|$ のとき 1 になり、$\phi$ が負なら $b > 0$ である。短絡スタブの正規化アドミタンス $-j\cot\beta l_s$ で $jb$ を打ち消す。
