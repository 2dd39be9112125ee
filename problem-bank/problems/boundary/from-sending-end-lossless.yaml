id: from-sending-end-lossless
title:
  en: 'Voltage and current from the sending end, without loss'
  ja: 送電端の値から求める電圧と電流（無損失）
assume: lossless
given:
  l:     {from: 1.5, to: 8, step: 0.5}
  Z0:    {oneOf: [50, 60, 75, 100, 120, 150, 200, 300]}
  beta:  {from: 0.3, to: 1.5, step: 0.05}
  V1:    {from: 2, to: 24, step: 1}
  I1:
    magnitude: {from: 20, to: 200, step: 10}
    angle: {oneOf: [-60, -45, -30, -20, 20, 30, 45, 60]}
    unit: mA
  x:     {from: 0.5, to: l - 0.5, step: 0.5}
text:
  en: >-
    A lossless line has length {{l}}, characteristic impedance {{Z0}} and phase constant {{beta}}.
    At the sending end, {{V1}} and {{I1}}. Find the voltage and the current at {{x}} from the
    sending end. Give phasors, with currents positive toward the load.
  ja: >-
    長さ {{l}}、特性インピーダンス {{Z0}}、位相定数 {{beta}} の無損失線路の送電端で、{{V1}}、{{I1}} である。送電端から {{x}} の点の電圧と電流を求めよ。答えはフェーザで表し、電流は負荷に向かう向きを正とする。
parts:
  Vx: {}
  Ix: {unit: mA}
solution:
  en: >-
    Without loss, $\gamma = j\beta$, so $V = V_1\cos\beta x - jZ_0 I_1\sin\beta x$ and
    $I = I_1\cos\beta x - j(V_1/Z_0)\sin\beta x$. Neither the length nor the load is needed.
  ja: >-
    無損失線路では $\gamma = j\beta$ なので、$V = V_1\cos\beta x - jZ_0 I_1\sin\beta x$、$I = I_1\cos\beta x - j(V_1/Z_0)\sin\beta x$ となる。線路長や負荷の値は必要ない。
