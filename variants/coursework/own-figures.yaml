# Схема, граф и интенсивности из вашего задания вместо условных: предупреждения исчезают.
#     reliab solve variants/coursework/own-figures.yaml
id: 47
task3:
  scheme: (1|1) - 2 - (3|4)        # «-» — последовательно, «|» — параллельно
task4:
  transitions: 0>1:2λ, 1>2:λ, 1>0:μ, 2>1:μ
  parameters: {lambda: 7e-3, mu: 0.04}
