id: standing-wave-measurement
title: {en: An unknown load from its standing wave, ja: 定在波の測定による負荷の推定}
assume: lossless
given:
  Z0:     {oneOf: [50, 75, 300]}
  VSWR:   {from: 1.4, to: 5, step: 0.1}
  lambda: {from: 20, to: 100, step: 4, unit: cm}
  dmin:   {from: 1, to: lambda/2 - 1, step: 0.5, unit: cm}
figure: none
text:
  en: >-
    A lossless line with {{Z0}} feeds an unknown load. The wavelength on the line is {{lambda}}. A
    probe finds {{VSWR}}, and the voltage minimum nearest to the load lies {{dmin}} from it. Find
    the voltage reflection coefficient at the load, and the load impedance.
  ja: >-
    特性インピーダンス {{Z0}} の無損失線路に未知の負荷がつながれており、線路上の波長は {{lambda}} である。定在波を測定すると {{VSWR}} で、負荷に最も近い電圧最小点は負荷から {{dmin}} の位置にあった。受電端の電圧反射係数と負荷インピーダンスを求めよ。
parts:
  Gamma: {ask: GammaL}
  Z2:    {}
solution:
  en: >-
    The VSWR gives $|\Gamma|$. Going a distance $d$ toward the source turns $\Gamma$ by $-2\beta d$,
    and at a minimum the two waves are in opposition, so $\theta - 2\beta d_{\min} = -\pi$.
  ja: >-
    定在波比から $|\Gamma|$ が求まる。電源側へ距離 $d$ だけ進むと $\Gamma$ の偏角は $-2\beta d$ だけ回り、電圧最小点では入射波と反射波が逆位相になるので、$\theta - 2\beta d_{\min} = -\pi$ である。
