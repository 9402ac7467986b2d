# Пример задания другой кафедры: свои задачи, таблицы и правила выбора строки.
#     reliab solve --id 1047 --course courses/pump-station.yaml
format: 1
title: {ru: Расчётно-графическая работа, en: Calculation assignment}
subject: {ru: Надёжность насосной станции, en: Reliability of a pump station}
digits: 3                        # вариант — три последние цифры шифра

tasks:
  pumps:
    kind: blocks
    title: {ru: Безотказность станции, en: Reliability of the station}
    tables:
      - by: variant mod 4        # остаток от деления варианта на 4
        columns: scheme, pump
        rows:
          0: V - (P | P); 1e-4
          1: V - P | V - P; 1.5e-4
          2: (V | V) - (P | P); 2e-4
          3: V - (P | P | P); 2.5e-4
    formulas:
      lambda: n1 * 10^-5
    problem:
      t: 1000
      units:
        P: {rate: $pump}
        V: {rate: $lambda}

  telemetry:
    kind: markov
    title: {ru: Готовность канала телеметрии, en: Availability of the telemetry channel}
    tables:
      - by: d1                   # последняя цифра; строка может охватывать несколько значений
        columns: repair
        rows:
          0-4: 4
          5-9: 8
    formulas:
      life: 1100 + variant
    problem:
      parameters: {T0: $life, Tв: $repair}
      transitions: 0>1:1/T0, 1>0:1/Tв
      up: 0
