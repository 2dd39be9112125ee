id: wave-amplitudes
title: {en: Incident and reflected waves, ja: 入射波と反射波}
given:
  Z0: {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  V1: {from: 2, to: 24, step: 1}
  I1:
    magnitude: {from: 20, to: 200, step: 10}
    angle: {oneOf: [-60, -45, -30, -20, 20, 30, 45, 60]}
    unit: mA
text:
  en: >-
    On a line with {{Z0}}, the voltage is $V(x) = A e^{-\gamma x} + B e^{\gamma x}$, where $x$ runs
    from the sending end. At $x = 0$ the voltage is {{V1}}, and the current toward the load is
    {{I1}}. Find the complex amplitudes $A$ and $B$, as phasors.
  ja: >-
    特性インピーダンス {{Z0}} の線路上の電圧を、送電端からの距離 $x$ を用いて $V(x) = A e^{-\gamma x} + B e^{\gamma x}$ と表す。$x = 0$ における電圧が {{V1}}、負荷に向かう電流が {{I1}} のとき、複素振幅（フェーザ）$A$、$B$ を求めよ。
parts:
  A: {ask: Aw}
  B: {ask: Bw}
solution:
  en: >-
    The current is $I(x) = (A e^{-\gamma x} - B e^{\gamma x})/Z_0$. At $x = 0$ this gives
    $A + B = V_1$ and $A - B = Z_0 I_1$. Add and subtract the two.
  ja: >-
    電流は $I(x) = (A e^{-\gamma x} - B e^{\gamma x})/Z_0$ である。$x = 0$ とおくと $A + B = V_1$、$A - B = Z_0 I_1$ となるので、両式の和と差をとる。
