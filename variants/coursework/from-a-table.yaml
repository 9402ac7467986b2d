# Одна задача со своими данными; отказы читаются из таблицы CSV или Excel (пример 1 из методических указаний).
#     reliab solve variants/coursework/from-a-table.yaml
kind: life-test
n0: 1000
data: failures.csv
