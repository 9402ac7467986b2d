# The textbook's section 2.2: an error of a quarter of σ, at a significance of 0.05.
title: Число испытаний в методе Монте-Карло
problems:
  - {name: chebyshev, title: Среднее при любом законе, kind: sample-size, sd: 4, error: 1, confidence: 0.95, method: chebyshev}
  - {name: normal, title: Среднее в нормальном приближении, kind: sample-size, sd: 4, error: 1, confidence: 0.95, method: normal}
  - {name: student, title: Среднее по выборочному отклонению, kind: sample-size, sd: 4, error: 1, confidence: 0.95, method: student}
  - {name: variance, title: Дисперсия с точностью до четверти, kind: sample-size, error: 25%, confidence: 0.95, method: variance}
