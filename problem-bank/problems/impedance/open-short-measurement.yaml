id: open-short-measurement
title: {en: Line parameters from open and short measurements, ja: 開放・短絡測定による線路の特性}
given:
  l:      {from: 2, to: 20, step: 1}
  Zshort: {re: {from: 5, to: 40, step: 1}, im: {from: 20, to: 150, step: 2}}
  Zopen:  {re: {from: 5, to: 40, step: 1}, im: {from: -200, to: -30, step: 2}}
require:
  - 0.3 < bl < 1.3
  - 40 < abs(Z0) < 150
  # R and G of a real line are positive.
  - re(gamma*Z0) > 0
  - re(gamma/Z0) > 0
text:
  en: >-
    The input impedance of a line of length {{l}} is {{Zshort}} with its far end short-circuited,
    and {{Zopen}} with it open. Find its characteristic impedance and its propagation constant. The
    line is shorter than a quarter of a wavelength, so $0 < \beta l < \pi/2$.
  ja: >-
    長さ {{l}} の線路の入力インピーダンスを測定したところ、受電端を短絡したとき {{Zshort}}、開放したとき {{Zopen}} であった。特性インピーダンスと伝搬定数を求めよ。ただし、線路は 1/4 波長より短く、$0 < \beta l < \pi/2$ である。
parts:
  Z0: {}
  gamma: {}
solution:
  en: >-
    Since $Z_{\mathrm{s}} = Z_0\tanh\gamma l$ and $Z_{\mathrm{o}} = Z_0\coth\gamma l$, their product
    is $Z_0^2$. Then $\tanh\gamma l = t$ gives $\gamma l = \frac{1}{2}\ln\frac{1+t}{1-t}$. Adding
    $j\pi$ to $\gamma l$ would fit as well, but the stated length rules that out.
  ja: >-
    $Z_{\mathrm{s}} = Z_0\tanh\gamma l$、$Z_{\mathrm{o}} = Z_0\coth\gamma l$ より、両者の積は $Z_0^2$ である。$\tanh\gamma l = t$ とおくと $\gamma l = \frac{1}{2}\ln\frac{1+t}{1-t}$ となる。$\gamma l$ には $j\pi$ の整数倍の任意性があるが、線路長の条件から一つに定まる。
