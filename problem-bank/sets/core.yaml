id: core
title: {en: Finite transmission lines, ja: 有限長線路}
problems: [f-parameters, input-impedance, voltage-along-line]
