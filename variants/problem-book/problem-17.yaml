title: Задача 17. Готовность при двадцатичасовом ремонте
kind: repairable
rate: 0.0002
repair_time: 20
