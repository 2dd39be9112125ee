id: week-6
title: {en: 'Week 6: Shorted, open and matched lines', ja: 第6週　短絡・開放・整合}
problems:
  - derive-shorted-voltage
  - derive-open-voltage
  - shorted-line-voltage
  - open-line-voltage
  - matched-line
  - voltage-along-line
