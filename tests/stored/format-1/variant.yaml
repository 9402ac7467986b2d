id: 2021-ИВТ-1047
student: Фамилия И. О.
group: ИВТ-21
teacher: Фамилия И. О.
university: Название университета
city: Город
year: 2026
references: [Методические указания]
task1: {rounding: nearest}
task2: {p1: 0.999}
task3:
  scheme: 1 - (2|2)
task4:
  transitions: 0>1:2λ, 1>2:λ, 1>0:μ, 2>1:μ
  parameters: {lambda: 7e-3, mu: 0.04}
task5: {q2: 0.0004}
answers: {task3.mttf: 1152}
