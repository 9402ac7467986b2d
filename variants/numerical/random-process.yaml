# The textbook's section 2.6 gives the formulas without numbers, so these realisations are made up.
title: Случайные процессы
problems:
  - name: ensemble
    title: Четыре записи одного процесса
    kind: random-process
    t: [0, 0.5, 1]
    realisations:
      - [1, 2, 4]
      - [3, 5, 5]
      - [2, 2, 1]
      - [6, 7, 2]
  - name: ergodic
    title: Одна запись стационарного процесса
    kind: random-process
    realisations: [3, 5, 6, 4, 2, 1, 3, 8]
    lags: 3
