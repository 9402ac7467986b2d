# Лекция 19, раздел 19.3: три участка кривой интенсивности отказов. Числа выбраны для примера.
problems:
  - name: running-in
    title: Приработка, формула (19.15)
    kind: growth
    q0: 0.3
    b: 0.04
    tests: 50
  - name: normal-work
    title: Нормальная работа, формула (19.16)
    kind: lifetime
    rate: 2e-4
    t: 500
    gamma: 0.95                          # до какого времени надёжность остаётся приемлемой
  - name: ageing
    title: Старение, формулы (19.17) и (19.18)
    kind: lifetime
    law: normal
    mean: 8000
    sd: 1000
    t: 7000
