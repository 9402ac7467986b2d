title: Задача 20. Готовность пяти приборов с разным временем ремонта
kind: series
t: 100
units:
  - {mttf: 500, repair_time: 3}
  - {mttf: 800, repair_time: 4}
  - {mttf: 300, repair_time: 5}
  - {mttf: 600, repair_time: 4}
  - {mttf: 700, repair_time: 4}
