id: derive-lossless-impedance
title: {en: Deriving the input impedance without loss, ja: 無損失線路の入力インピーダンスの導出}
assume: lossless
given:
  l:     {from: 1, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  load:
    re: {from: 20, to: 300, step: 5}
    im: {oneOf: [{from: -150, to: -10, step: 5}, {from: 10, to: 150, step: 5}]}
text:
  en: >-
    A lossless line has length $l$, characteristic impedance $Z_0$ and phase constant $\beta$.
    Derive its input impedance, in trigonometric functions, with the receiving end short-circuited,
    open, and terminated in $Z_2$. Then evaluate the last for {{l}}, {{Z0}} and {{beta}}, with the
    line {{load}}.
  ja: >-
    長さ $l$、特性インピーダンス $Z_0$、位相定数 $\beta$ の無損失線路について、受電端を短絡したとき、開放したとき、$Z_2$ で終端したときの入力インピーダンスを三角関数で表せ。また、{{l}}、{{Z0}}、{{beta}} の線路を {{load}}したときの値を求めよ。
parts:
  short: {derive: Zshort, symbols: [Z0, beta, l]}
  open:  {derive: Zopen, symbols: [Z0, beta, l]}
  Zin:
    derive: Zin
    symbols: [Z0, Z2, beta, l]
    label: {en: Input impedance with the load $Z_2$, ja: $Z_2$ で終端したときの入力インピーダンス}
  value: {ask: Zin, label: {en: Value of the input impedance, ja: 入力インピーダンスの値}}
solution:
  en: >-
    Put $\gamma = j\beta$ into the results for a lossy line, and use
    $\tanh j\beta l = j\tan\beta l$. For the open line,
    $\coth j\beta l = 1/(j\tan\beta l) = -j\cot\beta l$.
  ja: >-
    損失のある線路の式に $\gamma = j\beta$ を代入し、$\tanh j\beta l = j\tan\beta l$ を用いる。開放の場合は $\coth j\beta l = 1/(j\tan\beta l) = -j\cot\beta l$ である。
