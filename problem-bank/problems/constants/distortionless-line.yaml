id: distortionless-line
title: {en: The distortionless condition, ja: 無ひずみ条件}
assume: distortionless
given:
  R:   {from: 5, to: 60, step: 1, unit: Ω/km}
  L:   {from: 0.5, to: 2.5, step: 0.1, unit: mH/km}
  Cap: {from: 24, to: 60, step: 2, unit: nF/km}
  f:   {oneOf: [1, 2, 3, 4, 5], unit: kHz}
figure: section
text:
  en: >-
    A line has {{R}}, {{L}} and {{Cap}}. Find the conductance $G$ per unit length that makes it
    distortionless. With that $G$, find its characteristic impedance and attenuation constant, and
    its phase constant at {{f}}.
  ja: >-
    {{R}}、{{L}}、{{Cap}} の線路がある。この線路が無ひずみ条件を満たすような、単位長さあたりのコンダクタンス $G$ を求めよ。また、そのときの特性インピーダンスと減衰定数、および周波数 {{f}} における位相定数を求めよ。
parts:
  G:     {unit: mS/km}
  Z0:    {}
  alpha: {unit: Np/km}
  beta:  {unit: rad/km}
  why:
    label:
      en: Why does a signal keep its shape on this line?
      ja: この線路で信号の波形がひずまないのはなぜか。
    options:
      - text: {en: The line has no loss., ja: 線路に損失がないから。}
      - text:
          en: Attenuation and phase velocity are the same at every frequency.
          ja: 減衰定数と位相速度が周波数によらないから。
        when: always
      - text:
          en: The phase constant is the same at every frequency.
          ja: 位相定数が周波数によらないから。
solution:
  en: >-
    A line is distortionless when $CR = LG$. Then $\gamma = \sqrt{RG} + j\omega\sqrt{LC}$: every
    frequency is attenuated alike and travels at the same speed. The steps below are per metre.
  ja: >-
    無ひずみ条件は $CR = LG$ である。このとき $\gamma = \sqrt{RG} + j\omega\sqrt{LC}$ となり、どの周波数成分も同じだけ減衰し、同じ速さで進む。以下は 1 m あたりの値で計算する。
